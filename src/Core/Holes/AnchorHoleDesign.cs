using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Holes;

internal enum GapFiller
{
    None,
    Insert,
    Resin,
}

/// <summary>A threaded anchor in its hole in a plate.</summary>
/// <param name="Oversize">The hole's diameter less the thread's, mm.</param>
internal sealed record Hole(ScrewThread Thread, double Oversize, GapFiller Filler)
{
    public double Diameter => Thread.Diameter + Oversize;
}

/// <summary>One hole and its washer, apart from any bracket.</summary>
internal sealed record AnchorHoleDesign(Hole Hole, RuleSet Rules) : Design
{
    public const string KindName = "anchorHole";

    public override string Kind => KindName;

    public override CheckResult Check() => new AnchorHoleCalculation(this, Working.None).Result();
}
