using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net.Http.Json;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using BracketFunctions.Cli.Hosting;

namespace BracketFunctions.Tests.Support;

/// <summary>A real <c>bracket serve</c> process, on its own Azurite unless it is given a store.</summary>
internal sealed class Service : IAsyncDisposable
{
    public const string Key = "test-key";

    // Below the range from which the system picks ports for outgoing connections.
    private static int lastPort = 20_000 + Environment.ProcessId % 100 * 100;

    private readonly Process process;
    private readonly int port;
    private readonly bool ownsStore;

    private Service(Process process, int port, bool ownsStore, JsonNode ready)
    {
        (this.process, this.port, this.ownsStore) = (process, port, ownsStore);
        (Url, ConnectionString) = ((string)ready["url"]!, (string)ready["connectionString"]!);
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri($"{Url}/api/"), DefaultRequestHeaders = { { "x-functions-key", Key } } };
    }

    public string Url { get; }

    public string ConnectionString { get; }

    public HttpClient Http { get; }

    /// <summary>As the host reaches it.</summary>
    public Store Store => field ??= new Store(ConnectionString);

    public required IEnumerable<string> Log { get; init; }

    public required Task<string> Errors { get; init; }

    /// <summary>The first of four free ports.</summary>
    public static int FreePorts()
    {
        while (true)
        {
            var first = Interlocked.Add(ref lastPort, 4);
            if (Enumerable.Range(first, 4).All(Ports.IsFree))
            {
                return first;
            }
        }
    }

    public static async Task<Service> StartAsync(string data, string? storage = null, params (string Name, string Value)[] settings)
    {
        var (port, ready) = (FreePorts(), Path.Combine(data, "local.json"));
        var start = Programs.Bracket(["serve", "--port", $"{port}", "--data", data, "--key", Key, .. storage is null ? [] : new[] { "--storage", storage }]);
        start.Environment["BracketRecoveryDelaySeconds"] = "2";
        start.Environment["BracketChunkDesigns"] = "6";
        start.Environment["extensions__queues__visibilityTimeout"] = "00:00:01";
        Array.ForEach(settings, setting => start.Environment[setting.Name] = setting.Value);
        if (File.Exists(ready))
        {
            File.Delete(ready);
        }

        var process = Process.Start(start)!;
        var errors = process.StandardError.ReadToEndAsync();
        var log = new ConcurrentQueue<string>();
        process.OutputDataReceived += (_, line) => log.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        var announced = await Programs.EventuallyAsync(async () =>
            process.HasExited ? throw new InvalidOperationException(await errors) : File.Exists(ready) ? JsonNode.Parse(File.ReadAllText(ready)) : null);
        return new Service(process, port, storage is null, announced) { Log = log, Errors = errors };
    }

    public BlobContainerClient Container(string name) => Store.Container(name);

    public QueueClient Queue(string name) => Store.Queue(name);

    public Task<HttpResponseMessage> PostAsync(JsonNode design, string? operationId = null) => PostAsync("checks", design.Bytes(), operationId);

    public Task<HttpResponseMessage> PostAsync(string path, byte[] body, string? operationId = null, string? trace = null)
    {
        var request = new HttpRequestMessage(HttpMethod.Post, path) { Content = new ByteArrayContent(body) };
        if (operationId is not null)
        {
            request.Headers.Add("Operation-Id", operationId);
        }

        if (trace is not null)
        {
            request.Headers.TryAddWithoutValidation("traceparent", trace);
        }

        return Http.SendAsync(request);
    }

    public async Task<JsonNode> GetAsync(string path) => await BodyOf(await Http.GetAsync(path));

    public static async Task<JsonNode> BodyOf(HttpResponseMessage response) => (await response.Content.ReadFromJsonAsync<JsonNode>())!;

    public Task<JsonNode> EndedAsync(string id, string collection = "checks") =>
        Programs.EventuallyAsync(async () => await GetAsync($"{collection}/{id}") is var job && job["finishedAt"] is not null ? job : null);

    /// <summary>Kills the host alone, as a crash would. Its Azurite then stops by itself.</summary>
    public async ValueTask DisposeAsync()
    {
        // Shown only if the test fails.
        TestContext.Current.TestOutputHelper?.WriteLine(string.Join('\n', Log.TakeLast(300).Select(line => line[..Math.Min(line.Length, 400)])));
        if (process.HasExited)
        {
            Assert.Fail($"The host stopped by itself: {await Errors}");
        }

        process.Kill();
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(1));
        await Programs.EventuallyAsync(() => Task.FromResult(!ownsStore || Enumerable.Range(port, 4).All(Ports.IsFree) ? "" : null));

        // Azurite frees its ports just before it finishes saving.
        await Task.Delay(ownsStore ? 1000 : 0);
        Http.Dispose();
    }
}

/// <summary>One service for all the tests that do not break it.</summary>
public sealed class SharedService : IAsyncLifetime
{
    private readonly Scratch scratch = new();

    internal Service Service { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Service = await Service.StartAsync(scratch.Folder);

    public async ValueTask DisposeAsync()
    {
        await Service.DisposeAsync();
        scratch.Dispose();
    }
}

/// <summary>Tests that start servers run one at a time.</summary>
[CollectionDefinition(nameof(Servers))]
public sealed class Servers : ICollectionFixture<SharedService>;
