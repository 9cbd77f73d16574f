using ClosedXML.Excel;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Tests.Sweeps;
using static RcAnalysis.Tests.Frames.Building;

namespace RcAnalysis.Tests.Frames;

public sealed class FrameCommandTests(TestServer server) : IDisposable
{
    private static readonly string[] Office =
    [
        ExamplePath("frames/office.frame.json"),
        "--forces",
        ExamplePath("frames/office.xlsx"),
    ];
    private readonly TempFolder _folder = new();

    [Fact]
    public async Task The_example_gives_the_same_verdicts_here_and_on_a_server()
    {
        var local = await RunCli(["frame", "check", .. Office, "--report", _folder.File("r.html")]);
        Assert.Equal(1, local.Code);
        Assert.Matches("─\n  Level 1/B2 +B30x60 +FAILS", local.Output.ReplaceLineEndings("\n"));
        Assert.Contains("Of 63 members, FAILS: 1; passes: 62.", local.Output, StringComparison.Ordinal);
        Assert.Matches(
            "(?s)ETABS.*kN-m.*N = −P.*Cases used: ULS1.*LEFT OUT: Dead",
            File.ReadAllText(_folder.File("r.html"))
        );
        Assert.Equal(
            local.Output,
            (await RunCli(["frame", "check", .. Office, "--server", server.Http.BaseAddress!.ToString()])).Output
        );
    }

    [Fact]
    public async Task A_queued_frame_survives_a_restart()
    {
        FrameRequest frame = BeamFrame("\"checkedElsewhere\": [\"UNCHECKED_ACTION_SHEAR\"]");
        string rows = string.Concat(
            Enumerable.Range(0, 3000).Select(i => $"B{i},U,0,0,{i / 10},0,0,9,0\nB{i},U,2,0,0,0,0,9,0\n")
        );
        string[] files =
        [
            _folder.Write("f.json", frame.ToString()),
            "--forces",
            _folder.Write("f.csv", OwnHeader + rows),
            "--cases",
            "*",
        ];
        string id;
        using (CliProcess idle = await CliProcess.ServeAsync("--data", _folder.File("data"), "--workers", "0"))
        {
            id = (await RunCli(["frame", "submit", .. files, "--server", idle.HttpUrl])).Output.Trim();
            Assert.Equal(0, (await new SweepService.SweepServiceClient(idle.Connect()).GetAsync(id)).DoneCount);
        }
        using CliProcess restarted = await CliProcess.ServeAsync("--data", _folder.File("data"));
        var queued = await RunCli("frame", "results", id, "--format", "csv", "--server", restarted.HttpUrl);
        Assert.Equal(
            (1, (await RunCli(["frame", "check", .. files, "--format", "csv"])).Output),
            (queued.Code, queued.Output)
        );
    }

    [Fact]
    public async Task Names_stay_text_in_the_workbook_and_the_report()
    {
        const string Name = "=1+<b>";
        string forces = _folder.Write("f.csv", $"{OwnHeader}{Name},U,0,0,9,0,0,0,0");
        var run = await RunCli(
            "frame",
            "check",
            _folder.Write("f.json", BeamFrame().ToString()),
            "--forces",
            forces,
            "--cases",
            "U",
            "--output",
            _folder.File("o.xlsx"),
            "--report",
            _folder.File("o.html")
        );
        using XLWorkbook book = new(_folder.File("o.xlsx"));
        IXLRow row = book.Worksheet("Members").Row(2);
        Assert.Equal(
            (1, Name, false, "INCOMPLETE"),
            (run.Code, row.Cell(1).GetText(), row.Cell(1).HasFormula, row.Cell(3).GetText())
        );
        Assert.Contains(book.Worksheet("Basis").CellsUsed(), cell => cell.GetText() == "Cases used: U.");
        Assert.DoesNotContain("<b>", File.ReadAllText(_folder.File("o.html")), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_first_frame_passes_nothing_until_it_is_filled_in()
    {
        string first = (await RunCli("frame", "init", Office[2], "--code", "CODE_EC2_2004")).Output;
        Assert.Equal(650, Parse<FrameRequest>(first).Sections[1].Beam.Section.HeightMm);
        var run = await RunCli(["frame", "check", _folder.Write("f.json", first), .. Office[1..]]);
        Assert.Equal(2, run.Code);
        Assert.Contains("REFUSED: 63.", run.Output, StringComparison.Ordinal);

        string filled = System.Text.RegularExpressions.Regex.Replace(first, "// (?=\")", "");
        Assert.DoesNotContain(
            "REFUSED",
            (await RunCli(["frame", "check", _folder.Write("f.json", filled), .. Office[1..]])).Output,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task A_member_opens_as_a_request_and_its_loads_serve_a_single_check()
    {
        BeamCheckRequest opened = Parse<BeamCheckRequest>(
            (await RunCli(["frame", "open", .. Office, "--member", "Level 1/B2"])).Output
        );
        BeamCheckResponse expected = BeamCheckAnalysis.Run(opened, Token);
        Assert.False(expected.Passes);

        string[] check =
        [
            "beam",
            "check",
            _folder.Write("b.json", opened.ToString()),
            "--loads",
            Office[2],
            "--format",
            "json",
        ];
        Assert.Contains("--member: must name one member", (await RunCli(check)).Error, StringComparison.Ordinal);
        var run = await RunCli([.. check, "--member", "Level 1/B2"]);
        Assert.InRange(BeamCheckResponse.Parser.ParseJson(run.Output).Utilization, expected.Utilization, 9);
        Assert.Contains("NOT CHECKED: the weak axis", run.Error, StringComparison.Ordinal);
    }

    public void Dispose() => _folder.Dispose();
}
