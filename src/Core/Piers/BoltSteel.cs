using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Piers;

/// <summary>The constants of a bolt steel's curve (the guideline's table 5.3).</summary>
/// <param name="Decay">ξ.</param>
/// <param name="ModulusRatio">Es/Est.</param>
/// <param name="PlateauEnd">εst/εsy.</param>
internal sealed record BoltSteel(string Name, double Decay, double ModulusRatio, double PlateauEnd)
{
    public static readonly IReadOnlyList<BoltSteel> All = [new("SS400", 0.06, 40, 10), new("S35C", 0.06, 30, 9.5), new("S45C", 0.05, 17, 4)];

    /// <summary>
    /// Elastic, level, then hardening. The guideline divides the exponent by εsy − εst, with which the stress would fall; εsy is the one
    /// simple repair that starts the hardening at the slope Est.
    /// </summary>
    /// <param name="strain">Not negative.</param>
    public Term Stress(Term strain, Term yield, Term yieldStrain) => IfBelow(
        strain,
        yieldStrain,
        yield * strain / yieldStrain,
        IfBelow(PlateauEnd * yieldStrain, strain, yield * (1 + (1 - Exp(-(Decay * (strain / yieldStrain - PlateauEnd)))) / Decay / ModulusRatio), yield));
}
