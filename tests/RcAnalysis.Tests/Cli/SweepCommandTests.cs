namespace RcAnalysis.Tests.Cli;

public class SweepCommandTests(TestServer server)
{
    [Fact]
    public async Task Run_needs_no_server_and_ranks_the_passing_designs()
    {
        var run = await RunCli(
            "sweep",
            "run",
            ExamplePath("sweeps/cheapest-beam.sweep.json"),
            "--cheapest",
            "5",
            "--format",
            "json"
        );
        SweepResult[] best = [.. StreamResultsResponse.Parser.ParseJson(run.Output).Results];
        Assert.Equal((0, 5), (run.Code, best.Count(result => result.Passes)));
        Assert.Equal(best.OrderBy(result => result.Cost), best);
        Assert.Contains("19,440 of 19,440", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_sweep_is_submitted_watched_listed_read_and_deleted()
    {
        Task<(int Code, string Output, string Error)> Sweep(params string[] args) =>
            RunCli(["sweep", .. args, "--server", server.Http.BaseAddress!.ToString()]);
        string id = (await Sweep("submit", ExamplePath("sweeps/schedule.sweep.json"))).Output.Trim();
        Assert.Contains("Succeeded: 3 of 3 cases, 2 pass.", (await Sweep("watch", id)).Error, StringComparison.Ordinal);
        Assert.Matches($"{id} +Second-floor beams +succeeded", (await Sweep("list")).Output);
        Assert.Matches("V203 .* FAILS", (await Sweep("results", id)).Output);
        Assert.Contains(
            "\n1,V202,300,600,4,190,18,110,0.",
            (await Sweep("results", id, "--format", "csv")).Output,
            StringComparison.Ordinal
        );
        Assert.StartsWith("Succeeded", (await Sweep("cancel", id)).Output, StringComparison.Ordinal);
        Assert.Equal(0, (await Sweep("delete", id)).Code);
        Assert.Equal(2, (await Sweep("results", id)).Code);
    }
}
