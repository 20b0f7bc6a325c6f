using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Holes;

/// <summary>
/// The washer as an annular plate, held on the nut's circle and loaded on its rim (inferred from the WG report 3-2). For information
/// only: the report prints the radial stress alone, and the same model gives a hoop stress a hundred times as high.
/// </summary>
internal sealed record WasherBending(Term Radial, Term Hoop)
{
    public static readonly Text Topic = new("座金の曲げ（参考）", "Washer bending (for information)");

    private static readonly Symbol PoissonSymbol = new("ν", Unit.None, "ポアソン比", "Poisson's ratio");
    private static readonly Symbol RimSymbol = new("β", Unit.None, "座金とナットの半径比", "Washer radius over nut radius");
    private static readonly Symbol FactorSymbol = new("k", Unit.None, "有孔円板の係数", "Annular plate coefficient");
    private static readonly Symbol PeakSymbol = new("ρ", Unit.None, "半径方向モーメントが最大となる半径比", "Radius ratio of the peak radial moment");
    private static readonly Symbol RadialSymbol = new("σr", Unit.Stress, "半径方向の曲げ応力度", "Radial bending stress");
    private static readonly Symbol HoopSymbol = new("σθ", Unit.Stress, "円周方向の曲げ応力度", "Hoop bending stress");

    /// <returns>Null while the nut overlaps the plate, so that the washer does not bend.</returns>
    public static WasherBending? Of(HoleTerms hole, WasherChecks washer, Working properties)
    {
        if (washer.HoleRadius.Value < hole.NutRadius.Value)
        {
            return null;
        }

        var working = properties.Under(Topic);
        var nu = working.Let(PoissonSymbol, 0.3);
        var beta = working.Let(RimSymbol, hole.WasherRadius / hole.NutRadius);
        var k = working.Let(FactorSymbol, (1 + nu) * Square(beta) / (1 - Square(beta)) * Ln(beta));
        var rho = working.Let(PeakSymbol, Sqrt(-2 * k / (1 + nu)));
        var scale = 6 * washer.Tension * Kilo / (4 * (Pi * Square(hole.WasherThickness)));
        return new WasherBending(
            working.Let(RadialSymbol, scale * (k * (1 / Square(rho) - 1) - (1 + nu) * Ln(rho))),
            working.Let(HoopSymbol, scale * (1 - nu - 2 * k)));
    }
}
