using Grpc.Core;
using Grpc.Net.Client;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Server;
using RcAnalysis.Server.Services;
using RcAnalysis.Server.Transport;

namespace RcAnalysis.Benchmarks;

/// <summary>A surface over gRPC on loopback, against the same host streaming the same reply ready-made.</summary>
internal static class TransportBenchmark
{
    public static async Task RunAsync()
    {
        Header("Surface", "Ready-made", "Solved", "Ratio");
        foreach (
            (string file, double step) in new[]
            {
                ("s1-s7-nbr", 6),
                ("s1-s7-aashto", 6),
                ("spandrel", 6),
                ("spandrel", 1.0),
            }
        )
        {
            BeamSurfaceRequest request = Example<BeamSurfaceRequest>($"beams/{file}.surface.json");
            (request.StepDeg, request.IncludeHogging) = (step, false);
            BeamSurfaceResponse[] reply = [.. BeamSurfaceAnalysis.Run(request)];
            await using WebApplication real = await StartAsync(new BeamEndpoint()),
                readyMade = await StartAsync(new ReadyMade(reply));
            using GrpcChannel toReal = GrpcChannel.ForAddress(real.Addresses().Grpc),
                toReadyMade = GrpcChannel.ForAddress(readyMade.Addresses().Grpc);
            Action[] calls =
            [
                .. new[] { toReadyMade, toReal }.Select<GrpcChannel, Action>(channel =>
                    () => StreamAsync(channel, request, () => { }).GetAwaiter().GetResult()
                ),
            ];

            // The JIT compiler needs this long to finish with the framework.
            for (int i = 0; i < 4; i++)
                Seconds(calls);
            double[] times = Seconds(calls);
            Row(
                $"{file}, {reply[0].Summary.PointCount:N0} points",
                $"{times[0] * 1e6:N0} µs",
                $"{times[1] * 1e6:N0} µs",
                $"{times[1] / times[0]:F2}"
            );
        }

        Header("Step", "Points", "Greatest live heap while streaming to a slow reader");
        await using WebApplication server = await StartAsync(new BeamEndpoint());
        using GrpcChannel slow = GrpcChannel.ForAddress(server.Addresses().Grpc);
        foreach (double step in new[] { 1, 0.25, 0.1 })
        {
            BeamSurfaceRequest request = Example<BeamSurfaceRequest>("beams/s1-s7-nbr.surface.json");
            request.StepDeg = step;
            long peak = 0,
                messages = 0;
            int points = await StreamAsync(slow, request, () =>
                peak = messages++ % 8 == 0 ? Math.Max(peak, GC.GetTotalMemory(forceFullCollection: true)) : peak
            );
            Row($"{step}°", $"{points:N0}", $"{peak / 1e6:F1} MB");
        }
    }

    private static async Task<int> StreamAsync(GrpcChannel channel, BeamSurfaceRequest request, Action afterEach)
    {
        int points = 0;
        await foreach (
            BeamSurfaceResponse message in new BeamService.BeamServiceClient(channel).StreamSurface(request).Replies()
        )
        {
            points += message.Points.Count;
            afterEach();
        }
        return points;
    }

    private static async Task<WebApplication> StartAsync(BeamEndpoint endpoint)
    {
        Settings settings = new(
            new Dictionary<Setting, string?>
            {
                [Settings.HttpPort] = "0",
                [Settings.GrpcPort] = "0",
                [Settings.Data] = NewFolder(),
            },
            readEnvironment: false
        );
        WebApplication app = ServerHost.Build(settings, builder => builder.Services.AddSingleton(endpoint));
        await app.StartAsync();
        return app;
    }

    private sealed class ReadyMade(BeamSurfaceResponse[] reply) : BeamEndpoint
    {
        public override Task StreamSurface(
            BeamSurfaceRequest request,
            IServerStreamWriter<BeamSurfaceResponse> responseStream,
            ServerCallContext context
        ) => responseStream.WriteAllAsync(reply, context);
    }
}
