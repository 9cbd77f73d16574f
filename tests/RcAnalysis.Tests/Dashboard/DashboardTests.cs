using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using RcAnalysis.Analyses;
using RcAnalysis.Analyses.Beams;
using RcAnalysis.Analyses.Columns;

namespace RcAnalysis.Tests.Dashboard;

public class DashboardTests(TestServer server, Browser browser) : IClassFixture<Browser>
{
    private const string Status = "[role=status]";

    private Task<Tab> OpenAsync(string hash = "", string locale = "en-US") =>
        browser.OpenAsync(server.Http.BaseAddress!, hash, locale);

    [Fact]
    public async Task Beams_open_drawn_under_both_codes_and_points_can_be_picked()
    {
        await using Tab tab = await OpenAsync();
        await tab.SettledAsync();
        await tab.ShowsAsync(Status, "Passes under NBR 6118:2023");
        Assert.Equal(
            "1891,1891",
            await tab.Page.EvaluateAsync<string>(
                "[...document.querySelectorAll('.plot.tall')].map(plot => Math.max(...plot.data[0].owners) + 1).join()"
            )
        );
        await tab.LookAsync("beams");

        await tab.ClickAsync("Midspan");
        await tab.ShowsAsync("#picked", @"Midspan.*Bottom chord1\.000.*governs.*θ = ");
        await tab.Page.Locator(".plot.tall").Last.ScrollIntoViewIfNeededAsync();
        LocatorBoundingBoxResult box = (await tab.Page.Locator(".plot.tall").Last.BoundingBoxAsync())!;
        for (
            int i = 0;
            i < 40 && !(await tab.Page.InnerTextAsync("#picked")).Contains("εs", StringComparison.Ordinal);
            i++
        )
        {
            await tab.Page.Mouse.ClickAsync(
                box.X + box.Width / 2 + i % 3,
                box.Y + box.Height * 0.45f,
                new() { Delay = 300 }
            );
        }
        await tab.ShowsAsync("#picked", "AASHTO LRFD 2020.*εs = ");

        await tab.Page.GetByLabel("Moment of the slice").FillAsync("50");
        await tab.ShowsAsync(".results", @"M = 138\.5 kN·m");
        await tab.Page.GetByLabel("Overlay laboratory tests").CheckAsync();
        await tab.SettledAsync();
        Assert.Equal(
            19,
            await tab.Page.EvaluateAsync<int>("document.querySelector('.plot.tall').data.at(-1).x.length")
        );
    }

    [Fact]
    public async Task A_beam_takes_a_flange_a_void_and_N_and_any_code_to_compare()
    {
        await using Tab tab = await OpenAsync();
        await tab.SettledAsync();
        await tab.ShowsAsync(".findings", "Side bars needed");
        foreach (string part in new[] { "+ Side bars", "+ Top flange", "+ Box" })
            await tab.ClickAsync(part);
        await tab.Page.GetByLabel("Compare with").SelectOptionAsync("CODE_ACI_318_19");
        await tab.Field("axial_kn").FillAsync("-100");
        await tab.Field("loads[0].axial_kn").FillAsync("-100");
        await tab.ShowsAsync(".results", "N [-−]100.*ACI 318-19.*N [-−]100");
        await tab.SettledAsync();
        await tab.ShowsAsync(".drawing", "1,?050 mm");
        Assert.Equal(4 + 3 + 4, await tab.Page.Locator(".drawing circle").CountAsync());
        Assert.DoesNotContain("Side bars needed", await tab.Page.InnerTextAsync(".results"), StringComparison.Ordinal);
        await tab.LookAsync("real-beam");

        await tab.Field("axial_kn").FillAsync("-5000");
        await tab.SettledAsync("refused");
        await tab.ShowsAsync("fieldset:has([aria-invalid]) .fault", "that the beam carries alone");
    }

