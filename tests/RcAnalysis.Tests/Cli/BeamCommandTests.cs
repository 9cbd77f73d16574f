using RcAnalysis.Server;

namespace RcAnalysis.Tests.Cli;

public class BeamCommandTests(TestServer server)
{
    private static readonly string Spandrel = ExamplePath("beams/spandrel.check.json");
    private static readonly string Surface = ExamplePath("beams/s1-s7-nbr.surface.json");

    [Fact]
    public async Task Exit_codes_tell_a_failing_load_from_bad_input()
    {
        Assert.Equal(0, (await RunCli("beam", "check", Spandrel)).Code);
        Assert.Equal(1, (await RunCli("beam", "check", ExamplePath("beams/bent-cap.check.json"))).Code);
        Assert.Equal(2, (await RunCli("beam", "check", Surface)).Code);
        Assert.Equal(2, (await RunCli("beam", "check", "no-such-file.json")).Code);
        Assert.Equal(2, (await RunCli("beam", "check", Spandrel, "--fromat", "csv")).Code);
        Assert.Equal(2, (await RunCli("serve", "--http-port", "many")).Code);
    }

    [Fact]
    public async Task The_table_shows_the_capacities_and_what_governs()
    {
        string table = (await RunCli("beam", "surface", Surface)).Output;
        Assert.Matches(@"Sagging moment +49\.74 +kN·m +compressed chord", table);
        Assert.Matches(@"Shear +127\.10 +kN +stirrups", table);
        Assert.Matches("What governs the surface's 256 points: .*compressed chord at [0-9]+ %", table);
        Assert.InRange(table.Count(c => c == '\n'), 10, 26);
    }

    [Theory]
    [InlineData("json")]
    [InlineData("csv")]
    public async Task Either_port_of_a_server_gives_the_local_answer(string format)
    {
        string file = ExamplePath("beams/spandrel.surface.json");
        var local = await RunCli("beam", "surface", file, "--format", format);
        Assert.Equal(
            496,
            format == "json"
                ? BeamSurfaceResponse.Parser.ParseJson(local.Output).Points.Count
                : local.Output.Count(c => c == '\n') - 1
        );
        Assert.Equal(
            local,
            await RunCli(
                "beam",
                "surface",
                file,
                "--format",
                format,
                "--server",
                server.App.Addresses().Http.ToString()
            )
        );
        Assert.Equal(
            local,
            await RunCli(
                "beam",
                "surface",
                file,
                "--format",
                format,
                "--server",
                server.App.Addresses().Grpc.ToString()
            )
        );
    }

    [Fact]
    public async Task A_servers_refusal_reads_like_a_local_one()
    {
        var local = await RunCli("beam", "check", Surface);
        Assert.Contains("loads: has 0 items", local.Error, StringComparison.Ordinal);
        Assert.Equal(local, await RunCli("beam", "check", Surface, "--server", server.Http.BaseAddress!.ToString()));
    }

    [Fact]
    public async Task Names_stay_text()
    {
        using TempFolder folder = new();
        string file = folder.Write(
            "beam.json",
            File.ReadAllText(Spandrel).Replace("Midspan", @"=1+1,[red]\u001b[2J", StringComparison.Ordinal)
        );
        Assert.Contains(
            "\n\"'=1+1,[red]",
            (await RunCli("beam", "check", file, "--format", "csv")).Output,
            StringComparison.Ordinal
        );
        Assert.Contains("=1+1,[red] [2J", (await RunCli("beam", "check", file)).Output, StringComparison.Ordinal);
    }
}
