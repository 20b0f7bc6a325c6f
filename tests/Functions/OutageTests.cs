using System.Net;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

/// <summary>Storage misbehaves, or is shared, while the host goes on.</summary>
[Collection(nameof(Servers))]
public sealed class OutageTests : OwnStore
{
    private static readonly JsonNode Design = Designs.Example("anchor-hole");

    /// <summary>The fault begins in the middle of a queued check and of a batch.</summary>
    [Theory]
    [InlineData(Mishap.ServerError, 3)]
    [InlineData(Mishap.Busy, 3)]
    [InlineData(Mishap.Stall, 3)]
    [InlineData(Mishap.Drop, 30)]
    public async Task Callers_are_told_to_come_back_and_the_work_resumes(Mishap fault, int seconds)
    {
        await using var service = await StartHostAsync();
        var (inCheck, inBatch) = (new TaskCompletionSource(), new TaskCompletionSource());
        Proxy.Decide = request => (request.Line.Contains("report.pdf", StringComparison.Ordinal) && (inCheck.TrySetResult() || true))
            || (request.IsWrite && request.Line.Contains("results.jsonl", StringComparison.Ordinal) && (inBatch.TrySetResult() || true)) ? Mishap.Stall : Mishap.None;
        await service.PostAsync("batches", Enumerable.Repeat(Designs.Seat(), 20).JsonLines(), "batch");
        await Store.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"queued\",\"design\":{Design.ToJsonString()}}}");
        await Task.WhenAll(inCheck.Task, inBatch.Task).WaitAsync(TimeSpan.FromMinutes(2));

        Proxy.Decide = _ => fault;
        var outage = Task.Delay(TimeSpan.FromSeconds(seconds));
        foreach (var response in await Task.WhenAll(service.PostAsync(Design, "posted"), service.Http.GetAsync("checks/queued"), service.Http.GetAsync("health")))
        {
            Assert.Equal((HttpStatusCode.ServiceUnavailable, true), (response.StatusCode, response.Headers.RetryAfter is not null));
        }

        await outage;
        Proxy.Decide = _ => Mishap.None;
        await Programs.EventuallyAsync(async () => await service.PostAsync(Design, "posted") is { IsSuccessStatusCode: true } again ? again : null);
        foreach (var id in new[] { "posted", "queued", "batch" })
        {
            await Store.AssertEndedOnceAsync(id);
        }

        Assert.Equal(Design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/queued/result.json"));
        Assert.Equal(20, (int)(await service.GetAsync("batches/batch"))["counts"]!["pass"]!);
    }

    [Fact]
    public async Task A_message_is_not_poison_because_only_the_blobs_are_away()
    {
        await using var service = await StartHostAsync();
        var sent = 0;
        Proxy.Decide = request => request.Line.Contains("/checks", StringComparison.Ordinal) ? Mishap.Busy
            : request.Line.StartsWith("POST /devstoreaccount1/check-requests/", StringComparison.Ordinal) && ++sent < 0 ? Mishap.Drop : Mishap.None;
        await Store.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"patient\",\"design\":{Design.ToJsonString()}}}");

        // The host sends a fresh copy just when it would otherwise have given up.
        await Programs.EventuallyAsync(() => Task.FromResult(sent > 0 ? "" : null));
        Proxy.Decide = _ => Mishap.None;
        await Store.AssertEndedOnceAsync("patient");
        Assert.Empty((await Store.Queue("check-requests-poison").PeekMessagesAsync()).Value);
    }

    [Fact]
    public async Task Two_hosts_on_one_store_end_each_job_once()
    {
        await using var first = await StartHostAsync();
        await using var second = await Service.StartAsync(Scratch["other"], Store.ConnectionString);
        var (hosts, studied, inventory) = (new[] { first, second }, Designs.Washer("M16", 4), Enumerable.Repeat(Designs.Seat(), 60).JsonLines());
        var queued = Enumerable.Range(0, 6).Select(i => $"queued-{i}").ToList();
        await Task.WhenAll(
        [
            .. queued.Concat(queued).Select(id => Store.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"{id}\",\"design\":{Design.ToJsonString()}}}")),
            .. hosts.SelectMany(host => new[] { host.PostAsync(Design, "plain"), host.PostAsync(studied, "studied"), host.PostAsync("batches", inventory, "batch") }),
        ]);
        foreach (var id in queued.Concat(["plain", "studied", "batch"]))
        {
            await Store.AssertEndedOnceAsync(id);
        }

        Assert.Equal(studied.Render(ResultFile.Json), await second.Http.GetByteArrayAsync("checks/studied/result.json"));
        Assert.Equal(60, Inventories.ParseLines(await first.Http.GetByteArrayAsync("batches/batch/results.jsonl")).Length);
        Assert.Equal(8, (await second.GetAsync("checks"))["value"]!.AsArray().Count);
    }

    [Fact]
    public async Task A_trace_runs_from_the_request_to_the_activity_the_log_and_the_notice()
    {
        const string Trace = "0af7651916cd43dd8448eb211c80319c";
        var checkpoints = new System.Collections.Concurrent.ConcurrentBag<string>();
        Proxy.Decide = request =>
        {
            request.Line.Split("checkpoint.gz").Skip(1).ToList().ForEach(_ => checkpoints.Add(request.TraceId));
            return Mishap.None;
        };
        await using var service = await StartHostAsync();
        await service.PostAsync("checks", Designs.Washer("M16", 4).Bytes(), "traced", $"00-{Trace}-b7ad6b7169203331-01");
        Assert.StartsWith($"00-{Trace}-", (string?)(await Store.NoticesAsync("traced"))[0]["traceparent"]);
        Assert.Equal([Trace], checkpoints.Distinct());
        await Programs.EventuallyAsync(() => Task.FromResult(service.Log.FirstOrDefault(line => line.Contains($"Job traced ended as Succeeded, in trace 00-{Trace}", StringComparison.Ordinal))));
    }
}
