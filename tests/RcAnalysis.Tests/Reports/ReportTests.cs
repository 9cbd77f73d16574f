using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Documents.Reports;
using RcAnalysis.Tests.Cli;

namespace RcAnalysis.Tests.Reports;

public class ReportTests
{
    public static TheoryData<string> Files =>
        [
            .. ExampleTests
                .Files.Select(row => row.Data)
                .Where(file => !file.StartsWith("sweeps", StringComparison.Ordinal)),
        ];

    [Theory, MemberData(nameof(Files))]
    public async Task Every_analysis_has_a_self_contained_report(string file)
    {
        using TempFolder folder = new();
        Assert.InRange(
            (await RunCli([.. ExampleTests.CommandFor(file), "--report", folder.File("report.html")])).Code,
            0,
            1
        );
        string html = await File.ReadAllTextAsync(folder.File("report.html"), Token);
        Assert.All((string[])["<svg", "Inputs", "fck", Engine.Version], part =>
            Assert.Contains(part, html, StringComparison.Ordinal)
        );
        Assert.DoesNotMatch("NaN|∞|Infinity|<script|src=|href=", html);
    }

    [Fact]
    public void A_beams_report_shows_both_sides_of_each_clause_and_keeps_names_as_text()
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/spandrel.check.json");
        request.Loads[0] = new() { Name = "<img src=x>", MomentKnm = 300 };
        string html = Report.Render(AnalysisRequests.Wrap(request), Token).Html;
        Assert.Matches(@"17\.7\.1\.2.*546\.364.*546\.364.*1\.000", html);
        Assert.Contains("verdict fails\">1 of 3 loads FAIL", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", html, StringComparison.Ordinal);
    }
}
