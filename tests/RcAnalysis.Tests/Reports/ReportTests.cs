using System.Net;
using System.Text.RegularExpressions;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Input;
using RcAnalysis.Analyses.Measures;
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
        string html = Report.Render(AnalysisRequests.Wrap(request), Wording.Plain, Token).Html;
        Assert.Matches(
            @"17\.7\.1\.2.*H \+ M/z.*\n.*As·fyd.*1257 mm² × 434\.8 MPa.*546\.4 kN",
            html.Replace("&#215;", "×", StringComparison.Ordinal)
                .Replace("&#183;", "·", StringComparison.Ordinal)
                .Replace("&#178;", "²", StringComparison.Ordinal)
        );
        Assert.Contains("verdict fails\">1 of 3 loads FAIL", html, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", html, StringComparison.Ordinal);
    }

    [Fact]
    public void The_textbooks_beam_is_worked_out_in_its_units_under_a_title_block()
    {
        BeamCheckRequest request = Example<BeamCheckRequest>("beams/us-spandrel.check.json");
        request.TitleBlock.Author = "<i>";
        string html = Report.Render(AnalysisRequests.Wrap(request), new(false, UnitSystem.Us), Token).Html;
        Assert.Matches("Spandrel S1.*Author</dt><dd>&lt;i&gt;.*Checker", html);
        html = WebUtility.HtmlDecode(html);
        Assert.Matches(@"Aoh.*\(16 in − 2 × 1\.75 in\) × \(26 in − 2 × 1\.75 in\).*281\.[23] in²", html);
        Assert.Matches(@"vc \+ vs,max.*0\.6325 ksi.*0\.519", html);
        Assert.Matches("(?s)†</td><td[^>]*>Rmax.*† This rule is wholly or partly ours", html);

        request.TitleBlock.Project = new('x', 201);
        Refused("title_block.project", () => Report.Render(AnalysisRequests.Wrap(request), Wording.Plain, Token));
    }

    [Theory]
    [InlineData("beam", "check", "beams/spandrel.check.json")]
    [InlineData("beam", "check", "beams/bent-cap.check.json")]
    [InlineData("beam", "check", "beams/us-spandrel.check.json")]
    [InlineData("beam", "check", "beams/tee-over-support.check.json")]
    [InlineData("section", "service", "sections/floor-beam.service.json")]
    [InlineData("column", "columns/aci-magnifier.column.json")]
    [InlineData("column", "columns/nominal-curvature.column.json")]
    [InlineData("column", "columns/standard-column.column.json")]
    [InlineData("column", "columns/lobby.column.json")]
    public async Task Every_formula_without_words_is_shown_with_numbers_that_give_its_result(params string[] command)
    {
        using TempFolder folder = new();
        await RunCli([.. command[..^1], ExamplePath(command[^1]), "--report", folder.File("r.html")]);
        string html = WebUtility.HtmlDecode(File.ReadAllText(folder.File("r.html")));
        var lines = Regex
            .Matches(
                html,
                "<td class=\"text\">(?:[^<]*: )?(?<formula>[^<]*)</td><td class=\"text\">(?<numbers>[^<]*)</td><td>[^<]+</td>(<td>[^<]*</td>)?</tr>"
            )
            .Select(line => (Formula: line.Groups["formula"].Value, Numbers: line.Groups["numbers"].Value))
            .Where(line => Wording.IsOnlySymbols(line.Formula) && line.Formula.AsSpan().ContainsAny("·/+−"))
            .ToArray();
        Assert.NotEmpty(lines);
        Assert.Empty(lines.Where(line => line.Numbers.Length == 0).Select(line => line.Formula).Distinct());
    }

    [Theory]
    [InlineData("2(b + h)·0.5b²", 36_000_000, "2 × (200 mm + 700 mm) × 0.5 × (200 mm)²")]
    [InlineData("max(b, h)/b − 1, at most 3", 2.5, "max(200 mm, 700 mm) / 200 mm − 1")]
    [InlineData("h/b, at most 3", 3, "")]
    [InlineData("h − c", 700, "")]
    public void Numbers_are_shown_only_where_they_give_the_result(string formula, double result, string expected)
    {
        Arithmetic arithmetic = new(Wording.Plain);
        arithmetic.Define("b", 200, "mm");
        arithmetic.Define("h", 700, "mm");
        Assert.Equal(expected, arithmetic.NumbersOf(formula, result, ""));
    }
}
