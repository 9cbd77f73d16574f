using Google.Protobuf.Reflection;
using Grpc.Core;
using Microsoft.AspNetCore.Http.Features;
using RcAnalysis.Sweeps;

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

        using IDisposable? place = admission.TryTake(rpc, context.Features.GetRequiredFeature<Caller>());
        if (place is null)
        {
            await Admission.RejectAsync(context);
            return;
        }
        using StallGuard guard = new(context, admission.StallTimeout);
        context.Features.Set(guard);
        await next(context);
    }
}

internal sealed class Admission(Settings settings)
{
    /// <summary>
    /// A request above this size can take hundreds of megabytes to hold and answer, so few are let in together.
    /// </summary>
    public const int LargeBytes = 128 << 10;

    private const int MostLarge = 4;

    private readonly Places _analyses = PlacesFor(MostInFlight(settings), settings);

    // A sweep is watched for hours, and that must keep no one from cancelling it, least of all an administrator.
    private readonly Places _sweepStreams = PlacesFor(MostInFlight(settings), settings);
    private readonly Places _sweepCalls = PlacesFor(MostInFlight(settings), settings);
    private readonly Places _administrators = new(16, 100);

    public Places Large { get; } = PlacesFor(MostLarge, settings);

    public TimeSpan StallTimeout { get; } = TimeSpan.FromSeconds(settings.Number(Settings.StallSeconds, 1, 86_400));

    public static int MostInFlight(Settings settings) => settings.Number(Settings.MaxInFlight, 1, 10_000);

    public static Task RejectAsync(HttpContext context)
    {
        context.Response.Headers.RetryAfter = "1";
        return context.RejectAsync(
            StatusCode.ResourceExhausted,
            "The server has as much work as it takes at once, in all or from you. Try again shortly."
        );
    }

    public IDisposable? TryTake(MethodDescriptor rpc, Caller caller)
    {
        if (rpc.Service != SweepService.Descriptor)
            return _analyses.TryTake(caller);
        if (rpc.IsServerStreaming)
            return _sweepStreams.TryTake(caller);
        bool hasReserve = caller.IsAdministrator && caller != Caller.Anonymous;
        return _sweepCalls.TryTake(caller) ?? (hasReserve ? _administrators.TryTake(caller) : null);
    }

    private static Places PlacesFor(int count, Settings settings) =>
        new(count, settings.Number(Settings.CallerShare, 1, 100));
}
