using System.Threading.RateLimiting;
using RcAnalysis.Analyses.Input;

namespace RcAnalysis.Server.Access;

/// <summary>
/// What an operator should hear about access. It never quotes a credential, and no flood of calls can flood it.
/// </summary>
internal sealed partial class AccessLog(ILogger<AccessLog> logger) : IDisposable
{
    private readonly FixedWindowRateLimiter _refusals = new(
        new() { PermitLimit = 20, Window = TimeSpan.FromMinutes(1) }
    );
    private readonly FixedWindowRateLimiter _issuerFailures = new(
        new() { PermitLimit = 2, Window = TimeSpan.FromMinutes(1) }
    );
    private long _refused;

    public void Refused(HttpContext context)
    {
        long count = Interlocked.Increment(ref _refused);
        using RateLimitLease line = _refusals.AttemptAcquire();
        if (line.IsAcquired)
            LogRefused(
                context.Connection.RemoteIpAddress?.ToString(),
                FieldScope.Quote(context.Request.Path.Value ?? ""),
                count
            );
    }

    /// <summary>
    /// The bearer handler hides a failure to fetch the issuer's keys, and refuses every token as badly signed.
    /// </summary>
    public HttpMessageHandler WatchIssuer() => new IssuerWatch(this) { InnerHandler = new SocketsHttpHandler() };

    public void Dispose()
    {
        _refusals.Dispose();
        _issuerFailures.Dispose();
    }

    [LoggerMessage(
        LogLevel.Warning,
        "The API key of \"{Name}\" is shorter than {Least} characters, and could be guessed. Make one with: openssl rand -hex 24"
    )]
    public partial void ShortKey(string name, int least);

    [LoggerMessage(LogLevel.Warning, "Refused a credential from {Address} for {Path}; {Count} since start-up")]
    private partial void LogRefused(string? address, string path, long count);

    [LoggerMessage(
        LogLevel.Error,
        "The token issuer cannot be reached at {Address}, so its tokens may be refused: {Reason}"
    )]
    private partial void LogIssuer(Uri? address, string reason);

    private void IssuerFailed(Uri? address, string reason)
    {
        using RateLimitLease line = _issuerFailures.AttemptAcquire();
        if (line.IsAcquired)
            LogIssuer(address, reason);
    }

    private sealed class IssuerWatch(AccessLog log) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(
            HttpRequestMessage request,
            CancellationToken cancellationToken
        )
        {
            try
            {
                HttpResponseMessage response = await base.SendAsync(request, cancellationToken);
                if (!response.IsSuccessStatusCode)
                    log.IssuerFailed(request.RequestUri, $"HTTP {(int)response.StatusCode}");
                return response;
            }
            catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
            {
                log.IssuerFailed(request.RequestUri, error.GetBaseException().Message);
                throw;
            }
        }
    }
}
