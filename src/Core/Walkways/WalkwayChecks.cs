using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Walkways;

/// <summary>The three checks of safety, and the limits of application.</summary>
internal static class WalkwayChecks
{
    public static readonly CheckKind Tension = new("anchor.tension", CheckClass.Strength, Unit.Kn, new("引張力", "Tension"), WalkwayRules.Example) { OnlyIn = WalkwayDesign.KindName };
    public static readonly CheckKind Shear = new("anchor.shear", CheckClass.Strength, Unit.Kn, new("せん断力", "Shear"), WalkwayRules.Example) { OnlyIn = WalkwayDesign.KindName };

    public static readonly CheckKind Combined = new("anchor.combined", CheckClass.Strength, Unit.None, new("引張力とせん断力の組合せ", "Tension and shear together"), WalkwayRules.FromExample)
    {
        OnlyIn = WalkwayDesign.KindName,
        Method = new("設計例の代入値と結果に合わせ、2 つの比の和とする。", "The sum of the two ratios, as the example's substitution and result require."),
    };

    public static readonly CheckKind Strength = Scope("scope.fck", Unit.Stress, new("適用範囲：コンクリートの強度", "Scope: concrete strength"));
    public static readonly CheckKind Diameter = Scope("scope.diameter", Unit.Mm, new("適用範囲：アンカーの直径（8～25 mm）", "Scope: diameter, 8 to 25 mm"));
    public static readonly CheckKind Embedment = Scope("scope.embedment", Unit.Mm, new("適用範囲：埋込み長さ", "Scope: embedment"));
    public static readonly CheckKind Pitch = Scope("scope.pitch", Unit.Mm, new("適用範囲：アンカーピッチ", "Scope: pitch"));

    private const double LeastFck = 18;
    private const double LeastDiameter = 8;
    private const double GreatestDiameter = 25;
    private const double LeastEmbedment = 30;
    private const double LeastPitchDiameters = 5;

    public static CheckRow[] Of(WalkwayTerms given, WalkwayActions actions, WalkwayResistance resistance, Working properties)
    {
        var (working, consequence, da) = (properties.Under(new("照査", "Checks")), given.Rules[WalkwayRules.Consequence], given.Diameter);

        // The diameter is held against whichever end of its range gives the higher ratio.
        var between = Math.Sqrt(LeastDiameter * GreatestDiameter);
        return
        [
            Tension.Compare(working, working.Let(new("T", Unit.Kn, "影響度係数を乗じた引張力", "Tension with the consequence factor"), consequence * actions.AnchorTension), resistance.Tension),
            Shear.Compare(working, working.Let(new("V", Unit.Kn, "影響度係数を乗じたせん断力", "Shear with the consequence factor"), consequence * actions.AnchorShear), resistance.Shear),
            Combined.Compare(
                working,
                working.Let(new("K", Unit.None, "比の和", "Sum of the ratios"), consequence * (actions.AnchorTension / resistance.Tension + actions.AnchorShear / resistance.Shear)),
                1),
            Strength.Compare(working, LeastFck, given.Fck),
            Diameter.Compare(working, IfBelow(da, between, LeastDiameter, da), IfBelow(da, between, da, GreatestDiameter)),
            Embedment.Compare(working, LeastEmbedment, given.Embedment),
            Pitch.Compare(working, working.Let(new("smin", Unit.Mm, "最小のピッチ", "Least pitch"), LeastPitchDiameters * da), given.Pitch),
        ];
    }

    private static CheckKind Scope(string id, Unit unit, Text name) => new(id, CheckClass.Detailing, unit, name, WalkwayRules.Example)
    {
        Method = new("限界値に等しい場合は適用範囲内とする。", "A value on the limit is within it."),
    };
}
