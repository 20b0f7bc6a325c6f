using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

/// <summary>The host is killed while Azurite goes on.</summary>
[Collection(nameof(Servers))]
public sealed class RecoveryTests : OwnStore
{
    private static readonly JsonNode Design = Designs.Example("anchor-hole").With("/asset/facilityId", "'F'");

    /// <summary>Each job is held at another of its writes, known by its trace, and one kill then catches them all.</summary>
    [Fact]
    public async Task A_kill_between_any_two_writes_of_a_check_loses_nothing()
    {
        var (writes, held) = (new ConcurrentDictionary<int, int>(), new ConcurrentDictionary<int, bool>());
        const int Whole = 99;
        Proxy.Decide = request => request.IsWrite && request.TraceId is ['a', ..] trace && int.Parse(trace[^2..], null) is var job && writes.AddOrUpdate(job, 1, (_, count) => count + 1) > job
            && (held[job] = true) ? Mishap.Stall : Mishap.None;

        // A reminder that this host had only just taken when it was killed would stay hidden for ten minutes.
        await using (var doomed = await StartHostAsync(("AzureWebJobs.RecoverCheck.Disabled", "true")))
        {
            await Post(doomed, Whole);
            Assert.InRange(writes[Whole], 10, 20);
            Enumerable.Range(0, writes[Whole]).ToList().ForEach(job => _ = Post(doomed, job));
            await Programs.EventuallyAsync(() => Task.FromResult(held.Count == writes[Whole] ? held : null));
            foreach (var job in held.Keys)
            {
                var status = (await doomed.GetAsync($"checks/kill-{job}"))["status"]!.ToString();
                Assert.Equal(status == "Succeeded" ? HttpStatusCode.OK : HttpStatusCode.NotFound, (await doomed.Http.GetAsync($"checks/kill-{job}/result.json")).StatusCode);
            }
        }

        // The first two writes are the reminder and the input. Without the input there is no job, and the caller, who got no answer, sends it again.
        Proxy.Decide = _ => Mishap.None;
        await using var next = await StartHostAsync();
        await Task.WhenAll(Post(next, 0), Post(next, 1));
        foreach (var job in held.Keys)
        {
            Assert.Equal("Succeeded", (string?)(await next.EndedAsync($"kill-{job}"))["status"]);
            Assert.Equal(Design.Render(ResultFile.Json), await next.Http.GetByteArrayAsync($"checks/kill-{job}/result.json"));
            await Store.AssertEndedOnceAsync($"kill-{job}");
        }

        Assert.Equal(held.Keys.Append(Whole).Select(job => $"kill-{job}").Order(), (await next.GetAsync("checks?facilityId=F"))["value"]!.AsArray().Select(job => (string)job!["id"]!).Order());

        static Task<HttpResponseMessage> Post(Service host, int job) => host.PostAsync("checks", Design.Bytes(), $"kill-{job}", $"00-a{job:D31}-00000000000000a1-01");
    }

    [Fact]
    public Task Three_kills_in_a_batch_lose_nothing() => KillThriceAsync(900, chunk: 20);

    [Fact(Explicit = true)]
    public Task Three_kills_in_a_batch_of_30000_lose_nothing() => KillThriceAsync(30_000, chunk: 600);

    [Fact]
    public async Task An_analysis_resumes_from_its_checkpoint_after_a_kill_and_gives_the_same_bytes()
    {
        // The study is never allowed to finish on this host, so the kill always finds it half done.
        var design = Designs.Washer("M20", 10);
        Proxy.Decide = request => request.Line.Contains("study.", StringComparison.Ordinal) ? Mishap.Drop : Mishap.None;
        await using (var doomed = await StartHostAsync())
        {
            await doomed.PostAsync(design, "killed");
            await Programs.EventuallyAsync(async () => await doomed.GetAsync("checks/killed") is var job && job["progress"].Number() > 0 ? job : null);
        }

        Proxy.Decide = _ => Mishap.None;
        await using var next = await StartHostAsync();
        Assert.Equal("Succeeded", (string?)(await next.EndedAsync("killed"))["status"]);
        Assert.Contains(next.Log, line => line.Contains("resumes an analysis from its checkpoint at a load factor of 0.5", StringComparison.Ordinal));
        Assert.Equal(design.Render(ResultFile.Json), await next.Http.GetByteArrayAsync("checks/killed/result.json"));
    }

    [Fact]
    public async Task An_analysis_in_the_shortest_slices_gives_the_same_bytes()
    {
        var design = Designs.Washer("M14", 10, "'mesh':'coarse','rotationLimitRad':0.005");
        await using var service = await StartHostAsync(("BracketSliceSeconds", "0"));
        await service.PostAsync(design, "sliced");
        await service.EndedAsync("sliced");
        Assert.Contains(service.Log, line => line.Contains("resumes", StringComparison.Ordinal));
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/sliced/result.json"));
    }

    [Fact]
    public async Task A_job_that_can_never_be_finished_is_failed()
    {
        await using var service = await StartHostAsync();
        Proxy.Decide = request => request.Line.Contains("report.pdf", StringComparison.Ordinal) ? Mishap.Drop : Mishap.None;
        await service.PostAsync(Design, "stuck");
        var job = await service.EndedAsync("stuck");
        Assert.Equal(("Failed", "poisoned"), ((string?)job["status"], (string?)job["error"]!["code"]));
        Assert.Equal(["input.json"], job["links"]!.AsObject().Select(link => link.Key));
    }

    /// <summary>While the file is split, while its chunks are checked, and while its summaries are written.</summary>
    private async Task KillThriceAsync(int count, int chunk)
    {
        var inventory = Enumerable.Range(0, count).Select(i => Designs.Seat().With("/id", $"'{i}'").With("/loadCases/0/loads/0/force/y", $"-{200 + i % 700}")).JsonLines();
        (string, string) size = ("BracketChunkDesigns", $"{chunk}");
        foreach (var (kill, fatal) in new[] { "chunks/00020", "rows/00035", "summary.xlsx" }.Index())
        {
            var reached = new TaskCompletionSource();
            Proxy.Decide = request => request.IsWrite && request.Line.Replace("%2F", "/", StringComparison.Ordinal).Contains(fatal, StringComparison.Ordinal) && (reached.TrySetResult() || true) ? Mishap.Stall : Mishap.None;
            await using var doomed = await StartHostAsync(size);
            await (kill == 0 ? doomed.PostAsync("batches", inventory, "thrice") : Task.CompletedTask);
            await reached.Task.WaitAsync(TimeSpan.FromMinutes(3));
            Assert.Equal(HttpStatusCode.NotFound, (await doomed.Http.GetAsync("batches/thrice/results.jsonl")).StatusCode);
        }

        Proxy.Decide = _ => Mishap.None;
        await using var last = await StartHostAsync(size);
        var counts = (await last.EndedAsync("thrice", "batches"))["counts"]!;
        Assert.Equal((count, count), ((int)counts["total"]!, (int)counts["pass"]! + (int)counts["fail"]!));
        await File.WriteAllBytesAsync(Scratch["inventory.jsonl"], inventory);
        await Programs.Bracket("batch", "inventory.jsonl", "--out", "local").RunAsync(Scratch.Folder);
        foreach (var name in new[] { "results.jsonl", "summary.csv" })
        {
            await using var local = File.OpenRead(Scratch[$"local/{name}"]);
            Assert.Equal(await SHA256.HashDataAsync(local), await SHA256.HashDataAsync(await last.Http.GetStreamAsync($"batches/thrice/{name}")));
        }

        await Store.AssertEndedOnceAsync("thrice");
    }
}
