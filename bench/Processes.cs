using System.Diagnostics;
using System.Text.Json;

namespace BracketFunctions.Bench;

internal readonly record struct Cost(double Seconds, long PeakBytes, int ExitStatus);

/// <summary>Whole programs, timed from start to exit in a folder of their own.</summary>
internal sealed class Processes : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("bracket-bench-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    /// <summary>The first analysis of the last design that was checked.</summary>
    public JsonElement Analysis => JsonElement.Parse(File.ReadAllBytes(this["result.json"])).GetProperty("analyses")[0];

    public int Equations => Analysis.GetProperty("mesh").GetProperty("equations").GetInt32();

    public static ProcessStartInfo Bracket(params string[] arguments) => new("dotnet", [Path.Combine(AppContext.BaseDirectory, "bracket.dll"), .. arguments]);

    public Cost Check(string design)
    {
        File.WriteAllText(this["design.json"], design);
        File.Delete(this["result.json"]);
        return Measure(Bracket("check", "design.json", "--out", "."));
    }

    public Cost Calculix(string job) => Measure(new ProcessStartInfo("ccx", job) { Environment = { ["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}" } });

    public Cost Measure(ProcessStartInfo start)
    {
        (start.WorkingDirectory, start.RedirectStandardOutput, start.RedirectStandardError) = (Folder, true, true);
        var (watch, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(start)!;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        while (!process.WaitForExit(100))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It ended between the wait and the look.
            }
        }

        return new Cost(watch.Elapsed.TotalSeconds, peak, process.ExitCode);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
