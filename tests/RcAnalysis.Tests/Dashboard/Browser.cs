using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace RcAnalysis.Tests.Dashboard;

/// <summary>
/// Chromium from RCANALYSIS_TEST_CHROMIUM or the PATH. With RCANALYSIS_TEST_SCREENSHOTS set to a folder, tests leave
/// pictures there.
/// </summary>
public sealed class Browser : IAsyncLifetime
{
    private IPlaywright? _playwright;
    private IBrowser? _browser;

    public async ValueTask InitializeAsync()
    {
        string? path = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_CHROMIUM")
            ?? (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, "chromium"))
                .FirstOrDefault(File.Exists);
        if (path is null)
            return;
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = path,
                Args =
                [
                    "--enable-unsafe-swiftshader",
                    "--disable-quic",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--no-proxy-server",
                ],
            }
        );
    }

    internal async Task<Tab> OpenAsync(Uri server, string hash = "", string locale = "en-US")
    {
        Assert.SkipWhen(_browser is null, "Needs Chromium: install it, or put its path in RCANALYSIS_TEST_CHROMIUM.");
        Tab tab = new(
            await _browser!.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = 1366, Height = 768 },
                    Locale = locale,
                }
            ),
            server
        );
        await tab.Page.GotoAsync(server + hash);
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        _playwright?.Dispose();
    }
}

/// <summary>
/// A page that must end without a console error, and without having asked any other host for anything.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private const float Patience = 90_000;
    private readonly List<string> _errors = [];

    public Tab(IPage page, Uri server)
    {
        Page = page;
        page.SetDefaultTimeout(Patience);
        page.PageError += (_, error) => _errors.Add(error);
        page.Request += (_, request) =>
            _errors.AddRange(
                request.Url.StartsWith("http", StringComparison.Ordinal) && !server.IsBaseOf(new(request.Url))
                    ? [request.Url]
                    : []
            );

        // Chromium itself logs every refusal's status.
        page.Console += (_, message) =>
            _errors.AddRange(
                message.Type == "error" && !Regex.IsMatch(message.Text, "status of 40[01]") ? [message.Text] : []
            );
    }

    public IPage Page { get; }

    public ILocator Field(string path) => Page.Locator($":is(input, select)[data-path='{path}']");

    public Task ClickAsync(string button) =>
        Page.GetByRole(AriaRole.Button, new() { Name = button }).First.ClickAsync();

    public Task SettledAsync(string state = "ready") => Page.Locator($"main[data-state={state}]").WaitForAsync();

    public Task ShowsAsync(string selector, string pattern) =>
        Assertions
            .Expect(Page.Locator(selector).First)
            .ToContainTextAsync(new Regex(pattern), new() { Timeout = Patience });

    public async Task<string> DownloadAsync(string button) =>
        await File.ReadAllTextAsync(
            await (await Page.RunAndWaitForDownloadAsync(() => ClickAsync(button))).PathAsync()
        );

    /// <summary>Also checks that nothing sticks out of a phone's screen.</summary>
    public async Task LookAsync(string name)
    {
        string? folder = Environment.GetEnvironmentVariable("RCANALYSIS_TEST_SCREENSHOTS");
        foreach (int width in (int[])[1366, 390])
        {
            await Page.SetViewportSizeAsync(width, 768);
            for (
                int tries = 0;
                await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth");
                tries++
            )
            {
                Assert.True(tries < 100, $"{name} is wider than {width} pixels.");
                await Task.Delay(200, Token);
            }
            if (folder is null)
                continue;
            await Page.WaitForTimeoutAsync(1500);
            await Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}-{width}.png"), FullPage = true });
        }
        await Page.SetViewportSizeAsync(1366, 768);
    }

    public async ValueTask DisposeAsync()
    {
        await Page.Context.CloseAsync();
        Assert.True(_errors.Count == 0, string.Join('\n', _errors));
    }
}
