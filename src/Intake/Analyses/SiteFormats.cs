using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Analyses;

/// <summary>The analyses that repeat a bracket's hand checks.</summary>
internal static class SiteFormats
{
    /// <summary>Variants × runs × anchors and plates: about a minute of one core, so that a request or an activity ends in time.</summary>
    private const double MostWork = 4e7;

    public static readonly AnalysisFormat Relocation = new(
        RelocationAnalysis.TypeName,
        ["radius", "step"],
        (item, _, _) => new RelocationAnalysis(
            item["radius"].Number(new NumberRange(1, 500, Unit.Mm)) ?? RelocationAnalysis.UsualRadius, item["step"].Number(new NumberRange(0.5, 100, Unit.Mm)) ?? RelocationAnalysis.UsualStep),
        analysis => new Members
        {
            ["radius"] = Members.Unless(((RelocationAnalysis)analysis).Radius, RelocationAnalysis.UsualRadius),
            ["step"] = Members.Unless(((RelocationAnalysis)analysis).Step, RelocationAnalysis.UsualStep),
        })
    { HasMesh = false };

    public static readonly AnalysisFormat Sizing = new(
        SizingAnalysis.TypeName,
        ["maxEmbedment"],
        (item, _, _) => new SizingAnalysis((int)Limits.Embedment.Min, (int)(item["maxEmbedment"].Number(Limits.Embedment) ?? Limits.Embedment.Max)),
        analysis => new Members { ["maxEmbedment"] = Members.Unless(((SizingAnalysis)analysis).Longest, Limits.Embedment.Max) })
    { HasMesh = false };

    public static void LimitWork(Field field, List<Analysis> analyses, int anchors, int plates, int runs)
    {
        // Spacings and merged circles cost by the square of the count, which tells from a few dozen anchors on.
        var excess = analyses.OfType<SiteAnalysis>().Sum(analysis => analysis.Variants(anchors)) * runs * (anchors + plates) * (1 + anchors / 50.0) / MostWork;
        if (excess > 1)
        {
            field.Refuse("analysisTooLarge", new(
                $"relocation と sizing の計算量が上限の {Math.Ceiling(excess * 10) / 10} 倍です。radius を小さくするか、荷重ケースを分けてください。",
                $"Relocation and sizing would take {Math.Ceiling(excess * 10) / 10} times the work that is allowed. Use a smaller radius, or fewer load cases at a time."));
        }
    }
}
