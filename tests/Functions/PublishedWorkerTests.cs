using System.Net;
using BracketFunctions.Cli.Hosting;
using BracketFunctions.Reports;
using Google.Protobuf;
using Google.Protobuf.WellKnownTypes;
using Microsoft.DurableTask.Protobuf;

namespace BracketFunctions.Tests.Functions;

/// <summary>What <c>dotnet publish</c> makes for Azure, driven as Azure's host drives it.</summary>
[Collection(nameof(Servers))]
public sealed class PublishedWorkerTests : OwnStore
{
    private HostStandIn host = null!;
    private Dictionary<string, JsonNode> functions = [];
    private string httpUrl = "";

    [Fact]
    public async Task Every_function_loads_and_each_sort_of_trigger_runs()
    {
        await using var stopped = host = new HostStandIn();
        await LoadAsync();
        Assert.Equal(FunctionMethod.All.Select(function => function.Name).Order(), functions.Keys.Order());

        var plain = Designs.Example("restrainer");
        var message = new JsonObject { ["MessageId"] = "1", ["PopReceipt"] = "r", ["DequeueCount"] = 1, ["MessageText"] = $"{{\"operationId\":\"queued\",\"design\":{plain.ToJsonString()}}}" };
        await InvokeAsync("CheckFromQueue", new JsonObject
        {
            ["modelBindingData"] = new JsonObject { ["version"] = "1.0", ["source"] = "AzureStorageQueues", ["contentType"] = "application/json", ["content"] = Convert.ToBase64String(message.Bytes()) },
        });
        var report = await RequestAsync("GetCheckFile", new(HttpMethod.Get, "api/checks/queued/report.pdf"), ("id", "queued"), ("name", "report.pdf"));
        Assert.StartsWith("%PDF", await report.Content.ReadAsStringAsync());

        var studied = Designs.Washer("M16", 3);
        var accepted = await RequestAsync("PostCheck", new(HttpMethod.Post, "api/checks") { Content = new ByteArrayContent(studied.Bytes()), Headers = { { "Operation-Id", "studied" } } });
        Assert.Equal((HttpStatusCode.Accepted, "https://brackets.example/api/checks/studied"), (accepted.StatusCode, $"{accepted.Headers.Location}"));
        await OrchestrateAsync(host.Started[^1]);
        Assert.Equal(studied.Render(ResultFile.Json), (await Store.Container("checks").GetBlobClient("studied/result.json").DownloadContentAsync()).Value.Content.ToArray());

        // Past the 30 MB at which the worker's own web server would stop.
        byte[] inventory = [.. new string('\n', 35_000_000).Utf8(), .. Table.Meant.JsonLines()];
        await RequestAsync("PostBatch", new(HttpMethod.Post, "api/batches") { Content = new ByteArrayContent(inventory), Headers = { { "Operation-Id", "batch" } } });
        await OrchestrateAsync(host.Started[^1]);
        Assert.Equal(3, (int)(await Store.NoticesAsync("batch"))[0]["data"]!["counts"]!["total"]!);
    }

    private async Task LoadAsync()
    {
        var (folder, configuration) = (Scratch["published"], new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name);
        var publish = await Programs.Dotnet("publish", Repository.PathOf("src", "Functions"), "--no-build", "--disable-build-servers", "--configuration", configuration, "--output", folder).RunAsync();
        Assert.True(publish.Status == 0, publish.Output);
        Assert.All(["host.json", "worker.config.json", "extensions.json", ".azurefunctions"], name => Assert.True(Path.Exists(Path.Combine(folder, name)), name));

        await host.StartWorkerAsync(folder, ("AzureWebJobsStorage", Store.ConnectionString), ("WEBSITE_HOSTNAME", "brackets.example"));
        httpUrl = (string)(await host.AskAsync("workerInitRequest", new() { ["hostVersion"] = "4.0", ["functionAppDirectory"] = folder }, "workerInitResponse"))["capabilities"]!["HttpUri"]!;
        functions = (await host.AskAsync("functionsMetadataRequest", new() { ["functionAppDirectory"] = folder }, "functionMetadataResponse"))["functionMetadataResults"]!.AsArray()
            .ToDictionary(function => (string)function!["name"]!, function => function!);
        foreach (var function in functions.Values)
        {
            await host.AskAsync("functionLoadRequest", new() { ["functionId"] = function["functionId"]!.DeepClone(), ["metadata"] = function.DeepClone() }, "functionLoadResponse");
        }
    }

