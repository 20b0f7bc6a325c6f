using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using BracketFunctions.Cli.Hosting;

namespace BracketFunctions.Tests.Support;

/// <summary>Storage as an asset system sees it.</summary>
internal sealed class Store(string connectionString)
{
    private readonly List<JsonNode> notices = [];

    public string ConnectionString => connectionString;

    public BlobContainerClient Container(string name) => new(connectionString, name);

    public QueueClient Queue(string name) => new(connectionString, name);

    /// <summary>All those so far, once there is one of the type about the job.</summary>
    public Task<List<JsonNode>> NoticesAsync(string id, string type = "finished") => Programs.EventuallyAsync(async () =>
    {
        while ((await Queue("check-events").ReceiveMessagesAsync(32, TimeSpan.FromHours(1))).Value is { Length: > 0 } messages)
        {
            notices.AddRange(messages.Select(message => JsonNode.Parse(Convert.FromBase64String(message.MessageText))!));
        }

        return notices.FindAll(notice => (string?)notice["subject"] == id && ((string)notice["type"]!).EndsWith(type, StringComparison.Ordinal)) is { Count: > 0 } own ? own : null;
    });

    /// <summary>Its notice came, and any repeat tells of the same ending under the same id.</summary>
    public async Task AssertEndedOnceAsync(string id, string status = "Succeeded") =>
        Assert.Equal(status, Assert.Single((await NoticesAsync(id)).Select(notice => ((string?)notice["id"], (string?)notice["data"]!["status"], (string?)notice["data"]!["finishedAt"])).Distinct()).Item2);
}

/// <summary>For tests that break things: an Azurite of their own, behind a proxy.</summary>
public abstract class OwnStore : IAsyncLifetime
{
    private Azurite azurite = null!;

    internal Scratch Scratch { get; } = new();

    internal FaultProxy Proxy { get; private set; } = null!;

    /// <summary>Not through the proxy.</summary>
    internal Store Store { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        azurite = await Azurite.StartAsync(Service.FreePorts(), new DirectoryInfo(Scratch.Folder), CancellationToken.None);
        (Proxy, Store) = (new FaultProxy(azurite.ConnectionString), new Store(azurite.ConnectionString));
    }

    public async ValueTask DisposeAsync()
    {
        Proxy.Dispose();
        await azurite.DisposeAsync();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The same host each time, as after a restart.</summary>
    internal Task<Service> StartHostAsync(params (string Name, string Value)[] settings) => Service.StartAsync(Scratch["host"], Proxy.ConnectionString, settings);
}
