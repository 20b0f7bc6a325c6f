using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Intake;

namespace BracketFunctions.Bench;

/// <summary>Relocation and sizing with their defaults, beside one check.</summary>
internal static class SiteBenchmark
{
    public static void Run()
    {
        Console.WriteLine("| Example | Relocation, first, s | Warm, s | Warm / check | Sizing, s | Sizing / check |\n|---|---|---|---|---|---|");
        foreach (var name in (string[])["site", "shear-key", "restrainer", "seat-extension"])
        {
            var design = ((Accepted)DesignReader.Read(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "examples", $"{name}.json")))).Design;
            var relocation = new RelocationAnalysis(RelocationAnalysis.UsualRadius, RelocationAnalysis.UsualStep);
            var first = Timing.Once(() => Analyse(relocation));
            var (warm, sizing) = (Timing.Warm(() => Analyse(relocation), runs: 3), Timing.Warm(() => Analyse(new SizingAnalysis((int)Limits.Embedment.Min, (int)Limits.Embedment.Max)), runs: 3));
            var check = Timing.Warm(() => design.Check(), runs: 1001);
            Console.WriteLine($"| {name} | {first:0.00} | {warm:0.00} | {warm / check:N0} | {sizing:0.000} | {sizing / check:N0} |");

            void Analyse(Analysis analysis) => analysis.Conclude(design.Check(), []);
        }
    }
}
