using Dapper;
using Grpc.Core;
using Npgsql;
using RcAnalysis.Cli;
using RcAnalysis.Sweeps.Storage;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Sweeps;

/// <summary>Real processes that freeze, lose their network, crowd the database or lack rights in it.</summary>
[Collection<Postgres>]
public sealed class PostgresFaultTests(Postgres postgres) : IDisposable
{
    private const string Ours =
        "FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'rcanalysis'";

    private readonly Processes _processes = new();

    [Fact]
    public async Task A_frozen_worker_loses_its_lock_and_the_others_go_on()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Needs POSIX signals.");
        string store = await postgres.NewDatabaseAsync();
        SweepService.SweepServiceClient client = await ClientAsync(store, 0);

        // The worker is stopped while this lock keeps it waiting inside its transaction, with the sweep's row in hand.
        await using NpgsqlConnection holder = await HoldAsync(store, "LOCK done_chunks");
        string id = (await client.SubmitAsync(Grid(150))).Id;
        CliProcess frozen = await _processes.WorkerAsync(store, 1);
        await Eventually(async () =>
            await Postgres.CountAsync(store, $"SELECT COUNT(*) {Ours} AND wait_event = 'relation'") > 0
        );
        frozen.Signal("STOP");
        await holder.CloseAsync();
        Assert.True(await IsLockedAsync(store, id));

