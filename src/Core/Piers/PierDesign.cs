using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Piers;

/// <summary>What resists compression: the bolts alone (杭), the bolts and the concrete (複鉄筋), or the concrete alone (単鉄筋).</summary>
internal enum PierModel
{
    Pile,
    Double,
    Single,
}

/// <summary>The damage that the anchorage is allowed.</summary>
internal enum Damage
{
    None,
    QuickRepair,
    LongRepair,
}

/// <param name="Y">From the plate's centre towards the side that lifts.</param>
internal sealed record BoltRow(double Y, int Count);

/// <summary>A stretch of a bolt with one area, such as its shank or a thread.</summary>
internal sealed record BoltSegment(double Length, double Area);

/// <param name="Area">Null exactly when there are <paramref name="Segments"/>.</param>
/// <param name="CompressionLength">Not read by the single model.</param>
internal sealed record PierBolts(BoltSteel Grade, double Yield, double Modulus, double? Area, BoltSegment[] Segments, double TensionLength, double? CompressionLength, BoltRow[] Rows)
{
    public const double DefaultModulus = 200_000;

    public bool IsSymmetric => Rows.GroupBy(row => Math.Abs(row.Y)).All(pair => pair.Sum(row => Math.Sign(row.Y) * row.Count) == 0);
}

internal sealed record Footing(double Fck, double SpringLength);

/// <param name="Force">kN.</param>
internal readonly record struct CurvePoint(double Force, double Displacement);

/// <param name="AxialLoad">kN, in compression.</param>
/// <param name="Curve">Of the shaft on a fixed base, from the origin to its ultimate state.</param>
internal sealed record Shaft(double AxialLoad, double Height, double YieldForce, CurvePoint[] Curve, double? DisplacementLimit);

/// <summary>The bolts' whole tension over this area is the footing's shear stress.</summary>
internal sealed record FootingShear(double Area, double Allowable);

/// <summary>The largest bolt force on this lever is the beam's moment.</summary>
internal sealed record AnchorBeam(double Lever, double SectionModulus, double Yield);

/// <summary>From the caller's own response analysis.</summary>
internal sealed record Residual(double Displacement, double Limit);

/// <param name="Force">kN, as is <paramref name="Level1Force"/>.</param>
internal sealed record PierDemand(double? Force, double? Displacement, double? Level1Force, Residual? Residual);

/// <summary>The anchorage of a steel pier (橋脚アンカー部). mm and N/mm².</summary>
/// <param name="Concrete">Not read by the pile model.</param>
internal sealed record PierDesign(PierModel Model, Damage Damage, double PlateWidth, double PlateDepth, PierBolts Bolts, Footing? Concrete, Shaft Pier, RuleSet Rules) : Design
{
    public const string KindName = "pierBase";

    public FootingShear? FootingShear { get; init; }

    public AnchorBeam? AnchorBeam { get; init; }

    public required PierDemand Demand { get; init; }

    public override string Kind => KindName;

    public override CheckResult Check() => new PierCalculation(this, Working.None).Result();
}