    [Fact]
    public async Task Designs_are_offered_as_drawings_and_any_becomes_the_beam_on_screen()
    {
        await using Tab tab = await OpenAsync();
        await tab.SettledAsync();
        await tab.ClickAsync("Design the steel");
        ILocator offers = tab.Page.Locator(".offers button:has(svg circle)");
        await offers.Nth(2).ClickAsync();
        await tab.Page.Locator(".offers button:nth-child(3)[aria-pressed=true]").WaitForAsync();
        await tab.SettledAsync();
        Assert.Equal(5, await offers.CountAsync());
        BeamDesign third = BeamDesignAnalysis
            .Run(Example<BeamDesignRequest>("beams/spandrel.design.json"), Token)
            .Designs[2];
        Assert.Equal(third.Section, Parse<BeamCheckRequest>(await tab.DownloadAsync("Save")).Section);
        await tab.ShowsAsync(Status, $"Passes.*{third.Utilization:F3}");
        Assert.Equal(0, await tab.Page.Locator(".findings").CountAsync());
        await tab.LookAsync("beam-design");

        await tab.Page.GetByLabel("Bar sizes").SelectOptionAsync("BAR_STANDARD_US");
        await tab.ShowsAsync(".offers", @"#\d @ \d+ in");
        await tab.Field("loads[0].shear_kn").FillAsync("1200");
        await tab.ShowsAsync("#offers", "NO DESIGN.*load 1.*strut");
        await tab.ShowsAsync(Status, "FAILS");
        await tab.ClickAsync("350 × ");
        await offers.First.WaitForAsync();

        await tab.ClickAsync("Find the cheapest size");
        await tab.ClickAsync("Start the sweep");
        await tab.ShowsAsync("#designs", @"#\d @ \d+ in");
        await tab.Page.Locator("#designs button").First.ClickAsync();
        await tab.Page.Locator(".offers button:first-child[aria-pressed=true]").WaitForAsync();
        await tab.ShowsAsync(Status, "Passes");
    }

    [Fact]
    public async Task A_refusal_appears_at_its_field_and_fast_typing_never_leaves_a_stale_plot()
    {
        await using Tab tab = await OpenAsync();
        await tab.SettledAsync();
        await tab.Field("section.width_mm").FillAsync("0.35");
        await tab.SettledAsync("refused");
        await tab.ShowsAsync("fieldset:has([aria-invalid]) .fault", "Width, mm: .*in metres");
        Assert.False(await tab.Page.Locator(".plot").First.IsVisibleAsync());
        Assert.DoesNotContain("Passes", await tab.Page.InnerTextAsync(Status), StringComparison.Ordinal);

        // The reply for 800 is held back until that for the final width has been drawn.
        TaskCompletionSource asked = new(),
            drawn = new();
        await tab.Page.RouteAsync("**/beams:streamSurface", async route =>
        {
            if (route.Request.PostData!.Contains("\"widthMm\":800", StringComparison.Ordinal))
            {
                asked.TrySetResult();
                await drawn.Task;
            }
            await route.ContinueAsync();
        });
        await tab.Field("section.width_mm").FillAsync("800");
        await asked.Task.WaitAsync(TimeSpan.FromSeconds(60), Token);
        await tab.Field("section.width_mm").FillAsync("");
        await tab.Field("section.width_mm").PressSequentiallyAsync("210", new() { Delay = 60 });
        await tab.SettledAsync();
        drawn.SetResult();
        await tab.Page.WaitForTimeoutAsync(700);

        BeamSurfaceRequest request = Example<BeamSurfaceRequest>("beams/spandrel.surface.json");
        (request.Section.WidthMm, request.StepDeg) = (210, 3);
        Close(
            BeamSurfaceAnalysis.Run(request, Token).Merged().Points.Max(point => point.Load.TorsionKnm),
            await tab.Page.EvaluateAsync<double>("Math.max(...document.querySelector('.plot.tall').data[0].y)"),
            1e-12
        );
        await tab.ShowsAsync(Status, "FAILS");
    }

