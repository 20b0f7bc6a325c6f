using System.CommandLine;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using BracketFunctions.Cli.Hosting;
using BracketFunctions.Core;

namespace BracketFunctions.Cli.Commands;

/// <summary>Runs the function app on this machine until it is stopped.</summary>
internal static class ServeCommand
{
    private const int AzuritePorts = 3;

    public static Command Create()
    {
        var port = new Option<int>("--port") { Description = "ポート（続く 3 つを Azurite が使う） / The port; Azurite takes the next three", DefaultValueFactory = _ => 7071, HelpName = "N" };
        var data = new Option<DirectoryInfo>("--data") { Description = "データの保存先 / Where data is kept", DefaultValueFactory = _ => new(".bracket"), HelpName = "DIR" };
        var key = new Option<string?>("--key") { Description = "関数キー（省略時は乱数） / The function key; random if left out", HelpName = "K" };
        var storage = new Option<string?>("--storage") { Description = "Azurite の代わりに使う接続文字列 / A connection string to use in place of Azurite", HelpName = "CONNECTION" };
        var command = new Command("serve", "関数アプリをこのマシンで起動する / Run the function app on this machine") { port, data, key, storage };
        command.SetAction((parsed, _) => RunAsync(parsed.GetValue(port), parsed.GetRequiredValue(data), parsed.GetValue(key), parsed.GetValue(storage)));
        return command;
    }

    private static async Task<int> RunAsync(int port, DirectoryInfo data, string? key, string? connection)
    {
        using var stop = new CancellationTokenSource();
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
        key = string.IsNullOrEmpty(key) ? RandomNumberGenerator.GetHexString(40, lowercase: true) : key;
        var readyFile = Path.Combine(data.FullName, "local.json");
        try
        {
            await Ports.RequireFreeAsync(port, connection is null ? 1 + AzuritePorts : 1, stop.Token);
            using var claim = Claim(data);
            File.Delete(readyFile);
            await using var azurite = connection is null ? await Azurite.StartAsync(port + 1, data, stop.Token) : null;
            connection ??= azurite!.ConnectionString;
            await using var host = await LocalHost.StartAsync(port, key, connection, IdentityOf(data));

            var url = $"http://127.0.0.1:{port}";
            Announce(readyFile, url, key, connection);
            Console.WriteLine($"{url}/api    key: {key}\n{url}/api/portal#key={Uri.EscapeDataString(key)}\n{readyFile}\n起動しました。Ctrl+C で停止します。 / Ready. Ctrl+C stops it.");
            await Task.WhenAny(Task.Delay(Timeout.Infinite, stop.Token), azurite?.Exited ?? Task.Delay(Timeout.Infinite));
            File.Delete(readyFile);

            // Ctrl+C reaches Azurite too, which may be the first to go.
            await Task.Delay(TimeSpan.FromSeconds(1), stop.Token);
            throw new CommandException(new($"Azurite が停止しました：{azurite!.LastOutput}", $"Azurite has stopped: {azurite.LastOutput}"));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return ExitStatus.Passed;
        }

        void Stop(PosixSignalContext signal)
        {
            signal.Cancel = true;
            stop.Cancel();
        }
    }

    /// <summary>Only one host at a time has a data folder.</summary>
    private static string IdentityOf(DirectoryInfo data) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes($"{Environment.MachineName}:{data.FullName}")))[..16];

    /// <summary>Two Azurites in one folder would overwrite each other's jobs.</summary>
    private static FileStream Claim(DirectoryInfo data)
    {
        try
        {
            data.Create();
            return new FileStream(Path.Combine(data.FullName, "serve.lock"), FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(new(
                $"{data} は書き込めないか、別の bracket serve が使用中です。--data で別のフォルダーを指定してください。",
                $"{data} cannot be written to, or another bracket serve is using it. Name another folder with --data."));
        }
    }

    /// <summary>Moved into place, since scripts wait for this file; and private, since it holds the key.</summary>
    private static void Announce(string path, string url, string key, string connection)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using (var file = new FileStream($"{path}.new", options))
        {
            file.Write(JsonOutput.Write(json =>
            {
                json.WriteStartObject();
                json.WriteString("url", url);
                json.WriteString("key", key);
                json.WriteString("connectionString", connection);
                json.WriteEndObject();
            }));
        }

        File.Move($"{path}.new", path, overwrite: true);
    }
}
