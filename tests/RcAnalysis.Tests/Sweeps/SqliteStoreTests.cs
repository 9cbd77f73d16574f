using Grpc.Core;
using RcAnalysis.Server;
using RcAnalysis.Sweeps.Storage;
using static RcAnalysis.Tests.Sweeps.SweepFixtures;

namespace RcAnalysis.Tests.Sweeps;

public sealed class SqliteStoreTests : StoreBehaviourTests, IDisposable
{
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task A_full_disk_is_reported_and_the_sweep_goes_on_when_there_is_room()
    {
        await using TestServer server = await StartAsync();
        SqliteDatabase database = (SqliteDatabase)server.Service<Database>();
        database.MostPages = 200;
        string id = (await server.Sweeps.SubmitAsync(Grid(60))).Id;
        Sweep stuck = await server.Sweeps.UntilAsync(id, sweep =>
            sweep.Problem.Contains("disk is full", StringComparison.Ordinal)
        );
        Assert.Equal(SweepState.Running, stuck.State);

        CreateSweepRequest large = Grid(1);
        large.BeamCheck.Loads.Add(Enumerable.Repeat(large.BeamCheck.Loads[0], 60_000));
        Assert.Equal(StatusCode.ResourceExhausted, await StatusOf(() => server.Sweeps.SubmitAsync(large)));
        database.MostPages = int.MaxValue;
        await server.Sweeps.AssertGridIsWholeAsync(id);
    }

    [Fact]
    public async Task On_a_disk_that_is_really_full_a_restarted_server_can_delete_and_the_file_shrinks()
    {
        string? disk = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_SMALL_DISK");
        Assert.SkipWhen(
            disk is null,
            "Needs an empty folder on a disk of about 16 MB, which it fills, in RCANALYSIS_TEST_SMALL_DISK."
        );
        string data = Path.Combine(disk!, Guid.NewGuid().ToString("N"));
        Assert.InRange(new DriveInfo(disk!).TotalSize, 8 << 20, 64 << 20);
        using Processes processes = new();
        CliProcess server = await processes.ServeAsync("--data", data);
        SweepService.SweepServiceClient client = new(server.Connect());
        string kept = (await client.SubmitAsync(Grid(20))).Id;
        await client.UntilAsync(kept, sweep => sweep.State == SweepState.Succeeded);
        foreach (bool restarts in (bool[])[false, true])
        {
            string filling = (await client.SubmitAsync(Grid(10_000))).Id;
            await client.UntilAsync(filling, sweep => sweep.Problem.Contains("disk is full", StringComparison.Ordinal));
            if (restarts)
            {
                server.Kill();
                client = new((await processes.ServeAsync("--data", data)).Connect());
                await client.UntilAsync(filling, sweep =>
                    sweep.Problem.Contains("disk is full", StringComparison.Ordinal)
                );
            }
            await client.DeleteSweepAsync(new() { Id = filling }, cancellationToken: Token);
            Assert.InRange(SizeOfStore(data), 1, 1 << 20);
        }
        await client.AssertGridIsWholeAsync(kept);
    }

    [Fact]
    public async Task A_released_store_shrinks_too()
    {
        File.Copy(DataPath("store-0001.db"), _folder.File(SqliteDatabase.FileName));
        await using TestServer server = await StartAsync();
        string id = (await server.Sweeps.SubmitAsync(Grid(100))).Id;
        await server.Sweeps.UntilAsync(id, sweep => sweep.State == SweepState.Succeeded);
        Assert.True(SizeOfStore(_folder.Path) > 1 << 20);
        await server.Sweeps.DeleteSweepAsync(new() { Id = id }, cancellationToken: Token);
        Assert.InRange(SizeOfStore(_folder.Path), 1, 300 << 10);
        Assert.Equal(2, (await server.Sweeps.ListSweepsAsync(new(), cancellationToken: Token)).Sweeps.Count);
    }

    /// <summary>
    /// Each file was written by a released version, and is never written again. One sweep in it is finished, and one
    /// has not started.
    /// </summary>
    [Theory]
    [InlineData("store-0001.db")]
    public async Task A_released_store_opens_whole_and_its_unfinished_sweep_runs(string file)
    {
        File.Copy(DataPath(file), _folder.File(SqliteDatabase.FileName));
        await using TestServer server = await StartAsync();
        Sweep[] sweeps = [.. (await server.Sweeps.ListSweepsAsync(new(), cancellationToken: Token)).Sweeps];
        Assert.Equal(["One beam under three codes", "Second-floor beams"], sweeps.Select(sweep => sweep.DisplayName));

        SweepResult[] stored = await server.Sweeps.Results(new() { Id = sweeps[1].Id }).ToArrayAsync(Token);
        Assert.Equal(
            [("V201", true), ("V202", true), ("V203", false)],
            stored.Select(result => (result.Name, result.Passes))
        );
        Assert.Equal([300, 600, 4, 190, 18, 110], stored[1].Values.Select(value => value.NumberValue));
        Assert.StartsWith("0.1.0", stored[1].EngineVersion, StringComparison.Ordinal);

        // 0.18 m³ at 140, 1.5 m² at 35, and 1859.8 + 78.54·1520/125 mm² of steel at 1.6 a kilogram.
        Close(113.055, stored[1].Cost, 1e-4);
        Assert.Equal(
            Enumerable.Repeat(49, 6),
            await server
                .Sweeps.Results(new() { Id = sweeps[0].Id })
                .Select(result => result.Points.Count)
                .ToArrayAsync(Token)
        );
    }

    [Fact]
    public async Task A_killed_server_finishes_its_sweep_and_a_second_one_is_refused()
    {
        string id;
        using (CliProcess first = await CliProcess.ServeAsync("--data", _folder.Path))
        {
            var second = await RunCli("serve", "--http-port", "0", "--grpc-port", "0", "--data", _folder.Path);
            Assert.Equal(3, second.Code);
            Assert.Contains("in use by another", second.Error, StringComparison.Ordinal);

            SweepService.SweepServiceClient client = new(first.Connect());
            id = (await client.SubmitAsync(Grid(600))).Id;
            await client.UntilAsync(id, sweep => sweep.DoneCount > 0);
        }
        using (CliProcess restarted = await CliProcess.ServeAsync("--data", _folder.Path))
        {
            SweepService.SweepServiceClient client = new(restarted.Connect());
            int before = (await client.GetAsync(id)).DoneCount;
            await client.UntilAsync(id, sweep => sweep.DoneCount > before, seconds: 30);
            if (!OperatingSystem.IsWindows())
                Assert.Equal(0, await restarted.TerminateAsync());
        }
        await using TestServer last = await StartAsync();
        await last.Sweeps.AssertGridIsWholeAsync(id);
    }

    public void Dispose() => _folder.Dispose();

    private protected override Task<(Setting, string)> NewStoreAsync() =>
        Task.FromResult((Settings.Data, _folder.Path));

    private static long SizeOfStore(string folder) =>
        new DirectoryInfo(folder).GetFiles($"{SqliteDatabase.FileName}*").Sum(file => file.Length);
}
