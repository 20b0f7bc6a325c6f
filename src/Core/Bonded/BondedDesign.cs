using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Bonded;

/// <summary>On a cone's projected area, N/mm².</summary>
internal sealed record ConeStrengths(double Lower, double Mean);

/// <param name="Tension">kN.</param>
internal sealed record BondedDemand(double Tension, double SafetyFactor);

/// <summary>One deformed bar in tension, whose top is kept from bonding. mm and N/mm².</summary>
/// <param name="Fck">Null exactly when <paramref name="ConeStrength"/> is given.</param>
internal sealed record BondedDesign(
    double Diameter, double Embedment, double UnbondedLength, double BondStrength, double? Fck, ConeStrengths? ConeStrength, BondedDemand? Demand) : Design
{
    public const string KindName = "bondedAnchor";

    public override string Kind => KindName;

    public override CheckResult Check() => new BondedCalculation(this, Working.None).Result();
}
