using System.Diagnostics;
using Dapper;
using Grpc.Net.Client;
using Npgsql;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Tests.Support;

namespace RcAnalysis.Benchmarks;

/// <summary>
/// Sweeps of beams with 8 loads through a real server process, against a bare loop over the same requests on as many
/// threads.
/// </summary>
internal static class SweepBenchmark
{
    public static CreateSweepRequest Beams(int thousands)
    {
        BeamCheckRequest check = Example<BeamCheckRequest>("beams/spandrel.check.json");
        check.Loads.Add(
            Enumerable
                .Range(1, 5)
                .Select(i => new BeamLoad
                {
                    MomentKnm = 30 * i,
                    TorsionKnm = 30 - 5 * i,
                    ShearKn = 130 - 20 * i,
                })
        );
        return new()
        {
            BeamCheck = check,
            Axes =
            {
                new SweepAxis
                {
                    Field = "section.height_mm",
                    Range = new()
                    {
                        First = 400,
                        Last = 400 + 0.5 * (thousands - 1),
                        Step = 0.5,
                    },
                },
                new SweepAxis
                {
                    Field = "section.stirrups.spacing_mm",
                    Range = new()
                    {
                        First = 50,
                        Last = 299.75,
                        Step = 0.25,
                    },
                },
            },
            Prices = new() { ConcretePerM3 = 140, SteelPerKg = 1.6 },
        };
    }

    public static async Task RunAsync()
    {
        string? postgres = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_POSTGRES");
        if (postgres is null)
            Console.WriteLine("Set RCANALYSIS_TEST_POSTGRES to measure PostgreSQL too.");
        BareLoop(300, 2);
        Header(
            "Store",
            "Workers",
            "Cases",
            "Bare loop",
            "Sweep",
            "Rate over the loop's",
            "Peak memory",
            "Stored for each case",
            "Ten cheapest"
        );
        foreach (string? server in postgres is null ? [null] : new[] { null, postgres })
        {
            foreach ((int workers, int thousands) in new[] { (1, 1000), (2, 1000), (2, 100) })
                await MeasureAsync(server, workers, thousands);
        }
    }

    private static double BareLoop(int thousands, int threads)
    {
        Stopwatch watch = Stopwatch.StartNew();
        Parallel.For(0, threads, thread =>
        {
            BeamCheckRequest request = Beams(1).BeamCheck;
            for (int i = thread; i < 1000 * thousands; i += threads)
            {
                (request.Section.HeightMm, request.Section.Stirrups.SpacingMm) = (
                    400 + 0.5 * (i / 1000),
                    50 + 0.25 * (i % 1000)
                );
                BeamCheckAnalysis.Run(request);
            }
        });
        return watch.Elapsed.TotalSeconds;
    }

    /// <summary>Each sweep is the first of a new process, so it includes the JIT compiler's warm-up.</summary>
    private static async Task MeasureAsync(string? postgres, int workers, int thousands)
    {
        string folder = NewFolder(),
            name = $"benchmark_{Guid.NewGuid():N}",
            connection = $"{postgres};Database={name}";
        await using NpgsqlConnection? admin = postgres is null ? null : new(postgres);
        admin?.Execute($"CREATE DATABASE {name}");
        double bare = BareLoop(thousands, workers);
        using CliProcess process = await CliProcess.ServeAsync(
            "--workers",
            $"{workers}",
            postgres is null ? "--data" : "--postgres",
            postgres is null ? folder : connection
        );
        using GrpcChannel channel = process.Connect();
        SweepClient client = new(channel, default);

        Stopwatch watch = Stopwatch.StartNew();
        Sweep sweep = await client.WatchAsync((await client.CreateAsync(Beams(thousands))).Id).LastAsync();
        double seconds = watch.Elapsed.TotalSeconds;
        watch.Restart();
        await client
            .ResultsAsync(
                new()
                {
                    Id = sweep.Id,
                    Cheapest = 10,
                    PassingOnly = true,
                }
            )
            .CountAsync();
        double ranking = watch.Elapsed.TotalSeconds;
        process.Process.Refresh();
        long peak = process.Process.PeakWorkingSet64;
        await process.TerminateAsync();

        await using NpgsqlConnection? store = postgres is null ? null : new($"{connection};Pooling=false");
        long bytes = store?.ExecuteScalar<long>("SELECT pg_total_relation_size('done_chunks')")
            ?? new DirectoryInfo(folder).GetFiles().Sum(file => file.Length);
        admin?.Execute($"DROP DATABASE {name} WITH (FORCE)");
        Row(
            postgres is null ? "SQLite" : "PostgreSQL",
            $"{workers}",
            $"{sweep.DoneCount:N0}",
            $"{bare:F2} s",
            $"{seconds:F2} s",
            $"{bare / seconds:F2}",
            $"{peak / 1e6:F0} MB",
            $"{(double)bytes / sweep.DoneCount:F0} B",
            $"{ranking:F2} s"
        );
    }
}
