using System.Net;
using BracketFunctions.Core;

namespace BracketFunctions.Tests.Functions;

/// <summary>What a release stored, every later one opens. The images in tests/Released are never changed or removed.</summary>
[Collection(nameof(Servers))]
public sealed class CompatibilityTests : OwnStore
{
    private static readonly JsonNode Plain = Designs.Example("anchor-hole").With("/asset/facilityId", "'F'");

    public static TheoryData<string> Images => [.. Directory.GetFiles(Repository.PathOf("tests", "Released"), "store-*.json.gz").Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Images))]
    public Task A_released_store_opens_whole_and_its_orchestration_finishes(string name) => OpenAsync(StoreImage.Load(Repository.PathOf("tests", "Released", name)));

    /// <summary>Run it with BRACKET_KEEP_IMAGE=1 to add this version's image, when what is stored has changed.</summary>
    [Fact(Explicit = true)]
    public async Task This_versions_store_can_be_captured()
    {
        Dictionary<string, TaskCompletionSource> stalls = new() { ["findings.json"] = new(), ["half-done/results.jsonl"] = new() };
        Proxy.Decide = request => request.IsWrite && stalls.Keys.FirstOrDefault(name => Uri.UnescapeDataString(request.Line).Contains(name, StringComparison.Ordinal)) is { } reached
            && (stalls[reached].TrySetResult() || true) ? Mishap.Stall : Mishap.None;
        await using (var doomed = await StartHostAsync())
        {
            await doomed.PostAsync(Plain, "stored");
            await doomed.PostAsync("batches", new Table().With(4, "fck", "?").And("備考", "=A1").Csv(), "stored");
            await doomed.EndedAsync("stored", "batches");
            await doomed.PostAsync(Designs.Seat(), "bracket");
            await doomed.PostAsync("batches", new Table().Csv(), "half-done");
            await doomed.PostAsync(Designs.Washer("M16", 3), "half-done");
            await Task.WhenAll(stalls.Values.Select(stall => stall.Task)).WaitAsync(TimeSpan.FromMinutes(2));
        }

        var image = await StoreImage.CaptureAsync(Store);
        Assert.NotEmpty(image.Messages);
        image.Save(Environment.GetEnvironmentVariable("BRACKET_KEEP_IMAGE") is null ? Scratch["image"] : Repository.PathOf("tests", "Released", $"store-{Engine.Version}.json.gz"));
    }

    private async Task OpenAsync(StoreImage image)
    {
        await image.RestoreAsync(Store);
        await using var service = await StartHostAsync();
        var endings = image.Blobs.Where(blob => blob.Name.EndsWith("/job.json", StringComparison.Ordinal)).ToList();
        Assert.Equal(["checks", "batches"], endings.Select(ending => ending.Container).Distinct());
        foreach (var (collection, id, ending) in endings.Select(blob => (blob.Container, blob.Name.Split('/')[0], JsonNode.Parse(blob.Content)!)))
        {
            var job = await service.GetAsync($"{collection}/{id}");
            Assert.Equal("Succeeded", (string?)job["status"]);
            Assert.Superset(ending["files"]!.AsArray().Select(file => (string)file!["name"]!).ToHashSet(), job["links"]!.AsObject().Select(link => link.Key).ToHashSet());
            foreach (var (name, url) in job["links"]!.AsObject())
            {
                Assert.Equal(image.Blobs.Single(blob => (blob.Container, blob.Name) == (collection, $"{id}/{name}")).Content, await service.Http.GetByteArrayAsync((string)url!));
            }
        }

        // The same design still has the same hash, and an old job is listed.
        var stored = JsonNode.Parse(image.Blobs.Single(blob => (blob.Container, blob.Name) == ("checks", "stored/input.json")).Content)!;
        Assert.Equal(HttpStatusCode.Created, (await service.PostAsync(stored.With("/schemaVersion", "1"), "other")).StatusCode);
        Assert.Equal(["other", "stored"], (await service.GetAsync("checks?facilityId=F"))["value"]!.AsArray().Select(job => (string?)job!["id"]));
        Assert.Equal(HttpStatusCode.Created, (await service.PostAsync(stored, "stored")).StatusCode);

        Assert.StartsWith("%PDF", await service.Http.GetStringAsync("batches/stored/designs/1/report.pdf"));
        await service.PostAsync("batches/stored/recheck", """{"rules":{"overrides":{"anchorShear":1}}}"""u8.ToArray(), "again");
        var counts = (await service.EndedAsync("again", "batches"))["counts"]!;
        Assert.Equal((3, 2, 1), ((int)counts["total"]!, (int)counts["fail"]!, (int)counts["refused"]!));
        Assert.Equal("washer", (string?)(await service.EndedAsync("half-done"))["result"]!["analyses"]![0]!["type"]);

        // Another version must end a running batch, and not finish it with its own verdicts.
        if (image.Blobs.Find(blob => blob.Name == "half-done/plan.json") is { } plan)
        {
            var batch = await service.EndedAsync("half-done", "batches");
            var isOwn = (string?)JsonNode.Parse(plan.Content)!["engineVersion"] == Engine.Version;
            Assert.Equal(isOwn ? ("Succeeded", null) : ("Failed", "engineChanged"), ((string?)batch["status"], (string?)batch["error"]?["code"]));
        }
    }
}
