using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Cli;

[Collection(nameof(Servers))]
public sealed class ServeAndSubmitTests(SharedService shared) : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Submit_downloads_what_check_would_write()
    {
        var run = await SubmitAsync(Designs.Example("seat-extension"), Service.Key);
        Assert.Equal(0, run.Status);
        Assert.Contains("Verdict: PASS", run.Output);
        Assert.Equal(Designs.Example("seat-extension").Render(ResultFile.Json), await File.ReadAllBytesAsync(scratch["out/result.json"]));
        Assert.True(File.Exists(scratch["out/report.pdf"]));
    }

    [Fact]
    public async Task Submit_tells_a_failure_a_refusal_and_a_wrong_key_apart()
    {
        Assert.Equal(1, (await SubmitAsync(Designs.Example("anchor-hole"), Service.Key)).Status);
        var refused = await SubmitAsync(Designs.Seat().With("/use", null), Service.Key);
        Assert.Equal(2, refused.Status);
        Assert.Contains("from an earlier run", refused.Errors);
        var stranger = await SubmitAsync(Designs.Seat(), "wrong");
        Assert.Equal(3, stranger.Status);
        Assert.Contains("Check --key", stranger.Errors);
    }

    [Fact]
    public async Task A_busy_port_says_what_to_do()
    {
        var run = await Programs.Bracket("serve", "--port", $"{new Uri(shared.Service.Url).Port}").RunAsync(scratch.Folder);
        Assert.Equal(3, run.Status);
        Assert.Contains("choose another number with --port", run.Errors);
    }

    [Fact]
    public async Task A_missing_Node_says_what_to_do()
    {
        var start = Programs.Bracket("serve", "--port", $"{Service.FreePorts()}");
        start.Environment["PATH"] = scratch.Folder;
        var run = await start.RunAsync(scratch.Folder);
        Assert.Equal(3, run.Status);
        Assert.Contains("https://nodejs.org", run.Errors);
    }

    [Fact]
    public async Task Jobs_outlive_a_killed_host_and_its_Azurite_does_not()
    {
        await using (var first = await Service.StartAsync(scratch["データ folder"]))
        {
            await first.PostAsync(Designs.Example("anchor-hole"), "kept");
        }

        await using var second = await Service.StartAsync(scratch["データ folder"]);
        Assert.Equal("Succeeded", (string?)(await second.GetAsync("checks/kept"))["status"]);
    }

    private Task<Finished> SubmitAsync(JsonNode design, string key) =>
        Programs.Bracket("submit", scratch.Save("design.json", design), "--url", shared.Service.Url, "--key", key).RunAsync(scratch.Folder);
}
