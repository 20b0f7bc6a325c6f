using System.Text.Json.Serialization;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Anchorage;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Washers;

/// <summary>An anchor pulled in an oversized hole, as the WG report 3-2-3 models it. What is null takes its default. mm, N/mm² and radians.</summary>
internal sealed record WasherAnalysis(MeshSize Mesh) : Analysis(Mesh)
{
    public const string TypeName = "washer";
    public const double DefaultRotationLimit = 0.02;

    public double? Eccentricity { get; init; }

    public double? PlateWidth { get; init; }

    public double? PlateThickness { get; init; }

    public double? NutHeight { get; init; }

    public double? ShankBelowPlate { get; init; }

    public double? Stress { get; init; }

    public double? Friction { get; init; }

    public double? Hardening { get; init; }

    public double? RotationLimit { get; init; }

    public override string Type => TypeName;

    public override IReadOnlyList<PlannedStudy> Plan(CheckResult handChecks) => [new(Resolve(handChecks) with { BoltYield = StudySteel.AnchorYieldOf(handChecks.Design) })];

    public override IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions) => (WasherFindings)solutions[0];

    private WasherInput Resolve(CheckResult handChecks)
    {
        if (handChecks.Design is not BracketDesign bracket)
        {
            return Resolve(((AnchorHoleDesign)handChecks.Design).Hole, thickness: 22, leastStress: 0);
        }

        // A shortcut must not lighten the washer's load either.
        var rows = handChecks.Checks.Concat(bracket.UsesShortcut ? BracketCheck.ExactRows(bracket) : []);
        return Resolve(bracket.Hole, bracket.BasePlate.Thickness, rows.Where(row => row.Kind == AnchorSteel.Tension).Max(row => row.Demand));
    }

    private WasherInput Resolve(Hole hole, double thickness, double leastStress) => new(
        Mesh,
        hole.Thread,
        hole.Oversize,
        Eccentricity ?? hole.Oversize / 2,
        PlateWidth ?? 5.0 * hole.Thread.Diameter,
        PlateThickness ?? thickness,
        NutHeight ?? hole.Thread.Diameter * 4 / 5.0,
        ShankBelowPlate ?? 20,
        Math.Max(Stress ?? 200, leastStress),
        Friction ?? 0.4,
        Hardening ?? 2000,
        RotationLimit ?? DefaultRotationLimit);
}

/// <param name="Eccentricity">Of the bolt from the hole's centre, along x.</param>
/// <param name="Stress">On the thread's stress area.</param>
internal sealed record WasherInput(
    MeshSize Mesh,
    ScrewThread Thread,
    double HoleOversize,
    double Eccentricity,
    double PlateWidth,
    double PlateThickness,
    double NutHeight,
    double ShankBelowPlate,
    double Stress,
    double Friction,
    double Hardening,
    double RotationLimit) : StudyInput(Mesh)
{
    /// <summary>Of the shank and the core of the nut.</summary>
    public double BoltYield { get; init; } = StudySteel.AnchorYield;

    public override string Type => WasherAnalysis.TypeName;

    /// <summary>kN.</summary>
    public double Pull => Stress * Thread.StressArea / 1000;

    [JsonIgnore]
    public Hole Hole => new(Thread, HoleOversize, GapFiller.None);

    public double HoleRadius => Hole.Diameter / 2;
}
