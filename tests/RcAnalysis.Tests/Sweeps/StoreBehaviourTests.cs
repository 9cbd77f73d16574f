using Dapper;
using Google.Protobuf.WellKnownTypes;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Cli;
using RcAnalysis.Server;
using RcAnalysis.Sweeps;
using RcAnalysis.Sweeps.Jobs;
using RcAnalysis.Sweeps.Planning;
using RcAnalysis.Sweeps.Storage;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Sweeps;

/// <summary>One behaviour, which both stores must have.</summary>
public abstract class StoreBehaviourTests
{
    [Fact]
    public async Task Results_are_whole_resumable_filtered_and_ranked()
    {
        await using TestServer server = await StartAsync();
        string id = (await server.Sweeps.SubmitAsync(Grid(50))).Id;
        SweepResult[] all = await server.Sweeps.Results(new() { Id = id }).ToArrayAsync(Token);
        await server.Sweeps.AssertGridIsWholeAsync(id);
        Assert.Equal([400.5, 50.25], all[1001].Values.Select(value => value.NumberValue));
        Assert.Equal(Engine.Version, all[^1].EngineVersion);

        // 350 × 400. Bars 1859.8 mm², and 78.54 mm² × 2·(280 + 330) mm every 50 mm: 3776.2 mm² in all.
        Close(0.14, all[0].Quantities.ConcreteM3PerM, 1e-12);
        Close(29.643, all[0].Quantities.SteelKgPerM, 1e-4);
        Close(14 + 2 * 29.643, all[0].Cost, 1e-4);

        Assert.Equal(
            all[20_001..],
            await server.Sweeps.Results(new() { Id = id, FromIndex = 20_001 }).ToArrayAsync(Token)
        );
        SweepResult[] cheapest = await server
            .Sweeps.Results(
                new()
                {
                    Id = id,
                    Cheapest = 7,
                    WithoutFindings = true,
                }
            )
            .ToArrayAsync(Token);
        Assert.Equal(all.Where(r => r.Findings.Count == 0).OrderBy(r => r.Cost).Take(7), cheapest);
        Assert.Equal(7, cheapest.Length);
    }

    [Fact]
    public async Task Rows_keep_their_names_and_an_impossible_one_is_only_an_error()
    {
        await using TestServer server = await StartAsync();
        CreateSweepRequest request = Example<CreateSweepRequest>("sweeps/schedule.sweep.json");
        request.Rows.Insert(
            1,
            new() { Name = "Too thin", Values = { request.Rows[0].Values.Skip(1).Prepend(Value.ForNumber(60)) } }
        );
        string id = (await server.Sweeps.SubmitAsync(request)).Id;
        Sweep last = await server
            .Sweeps.WatchSweep(new() { Id = id }, cancellationToken: Token)
            .Replies()
            .LastAsync(Token);
        Assert.Equal(
            (SweepState.Succeeded, 4, 2, 1),
            (last.State, last.DoneCount, last.PassingCount, last.InvalidCount)
        );
        SweepResult[] results = await server.Sweeps.Results(new() { Id = id }).ToArrayAsync(Token);
        Assert.Contains("no core", results[1].Error, StringComparison.Ordinal);
        Assert.False(results[1].HasUtilization);
        Assert.Equal(
            ["V201", "V202"],
            await server.Sweeps.Results(new() { Id = id, PassingOnly = true }).Select(r => r.Name).ToArrayAsync(Token)
        );

        BeamCheckRequest opened = (
            await server.Sweeps.GetCaseAsync(new() { Id = id, Index = 3 }, cancellationToken: Token)
        ).BeamCheck;
        Assert.Equal((250, 150), (opened.Section.WidthMm, opened.Loads[0].MomentKnm));
        Assert.Equal(BeamCheckAnalysis.Run(opened, Token).Results[0].Governing.WireName(), results[3].Governing);
    }

    [Fact]
    public async Task Surfaces_can_be_swept_over_codes()
    {
        await using TestServer server = await StartAsync();
        CreateSweepRequest request = Example<CreateSweepRequest>("sweeps/compare-codes.sweep.json");
        SweepResult result = await server
            .Sweeps.Results(new() { Id = (await server.Sweeps.SubmitAsync(request)).Id, FromIndex = 4 })
            .FirstAsync(Token);
        request.BeamSurface.Rules = new() { Code = Code.AashtoLrfd2014 };
        Assert.Equal("CODE_AASHTO_LRFD_2014", result.Values[0].StringValue);
        Assert.Equal(BeamSurfaceAnalysis.Run(request.BeamSurface, Token).Merged().Points, result.Points);
    }

