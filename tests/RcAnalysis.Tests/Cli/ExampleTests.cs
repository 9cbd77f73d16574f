namespace RcAnalysis.Tests.Cli;

/// <summary>
/// Every example runs by the command that its name gives: <c>sections/ell.check.json</c> by <c>section check</c>.
/// </summary>
public class ExampleTests(TestServer server)
{
    public static TheoryData<string> Files =>
        [
            .. ((string[])["beams", "sections", "columns", "sweeps"]).SelectMany(folder =>
                Directory.GetFiles(ExamplePath(folder), "*.json").Select(file => $"{folder}/{Path.GetFileName(file)}")
            ),
        ];

    internal static string[] CommandFor(string file) =>
        file.Split('.')[^2] switch
        {
            "sweep" => ["sweep", "run", ExamplePath(file)],
            "column" => ["column", ExamplePath(file)],
            string verb => [file.Split('/')[0].TrimEnd('s'), verb, ExamplePath(file)],
        };

    [Theory, MemberData(nameof(Files))]
    public async Task It_gives_the_same_output_here_and_on_a_server(string file)
    {
        foreach (
            string format in file.EndsWith("sweep.json", StringComparison.Ordinal)
                ? ["csv"]
                : (string[])["table", "json", "csv"]
        )
        {
            var local = await RunCli([.. CommandFor(file), "--format", format]);
            Assert.True(
                local.Code == (file.Contains("bent-cap", StringComparison.Ordinal) ? 1 : 0),
                local.Output + local.Error
            );
            Assert.Contains('\n', local.Output.Trim());
            Assert.Equal(
                local.Output,
                (
                    await RunCli([
                        .. CommandFor(file),
                        "--format",
                        format,
                        "--server",
                        server.Http.BaseAddress!.ToString(),
                    ])
                ).Output
            );
        }
    }

    [Fact]
    public async Task The_manuals_first_beam_passes_without_findings()
    {
        string page = await File.ReadAllTextAsync(Path.Combine(Root, "docs", "first-report.md"), Token);
        using TempFolder folder = new();
        var run = await RunCli("beam", "check", folder.Write("beam.json", page.Split("```json")[1].Split("```")[0]));
        Assert.Equal(0, run.Code);
        Assert.DoesNotContain("Findings", run.Output, StringComparison.Ordinal);
    }
}
