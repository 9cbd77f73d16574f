using ClosedXML.Excel;
using RcAnalysis.Tests.Frames;

namespace RcAnalysis.Tests.Dashboard;

public class FramePageTests(TestServer server, Browser browser) : IClassFixture<Browser>
{
    private const string Status = "[role=status]";
    private const string FirstRow = "#members tbody tr";

    [Fact]
    public async Task Members_are_sorted_filtered_saved_and_opened()
    {
        await using Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, "#frames");
        await tab.ShowsAsync(Status, "Of 63 members, FAILS: 1; passes: 62");
        await tab.ShowsAsync(FirstRow, "^Level 1/B2B30x60FAILS");
        await tab.LookAsync("frames");

        var saved = await tab.Page.RunAndWaitForDownloadAsync(() => tab.ClickAsync("Workbook"));
        using XLWorkbook book = new(new MemoryStream(File.ReadAllBytes(await saved.PathAsync())));
        Assert.Equal(64, book.Worksheet("Members").RowsUsed().Count());
        Assert.Contains("Cases used: ULS1", await tab.DownloadAsync("Report"), StringComparison.Ordinal);

        await tab.Page.GetByLabel("Filter").FillAsync("C40");
        await tab.ClickAsync("Member");
        await tab.ShowsAsync(FirstRow, "^Level 1/C1");
        await tab.ClickAsync("Level 1/C5");
        await tab.ShowsAsync(".results", "Level 1/C5 · passes");
        await tab.ClickAsync("Open it on its own page");
        await tab.ShowsAsync("nav [aria-current]", "Columns");
        await tab.ShowsAsync(Status, "Passes under Eurocode");
    }

    [Fact]
    public async Task An_export_asks_for_its_cases_and_its_members_are_given_a_section()
    {
        await using Tab tab = await browser.OpenAsync(server.Http.BaseAddress!, "#frames");
        await tab.ShowsAsync(Status, "Of 63 members");
        using TempFolder folder = new();
        await tab
            .Page.Locator(".inputs input[type=file]")
            .First.SetInputFilesAsync(
                folder.Write("f.csv", Building.OwnHeader + "<b>,U,0,0,9,0,0,0,0\n<b>,U,2,0,9,0,0,0,0")
            );
        await tab.ShowsAsync(".inputs", "cases: is required");
        await tab.ShowsAsync(Status, "^Import an analysis");
        await tab.Page.GetByLabel("Cases").FillAsync("U");
        await tab.Page.Keyboard.PressAsync("Enter");
        await tab.ShowsAsync(Status, "UNASSIGNED: 1");
        await tab.Page.GetByLabel("Give those shown a section").SelectOptionAsync("B30x60");
        await tab.ShowsAsync(FirstRow, "^<b>B30x60passes");
    }
}
