using Microsoft.Playwright;

namespace RcAnalysis.Tests.Dashboard;

public class FormTests(TestServer server, Browser browser) : IClassFixture<Browser>
{
    private const string Status = "[role=status]";

    [Fact]
    public async Task Units_switch_there_and_back_without_drift()
    {
        await using Tab tab = await OpenAsync("#beams");
        string before = await tab.DownloadAsync("Save");
        await SwitchAsync(tab, "us", "13.78");
        await tab.ShowsAsync(".results", @"Alone: M 204\.4 kip·ft");
        await tab.ShowsAsync(".findings", @"at most 13\.78 in apart");
        await SwitchAsync(tab, "cm-tf", "35");
        await SwitchAsync(tab, "si", "350");
        Assert.Equal(before, await tab.DownloadAsync("Save"));

        await SwitchAsync(tab, "us", "13.78");
        await tab.Field("section.width_mm").FillAsync("1");
        await tab.ShowsAsync(".fault", @"^Width, in: 1 in is outside 1\.97 to 1968\.5 in\.$");
        await tab.Field("section.width_mm").FillAsync("14");
        await tab.Field("section.bottom.diameter_mm").FillAsync("#8");
        await tab.ShowsAsync(".drawing", @"14\.00 in");
        await tab.SettledAsync();
        await tab.LookAsync("beams-us");
        BeamSection typed = Parse<BeamCheckRequest>(await tab.DownloadAsync("Save")).Section;
        Assert.Equal((355.6, 25.4743), (typed.WidthMm, typed.Bottom.DiameterMm));
        Assert.Contains(
            "width</td><td class=\"text\">14 in",
            await tab.DownloadAsync("Report"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Work_survives_a_reload_and_travels_in_a_link()
    {
        await using Tab tab = await OpenAsync("#columns");
        await tab.Field("length_mm").FillAsync("5500");
        await tab.Page.GetByText("The report's title block").ClickAsync();
        await tab.Field("title_block.member").FillAsync("P12 <é>");
        await tab.SettledAsync();
        await tab.Page.ReloadAsync();
        await Assertions.Expect(tab.Field("length_mm")).ToHaveValueAsync("5500", new() { Timeout = 60_000 });
        Assert.Contains("<dd>P12 &lt;", await tab.DownloadAsync("Report"), StringComparison.Ordinal);
        string sent = await tab.DownloadAsync("Save");
        await tab.ClickAsync("Link");
        string link = new Uri(await tab.Page.Locator("dialog input").InputValueAsync()).Fragment;

        await using Tab colleague = await OpenAsync(link);
        Assert.Equal(Parse<ColumnRequest>(sent), Parse<ColumnRequest>(await colleague.DownloadAsync("Save")));
        await using Tab unlucky = await OpenAsync(link[..^20]);
        await unlucky.ShowsAsync(".banner", "The link is damaged");
    }

    [Fact]
    public async Task Laws_regions_and_tendons_have_forms()
    {
        await using Tab tab = await OpenAsync("#sections");
        await tab.Page.GetByText("Its law").Last.ClickAsync();
        await tab.Field("section.steel.law").SelectOptionAsync("hardening");
        await tab.Field("section.steel.ultimate_strain").FillAsync("0.05");

        // 1.08 × 500/1.15.
        await tab.ShowsAsync("[data-law='section.steel']", @"469\.6 MPa");
        await tab.Page.GetByText("Its law").First.ClickAsync();
        await tab.Field("rules.basis").SelectOptionAsync("BASIS_NOMINAL");
        await tab.Field("section.concrete.law").SelectOptionAsync("points");
        await tab.Field("section.concrete.points.points[1].stress_mpa").FillAsync("33");
        await tab.ShowsAsync("[data-law='section.concrete']", @"33\.0 MPa");
        await tab.SettledAsync();

        await tab.ClickAsync("+ Region");
        await tab.ShowsAsync(".results", "Gross area240000 mm²");
        await tab.Field("section.regions[1].material").SelectOptionAsync("concrete");
        await tab.Field("section.regions[1].concrete.fck_mpa").FillAsync("50");
        await tab.SettledAsync();
        await tab.ClickAsync("+ Tendon");
        await tab.Page.Locator("[data-path$='.prestrain']").Last.FillAsync("0.005");
        await tab.SettledAsync();
        await tab.LookAsync("section-forms");
        Section saved = Parse<SectionCheckRequest>(await tab.DownloadAsync("Save")).Section;
        Assert.Equal(
            (50, 500, 0.005, 1710),
            (
                saved.Regions[1].Concrete.FckMpa,
                saved.Regions[1].Offset.YMm,
                saved.Bars[^1].Prestrain,
                saved.Bars[^1].Steel.FykMpa
            )
        );
    }

    [Fact]
    public async Task A_column_takes_another_segment()
    {
        await using Tab tab = await OpenAsync("#columns");
        await tab.ClickAsync("Another section");
        await tab.Field("segments[0].section.regions[0].rectangle.width_mm").FillAsync("2");
        await tab.ShowsAsync(".part .fault", "2 mm");
        await tab.Field("segments[0].section.regions[0].rectangle.width_mm").FillAsync("220");
        await tab.ShowsAsync(".part .drawing", "220 mm");
        await tab.ShowsAsync(Status, "FAILS");
        await tab.LookAsync("column-segments");
        ColumnRequest saved = Parse<ColumnRequest>(await tab.DownloadAsync("Save"));
        Assert.Equal((3500, 300), (saved.Segments[0].StartMm, saved.Section.Regions[0].Rectangle.WidthMm));
    }

    [Fact]
    public async Task A_sweeps_fields_are_offered_by_name()
    {
        await using Tab tab = await OpenAsync("#sections");
        await tab.Page.GetByRole(AriaRole.Link, new() { Name = "Sweeps" }).ClickAsync();
        await tab.Field("axes[0].field").SelectOptionAsync(new SelectOptionValue { Label = "Concrete · fck" });
        await tab.Field("axes[0].values").FillAsync("30; 40");
        SweepAxis axis = Parse<CreateSweepRequest>(await tab.DownloadAsync("Save")).Axes[0];
        Assert.Equal(("section.concrete.fck_mpa", 2), (axis.Field, axis.Values.Count));
    }

    [Fact]
    public async Task Every_page_speaks_Portuguese()
    {
        await using Tab tab = await OpenAsync("#beams", "pt-BR");
        await tab.ShowsAsync(".findings", "a torção exige barras laterais");
        foreach (string page in (string[])["beams", "sections", "columns", "frames", "sweeps"])
        {
            await tab.Page.Locator($"nav a[href='#{page}']").ClickAsync();
            await tab.Page.Locator($"nav a[href='#{page}'][aria-current]").WaitForAsync();
            await tab.ShowsAsync(Status, page == "frames" ? "^De 63" : "^(Atende|Escolha)");
            await tab.SettledAsync();
            await tab.LookAsync($"{page}-pt");

            // Stored sweeps have their users' own names.
            Assert.Empty(Language.English.In(await tab.Page.InnerTextAsync(page == "sweeps" ? ".inputs" : "main")));
        }
    }

    [Fact]
    public async Task In_US_units_no_page_shows_a_metric_one()
    {
        await using Tab tab = await OpenAsync("#beams");
        await SwitchAsync(tab, "us", "13.78");
        foreach (string page in (string[])["sections", "columns", "beams"])
        {
            await tab.Page.Locator($"nav a[href='#{page}']").ClickAsync();
            await tab.Page.Locator($"nav a[href='#{page}'][aria-current]").WaitForAsync();
            await tab.SettledAsync();
            await tab.LookAsync($"{page}-inches");
            Assert.DoesNotMatch(@"\b(kN|MPa|mm)\b", await tab.Page.InnerTextAsync("main"));
        }
    }

    private static async Task SwitchAsync(Tab tab, string units, string width)
    {
        await tab.Page.GetByLabel("Units", new() { Exact = true }).SelectOptionAsync(units);
        await Assertions.Expect(tab.Field("section.width_mm")).ToHaveValueAsync(width, new() { Timeout = 60_000 });
        await tab.SettledAsync();
    }

    private async Task<Tab> OpenAsync(string hash, string locale = "en-US")
    {
        Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, hash, locale);
        await tab.SettledAsync();
        return tab;
    }
}