    [Fact]
    public async Task Files_are_opened_pasted_dropped_saved_and_reported()
    {
        await using Tab tab = await OpenAsync("#columns");
        await tab.SettledAsync();
        byte[] typed =
        [
            .. Encoding.Unicode.GetPreamble(),
            .. Encoding.Unicode.GetBytes("// Pier 3\n" + File.ReadAllText(ExamplePath("beams/bent-cap.check.json"))),
        ];
        await tab
            .Page.Locator(".toolbar input[type=file]")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "cap.json",
                    MimeType = "application/json",
                    Buffer = typed,
                }
            );
        await tab.ShowsAsync(Status, @"FAILS under AASHTO LRFD 2014, at a utilization of 1\.169");
        Assert.Equal(
            Example<BeamCheckRequest>("beams/bent-cap.check.json"),
            Parse<BeamCheckRequest>(await tab.DownloadAsync("Save"))
        );

        await tab.Page.EvaluateAsync(
            """
            () => {
              const clipboardData = new DataTransfer();
              clipboardData.setData("text/plain", "Nome\tMsd (tf.m)\tT (tf.m)\tV (tf)\tObs\n<img src=x onerror=alert(1)>\t1.000\t0\t0\tok");
              document.dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
            }
            """
        );
        await tab.ShowsAsync("fieldset[data-path=loads]", "row 2, column B: .*could be 1 or 1000");
        await tab.ClickAsync("Decimal point");
        await tab.ShowsAsync(".results", "<img src=x");
        await tab.ShowsAsync("fieldset[data-path=loads]", "“Obs” → not used");
        Assert.Equal(9.80665, Parse<BeamCheckRequest>(await tab.DownloadAsync("Save")).Loads.Single().MomentKnm);
        Assert.Contains("&lt;img src=x", await tab.DownloadAsync("Report"), StringComparison.Ordinal);

        await tab.Page.EvaluateAsync(
            """
            text => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File([text], "loads.csv"));
              document.querySelector("main").dispatchEvent(new DragEvent("drop", { dataTransfer }));
            }
            """,
            File.ReadAllText(ExamplePath("beams/spandrel-loads.csv"))
        );
        await tab.ShowsAsync(".results", "Quarter span");
    }

    [Fact]
    public async Task A_section_is_reshaped_by_its_table_and_by_dragging()
    {
        await using Tab tab = await OpenAsync("#sections");
        await tab.SettledAsync();
        await tab.ShowsAsync(".results", "Gross area200000 mm².*Bars needed1875 mm²");
        Assert.Equal(5, await tab.Page.Locator(".js-plotly-plot").CountAsync());
        await tab.LookAsync("sections");

        await tab.Field("section.regions[0].shape").SelectOptionAsync("polygon");
        await tab.SettledAsync();
        await tab.Field("section.regions[0].polygon.points[2].x_mm").FillAsync("600");
        await tab.ShowsAsync(".results", "Gross area250000 mm²");
        await tab.SettledAsync();
        await tab.Page.Locator(".handle").Nth(1).ScrollIntoViewIfNeededAsync();
        (LocatorBoundingBoxResult from, LocatorBoundingBoxResult above) = (
            (await tab.Page.Locator(".handle").Nth(1).BoundingBoxAsync())!,
            (await tab.Page.Locator(".handle").Nth(2).BoundingBoxAsync())!
        );
        await tab.Page.Mouse.MoveAsync(from.X + from.Width / 2, from.Y + from.Height / 2);
        await tab.Page.Mouse.DownAsync();
        await tab.Page.Mouse.MoveAsync(above.X + above.Width / 2, from.Y + from.Height / 2, new() { Steps = 3 });
        await tab.Page.Mouse.UpAsync();
        await tab.ShowsAsync(".results", "Gross area300000 mm²");

        await tab.Field("section.bars[0].pattern").SelectOptionAsync("at");
        await tab.Field("section.bars[2].at.x_mm").FillAsync("900");
        await tab.ShowsAsync("fieldset[data-path='section.bars[2]'] .fault", "outside every region");
    }

    [Fact]
    public async Task A_column_is_drawn_and_speaks_Portuguese()
    {
        await using Tab tab = await OpenAsync("#columns", "pt-BR");
        await tab.SettledAsync();
        Assert.Equal(4, await tab.Page.Locator(".js-plotly-plot:visible").CountAsync());
        await tab.LookAsync("columns");

        ColumnRequest request = Example<ColumnRequest>("columns/lobby.column.json");
        request.CreepCoefficient = 0.5;
        await tab.Field("creep_coefficient").FillAsync("0,5");
        await tab.ShowsAsync(
            Status,
            $"^Atende .* {ColumnAnalysis.Run(request, Token).Utilization:F3}".Replace(
                "0.",
                "0,",
                StringComparison.Ordinal
            )
        );
        await tab.Field("length_mm").FillAsync("13000");
        await tab.ShowsAsync(".results", "não atingidos.*Instabilidade");
        await tab.ClickAsync("English");
        await tab.ShowsAsync(".results", "not reached.*Loss of stability");
    }

    [Fact]
    public async Task A_sweep_is_built_from_the_member_watched_opened_and_cancelled()
    {
        await using TestServer own = new();
        await own.InitializeAsync();
        await using Tab tab = await browser.OpenAsync(own.Http.BaseAddress!);
        await tab.SettledAsync();
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Sweeps" }).ClickAsync();
        await tab.ClickAsync("Start the sweep");
        await tab.ShowsAsync(".results", "Finished1,152 of 1,152 cases");
        await tab.ShowsAsync("#designs", "passes");
        await tab.ShowsAsync("#sweeps", "Finished");
        await tab.LookAsync("sweeps");
        string utilization = Regex
            .Match(await tab.Page.InnerTextAsync("#designs"), @"(0\.\d{3}) passes")
            .Groups[1]
            .Value;

        await tab.Field("axes[0].range.step").FillAsync("0");
        await tab.ClickAsync("Start the sweep");
        await tab.ShowsAsync("fieldset[data-path='axes[0]'] .fault", "Step, mm: ");
        await tab.Page.Locator("#designs button").First.ClickAsync();
        await tab.ShowsAsync(Status, $"Passes .* {utilization}");

        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Sweeps" }).ClickAsync();
        await tab.Field("axes[0].range.step").FillAsync("0.005");
        await tab.ClickAsync("Start the sweep");
        await tab.ClickAsync("Cancel");
        await tab.ShowsAsync(".results", "Cancelled");

        // The first results may arrive between two of the page's reads.
        await tab.Page.RouteAsync(
            url => url.EndsWith("partial=true", StringComparison.Ordinal),
            route => route.FulfillAsync(new() { Body = "" })
        );
        await tab.Page.Locator("#sweeps button").Last.ClickAsync();
        await tab.ShowsAsync(".results", "1,152 of 1,152 cases.*First cases");
    }

    [Fact]
    public async Task A_closed_server_asks_for_a_key()
    {
        await using TestServer closed = new() { Flags = { [RcAnalysis.Server.Settings.ApiKeys] = "north:north-key" } };
        await closed.InitializeAsync();
        await using Tab tab = await browser.OpenAsync(closed.Http.BaseAddress!, "#columns");
        foreach (string key in (string[])["mistyped", "north-key"])
        {
            await tab.Page.Locator("dialog[open] input").FillAsync(key);
            await tab.ClickAsync("Sign in");
        }
        await tab.ShowsAsync(Status, "Passes");
    }

    [Fact]
    public void Every_text_has_its_Portuguese()
    {
        string folder = Path.Combine(Root, "src", "RcAnalysis.Server", "Dashboard", "js");
        static IEnumerable<string> Texts(string file, string pattern) =>
            Regex.Matches(File.ReadAllText(file), pattern).Select(match => match.Groups[1].Value);
        Assert.Equal(
            Directory
                .GetFiles(folder, "*.js", SearchOption.AllDirectories)
                .SelectMany(file => Texts(file, "\\bt\\(\\s*\"([^\"]+)\""))
                .Distinct()
                .Order(),
            Texts(Path.Combine(folder, "portuguese.js"), "\n  \"([^\"]+)\":").Order()
        );
    }
}
