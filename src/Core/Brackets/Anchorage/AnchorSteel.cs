using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>Stresses on the thread's stress area (WG report 4-3).</summary>
internal static class AnchorSteel
{
    public static readonly CheckKind Tension = new(
        "anchor.tension", CheckClass.Strength, Unit.Stress, new("アンカーの引張応力度", "Anchor tensile stress"), Source.Example1(Mark.Published))
    { Items = ItemKind.Anchor };

    public static readonly CheckKind Shear = new(
        "anchor.shear", CheckClass.Strength, Unit.Stress, new("アンカーのせん断応力度", "Anchor shear stress"), Source.Example2(Mark.Published))
    { Items = ItemKind.Anchor };

    public static readonly CheckKind Combined = new(
        "anchor.combined", CheckClass.Strength, Unit.None, new("アンカーの合成応力度", "Anchor combined stress"), Source.Example1(Mark.Published))
    {
        Items = ItemKind.Anchor,
        Method = new("同じアンカー、同じ荷重ケースの σ と τ を組み合わせる。", "σ and τ are paired anchor by anchor, within one load case."),
    };

    private static readonly Symbol SigmaSymbol = new("σ", Unit.Stress, "引張応力度", "Tensile stress");
    private static readonly Symbol TauSymbol = new("τ", Unit.Stress, "せん断応力度", "Shear stress");
    private static readonly Symbol IndexSymbol = new("K", Unit.None, "合成応力度", "Combined stress index");

    public static CheckRow[] Check(LoadedAnchor[] anchors, BracketTerms bracket, Allowables allowables)
    {
        var area = bracket.Hole.StressArea;
        var stresses = Array.ConvertAll(anchors, anchor =>
        {
            var sigma = anchor.Row.Let(SigmaSymbol, anchor.Tension * Kilo / area);
            var tau = anchor.Row.Let(TauSymbol, Hypot(anchor.ShearX, anchor.ShearY) * Kilo / area);
            var index = anchor.Row.Let(IndexSymbol, Square(sigma / allowables.AnchorTension) + Square(tau / allowables.AnchorShear));
            return (Anchor: anchor, Sigma: sigma, Tau: tau, Index: index);
        });
        var limit = bracket.Rules[Rule.CombinedLimit];
        return
        [
            Tension.WorstOf(stresses, s => s.Anchor.Trial(s.Sigma, allowables.AnchorTension)),
            Shear.WorstOf(stresses, s => s.Anchor.Trial(s.Tau, allowables.AnchorShear)),
            Combined.WorstOf(stresses, s => s.Anchor.Trial(s.Index, limit)),
        ];
    }
}
