using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

[Collection(nameof(Servers))]
public class QueueTests(SharedService shared)
{
    private static readonly JsonNode Design = Designs.Example("anchor-hole").With("/title", "'髙橋'");

    private readonly Service service = shared.Service;

    [Theory]
    [InlineData("plain")]
    [InlineData("base64")]
    public async Task A_message_in_either_encoding_becomes_a_job(string encoding)
    {
        var message = Message(encoding, "design", Design.ToJsonString());
        await SendAsync(encoding == "plain" ? message : Convert.ToBase64String(JsonNode.Parse(message)!.Bytes()));
        Assert.Equal("Succeeded", (string?)(await service.EndedAsync(encoding))["status"]);
        Assert.Equal(Design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync($"checks/{encoding}/result.json"));
    }

    [Fact]
    public async Task A_design_may_wait_in_the_inbox()
    {
        await service.Container("inbox").UploadBlobAsync("2026/橋 1.json", new BinaryData(Design.Bytes()));
        await SendAsync(Message("by-blob", "designBlob", "\"2026/橋 1.json\""));
        Assert.Equal(Design.Accepted().InputSha256, (string?)(await service.EndedAsync("by-blob"))["result"]!["provenance"]!["inputSha256"]);
    }

    [Theory]
    [InlineData("bad-design", "design", "{\"id\":\"x\"}", "/use")]
    [InlineData("bad-name", "designBlob", "\"../checks/plain/input.json\"", "/designBlob")]
    [InlineData("bad-field", "desing", "{}", "/desing")]
    public async Task A_bad_request_ends_as_a_failed_job_and_is_not_poison(string id, string field, string json, string place)
    {
        await SendAsync(Message(id, field, json));
        var job = await service.EndedAsync(id);
        Assert.Equal(("Failed", "invalidDesign"), ((string?)job["status"], (string?)job["error"]!["code"]));
        Assert.Contains(job["error"]!["errors"]!.AsArray(), error => (string?)error!["pointer"] == place);
        Assert.Null(job["result"]);
        Assert.Null(await PoisonedAsync(id));
    }

    [Theory]
    [InlineData("this is not JSON")]
    [InlineData("{\"operationId\":\"no/job\",\"design\":{}}")]
    public async Task A_message_that_names_no_job_is_poison(string message)
    {
        await SendAsync(message);
        Assert.Equal(message, await Programs.EventuallyAsync(() => PoisonedAsync(message)));
    }

    [Fact]
    public async Task A_repeat_changes_nothing_and_other_input_under_the_same_id_is_poison()
    {
        await SendAsync(Message("twice", "design", Design.ToJsonString()));
        var first = await service.EndedAsync("twice");
        var other = Message("twice", "design", Design.With("/holeOversize", "3").ToJsonString());
        await SendAsync(Message("twice", "design", Design.ToJsonString()));
        await SendAsync(other);
        Assert.Equal(other, await Programs.EventuallyAsync(() => PoisonedAsync("twice")));
        Assert.True(JsonNode.DeepEquals(first, await service.GetAsync("checks/twice")));
    }

    [Fact]
    public async Task A_message_that_keeps_failing_is_poison_and_fails_its_job()
    {
        await SendAsync(Message("lost-blob", "designBlob", "\"never-uploaded.json\""));
        var job = await service.EndedAsync("lost-blob");
        Assert.Equal(("Failed", "poisoned"), ((string?)job["status"], (string?)job["error"]!["code"]));
        Assert.Contains("not in the inbox", (string?)job["error"]!["detail"]);
        Assert.Contains("never-uploaded", await Programs.EventuallyAsync(() => PoisonedAsync("lost-blob")));
    }

    private static string Message(string id, string field, string json) => $"{{\"operationId\":\"{id}\",\"{field}\":{json}}}";

    private async Task SendAsync(string message) => await service.Queue("check-requests").SendMessageAsync(message);

    private async Task<string?> PoisonedAsync(string part) =>
        (await service.Queue("check-requests-poison").PeekMessagesAsync(32)).Value.Select(message => message.MessageText).SingleOrDefault(text => text.Contains(part, StringComparison.Ordinal));
}
