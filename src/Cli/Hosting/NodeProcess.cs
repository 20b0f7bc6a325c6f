using System.Diagnostics;

namespace BracketFunctions.Cli.Hosting;

/// <summary>Node or npm, found on PATH and started with its output kept for an error message.</summary>
internal sealed class NodeProcess : IDisposable
{
    private const int LinesKept = 6;

    private readonly Queue<string> lines = new();

    /// <param name="program">"node" or "npm".</param>
    public NodeProcess(string program, string folder, IEnumerable<string> arguments, Action<string>? onLine = null)
    {
        var start = new ProcessStartInfo(Find(program), arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        Process = new Process { StartInfo = start };
        Process.OutputDataReceived += Keep;
        Process.ErrorDataReceived += Keep;
        Process.Start();
        Process.BeginOutputReadLine();
        Process.BeginErrorReadLine();

        void Keep(object sender, DataReceivedEventArgs output)
        {
            if (string.IsNullOrWhiteSpace(output.Data))
            {
                return;
            }

            lock (lines)
            {
                lines.Enqueue(output.Data);
                _ = lines.Count > LinesKept && lines.TryDequeue(out _);
            }

            onLine?.Invoke(output.Data);
        }
    }

    public Process Process { get; }

    public string LastOutput
    {
        get
        {
            lock (lines)
            {
                return string.Join(" | ", lines);
            }
        }
    }

    /// <summary>Fails with advice unless the program is there.</summary>
    public static string Find(string program)
    {
        string[] names = OperatingSystem.IsWindows() ? [$"{program}.exe", $"{program}.cmd"] : [program];
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        return folders.SelectMany(folder => names.Select(name => Path.Combine(folder.Trim('"'), name))).FirstOrDefault(File.Exists) ?? throw new CommandException(new(
            $"{program} が PATH にありません。ストレージのエミュレーター Azurite には Node.js 20 以降が必要です。https://nodejs.org からインストールするか、--storage で接続文字列を指定してください。",
            $"{program} is not on PATH. Azurite, the storage emulator, needs Node.js 20 or later: install it from https://nodejs.org, or give a connection string with --storage."));
    }

    public void Dispose()
    {
        Process.Kill(entireProcessTree: true);
        Process.Dispose();
    }
}
