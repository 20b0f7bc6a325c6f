using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Walkways;

/// <summary>Which strength of the concrete enters the bearing resistance in shear.</summary>
internal enum BearingStrength
{
    Design,
    Characteristic,
}

/// <param name="Modulus">Null to take it from the strength.</param>
/// <param name="EdgeDistance">From the tension row to a free edge that runs along it; null if there is none.</param>
internal sealed record WalkwayConcrete(double Fck, double? Modulus, double? EdgeDistance);

/// <summary>Metal expansion anchors, each a body in the concrete and a bar screwed into it.</summary>
/// <param name="LeverDepth">From the bracket's compressed edge to the tension row.</param>
internal sealed record ExpansionAnchors(
    double Diameter, double Embedment, double Pitch, int Count, int TensionCount, double LeverDepth, double BodyArea, double BarArea, double BodyYield, double BarYield);

/// <param name="DeadLoad">kN/m.</param>
/// <param name="LiveLoad">kN/m².</param>
/// <param name="Spans">To the next bracket, on one side or on each.</param>
/// <param name="Arms">From the wall to each girder. They share the reaction equally.</param>
internal sealed record Walkway(double DeadLoad, double LiveLoad, double Width, double[] Spans, double[] Arms);

/// <summary>The anchors of a cantilever bracket under an inspection walkway (検査路). mm and N/mm².</summary>
internal sealed record WalkwayDesign(WalkwayConcrete Concrete, double PlateWidth, ExpansionAnchors Anchors, Walkway Walkway, BearingStrength Bearing, RuleSet Rules) : Design
{
    public const string KindName = "walkwayBracket";

    public override string Kind => KindName;

    public override CheckResult Check() => new WalkwayCalculation(this, Working.None).Result();
}
