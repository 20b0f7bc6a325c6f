using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Walkways;

/// <summary>The design strengths, and what one anchor resists in each mode. kN.</summary>
internal sealed class WalkwayResistance
{
    /// <summary>With the next, the design strengths for which the example's formula for the modulus holds.</summary>
    public const double LeastStrength = 18;
    public const double GreatestStrength = 30;

    public static readonly Text StrengthsTopic = new("材料の設計値", "Design strengths");
    public static readonly Text Topic = new("アンカー 1 本の設計耐力", "Resistance of one anchor");

    private const double BearingCap = 900;

    public WalkwayResistance(WalkwayTerms given, Term coneArea, BearingStrength bearing, Working properties)
    {
        var (strengths, working, rules) = (properties.Under(StrengthsTopic), properties.Under(Topic), given.Rules);
        var fcd = Concrete = strengths.Let(new("f′cd", Unit.Stress, "コンクリートの設計圧縮強度", "Design strength of the concrete"), given.Fck / rules[WalkwayRules.Concrete]);

        // Zero outside its branch: a workbook whose strength is changed to that gives no verdict.
        Modulus = given.Modulus ?? strengths.Let(
            new("Ec", Unit.Stress, "コンクリートのヤング係数", "Young's modulus of the concrete"),
            IfBelow(fcd, LeastStrength - Ratios.Slack, 0, IfBelow(GreatestStrength + Ratios.Slack, fcd, 0, (2.2 + (fcd - 18) / 20) * 10_000)));
        Body = strengths.Let(new("fymd", Unit.Stress, "アンカー本体の設計降伏強度", "Design yield strength of the body"), given.BodyYield / rules[WalkwayRules.Steel]);
        Bar = strengths.Let(new("fysd", Unit.Stress, "接合筋の設計降伏強度", "Design yield strength of the bar"), given.BarYield / rules[WalkwayRules.Steel]);

        var (kt, steel, concrete) = (rules[WalkwayRules.LongTerm], rules[WalkwayRules.MemberSteel], rules[WalkwayRules.MemberConcrete]);
        var yield = working.Let(new("Ty", Unit.Kn, "降伏引張力", "Yield force"), Min(given.BodyArea * Body, given.BarArea * Bar) / Kilo);
        SteelTension = working.Let(new("Tyd", Unit.Kn, "鋼材の降伏による設計引張耐力", "Tension, by yield of the steel"), kt * yield / steel);
        ConeTension = working.Let(new("Tcd", Unit.Kn, "コーン状破壊による設計引張耐力", "Tension, by cone failure"), kt * rules[WalkwayRules.Cone] * coneArea * Sqrt(fcd) / concrete / Kilo);
        Tension = working.Let(new("Tud", Unit.Kn, "設計引張耐力", "Resistance in tension"), Min(SteelTension, ConeTension));
        SteelShear = working.Let(new("Vyd", Unit.Kn, "鋼材の降伏による設計せん断耐力", "Shear, by yield of the steel"), kt * yield / Root3 / steel);
        BearingShear = working.Let(
            new("Vcd", Unit.Kn, "支圧破壊による設計せん断耐力", "Shear, by bearing on the concrete"),
            kt * rules[WalkwayRules.Bearing] * given.BodyArea * Min(Sqrt(Modulus * (bearing == BearingStrength.Design ? fcd : given.Fck)), BearingCap) / concrete / Kilo);
        Shear = working.Let(new("Vud", Unit.Kn, "設計せん断耐力", "Resistance in shear"), Min(SteelShear, BearingShear));
    }

    public Term Concrete { get; }

    public Term Modulus { get; }

    public Term Body { get; }

    public Term Bar { get; }

    public Term SteelTension { get; }

    public Term ConeTension { get; }

    public Term Tension { get; }

    public Term SteelShear { get; }

    public Term BearingShear { get; }

    public Term Shear { get; }

    public static bool LacksModulusFor(double designStrength) => designStrength is < LeastStrength - Ratios.Slack or > GreatestStrength + Ratios.Slack;
}
