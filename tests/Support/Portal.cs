using Microsoft.Playwright;

namespace BracketFunctions.Tests.Support;

/// <summary>The portal in Chromium, opened by the link that the service printed. A script error, a breach of its policy or an outside request fails the test.</summary>
[Collection(nameof(Servers))]
public abstract class Portal(SharedService shared) : IAsyncLifetime
{
    private readonly List<string> trouble = [];
    private IPlaywright? playwright;
    private IBrowser? browser;

    internal Service Service { get; } = shared.Service;

    protected IPage Page { get; private set; } = null!;

    protected ILocator Verdict => Page.Locator("#design[aria-busy=false] #verdict .mark");

    public async ValueTask InitializeAsync()
    {
        var chromium = Programs.Optional("chromium").FileName;
        playwright = await Playwright.CreateAsync();
        browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = chromium, Args = ["--no-proxy-server"] });
        Page = await browser.NewPageAsync(new() { Locale = "en-GB", ViewportSize = new() { Width = 1440, Height = 960 } });
        Page.SetDefaultTimeout(60_000);
        Assertions.SetDefaultExpectTimeout(60_000);
        Page.PageError += (_, error) => trouble.Add(error);
        Page.Console += (_, message) => trouble.AddRange(message.Type == "error" && !message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal) ? [message.Text] : []);
        Page.Request += (_, request) => trouble.AddRange(request.Url.StartsWith($"{Service.Url}/api/", StringComparison.Ordinal) && !request.Url.Contains(Service.Key, StringComparison.Ordinal) ? [] : [request.Url]);
        Page.Dialog += (_, dialog) => dialog.AcceptAsync();
        await Page.GotoAsync(await Programs.EventuallyAsync(() => Task.FromResult(Service.Log.FirstOrDefault(line => line.Contains("/portal#", StringComparison.Ordinal)))));
        await Assertions.Expect(Verdict).ToHaveTextAsync("✓ Pass");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        await (browser?.CloseAsync() ?? Task.CompletedTask);
        playwright?.Dispose();
        Assert.Empty(trouble);
    }

    protected ILocator Field(string place) => Page.Locator($"[name='{place}']");

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected Task OpenFileAsync(byte[] content) => Page.Locator("#design-file").SetInputFilesAsync(new FilePayload { Name = "design.json", MimeType = "application/json", Buffer = content });

    protected async Task<byte[]> DownloadAsync(ILocator button) => File.ReadAllBytes(await (await Page.RunAndWaitForDownloadAsync(() => button.ClickAsync())).PathAsync());

    /// <summary>Kept only if BRACKET_SCREENSHOTS names a folder.</summary>
    protected Task PhotographAsync(string name) =>
        Environment.GetEnvironmentVariable("BRACKET_SCREENSHOTS") is { } folder ? Page.ScreenshotAsync(new() { Path = Path.Combine(folder, $"{name}.png") }) : Task.CompletedTask;
}
