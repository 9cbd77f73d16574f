using Grpc.Core;
using RcAnalysis.Server;
using RcAnalysis.Sweeps.Storage;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Sweeps;

[Collection<Postgres>]
public sealed class PostgresStoreTests(Postgres postgres) : StoreBehaviourTests
{
    [Fact]
    public async Task Processes_that_start_together_migrate_once()
    {
        string connection = await postgres.NewDatabaseAsync();
        PostgresDatabase[] opened = await Task.WhenAll(
            Enumerable
                .Range(0, 4)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () => new PostgresDatabase(new(connection)),
                        Token,
                        TaskCreationOptions.LongRunning,
                        TaskScheduler.Default
                    )
                )
        );
        foreach (PostgresDatabase database in opened)
        {
            using (database)
                Assert.Empty(await new SweepStore(database, TimeProvider.System).ListAsync(null, "", 1));
        }
    }

    [Theory]
    [InlineData("kill the worker")]
    [InlineData("terminate the worker")]
    [InlineData("kill the server")]
    [InlineData("restart PostgreSQL")]
    public async Task A_sweep_finishes_by_itself_after(string blow)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        string store = await postgres.NewDatabaseAsync();
        using Processes processes = new();
        Task<CliProcess> Worker() => processes.WorkerAsync(store, 1);
        Task<CliProcess> Server(int workers) => processes.ServerAsync(store, workers);
        CliProcess server = await Server(blow == "kill the server" ? 1 : 0),
            victim = blow == "kill the server" ? server : await Worker();
        SweepService.SweepServiceClient client = new(server.Connect());
        string id = (await client.SubmitAsync(Grid(600))).Id;
        Assert.Equal(SweepState.Running, (await client.UntilAsync(id, sweep => sweep.DoneCount > 0)).State);

        if (blow == "restart PostgreSQL")
        {
            Task watching = RcAnalysis
                .Cli.Remote.Replies(client.WatchSweep(new() { Id = id }, cancellationToken: Token))
                .CountAsync(Token)
                .AsTask();
            await postgres.RestartAsync();
            Assert.Equal(StatusCode.Unavailable, await StatusOf(() => watching));
        }
        else
        {
            if (blow == "terminate the worker")
                Assert.Equal(0, await victim.TerminateAsync());
            else
                victim.Kill();
            if (victim == server)
                client = new((await Server(1)).Connect());
            else
                await Worker();
        }

        // No wait for progress, the last chunk included, may pass 30 s.
        int before = (await client.UntilAsync(id, _ => true, seconds: 30)).DoneCount;
        for (int done = before; done < 600_000; )
            done = (await client.UntilAsync(id, sweep => sweep.DoneCount > done, seconds: 30)).DoneCount;
        Assert.InRange(before, 1, 599_999);
        await client.AssertGridIsWholeAsync(id);
    }

    private protected override async Task<(Setting, string)> NewStoreAsync() =>
        (Settings.Postgres, await postgres.NewDatabaseAsync());
}
