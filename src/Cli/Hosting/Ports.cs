using System.Net;
using System.Net.Sockets;

namespace BracketFunctions.Cli.Hosting;

internal static class Ports
{
    /// <summary>Waits a little, because the Azurite of a host that was just killed is still saving its data.</summary>
    public static async Task RequireFreeAsync(int first, int count, CancellationToken cancellation)
    {
        const int Tries = 20;
        var last = first + count - 1;
        if (first < 1 || first > IPEndPoint.MaxPort - count + 1)
        {
            throw new CommandException(new($"--port は 1～{IPEndPoint.MaxPort - count + 1} で指定してください。", $"--port must be from 1 to {IPEndPoint.MaxPort - count + 1}."));
        }

        for (var attempt = 1; Enumerable.Range(first, count).FirstOrDefault(port => !IsFree(port)) is > 0 and var busy; attempt++)
        {
            if (attempt == Tries)
            {
                throw new CommandException(new(
                    $"ポート {busy} は使用中です（必要なポートは {first}～{last}）。使用中のプログラムを止めるか、--port で別の番号を指定してください。",
                    $"Port {busy} is in use, and ports {first} to {last} are needed. Stop what is using it, or choose another number with --port."));
            }

            await Task.Delay(150, cancellation);
        }
    }

    public static bool IsFree(int port)
    {
        try
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }
}
