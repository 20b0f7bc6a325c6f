using System.Net;
using System.Net.Sockets;
using System.Text;

namespace BracketFunctions.Tests.Support;

/// <summary>Stands on loopback between a host and the test's own Azurite blob port, and drops the requests that it is told to.</summary>
internal sealed class FaultProxy : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly int target;

    public FaultProxy(string connectionString)
    {
        var endpoint = new Uri(connectionString.Split(';').Single(part => part.StartsWith("BlobEndpoint=", StringComparison.Ordinal))["BlobEndpoint=".Length..]);
        target = endpoint.Port;
        listener.Start();
        ConnectionString = connectionString.Replace($":{target}/", $":{((IPEndPoint)listener.LocalEndpoint).Port}/", StringComparison.Ordinal);
        _ = AcceptAsync();
    }

    public string ConnectionString { get; }

    /// <summary>Given a request's first line, whether to cut its connection.</summary>
    public Func<string, bool> Drops { get; set; } = _ => false;

    public void Dispose() => listener.Dispose();

    private async Task AcceptAsync()
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task RelayAsync(TcpClient client)
    {
        using var caller = client;
        using var store = new TcpClient();
        await store.ConnectAsync(IPAddress.Loopback, target);
        await Task.WhenAny(store.GetStream().CopyToAsync(caller.GetStream()), ForwardAsync(caller.GetStream(), store.GetStream()));
    }

    private async Task ForwardAsync(Stream from, Stream to)
    {
        var buffer = new byte[64 * 1024];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            var line = Encoding.ASCII.GetString(buffer, 0, Math.Min(count, 300)).Split('\r')[0];
            if (line.EndsWith(" HTTP/1.1", StringComparison.Ordinal) && Drops(line))
            {
                return;
            }

            await to.WriteAsync(buffer.AsMemory(0, count));
        }
    }
}
