using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Brackets.Loads;

internal enum Condition
{
    Normal,
    Seismic,
}

/// <summary>Loads that act together.</summary>
internal sealed record LoadCase(string Id, Condition Condition, IReadOnlyList<Load> Loads)
{
    public static Condition DefaultCondition(BracketUse use) =>
        use is BracketUse.SeatExtension or BracketUse.Jacking ? Condition.Normal : Condition.Seismic;

    public IEnumerable<RunId> Runs() => Loads.Any(load => load.Reversible) ? [new(Id, false), new(Id, true)] : [new(Id, false)];
}

/// <summary>The sum of up to four parts, acting at one point. A part that was not given is zero.</summary>
internal sealed record Load(Vector At, Vector Force, BridgeForce BridgeForce, Tie Tie, Vector Moment, bool Reversible)
{
    /// <summary>kN or kN·m. Less than this is rounding left by the caller's own arithmetic.</summary>
    public const double Negligible = 1e-9;

    public bool IsZero => Force.LargestComponent + Math.Abs(BridgeForce.Along) + Math.Abs(BridgeForce.Across)
        + Math.Abs(BridgeForce.Vertical) + Tie.Tension + Moment.LargestComponent < Negligible;

    public bool FollowsBridge => BridgeForce != default || Tie != default;
}

internal readonly record struct BridgeForce(double Along, double Across, double Vertical);

/// <summary>A chain or cable along the bridge, rising at an angle.</summary>
internal readonly record struct Tie(double Tension, double InclinationDeg);