        await _processes.WorkerAsync(store, 1);
        await client.UntilAsync(id, sweep => sweep.DoneCount > 0, seconds: 30);
        await client.UntilAsync(id, sweep => sweep.State == SweepState.Succeeded);
        frozen.Signal("CONT");
        await client.AssertGridIsWholeAsync(id);
        Assert.Equal(0, await frozen.TerminateAsync());
    }

    [Fact]
    public async Task A_worker_that_is_lost_halfway_through_a_message_cannot_hold_up_a_cancel()
    {
        string store = await postgres.NewDatabaseAsync();
        using Relay relay = new(store) { StallsAfter = "INSERT INTO done_chunks"u8.ToArray() };
        SweepService.SweepServiceClient client = await ClientAsync(store, 0);
        string id = (await client.SubmitAsync(Grid(600))).Id;
        await _processes.WorkerAsync($"{relay.ConnectionString};Application Name=rcanalysis", 1);
        await relay.Stalled.WaitAsync(TimeSpan.FromSeconds(60), Token);
        Assert.True(await IsLockedAsync(store, id));
        Assert.Equal(
            SweepState.Cancelled,
            (await client.CancelSweepAsync(new() { Id = id }, cancellationToken: Token)).State
        );
    }

    [Fact]
    public async Task One_sweeps_lock_holds_up_no_other_however_long_it_is_kept()
    {
        string store = await postgres.NewDatabaseAsync();
        SweepService.SweepServiceClient client = await ClientAsync(store, 0);
        string locked = (await client.SubmitAsync(Grid(150))).Id;
        await using NpgsqlConnection holder = await HoldAsync(
            store,
            "SELECT * FROM sweeps FOR UPDATE; SELECT * FROM pending_chunks WHERE chunk = 1 FOR UPDATE"
        );
        await _processes.WorkerAsync($"{store};Maximum Pool Size=2", 1);

        await client.AssertGridIsWholeAsync((await client.SubmitAsync(Grid(150))).Id);
        Assert.Equal(
            (0, ""),
            await client.GetAsync(locked) is var waiting ? (waiting.DoneCount, waiting.Problem) : default
        );
        await holder.CloseAsync();
        await client.AssertGridIsWholeAsync(locked);
    }

    [Fact]
    public async Task Connections_do_not_grow_with_threads_or_watchers()
    {
        string store = await postgres.NewDatabaseAsync();
        SweepService.SweepServiceClient client = await ClientAsync(store, 0);
        string id = (await client.SubmitAsync(Grid(300))).Id;
        Task<Sweep>[] watchers =
        [
            .. Enumerable
                .Range(0, 200)
                .Select(_ =>
                    client.WatchSweep(new() { Id = id }, cancellationToken: Token).Replies().LastAsync(Token).AsTask()
                ),
        ];
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => _processes.WorkerAsync(store, 16)));

        long most = 0;
        await Eventually(
            async () =>
            {
                most = Math.Max(
                    most,
                    await Postgres.CountAsync(
                        store,
                        "SELECT COUNT(*) - 1 FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'"
                    )
                );
                return watchers.All(watcher => watcher.IsCompleted);
            },
            seconds: 180
        );
        Assert.InRange(most, 5, 5 * PostgresDatabase.DefaultConnections);
        Assert.All(await Task.WhenAll(watchers), last => Assert.Equal(SweepState.Succeeded, last.State));
        await client.AssertGridIsWholeAsync(id);
    }

    [Fact]
    public async Task Many_threads_share_the_smallest_pool()
    {
        SweepService.SweepServiceClient client = await ClientAsync(
            $"{await postgres.NewDatabaseAsync()};Maximum Pool Size=2",
            32
        );
        string[] ids =
        [
            .. (await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => client.SubmitAsync(Grid(1))))).Select(sweep =>
                sweep.Id
            ),
        ];
        foreach (string id in ids)
            await client.AssertGridIsWholeAsync(id);
    }

    [Fact]
    public async Task A_role_that_cannot_use_the_queue_is_refused_with_the_cause()
    {
        string store = await postgres.NewDatabaseAsync();
        string role = await postgres.NewRoleAsync();
        string limited = $"{store};Username={role};Password=test";
        async Task<string> Refusal() =>
            (await Assert.ThrowsAsync<InvalidOperationException>(() => _processes.ServerAsync(limited, 1))).Message;
        await Postgres.ExecuteAsync(store, $"GRANT ALL ON SCHEMA public TO {role}");
        Assert.Contains(
            "Hangfire's schema cannot be created or used: permission denied for database",
            await Refusal(),
            StringComparison.Ordinal
        );

        new PostgresDatabase(new(store)).Dispose();
        await Postgres.ExecuteAsync(
            store,
            $"GRANT ALL ON SCHEMA hangfire TO {role}; GRANT SELECT ON ALL TABLES IN SCHEMA hangfire TO {role}"
        );
        Assert.Contains("may not read and write hangfire.", await Refusal(), StringComparison.Ordinal);

        // What the message advises is enough.
        await Postgres.ExecuteAsync(
            store,
            $"DROP SCHEMA hangfire CASCADE; CREATE SCHEMA hangfire AUTHORIZATION {role}"
        );
        SweepService.SweepServiceClient client = await ClientAsync(limited, 1);
        await client.AssertGridIsWholeAsync((await client.SubmitAsync(Grid(1))).Id);
    }

    [Fact]
    public async Task Processes_start_and_solve_behind_a_pooler()
    {
        string store = await postgres.NewDatabaseAsync();
        using PgBouncer pooler = await PgBouncer.StartAsync(store);
        Task<CliProcess> worker = _processes.WorkerAsync(pooler.ConnectionString, 4);
        SweepService.SweepServiceClient client = await ClientAsync(pooler.ConnectionString, 0);
        await worker;
        await _processes.WorkerAsync(pooler.ConnectionString, 1);
        await client.AssertGridIsWholeAsync((await client.SubmitAsync(Grid(150))).Id);
        Assert.Equal(
            0,
            await Postgres.CountAsync(
                store,
                "SELECT COUNT(*) FROM pg_locks JOIN pg_database ON oid = database WHERE locktype = 'advisory' AND datname = current_database()"
            )
        );
    }

    [Fact]
    public async Task Outages_are_not_attempts()
    {
        string store = await postgres.NewDatabaseAsync();
        using Relay relay = new(store);
        SweepService.SweepServiceClient client = await ClientAsync(store, 0);

        // With this lock the chunk can be claimed but never stored, so each outage falls inside an attempt.
        await using NpgsqlConnection holder = await HoldAsync(store, "LOCK done_chunks");
        string id = (await client.SubmitAsync(Grid(1))).Id;
        await _processes.WorkerAsync(relay.ConnectionString, 1);
        for (int outage = 0; outage <= ChunkLedger.MostAttempts; outage++)
        {
            await Eventually(async () =>
                await Postgres.CountAsync(store, $"SELECT COUNT(*) {Ours} AND wait_event = 'relation'") > 0
            );
            relay.IsDown = true;
            await Eventually(async () =>
                await Postgres.CountAsync(store, $"SELECT COUNT(*) {Ours} AND wait_event = 'relation'") == 0
            );
            await Task.Delay(300, Token);
            relay.IsDown = false;

            // In place of waiting for the lease to end.
            await Postgres.ExecuteAsync(store, "UPDATE pending_chunks SET due_time = 0, deliveries = 0");
        }
        await holder.CloseAsync();
        await client.AssertGridIsWholeAsync(id);
    }

    [Fact]
    public async Task Analyses_outlive_the_database_and_its_loss_is_told()
    {
        using Relay relay = new(await postgres.NewDatabaseAsync());
        CliProcess server = await _processes.ServerAsync(relay.ConnectionString, 1);
        using HttpClient http = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(server.HttpUrl) };
        CreateSweepRequest tomorrow = Grid(1);
        tomorrow.StartTime = Google.Protobuf.WellKnownTypes.Timestamp.FromDateTime(DateTime.UtcNow.AddDays(1));
        string id = (await new SweepService.SweepServiceClient(server.Connect()).SubmitAsync(tomorrow)).Id;
        using HttpResponseMessage watch = await http.GetAsync(
            $"/v1/sweeps/{id}:watch",
            HttpCompletionOption.ResponseHeadersRead,
            Token
        );
        relay.IsDown = true;

        // The manual's account of a JSON stream's late error.
        string last = (await watch.Content.ReadAsStringAsync(Token)).Split('\n', StringSplitOptions.RemoveEmptyEntries)[
            ^1
        ];
        Assert.Equal(200, (int)watch.StatusCode);
        Assert.True((int?)System.Text.Json.Nodes.JsonNode.Parse(last)!["code"] == (int)StatusCode.Unavailable, last);
        await Eventually(() => Task.FromResult(server.Log.Contains(" Hangfire[", StringComparison.Ordinal)));
        Assert.Equal(503, (int)(await http.GetAsync("/healthz", Token)).StatusCode);
        Assert.Equal("Healthy", await http.GetStringAsync("/livez", Token));
        Assert.Equal(
            StatusCode.Unavailable,
            await StatusOf(() => new SweepService.SweepServiceClient(server.Connect()).SubmitAsync(Grid(1)))
        );
        Assert.True(
            (
                await new BeamService.BeamServiceClient(server.Connect()).CheckLoadsAsync(
                    Grid(1).BeamCheck,
                    cancellationToken: Token
                )
            ).Passes
        );
    }

    public void Dispose() => _processes.Dispose();

    /// <summary>Takes locks, as a client that is not ours, until the connection is closed.</summary>
    private static async Task<NpgsqlConnection> HoldAsync(string store, string locks)
    {
        NpgsqlConnection holder = new($"{store};Pooling=false");
        await holder.OpenAsync(Token);
        await holder.ExecuteAsync($"BEGIN; {locks}");
        return holder;
    }

    private static async Task<bool> IsLockedAsync(string store, string id) =>
        await Postgres.CountAsync(
            store,
            $"SELECT COUNT(*) FROM (SELECT 1 FROM sweeps WHERE id = '{id}' FOR UPDATE SKIP LOCKED) AS free"
        ) == 0;

    private async Task<SweepService.SweepServiceClient> ClientAsync(string store, int threads) =>
        new((await _processes.ServerAsync(store, threads)).Connect());
}
