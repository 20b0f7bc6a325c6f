using System.Diagnostics;
using System.Text.Json;

namespace BracketFunctions.Bench;

/// <summary><c>bracket serve</c> with its own Azurite, on loopback.</summary>
internal sealed class Server : IDisposable
{
    private const int Port = 17071;
    private const string Key = "bench";

    private readonly Process process;

    public Server(string data)
    {
        var (start, ready) = (Processes.Bracket("serve", "--port", $"{Port}", "--key", Key, "--data", data), Path.Combine(data, "local.json"));
        start.RedirectStandardOutput = true;
        process = Process.Start(start)!;
        process.BeginOutputReadLine();
        SpinWait.SpinUntil(() => File.Exists(ready) || process.HasExited);
        Storage = JsonElement.Parse(File.ReadAllBytes(ready)).GetProperty("connectionString").GetString()!;
    }

    public string Storage { get; }

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri($"http://127.0.0.1:{Port}/api/"), DefaultRequestHeaders = { { "x-functions-key", Key } } };

    public long PeakBytes
    {
        get
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
    }

    public void Dispose()
    {
        Http.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }
}
