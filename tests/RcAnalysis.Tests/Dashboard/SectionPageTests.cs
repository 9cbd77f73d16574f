namespace RcAnalysis.Tests.Dashboard;

public class SectionPageTests(TestServer server, Browser browser) : IClassFixture<Browser>
{
    private const string Status = "[role=status]";

    [Fact]
    public async Task A_drawing_opens_and_shows_its_control_points_under_a_code_with_a_block()
    {
        await using Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, "#sections");
        await tab.SettledAsync();
        await tab.Page.Locator(".toolbar input[type=file]").SetInputFilesAsync(ExamplePath("sections/pier.dxf"));
        await tab.ShowsAsync(".inputs", "× 800 mm.*Bars of 32 mm: 16");
        await tab.Field("rules.code").SelectOptionAsync("CODE_ACI_318_19");
        await tab.ShowsAsync(Status, "under ACI 318-19");
        await tab.ShowsAsync(".results", "Balance.*Tension-controlled");
        await tab.Page.GetByLabel("A spiral").CheckAsync();
        Assert.True(Parse<SectionCheckRequest>(await tab.DownloadAsync("Save")).Section.Spiral);
        await tab.SettledAsync();
        await tab.LookAsync("section-aci");

        await tab.Page.GetByLabel("Layers", new() { Exact = true }).FillAsync("Bars");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.ShowsAsync("[role=alert]", "The drawing was not used");
    }

    [Fact]
    public async Task In_service_the_concrete_that_controls_cracking_is_drawn()
    {
        await using Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, "#sections");
        await tab.SettledAsync();
        await tab.Page.GetByLabel("Examples").SelectOptionAsync("examples/sections/floor-beam.service.json");
        await tab.ShowsAsync(".results", "Stresses: Midspan.*Ac,eff");
        await tab.Page.Locator(".crack-zone").WaitForAsync();
        await tab.LookAsync("section-service");
        await tab.Field("crack_limit_mm").FillAsync("0.1");
        await tab.ShowsAsync(Status, "FAILS under Eurocode");
        Assert.Equal(0.1, Parse<ServiceCheckRequest>(await tab.DownloadAsync("Save")).CrackLimitMm);
    }

    [Fact]
    public async Task A_column_takes_two_lengths_and_the_magnifier()
    {
        await using Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, "#columns");
        await tab.SettledAsync();
        await tab.Page.GetByLabel("Examples").SelectOptionAsync("examples/columns/aci-magnifier.column.json");
        await tab.ShowsAsync(Status, "Passes under ACI 318M-19");
        await tab.LookAsync("column-magnifier");
        await tab.Field("effective_length_y_mm").FillAsync("12000");
        await tab.ShowsAsync(".results", "Loss of stability");
    }
}
