using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Analyses.Site;

/// <summary>An analysis that needs no mesh: it runs a bracket's hand checks on many variants of it.</summary>
internal abstract record SiteAnalysis() : Analysis(MeshSize.Standard)
{
    /// <summary>About how many variants it checks.</summary>
    public abstract double Variants(int anchors);

    public override IReadOnlyList<PlannedStudy> Plan(CheckResult handChecks) => [];
}

/// <summary>Variants of a bracket, which the intake has not seen and so has not found valid.</summary>
internal static class Trials
{
    /// <summary>mm. Things that touch, give or take rounding, do not overlap.</summary>
    public const double Touching = 1e-6;

    private static readonly Notice OnlyHandChecks = new("site.solidAnalyses", new(
        "移動後・変更後のアンカーに対する FEM 解析：手計算の照査だけを繰り返しています。",
        "The finite-element analyses of a moved or resized anchor: only the hand checks were repeated."));

    /// <summary>How far one anchor is from a place that the intake would refuse; negative if it is in one.</summary>
    public static double Room(BracketDesign design, int index, Point at)
    {
        var (anchors, drilled) = (design.Anchors.Positions, design.Anchors.Bar.Diameter + design.Rules.Apply(Rule.DrillOversize).Value);
        var room = design.BasePlate.Outline.Clearance(at) - design.Hole.Diameter / 2;
        for (var other = 0; other < anchors.Count; other++)
        {
            room = other == index ? room : Math.Min(room, anchors[other].At.DistanceTo(at) - drilled);
        }

        return design.Plates.Aggregate(room, (least, plate) => Math.Min(least, plate.Footprint.DistanceTo(at) - design.Anchors.Thread.WasherRadius));
    }

    /// <param name="variant">Its anchors all have <see cref="Room"/>.</param>
    /// <returns>Null if it has no result, which is never a pass.</returns>
    public static CheckResult? Check(BracketDesign variant)
    {
        try
        {
            return ShortcutModels.FirstUnresisted(variant.Anchors.Positions, variant.LoadCases, variant.SkewDeg, variant.ForceModel) is null ? BracketCheck.RowsOf(variant) : null;
        }
        catch (CalculationException)
        {
            return null;
        }
    }

    public static IEnumerable<Notice> NotRepeated(Design design) => design.Analyses.All(analysis => analysis is SiteAnalysis) ? [] : [OnlyHandChecks];
}
