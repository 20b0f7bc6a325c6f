using BracketFunctions.Fem.Export;
using BracketFunctions.Studies.Washers;

namespace BracketFunctions.Bench;

/// <summary>The whole <c>bracket check</c> process, reports and exports included, against CalculiX on the deck that it exports.</summary>
internal static class WasherBenchmark
{
    public static void Run()
    {
        using var runs = new Processes();
        Console.WriteLine("| M20, hole and offset | Equations | `bracket check`, s | CalculiX, s | Ratio | Nut travel, ours and theirs, mm |\n|---|---|---|---|---|---|");
        foreach (var (oversize, offset) in new[] { (5, 0), (10, 0), (10, 5) })
        {
            var ours = Timing.Median(Enumerable.Range(0, 3).Select(_ => runs.Check(Design(oversize, offset, "standard")).Seconds));
            var theirs = runs.Calculix("washer-1").Seconds;
            var theirTravel = WasherModel.Sinking(CalculixResults.Displacements(File.ReadAllText(runs["washer-1.dat"]), "NUT_TOP"));
            Console.WriteLine(
                $"| +{oversize}, {offset} | {runs.Equations:N0} | {ours:0.0} | {theirs:0} | {theirs / ours:0.0} | {runs.Analysis.GetProperty("nutTravel").GetDouble():0.0000}, {theirTravel:0.0000} |");
        }

        var (seconds, bytes, _) = runs.Check(Design(10, 5, "fine"));
        Console.WriteLine($"\nThe last on the fine mesh: {runs.Equations:N0} equations, {seconds:0} s, and a peak of {bytes / 1e9:0.00} GB.\n");
    }

    private static string Design(int oversize, int offset, string mesh) =>
        $$"""{ "id": "bench", "kind": "anchorHole", "thread": "M20", "holeOversize": {{oversize}}, "analyses": [ { "type": "washer", "eccentricity": {{offset}}, "mesh": "{{mesh}}" } ] }""";
}
