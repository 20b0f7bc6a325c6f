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
        var reached = new TaskCompletionSource();
        Proxy.Decide = request => request.IsWrite && request.Line.Contains("findings.json", StringComparison.Ordinal)
            && (reached.TrySetResult() || true) ? Mishap.Stall : Mishap.None;
        await using (var doomed = await StartHostAsync())
        {
            await doomed.PostAsync(Plain, "stored");
            await doomed.PostAsync("batches", new Table().With(4, "fck", "?").And("備考", "=A1").Csv(), "stored");
            await doomed.EndedAsync("stored", "batches");
            await doomed.PostAsync(Designs.Washer("M16", 3), "half-done");
            await reached.Task.WaitAsync(TimeSpan.FromMinutes(2));
        }

        var image = await StoreImage.CaptureAsync(Store);
        Assert.NotEmpty(image.Messages);
        image.Save(Environment.GetEnvironmentVariable("BRACKET_KEEP_IMAGE") is null ? Scratch["image"] : Repository.PathOf("tests", "Released", $"store-{Engine.Version}.json.gz"));
    }

    private async Task OpenAsync(StoreImage image)
    {
        await image.RestoreAsync(Store);
        await using var service = await StartHostAsync();
        foreach (var collection in new[] { "checks", "batches" })
        {
            var job = await service.GetAsync($"{collection}/stored");
            Assert.Equal(("Succeeded", 4), ((string?)job["status"], job["links"]!.AsObject().Count));
            foreach (var (name, url) in job["links"]!.AsObject())
            {
                Assert.Equal(image.Blobs.Single(blob => (blob.Container, blob.Name) == (collection, $"stored/{name}")).Content, await service.Http.GetByteArrayAsync((string)url!));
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
    }
}
