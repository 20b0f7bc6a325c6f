using System.Net;
using System.Text.RegularExpressions;

namespace BracketFunctions.Tests.Functions;

/// <summary>What an asset-management system builds on.</summary>
[Collection(nameof(Servers))]
public partial class IntegrationTests(SharedService shared)
{
    private readonly Service service = shared.Service;

    [Fact]
    public async Task Checks_are_listed_by_facility_and_verdict_newest_first_in_pages()
    {
        const string Facility = "35.1,135.2 髙/#?'&";
        for (var i = 0; i < 7; i++)
        {
            var design = Designs.Example("anchor-hole").With("/holeOversize", i % 3 == 0 ? "12" : "5");
            design["asset"] = new JsonObject { ["facilityId"] = i == 6 ? $"{Facility}2" : Facility };
            await service.PostAsync(design, $"listed-{i}");
        }

        var query = $"checks?facilityId={Uri.EscapeDataString(Facility)}";
        Assert.Equal(["5 4 3 2", "1 0"], await PagesAsync($"{query}&maxpagesize=4"));
        Assert.Equal(["5 4", "2 1"], await PagesAsync($"{query}&verdict=pass&maxpagesize=2"));
        Assert.Equal(["3 0"], await PagesAsync($"{query}&verdict=FAIL"));
        Assert.Equal([""], await PagesAsync("checks?facilityId=nowhere"));
        Assert.StartsWith("6 3 0", (await PagesAsync("checks?facilityId=&verdict=fail"))[0]);

        async Task<List<string>> PagesAsync(string? link)
        {
            var pages = new List<string>();
            while (link is not null)
            {
                var page = await service.GetAsync(link);
                pages.Add(string.Join(' ', page["value"]!.AsArray().Select(job => ((string)job!["id"]!).Replace("listed-", "", StringComparison.Ordinal))));
                link = (string?)page["nextLink"];
            }

            return pages;
        }
    }

    [Theory]
    [InlineData("facility=1")]
    [InlineData("verdict=ok")]
    [InlineData("verdict=pass&verdict=fail")]
    [InlineData("maxpagesize=0")]
    [InlineData("after=' or true")]
    public async Task A_query_that_is_not_understood_lists_nothing(string query) => Assert.Equal("invalidQuery", (string?)(await service.GetAsync($"checks?{query}"))["code"]);

    [Fact]
    public async Task A_notice_has_the_summary_in_place_of_the_result()
    {
        var job = await Service.BodyOf(await service.PostAsync(Designs.Example("restrainer").With("/rules/overrides/bondBar", "12"), "noticed"));
        var notice = Assert.Single(await service.Store.NoticesAsync("noticed"));
        var (data, governing) = (notice["data"]!, job["result"]!["governing"]!);
        Assert.Equal(("1.0", "bracketfunctions.check.finished"), ((string?)notice["specversion"], (string?)notice["type"]));
        Assert.Equal(("fail", (string?)governing["id"], governing["ratio"].Number()), ((string?)data["verdict"], (string?)data["governingCheck"], data["ratio"].Number()));
        Assert.Equal(["bondBar"], data["overridden"]!.AsArray().Select(name => (string?)name));
        Assert.All(job.AsObject().Where(field => field.Key != "result"), field => Assert.True(JsonNode.DeepEquals(field.Value, data[field.Key])));
        Assert.True(JsonNode.DeepEquals(data, (await service.GetAsync("checks?maxpagesize=1"))["value"]![0]));
    }