    [Fact]
    public async Task A_request_id_names_one_sweep_even_in_a_race()
    {
        await using TestServer server = await StartAsync(workers: 0);
        CreateSweepRequest request = Grid(1);
        request.RequestId = "'; DROP TABLE sweeps; --";
        Sweep[] created = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => server.Sweeps.SubmitAsync(request)));
        Assert.Single(created.Select(sweep => sweep.Id).Distinct());
        request.DisplayName = "Other content";
        Assert.Equal(StatusCode.AlreadyExists, await StatusOf(() => server.Sweeps.SubmitAsync(request)));
    }

    [Fact]
    public async Task Sweeps_are_listed_in_pages_cancelled_and_deleted()
    {
        await using TestServer server = await StartAsync(workers: 0);
        List<string> ids = [];
        for (int i = 0; i < 3; i++)
        {
            ids.Insert(0, (await server.Sweeps.SubmitAsync(Grid(1))).Id);
            await Task.Delay(2, Token);
        }
        ListSweepsResponse first = await server.Sweeps.ListSweepsAsync(
            new() { PageSize = 2 },
            cancellationToken: Token
        );
        ListSweepsResponse second = await server.Sweeps.ListSweepsAsync(
            new() { PageSize = 2, PageToken = first.NextPageToken },
            cancellationToken: Token
        );
        Assert.Equal(ids, first.Sweeps.Concat(second.Sweeps).Select(sweep => sweep.Id));
        Assert.Empty(second.NextPageToken);

        Assert.Equal(
            SweepState.Cancelled,
            (await server.Sweeps.CancelSweepAsync(new() { Id = ids[0] }, cancellationToken: Token)).State
        );
        server.Service<ChunkJob>().Run(ids[0], 0, Token);
        Assert.Empty(await server.Sweeps.Results(new() { Id = ids[0] }).ToArrayAsync(Token));

        Task waiting = server.Sweeps.Results(new() { Id = ids[1] }).ToArrayAsync(Token).AsTask();
        await server.Sweeps.DeleteSweepAsync(new() { Id = ids[1] }, cancellationToken: Token);
        Assert.Equal(StatusCode.NotFound, await StatusOf(() => waiting));
        Assert.Equal(StatusCode.NotFound, await StatusOf(() => server.Sweeps.GetAsync(ids[1])));
        Assert.Equal(StatusCode.NotFound, await StatusOf(() => server.Sweeps.GetAsync("\0")));
    }

    [Fact]
    public async Task A_sweep_waits_for_its_start_time()
    {
        await using TestServer server = await StartAsync();
        CreateSweepRequest request = Grid(1),
            tomorrow = Grid(1);
        (request.StartTime, tomorrow.StartTime) = (
            DateTime.UtcNow.AddSeconds(2).ToTimestamp(),
            DateTime.UtcNow.AddDays(1).ToTimestamp()
        );
        string later = (await server.Sweeps.SubmitAsync(tomorrow)).Id;
        Sweep done = await server.Sweeps.UntilAsync((await server.Sweeps.SubmitAsync(request)).Id, s =>
            s.State == SweepState.Succeeded
        );
        Assert.True(done.EndTime >= request.StartTime);
        Assert.Equal(SweepState.Scheduled, (await server.Sweeps.GetAsync(later)).State);
    }

    [Fact]
    public async Task A_chunk_delivered_twice_changes_nothing()
    {
        await using TestServer server = await StartAsync(workers: 0);
        string id = (await server.Sweeps.SubmitAsync(Grid(60))).Id;
        SweepRecord record = (await server.Service<SweepStore>().FindAsync(id))!;
        SolvedChunk solved = new ChunkSolver().Solve(SweepPlan.Read(Grid(60), new()), 1, record.ChunkSize, Token);
        await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ => Task.Run(() => server.Service<ChunkLedger>().CompleteAsync(new(id, 1), solved, 4)))
        );
        Sweep partly = await server.Sweeps.GetAsync(id);
        Assert.Equal((solved.Done, true), (partly.DoneCount, partly.HasRemainingSeconds));
        Assert.Equal(solved.Done, await server.Sweeps.Results(new() { Id = id, Partial = true }).CountAsync(Token));

        foreach (int chunk in (int[])[1, 0, 0, 1])
            server.Service<ChunkJob>().Run(id, chunk, Token);
        await server.Sweeps.AssertGridIsWholeAsync(id);
    }

    [Fact]
    public async Task A_large_sweep_does_not_starve_a_small_one()
    {
        await using TestServer server = await StartAsync();
        CreateSweepRequest large = Grid(10_000);
        string largeId = (await server.Sweeps.SubmitAsync(large)).Id,
            smallId = (await server.Sweeps.SubmitAsync(Grid(1))).Id;
        await server.Sweeps.UntilAsync(smallId, sweep => sweep.State == SweepState.Succeeded);
        Assert.InRange(
            (await server.Sweeps.CancelSweepAsync(new() { Id = largeId }, cancellationToken: Token)).DoneCount,
            0,
            2_000_000
        );
    }

    [Theory]
    [InlineData(2, SweepState.Succeeded, 3)]
    [InlineData(99, SweepState.Failed, ChunkLedger.MostAttempts)]
    public async Task Retries_are_bounded(int failures, SweepState state, int attempts)
    {
        FlakySolver solver = new(failures);
        await using TestServer server = await StartAsync(solver: solver);
        Sweep sweep = await server.Sweeps.UntilAsync((await server.Sweeps.SubmitAsync(Grid(1))).Id, s =>
            s.EndTime is not null
        );
        Assert.Equal(
            (state, attempts, state == SweepState.Failed),
            (sweep.State, solver.Calls, sweep.Problem.Contains("failed 5 times", StringComparison.Ordinal))
        );
    }

    [Fact]
    public async Task A_callers_queue_is_bounded_even_in_a_race_and_old_sweeps_are_removed()
    {
        await using TestServer server = await StartAsync(workers: 0, mostQueued: 3);
        Task<Sweep>[] tries = [.. Enumerable.Range(0, 8).Select(_ => server.Sweeps.SubmitAsync(Grid(1)))];
        Assert.Equal(StatusCode.ResourceExhausted, await StatusOf(() => Task.WhenAll(tries)));
        Assert.Equal(3, tries.Count(attempt => attempt.IsCompletedSuccessfully));
        await server.Sweeps.CancelSweepAsync(
            new() { Id = (await tries.First(attempt => attempt.IsCompletedSuccessfully)).Id },
            cancellationToken: Token
        );
        await server.Sweeps.SubmitAsync(Grid(1));

        foreach ((TimeSpan retention, int left) in new[] { (TimeSpan.FromDays(1), 4), (TimeSpan.FromDays(-1), 3) })
        {
            using Housekeeper housekeeper = ActivatorUtilities.CreateInstance<Housekeeper>(
                server.App.Services,
                new SweepLimits(3, retention)
            );
            await housekeeper.TidyAsync();
            Assert.Equal(left, (await server.Sweeps.ListSweepsAsync(new(), cancellationToken: Token)).Sweeps.Count);
        }
    }

    [Fact]
    public async Task A_newer_schema_is_refused()
    {
        (Setting, string) store = await NewStoreAsync();
        await using (TestServer server = await StartAsync(store: store))
        {
            await server
                .Service<Database>()
                .WriteAsync(db =>
                    db.ExecuteAsync(
                        "INSERT INTO schema_versions (scriptname, applied) VALUES ('9999_future.sql', '2040-01-01')"
                    )
                );
        }
        Assert.Contains(
            "newer schema",
            (await Assert.ThrowsAsync<StoreException>(() => StartAsync(store: store))).Message,
            StringComparison.Ordinal
        );
    }

    private protected abstract Task<(Setting Setting, string Value)> NewStoreAsync();

    private protected async Task<TestServer> StartAsync(
        int workers = 1,
        ChunkSolver? solver = null,
        (Setting Setting, string Value)? store = null,
        int mostQueued = 100
    )
    {
        store ??= await NewStoreAsync();
        TestServer server = new()
        {
            Flags =
            {
                [store.Value.Setting] = store.Value.Value,
                [Settings.Workers] = $"{workers}",
                [Settings.MaxQueuedSweeps] = $"{mostQueued}",
            },
            Configure = builder => builder.Services.AddSingleton(solver ?? new()),
        };
        await server.InitializeAsync();
        return server;
    }

    private sealed class FlakySolver(int failures) : ChunkSolver
    {
        public int Calls { get; private set; }

        public override SolvedChunk Solve(SweepPlan plan, int chunk, int chunkSize, CancellationToken cancellation) =>
            ++Calls <= failures
                ? throw new InvalidOperationException("A failure that the test asked for.")
                : base.Solve(plan, chunk, chunkSize, cancellation);
    }
}
