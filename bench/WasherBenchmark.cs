using System.Diagnostics;
using System.Text.Json;

namespace BracketFunctions.Bench;

/// <summary>The whole <c>bracket check</c> process, reports and exports included, against CalculiX on the deck that it exports.</summary>
internal static class WasherBenchmark
{
    public static void Run()
    {
        var folder = Directory.CreateTempSubdirectory("bracket-bench-").FullName;
        Console.WriteLine("| M20, hole and offset | Equations | `bracket check`, s | CalculiX, s | Ratio | Nut travel, ours and theirs, mm |\n|---|---|---|---|---|---|");
        foreach (var (oversize, offset) in new[] { (5, 0), (10, 0), (10, 5) })
        {
            var ours = Timing.Median(Enumerable.Range(0, 3).Select(_ => Check(folder, oversize, offset, "standard").Seconds));
            var analysis = Analysis(folder);
            var theirs = Measure(new ProcessStartInfo("ccx", "washer-1") { WorkingDirectory = folder, Environment = { ["OMP_NUM_THREADS"] = $"{Environment.ProcessorCount}" } }).Seconds;
            Console.WriteLine(
                $"| +{oversize}, {offset} | {Equations(analysis):N0} | {ours:0.0} | {theirs:0} | {theirs / ours:0.0} | {analysis.GetProperty("nutTravel").GetDouble():0.0000}, {TheirTravel(folder):0.0000} |");
        }

        var (seconds, bytes) = Check(folder, 10, 5, "fine");
        Console.WriteLine($"\nThe last on the fine mesh: {Equations(Analysis(folder)):N0} equations, {seconds:0} s, and a peak of {bytes / 1e9:0.00} GB.\n");
        Directory.Delete(folder, recursive: true);
    }

    private static (double Seconds, long PeakBytes) Check(string folder, int oversize, int offset, string mesh)
    {
        File.WriteAllText(
            Path.Combine(folder, "design.json"),
            $$"""{ "id": "bench", "kind": "anchorHole", "thread": "M20", "holeOversize": {{oversize}}, "analyses": [ { "type": "washer", "eccentricity": {{offset}}, "mesh": "{{mesh}}" } ] }""");
        File.Delete(Path.Combine(folder, "result.json"));
        return Measure(new ProcessStartInfo("dotnet", [Path.Combine(AppContext.BaseDirectory, "bracket.dll"), "check", "design.json", "--out", "."]) { WorkingDirectory = folder });
    }

    private static (double Seconds, long PeakBytes) Measure(ProcessStartInfo start)
    {
        (start.RedirectStandardOutput, start.RedirectStandardError) = (true, true);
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

        return (watch.Elapsed.TotalSeconds, peak);
    }

    private static JsonElement Analysis(string folder) => JsonElement.Parse(File.ReadAllBytes(Path.Combine(folder, "result.json"))).GetProperty("analyses")[0];

    private static int Equations(JsonElement analysis) => analysis.GetProperty("mesh").GetProperty("equations").GetInt32();

    private static double TheirTravel(string folder) =>
        Studies.Washers.WasherModel.Sinking(Fem.Export.CalculixResults.Displacements(File.ReadAllText(Path.Combine(folder, "washer-1.dat")), "NUT_TOP"));
}
