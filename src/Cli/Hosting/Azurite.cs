namespace BracketFunctions.Cli.Hosting;

/// <summary>Microsoft's storage emulator, running on three loopback ports for as long as this object lives.</summary>
internal sealed class Azurite : IAsyncDisposable
{
    private const string Launcher = "azurite-launcher.js";

    // The emulator's fixed, published account.
    private const string Account = "devstoreaccount1";
    private const string AccountKey = "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    private static readonly string[] Services = ["Blob", "Queue", "Table"];

    private readonly NodeProcess node;
    private readonly TaskCompletionSource ready = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int listening;

    private Azurite(string script, int firstPort, string folder)
    {
        var endpoints = Services.Select((service, i) => $"{service}Endpoint=http://127.0.0.1:{firstPort + i}/{Account}");
        ConnectionString = $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={AccountKey};{string.Join(';', endpoints)};";
        var addresses = Services.Select(service => service.ToLowerInvariant()).SelectMany((service, i) => new[] { $"--{service}Host", "127.0.0.1", $"--{service}Port", $"{firstPort + i}" });
        node = new NodeProcess(
            "node",
            folder,
            ["--require", Path.Combine(folder, Launcher), script, "--location", folder, "--silent", "--disableTelemetry", "--skipApiVersionCheck", .. addresses],
            line => _ = line.Contains("successfully listening", StringComparison.Ordinal) && Interlocked.Increment(ref listening) == Services.Length && ready.TrySetResult());
        Exited = node.Process.WaitForExitAsync();
    }

    public string ConnectionString { get; }

    public Task Exited { get; }

    public string LastOutput => node.LastOutput;

    public static async Task<Azurite> StartAsync(int firstPort, DirectoryInfo data, CancellationToken cancellation)
    {
        NodeProcess.Find("node");
        var script = await AzuriteInstaller.EnsureAsync(cancellation);
        var folder = data.CreateSubdirectory("azurite").FullName;
        await using (var file = File.Create(Path.Combine(folder, Launcher)))
        {
            await typeof(Azurite).Assembly.GetManifestResourceStream(Launcher)!.CopyToAsync(file, cancellation);
        }

        var azurite = new Azurite(script, firstPort, folder);
        if (await Task.WhenAny(azurite.ready.Task, azurite.Exited, Task.Delay(TimeSpan.FromMinutes(2), cancellation)) == azurite.ready.Task)
        {
            return azurite;
        }

        await azurite.DisposeAsync();
        cancellation.ThrowIfCancellationRequested();
        throw new CommandException(new(
            $"Azurite を起動できませんでした。Node.js 20 以降が必要です：{azurite.LastOutput}", $"Azurite did not start. It needs Node.js 20 or later: {azurite.LastOutput}"));
    }

    public async ValueTask DisposeAsync()
    {
        node.Process.StandardInput.Close();
        await Task.WhenAny(Exited, Task.Delay(TimeSpan.FromSeconds(20)));
        node.Dispose();
    }
}
