using System.Threading.RateLimiting;
using Grpc.Core;

namespace RcAnalysis.Server.Transport;

/// <summary>Bounds the calls in flight, and answers RESOURCE_EXHAUSTED at once beyond that. Nothing queues.</summary>
internal sealed class AdmissionMiddleware(RequestDelegate next, Admission admission)
{
    public async Task InvokeAsync(HttpContext context)
    {
        if (context.Rpc() is not { } rpc)
        {
            await next(context);
            return;
        }

        // Sweeps are watched for hours, so they have places of their own.
        using RateLimitLease place = (rpc.Service == SweepService.Descriptor ? admission.Sweeps : admission.Analyses).AttemptAcquire();
        if (!place.IsAcquired)
        {
            await Admission.RejectAsync(context);
            return;
        }
        using StallGuard guard = new(context, admission.StallTimeout);
        context.Features.Set(guard);
        await next(context);
    }
}

internal sealed class Admission(Settings settings) : IDisposable
{
    /// <summary>A request above this size can take hundreds of megabytes to hold and answer, so few are let in together.</summary>
    public const int LargeBytes = 128 << 10;

    private const int MostLarge = 4;

    public ConcurrencyLimiter Analyses { get; } = Limiter(MostInFlight(settings));

    public ConcurrencyLimiter Sweeps { get; } = Limiter(MostInFlight(settings));

    public ConcurrencyLimiter Large { get; } = Limiter(MostLarge);

    public TimeSpan StallTimeout { get; } = TimeSpan.FromSeconds(settings.Number(Settings.StallSeconds, 1, 86_400));

    public static int MostInFlight(Settings settings) => settings.Number(Settings.MaxInFlight, 1, 10_000);

    public static Task RejectAsync(HttpContext context)
    {
        context.Response.Headers.RetryAfter = "1";
        return context.RejectAsync(StatusCode.ResourceExhausted, "The server has as much work as it takes at once. Try again shortly.");
    }

    public void Dispose()
    {
        foreach (ConcurrencyLimiter limiter in (ConcurrencyLimiter[])[Analyses, Sweeps, Large]) limiter.Dispose();
    }

    private static ConcurrencyLimiter Limiter(int places) => new(new() { PermitLimit = places, QueueLimit = 0 });
}
