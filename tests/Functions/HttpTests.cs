using System.Net;
using System.Security.Cryptography;
using BracketFunctions.Cli.Hosting;
using BracketFunctions.Reports;
using Microsoft.Azure.Functions.Worker;

namespace BracketFunctions.Tests.Functions;

[Collection(nameof(Servers))]
public class HttpTests(SharedService shared)
{
    private readonly Service service = shared.Service;

    [Fact]
    public async Task A_design_comes_back_as_a_finished_job_with_its_files_in_blob_storage()
    {
        var design = Designs.Example("restrainer");
        var response = await service.PostAsync(design);
        var job = await Service.BodyOf(response);
        Assert.Equal(HttpStatusCode.Created, response.StatusCode);
        Assert.Equal(("Succeeded", "fail", 1), ((string?)job["status"], (string?)job["result"]!["verdict"], (int)job["progress"]!));
        Assert.Matches(@"^\d{4}-\d\d-\d\dT[\d:.]+Z$", (string)job["finishedAt"]!);
        Assert.Equal($"{service.Url}/api/checks/{job["id"]}", response.Headers.Location!.ToString());
        Assert.True(JsonNode.DeepEquals(job, await service.GetAsync(response.Headers.GetValues("Operation-Location").Single())));

        var links = job["links"]!.AsObject().ToDictionary(link => link.Key, link => (string)link.Value!);
        Assert.Equal(["input.json", "result.json", "report.pdf", "report.xlsx", "plate.dxf"], links.Keys);
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync(links["result.json"]));
        Assert.Equal((string?)job["inputSha256"], Convert.ToHexStringLower(SHA256.HashData(await service.Http.GetByteArrayAsync(links["input.json"]))));
        Assert.Equal("application/pdf", (await service.Http.GetAsync(links["report.pdf"])).Content.Headers.ContentType!.MediaType);
        foreach (var (name, url) in links)
        {
            Assert.Equal((await service.Container("checks").GetBlobClient($"{job["id"]}/{name}").DownloadContentAsync()).Value.Content.ToArray(), await service.Http.GetByteArrayAsync(url));
        }
    }

    [Fact]
    public async Task Racing_posts_under_one_id_make_one_job_and_the_other_design_conflicts()
    {
        JsonNode[] designs = [Designs.Example("anchor-hole"), Designs.Example("anchor-hole").With("/holeOversize", "3")];
        var responses = await Task.WhenAll(Enumerable.Range(0, 50).Select(i => service.PostAsync(designs[i % 2], "race")));
        var job = await service.GetAsync("checks/race");
        foreach (var (i, response) in responses.Index())
        {
            var won = designs[i % 2].Accepted().InputSha256 == (string?)job["inputSha256"];
            Assert.Equal(won ? HttpStatusCode.Created : HttpStatusCode.Conflict, response.StatusCode);
            Assert.Equal(won, JsonNode.DeepEquals(job, await Service.BodyOf(response)));
        }

        await service.Store.AssertEndedOnceAsync("race");
    }

    [Theory]
    [InlineData("{", 1, 400, "malformedInput")]
    [InlineData("{}", 1, 422, "invalidDesign")]
    [InlineData(" ", 1_100_000, 413, "tooLarge")]
    public async Task Bad_input_gets_a_problem_and_leaves_no_job(string text, int repeats, int status, string code)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "checks") { Content = new StringContent(string.Concat(Enumerable.Repeat(text, repeats))), Headers = { { "Operation-Id", code } } };
        request.Headers.TransferEncodingChunked = true;
        var response = await service.Http.SendAsync(request);
        Assert.Equal((status, "application/problem+json", code), ((int)response.StatusCode, response.Content.Headers.ContentType!.MediaType, (string?)(await Service.BodyOf(response))["code"]));
        Assert.Equal(HttpStatusCode.NotFound, (await service.Http.GetAsync($"checks/{code}")).StatusCode);
    }

    [Theory]
    [InlineData("a/b")]
    [InlineData("..")]
    [InlineData("")]
    public async Task An_id_that_is_not_plain_is_refused(string id) =>
        Assert.Equal("invalidOperationId", (string?)(await Service.BodyOf(await service.PostAsync(Designs.Seat(), id)))["code"]);

    [Fact]
    public async Task Only_the_files_that_a_job_names_are_served()
    {
        await service.PostAsync(Designs.Example("anchor-hole"), "files");
        Assert.Equal("notFound", (string?)(await service.GetAsync("checks/files/job.json"))["code"]);
        Assert.Equal("notFound", (string?)(await service.GetAsync("checks/files/..%2Fother%2Finput.json"))["code"]);
    }

    [Fact]
    public async Task Every_route_but_health_and_the_portals_files_needs_the_key()
    {
        using var stranger = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = service.Http.BaseAddress, DefaultRequestHeaders = { { "x-functions-key", "wrong" } } };
        foreach (var route in FunctionMethod.All.Select(function => function.Trigger).OfType<HttpTriggerAttribute>())
        {
            var response = await stranger.SendAsync(new HttpRequestMessage(HttpMethod.Parse(route.Methods![0]), route.Route!.Replace("{name}", "main.js", StringComparison.Ordinal)));
            Assert.Equal(route.Route is "health" or "portal" or "portal/{name}" ? HttpStatusCode.OK : HttpStatusCode.Unauthorized, response.StatusCode);
        }
    }

    [Theory]
    [InlineData("checks", 2_000_000)]
    [InlineData("batches", 150_000_000)]
    public async Task A_body_that_is_said_to_be_too_large_is_refused_before_it_is_sent(string route, int length)
    {
        using var client = new System.Net.Sockets.TcpClient();
        await client.ConnectAsync(IPAddress.Loopback, service.Http.BaseAddress!.Port);
        await client.GetStream().WriteAsync($"POST /api/{route} HTTP/1.1\r\nHost: localhost\r\nx-functions-key: {Service.Key}\r\nContent-Length: {length}\r\n\r\n".Utf8());
        Assert.StartsWith("HTTP/1.1 413", await new StreamReader(client.GetStream()).ReadLineAsync());
    }

    [Fact]
    public void The_host_listens_on_loopback_only()
    {
        var ports = Enumerable.Range(service.Http.BaseAddress!.Port, 4).ToList();
        var listeners = System.Net.NetworkInformation.IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => ports.Contains(listener.Port));
        Assert.Equal(ports.Select(port => $"127.0.0.1:{port}"), listeners.Select(listener => $"{listener}").Order());
    }

    [Fact]
    public async Task Neither_the_key_nor_a_callers_text_reaches_a_header_or_the_log()
    {
        const string Hostile = "MARK\r\nSet-Cookie: x";
        var design = Designs.Example("anchor-hole");
        (design["id"], design["title"], design["asset"]) = (Hostile, Hostile, new JsonObject { ["facilityId"] = Hostile });
        HttpResponseMessage[] responses =
        [
            await service.PostAsync($"checks?code={Service.Key}", design.Bytes(), "hostile", trace: "MARK"),
            await service.Http.GetAsync("checks/hostile/report.pdf"),
            await service.Http.GetAsync($"checks?facilityId={Uri.EscapeDataString(Hostile)}"),
            await service.Http.GetAsync($"checks/{Uri.EscapeDataString(Hostile)}"),
        ];
        await service.Queue("check-requests").SendMessageAsync(new JsonObject { ["operationId"] = "hostile-blob", ["designBlob"] = "MARK.json", ["traceparent"] = Hostile }.ToJsonString());
        await service.EndedAsync("hostile-blob");
        await Programs.EventuallyAsync(() => Task.FromResult(service.Log.FirstOrDefault(line => line.Contains("of job hostile-blob went to check-requests-poison", StringComparison.Ordinal))));
        Assert.All(responses, response => Assert.DoesNotContain("MARK", $"{response.Headers}{response.Content.Headers}"));
        Assert.All(service.Log.Where(line => !line.StartsWith(service.Url, StringComparison.Ordinal)), line => Assert.DoesNotMatch($"MARK|{Service.Key}|AccountKey", line));
    }

    [Fact]
    public async Task The_rules_come_with_their_marks_and_sources()
    {
        var rules = (await service.GetAsync("rules"))["editions"]![0]!["rules"]!.AsArray();
        var bond = rules.Single(rule => (string?)rule!["name"] == "bondConcrete")!["byClass"]!.AsArray();
        Assert.Equal([(1.4, "unverified"), (1.6, "unverified"), (1.7, "published"), (1.8, "unverified")], bond.Select(entry => (entry!["value"].Number(), (string?)entry["mark"])));
        Assert.Contains("WG report", (string?)bond[2]!["source"]!["en"]);
    }
}
