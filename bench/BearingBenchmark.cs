using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Fem.Export;

namespace BracketFunctions.Bench;

/// <summary>One anchor's curve, as a whole <c>bracket check</c> process, against CalculiX; then the search for the worst offsets on that curve.</summary>
internal static class BearingBenchmark
{
    private const string Design = """
        { "id": "bench", "kind": "anchorHole", "thread": "M30", "holeOversize": 10,
          "analyses": [ { "type": "unevenBearing", "layout": { "pattern": "column", "count": 3, "pitch": 200 } } ] }
        """;

    public static void Run()
    {
        using var runs = new Processes();
        var ours = Enumerable.Range(0, 3).Select(_ => runs.Check(Design)).OrderBy(cost => cost.Seconds).ElementAt(1);
        var theirs = runs.Calculix("unevenBearing-1-anchor");
        var (reached, force) = CalculixResults.Reactions(File.ReadAllText(runs["unevenBearing-1-anchor.dat"]), "ROOT1")[^1];
        ShearStep[] steps =
        [
            .. runs.Analysis.GetProperty("anchorCurve").EnumerateArray().Select(point => new ShearStep(
                point.GetProperty("slip").GetDouble(), [new(point.GetProperty("force").GetDouble(), point.GetProperty("meanPlasticStrain").GetDouble(), 0)])),
        ];
        Console.WriteLine($"| One M30 to 20 mm, {runs.Equations:N0} equations | s | Peak memory, GB | Last slip and force |\n|---|---|---|---|");
        Console.WriteLine($"| `bracket check` | {ours.Seconds:0.0} | {ours.PeakBytes / 1e9:0.00} | {steps[^1].Slip:0.#} mm, {steps[^1].Anchors[0].Force:0} kN |");
        Console.WriteLine($"| CalculiX | {theirs.Seconds:0.0} | {theirs.PeakBytes / 1e9:0.00} | {20 * reached:0.#} mm, {force.X / 500:0} kN |");
        Console.WriteLine($"| Ratio | {theirs.Seconds / ours.Seconds:0.0} | | |\n");

        var random = new Random(1);
        Point[] anchors = [.. Enumerable.Range(0, 20).Select(i => new Point(200 * (i % 5) + random.Next(-40, 40), 200 * (i / 5) + random.Next(-40, 40)))];
        var group = new LoadedGroup(anchors, new Point(700, -1000), torsion: 150);
        void Search() => OffsetSearch.Run(new PathTracer(group, new ShearCurve(steps), clearance: 5, travel: 20, group.Load));
        Console.WriteLine($"The worst offsets of 20 irregular anchors under shear and torsion: {Timing.Once(Search):0.000} s the first time, then {Timing.Warm(Search):0.000} s.\n");
    }
}
