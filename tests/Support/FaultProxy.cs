using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace BracketFunctions.Tests.Support;

public enum Mishap
{
    None,
    Drop,
    Stall,
    ServerError = 500,
    Busy = 503,
}

/// <param name="Head">The request's first line and its headers.</param>
internal sealed partial record ProxiedRequest(string Head)
{
    public string Line => Head.Split('\r')[0];

    public bool IsWrite => !Line.StartsWith("GET", StringComparison.Ordinal) && !Line.StartsWith("HEAD", StringComparison.Ordinal);

    public string TraceId => Trace().Match(Head).Groups[1].Value;

    [GeneratedRegex("^traceparent: 00-([0-9a-f]{32})", RegexOptions.Multiline)]
    private static partial Regex Trace();
}

/// <summary>Stands on loopback between a host and the three ports of the test's own Azurite, and spoils the requests that it is told to.</summary>
internal sealed partial class FaultProxy : IDisposable
{
    private readonly List<TcpListener> listeners = [];

    public FaultProxy(string connectionString) => ConnectionString = Endpoint().Replace(connectionString, endpoint =>
    {
        var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        listeners.Add(listener);
        _ = AcceptAsync(listener, int.Parse(endpoint.Groups[1].Value, null));
        return $"{listener.LocalEndpoint}";
    });

    public string ConnectionString { get; }

    public Func<ProxiedRequest, Mishap> Decide { get; set; } = _ => Mishap.None;

    public void Dispose() => listeners.ForEach(listener => listener.Dispose());

    [GeneratedRegex(@"127\.0\.0\.1:(\d+)")]
    private static partial Regex Endpoint();

    private async Task AcceptAsync(TcpListener listener, int target)
    {
        while (true)
        {
            _ = RelayAsync(await listener.AcceptTcpClientAsync(), target);
        }
    }

    private async Task RelayAsync(TcpClient client, int target)
    {
        using var caller = client;
        using var store = new TcpClient { NoDelay = caller.NoDelay = true };
        await store.ConnectAsync(IPAddress.Loopback, target);
        await Task.WhenAny(store.GetStream().CopyToAsync(caller.GetStream()), ForwardAsync(caller.GetStream(), store.GetStream()));
    }

    private async Task ForwardAsync(Stream from, Stream to)
    {
        var buffer = new byte[64 * 1024];
        while (await from.ReadAsync(buffer) is > 0 and var count)
        {
            var request = new ProxiedRequest(Encoding.ASCII.GetString(buffer, 0, Math.Min(count, 4000)).Split("\r\n\r\n")[0]);
            var fault = request.Line.EndsWith(" HTTP/1.1", StringComparison.Ordinal) ? Decide(request) : Mishap.None;
            if (fault == Mishap.None)
            {
                await to.WriteAsync(buffer.AsMemory(0, count));
                continue;
            }

            await (fault >= Mishap.ServerError ? from.WriteAsync($"HTTP/1.1 {(int)fault} No\r\nContent-Length: 0\r\nConnection: close\r\n\r\n".Utf8()) : default);
            await (fault == Mishap.Drop ? Task.CompletedTask : from.CopyToAsync(Stream.Null));
            return;
        }
    }
}
