namespace RcAnalysis.Sweeps.Jobs;

/// <summary>
/// A timer that ends without throwing. A host that failed to start would log the cancellation as a crash.
/// </summary>
internal sealed class Ticker : IDisposable
{
    private readonly PeriodicTimer _timer;
    private readonly CancellationTokenRegistration _stop;

    public Ticker(TimeSpan period, CancellationToken stopping)
    {
        _timer = new(period);
        _stop = stopping.Register(_timer.Dispose);
    }

    /// <summary>False once it is stopped.</summary>
    public ValueTask<bool> NextAsync() => _timer.WaitForNextTickAsync();

    public void Dispose()
    {
        _stop.Dispose();
        _timer.Dispose();
    }
}
