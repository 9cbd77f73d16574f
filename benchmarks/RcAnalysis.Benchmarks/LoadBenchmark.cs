using System.Diagnostics;
using Grpc.Health.V1;
using Grpc.Net.Client;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Server;
using RcAnalysis.Tests.Support;

namespace RcAnalysis.Benchmarks;

/// <summary>Two minutes of 200 clients streaming surfaces from a real server on loopback, while sweeps run.</summary>
internal static class LoadBenchmark
{
    private const int Clients = 200;
    private const int Slices = 6;
    private static readonly TimeSpan Duration = TimeSpan.FromMinutes(2);

    public static async Task RunAsync()
    {
        using CliProcess server = await CliProcess.ServeAsync("--data", NewFolder());
        using GrpcChannel probes = server.Connect();
        await ProbeAsync(probes, TimeSpan.FromSeconds(8));
        (List<double> Check, List<double> Empty) idle = await ProbeAsync(probes, TimeSpan.FromSeconds(5));

        Stopwatch clock = Stopwatch.StartNew();
        Task<(int Streams, int Wrong)>[] clients =
        [
            .. Enumerable.Range(0, Clients).Select(i => Task.Run(() => StreamAsync(server, i, clock))),
        ];
        Task<long> sweeping = SweepAsync(new(probes, default), clock);
        Task<(List<double> Check, List<double> Empty)> probing = ProbeAsync(probes, Duration);
        List<string> memory = [];
        for (int i = 1; i <= Slices; i++)
        {
            await Task.Delay(Duration / Slices);
            server.Process.Refresh();
            memory.Add($"{server.Process.WorkingSet64 / 1e6:F0}");
        }

        (int Streams, int Wrong)[] outcomes = await Task.WhenAll(clients);
        Header("Streams", "Wrong, cut or refused", "Sweep cases meanwhile", "The server's memory every 20 s, MB");
        Row(
            $"{outcomes.Sum(o => o.Streams):N0}",
            $"{outcomes.Sum(o => o.Wrong)}",
            $"{await sweeping:N0}",
            string.Join(", ", memory)
        );
        Header("Latency", "Check, median", "Empty RPC, median", "Check, 99th percentile", "Empty RPC, 99th percentile");
        foreach (
            (string name, (List<double> check, List<double> empty)) in new[]
            {
                ("Idle", idle),
                ("Under load", await probing),
            }
        )
        {
            static string At(List<double> times, double share) =>
                $"{times.Order().ElementAt((int)(share * times.Count)):F2} ms";
            Row(name, At(check, 0.5), At(empty, 0.5), At(check, 0.99), At(empty, 0.99));
        }
    }

    /// <summary>
    /// Each client has its own connection and its own beam, and compares every stream with the one solved in process.
    /// </summary>
    private static async Task<(int Streams, int Wrong)> StreamAsync(CliProcess server, int index, Stopwatch clock)
    {
        BeamSurfaceRequest request = Example<BeamSurfaceRequest>("beams/spandrel.surface.json");
        (request.Section.HeightMm, request.Rules.Code) = (
            500 + index,
            index % 2 == 0 ? Code.Nbr61182023 : Code.AashtoLrfd2014
        );
        BeamSurfaceResponse[] expected = [.. BeamSurfaceAnalysis.Run(request)];
        using GrpcChannel channel = server.Connect();
        (int streams, int wrong) = (0, 0);
        for (; clock.Elapsed < Duration; streams++)
        {
            try
            {
                if (
                    !await new BeamService.BeamServiceClient(channel)
                        .StreamSurface(request)
                        .Replies()
                        .SequenceEqualAsync(expected.ToAsyncEnumerable())
                )
                    wrong++;
            }
            catch (Grpc.Core.RpcException)
            {
                wrong++;
            }
        }
        return (streams, wrong);
    }

    private static async Task<long> SweepAsync(SweepClient sweeps, Stopwatch clock)
    {
        long cases = 0;
        while (clock.Elapsed < Duration)
            cases += (
                await sweeps
                    .WatchAsync((await sweeps.CreateAsync(SweepBenchmark.Beams(1000))).Id)
                    .FirstAsync(s => s.EndTime is not null || clock.Elapsed > Duration)
            ).DoneCount;
        return cases;
    }

    /// <summary>The liveness check does no work, so it stands for an empty RPC.</summary>
    private static async Task<(List<double> Check, List<double> Empty)> ProbeAsync(
        GrpcChannel channel,
        TimeSpan duration
    )
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/spandrel.check.json");
        (List<double> check, List<double> empty) = ([], []);
        for (Stopwatch clock = Stopwatch.StartNew(); clock.Elapsed < duration; await Task.Delay(2))
        {
            long start = Stopwatch.GetTimestamp();
            await new BeamService.BeamServiceClient(channel).CheckLoadsAsync(request);
            check.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            await Task.Delay(2);
            start = Stopwatch.GetTimestamp();
            await new Health.HealthClient(channel).CheckAsync(new() { Service = ServerHost.LivenessService });
            empty.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        return (check, empty);
    }
}
