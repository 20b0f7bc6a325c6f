using System.Net;
using BracketFunctions.Cli.Hosting;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

/// <summary>The host is killed, or cut off from storage, while Azurite goes on.</summary>
[Collection(nameof(Servers))]
public sealed class RecoveryTests : IAsyncLifetime
{
    private static readonly JsonNode Design = Designs.Example("anchor-hole");

    private readonly Scratch scratch = new();
    private Azurite azurite = null!;
    private FaultProxy proxy = null!;

    public async ValueTask InitializeAsync()
    {
        azurite = await Azurite.StartAsync(Service.FreePorts(), new DirectoryInfo(scratch.Folder), CancellationToken.None);
        proxy = new FaultProxy(azurite.ConnectionString);
    }

    public async ValueTask DisposeAsync()
    {
        proxy.Dispose();
        await azurite.DisposeAsync();
        scratch.Dispose();
    }

    [Theory]
    [InlineData("result.json")]
    [InlineData("report.pdf")]
    [InlineData("job.json")]
    public async Task A_job_that_a_crash_left_half_written_is_finished_without_the_caller(string neverWritten)
    {
        var reached = new TaskCompletionSource();
        proxy.Drops = line => line.StartsWith("PUT", StringComparison.Ordinal) && line.Contains(neverWritten, StringComparison.Ordinal) && (reached.TrySetResult() || true);

        // A reminder that this host had only just taken when it was killed would stay hidden for ten minutes.
        await using (var doomed = await Service.StartAsync(scratch["first"], proxy.ConnectionString, ("AzureWebJobs.RecoverCheck.Disabled", "true")))
        {
            _ = doomed.PostAsync(Design, "crash");
            await reached.Task.WaitAsync(TimeSpan.FromMinutes(2));
            Assert.Equal("Running", (string?)(await doomed.GetAsync("checks/crash"))["status"]);
            Assert.Equal(HttpStatusCode.NotFound, (await doomed.Http.GetAsync("checks/crash/result.json")).StatusCode);
        }

        await using var next = await Service.StartAsync(scratch["second"], azurite.ConnectionString);
        Assert.Equal("Succeeded", (string?)(await next.EndedAsync("crash"))["status"]);
        Assert.Equal(Design.Render(ResultFile.Json), await next.Http.GetByteArrayAsync("checks/crash/result.json"));
    }

    [Fact]
    public async Task An_analysis_resumes_from_its_checkpoint_after_a_kill_and_gives_the_same_bytes()
    {
        // The study is never allowed to finish on this host, so the kill always finds it half done.
        var design = Designs.Washer("M20", 10);
        proxy.Drops = line => line.Contains("study.", StringComparison.Ordinal);
        await using (var doomed = await Service.StartAsync(scratch["first"], proxy.ConnectionString))
        {
            await doomed.PostAsync(design, "killed");
            await Programs.EventuallyAsync(async () => await doomed.GetAsync("checks/killed") is var job && job["progress"].Number() > 0 ? job : null);
        }

        await using var next = await Service.StartAsync(scratch["second"], azurite.ConnectionString);
        Assert.Equal("Succeeded", (string?)(await next.EndedAsync("killed"))["status"]);
        Assert.Contains(next.Log, line => line.Contains("resumes an analysis from its checkpoint at a load factor of 0.5", StringComparison.Ordinal));
        Assert.Equal(design.Render(ResultFile.Json), await next.Http.GetByteArrayAsync("checks/killed/result.json"));
    }

    [Fact]
    public async Task An_analysis_in_the_shortest_slices_gives_the_same_bytes()
    {
        var design = Designs.Washer("M14", 10, "'mesh':'coarse','rotationLimitRad':0.005");
        await using var service = await Service.StartAsync(scratch["host"], azurite.ConnectionString, ("BracketSliceSeconds", "0"));
        await service.PostAsync(design, "sliced");
        await service.EndedAsync("sliced");
        Assert.Contains(service.Log, line => line.Contains("resumes", StringComparison.Ordinal));
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/sliced/result.json"));
    }

    [Fact]
    public async Task While_storage_is_away_callers_are_told_to_come_back()
    {
        await using var service = await Service.StartAsync(scratch["host"], proxy.ConnectionString);
        proxy.Drops = _ => true;
        var response = await service.PostAsync(Design, "outage");
        Assert.Equal(HttpStatusCode.ServiceUnavailable, response.StatusCode);
        Assert.NotNull(response.Headers.RetryAfter);
        Assert.Equal(HttpStatusCode.ServiceUnavailable, (await service.Http.GetAsync("health")).StatusCode);

        proxy.Drops = _ => false;
        var accepted = await Programs.EventuallyAsync(async () => await service.PostAsync(Design, "outage") is { IsSuccessStatusCode: true } again ? again : null);
        Assert.Equal("Succeeded", (string?)(await Service.BodyOf(accepted))["status"]);
    }

    [Fact]
    public async Task A_job_that_can_never_be_finished_is_failed()
    {
        await using var service = await Service.StartAsync(scratch["host"], proxy.ConnectionString);
        proxy.Drops = line => line.Contains("report.pdf", StringComparison.Ordinal);
        await service.PostAsync(Design, "stuck");
        var job = await service.EndedAsync("stuck");
        Assert.Equal(("Failed", "poisoned"), ((string?)job["status"], (string?)job["error"]!["code"]));
        Assert.Equal(["input.json"], job["links"]!.AsObject().Select(link => link.Key));
    }
}