    private async Task<JsonNode?> InvokeAsync(string name, JsonObject trigger, string? id = null, params (string Name, string Value)[] route)
    {
        var client = new JsonObject { ["rpcBaseUrl"] = host.Url, ["taskHubName"] = "BracketFunctions", ["connectionName"] = "Storage", ["httpBaseUrl"] = host.Url, ["maxGrpcMessageSizeInBytes"] = 4 << 20 };
        var inputs = functions[name]["rawBindings"]!.AsArray().Select(binding => JsonNode.Parse((string)binding!)!).Where(binding => (string?)binding["direction"] == "In").Select(binding => new JsonObject
        {
            ["name"] = (string?)binding["name"],
            ["data"] = (string?)binding["type"] == "durableClient" ? new JsonObject { ["string"] = client.ToJsonString() } : trigger,
        });
        var response = await host.AskAsync("invocationRequest", new()
        {
            ["invocationId"] = id ?? $"{Guid.NewGuid()}",
            ["functionId"] = functions[name]["functionId"]!.DeepClone(),
            ["inputData"] = new JsonArray([.. inputs]),
            ["triggerMetadata"] = new JsonObject(route.Select(value => KeyValuePair.Create(value.Name, (JsonNode?)new JsonObject { ["string"] = value.Value }))),
            ["traceContext"] = new JsonObject(),
        }, "invocationResponse");
        Assert.True(host.Errors.Count == 0, string.Concat(host.Errors));
        return response["returnValue"];
    }

    /// <summary>The host forwards the request itself to the worker's web server, and names it on the stream.</summary>
    private async Task<HttpResponseMessage> RequestAsync(string name, HttpRequestMessage request, params (string, string)[] route)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(httpUrl) };
        var id = $"{Guid.NewGuid()}";
        request.Headers.Add("x-ms-invocation-id", id);
        var response = http.SendAsync(request);
        await InvokeAsync(name, new JsonObject { ["http"] = new JsonObject() }, id, route);
        return await response;
    }

    /// <summary>Replays the orchestrator after each round of its activities and timers, until it completes.</summary>
    private async Task OrchestrateAsync(CreateInstanceRequest start)
    {
        var request = new OrchestratorRequest { InstanceId = start.InstanceId };
        List<HistoryEvent> news = [new() { ExecutionStarted = new() { Name = start.Name, Input = start.Input, OrchestrationInstance = new() { InstanceId = start.InstanceId } } }];
        while (true)
        {
            request.PastEvents.AddRange(request.NewEvents);
            request.NewEvents.Clear();
            request.NewEvents.AddRange(news.Prepend(new() { OrchestratorStarted = new() }));
            request.NewEvents.ToList().ForEach(happened => happened.Timestamp = Timestamp.FromDateTime(DateTime.UtcNow));
            var returned = await InvokeAsync(start.Name, new JsonObject { ["string"] = Convert.ToBase64String(request.ToByteArray()) });
            var actions = OrchestratorResponse.Parser.ParseFrom(Convert.FromBase64String((string)returned!["string"]!)).Actions;
            if (actions is [{ CompleteOrchestration: { } end }])
            {
                Assert.Equal(OrchestrationStatus.Completed, end.OrchestrationStatus);
                return;
            }

            Assert.True(actions.Count > 0 && request.PastEvents.Count < 30, $"{request} gives {actions}");
            news = [];
            foreach (var action in actions)
            {
                // The engine wraps an input in a list of arguments, which the host unwraps.
                var input = JsonNode.Parse(action.ScheduleTask.Input)![0]!.ToJsonString();
                var result = await InvokeAsync(action.ScheduleTask.Name, new JsonObject { ["string"] = input }, null, ("instanceId", start.InstanceId));
                request.NewEvents.Add(new HistoryEvent { EventId = action.Id, Timestamp = request.NewEvents[0].Timestamp, TaskScheduled = new() { Name = action.ScheduleTask.Name } });

                // The engine drops a completion whose own id it has seen, so these have none.
                news.Add(new() { EventId = -1, TaskCompleted = new() { TaskScheduledId = action.Id, Result = (string?)(result?["json"] ?? result?["string"]) ?? "null" } });
            }
        }
    }
}
