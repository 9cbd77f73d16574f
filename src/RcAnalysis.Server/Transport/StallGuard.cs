namespace RcAnalysis.Server.Transport;

/// <summary>
/// Cuts off a client that keeps the server waiting. It runs only while the server waits, never while it works.
/// </summary>
internal sealed class StallGuard : IDisposable
{
    private readonly CancellationTokenSource _timer = new();
    private readonly CancellationTokenRegistration _abort;
    private readonly TimeSpan _timeout;

    public StallGuard(HttpContext context, TimeSpan timeout) =>
        (_timeout, _abort) = (timeout, _timer.Token.Register(context.Abort));

    public void Start() => _timer.CancelAfter(_timeout);

    public void Stop() => _timer.CancelAfter(Timeout.InfiniteTimeSpan);

    public void Dispose()
    {
        // Waits for an abort that is under way, so that it cannot hit the connection's next request.
        _abort.Dispose();
        _timer.Dispose();
    }
}