    [Fact]
    public async Task Every_way_of_ending_gives_a_notice_and_so_does_a_reused_id()
    {
        var huge = new JsonObject(Enumerable.Range(0, 1000).Select(i => KeyValuePair.Create($"field{i}", (JsonNode?)1)));
        await service.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"many-faults\",\"design\":{huge.ToJsonString()}}}");
        await service.PostAsync(Designs.Washer("M42", 9, "'mesh':'fine'"), "called-off");
        await service.PostAsync("checks/called-off/cancel", []);
        await service.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"called-off\",\"design\":{Designs.Seat().ToJsonString()}}}");
        await service.Store.AssertEndedOnceAsync("many-faults", "Failed");
        await service.Store.AssertEndedOnceAsync("called-off", "Canceled");

        var conflict = (await service.Store.NoticesAsync("called-off", "bracketfunctions.request.conflict"))[0];
        Assert.Equal(("operationIdConflict", null), ((string?)conflict["data"]!["error"]!["code"], conflict["data"]!["verdict"]));
        var api = new ApiDescription(await service.GetAsync("openapi.json"));
        Assert.All([conflict, .. await service.Store.NoticesAsync("many-faults"), .. await service.Store.NoticesAsync("called-off")], notice => api.Hold("Notice", notice));
    }

    [Fact]
    public async Task Real_answers_of_every_route_are_as_the_description_says()
    {
        var (api, unseen) = (new ApiDescription(await service.GetAsync("openapi.json")), new HashSet<string>());
        unseen.UnionWith(api.Operations);
        JsonNode[] designs = [.. Repository.Names("examples").Select(row => Designs.Example(row.Data)).Where(design => design["analyses"] is null), Designs.Washer("M16", 3), Designs.Seat().With("/use", "'?'")];
        foreach (var (index, design) in designs.Index())
        {
            await HoldAsync("/checks", service.PostAsync(design, $"described-{index}"));
            await HoldAsync("/preview", service.PostAsync("preview", design.Bytes()));
            await HoldAsync("/preview/input", service.PostAsync("preview/input", design.Bytes()));
        }

        await service.EndedAsync($"described-{designs.Length - 2}");
        await HoldAsync("/checks", service.PostAsync("checks", "{"u8.ToArray()));
        await HoldAsync("/checks", service.PostAsync(Designs.Seat(), "described-0"));
        await HoldAsync("/checks/{id}/cancel", service.PostAsync("checks/described-0/cancel", []));
        await HoldAsync("/batches", service.PostAsync("batches", designs.Append(designs[0]).JsonLines(), "described"));
        await service.EndedAsync("described", "batches");
        await HoldAsync("/batches/{id}/recheck", service.PostAsync("batches/described/recheck", """{"rules":{"overrides":{"bondBar":9}}}"""u8.ToArray()));
        await HoldAsync("/batches/{id}/cancel", service.PostAsync("batches/described/cancel", []));
        foreach (var route in api.Operations.Where(operation => operation.StartsWith("get ", StringComparison.Ordinal)).Select(operation => operation[4..]))
        {
            foreach (var id in new[] { route.StartsWith("/checks", StringComparison.Ordinal) ? $"described-{designs.Length - 2}" : "described", "none" })
            {
                var file = route.StartsWith("/checks", StringComparison.Ordinal) ? "report.pdf" : "summary.csv";
                await HoldAsync(route, service.Http.GetAsync(route[1..].Replace("{id}", id, StringComparison.Ordinal).Replace("{number}", "1", StringComparison.Ordinal).Replace("{name}", file, StringComparison.Ordinal)));
            }
        }

        Assert.All(Inventories.ParseLines(await service.Http.GetByteArrayAsync("batches/described/results.jsonl")), line => api.Hold("BatchLine", line));
        Assert.All([.. await service.Store.NoticesAsync("described"), .. await service.Store.NoticesAsync("described-0")], notice => api.Hold("Notice", notice));
        Assert.Empty(unseen);

        async Task HoldAsync(string route, Task<HttpResponseMessage> call)
        {
            var response = await call;
            Assert.NotEqual(HttpStatusCode.InternalServerError, response.StatusCode);
            unseen.Remove(await api.HoldAsync(route, response));
        }
    }

    [Fact]
    public async Task The_commands_of_the_integration_page_run()
    {
        Programs.Optional("curl");
        using var scratch = new Scratch();
        Directory.CreateSymbolicLink(scratch["examples"], Repository.PathOf("examples"));
        var script = string.Concat(ShellBlock().Matches(File.ReadAllText(Repository.PathOf("docs", "integration.md"))).Select(block => block.Groups[1].Value));
        var shell = Programs.Optional("bash", "-euo", "pipefail", "-c", script);
        (shell.Environment["API"], shell.Environment["KEY"], shell.Environment["no_proxy"]) = ($"{service.Url}/api", Service.Key, "127.0.0.1");
        var finished = await shell.RunAsync(scratch.Folder);
        Assert.Equal((0, ""), (finished.Status, finished.Errors));
        Assert.Contains("\"governingCheck\":", finished.Output);
        Assert.All(["report.pdf", "worst.pdf"], name => Assert.StartsWith("%PDF", File.ReadAllText(scratch[name])));
        Assert.Contains("previousVerdict", File.ReadAllText(scratch["changes.csv"]));
    }

    [GeneratedRegex("```sh\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex ShellBlock();
}
