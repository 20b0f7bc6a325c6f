using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Walkways;

/// <summary>The factors and coefficients of the JSCE design example.</summary>
internal static class WalkwayRules
{
    public static readonly Source Example = new(Mark.Published, new("土木学会 ライブラリー141 設計例 1", "JSCE Library 141, design example 1"));
    public static readonly Source FromExample = Example with { Mark = Mark.Inferred };

    public static readonly Rule Concrete = Factor("concrete", "γc", "コンクリートの材料係数", "Material factor, concrete");
    public static readonly Rule Steel = Factor("steel", "γs", "鋼材の材料係数", "Material factor, steel");
    public static readonly Rule MemberSteel = Factor("memberSteel", "γbs", "部材係数（鋼材の破壊）", "Member factor, steel modes");
    public static readonly Rule MemberConcrete = Factor("memberConcrete", "γbc", "部材係数（コンクリートの破壊）", "Member factor, concrete modes");
    public static readonly Rule Action = Factor("action", "γf", "作用係数", "Action factor");
    public static readonly Rule Analysis = Factor("analysis", "γa", "構造解析係数", "Structural analysis factor");
    public static readonly Rule Consequence = Factor("consequence", "γi", "影響度係数", "Consequence factor");
    public static readonly Rule UnevenSharing = Factor("unevenSharing", "β", "不均等係数", "Uneven-sharing factor");
    public static readonly Rule LongTerm = new("longTerm", 2, new("Kt", Unit.None, "長期の作用に対する係数", "Long-term factor"));
    public static readonly Rule Cone = new("coneCoefficient", 1, new("α", Unit.None, "コーン状破壊の係数", "Cone coefficient"));
    public static readonly Rule Bearing = new("bearingCoefficient", 1, new("C", Unit.None, "支圧破壊の係数", "Bearing coefficient"));

    /// <summary>Those that a design's <c>factors</c> may override.</summary>
    public static readonly IReadOnlyList<Rule> Factors = [Concrete, Steel, MemberSteel, MemberConcrete, Action, Analysis, Consequence, UnevenSharing, LongTerm];

    public static readonly Edition Edition = new(
        "jsce141",
        new("土木学会「コンクリートのあと施工アンカー工法の設計・施工指針（案）」の設計例による限界状態設計法", "Partial-factor design, after the example in JSCE's recommendations for post-installed anchors"),
        new("土木学会 コンクリートライブラリー141「コンクリートのあと施工アンカー工法の設計・施工指針（案）」正誤表（2017年3月22日）、設計例 1",
            "JSCE Concrete Library 141, 「コンクリートのあと施工アンカー工法の設計・施工指針（案）」: the errata of 22 March 2017, with design example 1"),
        new Dictionary<Rule, RuleValue[]>
        {
            [Concrete] = [new(1.3, Example)],
            [Steel] = [new(1.1, Example)],
            [MemberSteel] = [new(1.1, Example)],
            [MemberConcrete] = [new(1.6, Example)],
            [Action] = [new(1, Example)],
            [Analysis] = [new(1, Example)],
            [Consequence] = [new(1.2, Example)],
            [UnevenSharing] = [new(1.8, Example)],
            [LongTerm] = [new(0.5, Example)],
            [Cone] = [new(0.31, Example)],
            [Bearing] = [new(0.3, Example)],
            [Rule.ModularRatio] = [new(15, Example)],
        });

    private static Rule Factor(string name, string sign, string ja, string en) => new(name, 10, new(sign, Unit.None, ja, en), Looser.Lower);
}
