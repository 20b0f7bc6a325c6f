using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Walkways;

/// <summary>A walkway bracket's concrete, anchors and rules, as terms for its formulas.</summary>
internal sealed class WalkwayTerms
{
    public WalkwayTerms(WalkwayDesign design, Working inputs)
    {
        var (concrete, anchors, given) = (inputs.Under(new("コンクリートとプレート", "Concrete and plate")), inputs.Under(new("アンカー", "Anchors")), design.Anchors);
        Fck = concrete.Given(new("f′ck", Unit.Stress, "設計基準強度", "Characteristic strength"), design.Concrete.Fck);
        Modulus = concrete.GivenIfAny(new("Ec", Unit.Stress, "ヤング係数", "Young's modulus"), design.Concrete.Modulus);
        EdgeDistance = concrete.GivenIfAny(new("c", Unit.Mm, "引張側のアンカー列のへりあき", "Tension row to the free edge"), design.Concrete.EdgeDistance);
        PlateWidth = concrete.Given(new("B", Unit.Mm, "プレートの幅", "Plate's width"), design.PlateWidth);
        Diameter = anchors.Given(new("Da", Unit.Mm, "アンカー本体の直径", "Diameter of the anchor's body"), given.Diameter);
        Embedment = anchors.Given(new("l", Unit.Mm, "埋込み長さ", "Embedment"), given.Embedment);
        Pitch = anchors.Given(new("s", Unit.Mm, "アンカーピッチ", "Pitch"), given.Pitch);
        Count = anchors.Given(new("N", Unit.None, "全本数", "Anchors in all"), given.Count);
        TensionCount = anchors.Given(new("Nt", Unit.None, "引張側の列の本数", "Anchors in the tension row"), given.TensionCount);
        LeverDepth = anchors.Given(new("d", Unit.Mm, "圧縮縁から引張側の列まで", "Compressed edge to the tension row"), given.LeverDepth);
        BodyArea = anchors.Given(new("aes", Unit.Mm2, "アンカー本体の最小断面積", "Least area of the body"), given.BodyArea);
        BarArea = anchors.Given(new("aas", Unit.Mm2, "接合筋の最小断面積", "Least area of the bar"), given.BarArea);
        BodyYield = anchors.Given(new("fym", Unit.Stress, "アンカー本体の降伏強度", "Yield strength of the body"), given.BodyYield);
        BarYield = anchors.Given(new("fys", Unit.Stress, "接合筋の降伏強度", "Yield strength of the bar"), given.BarYield);
        Rules = new RuleTerms(design.Rules, WalkwayRules.Edition.Values.Keys, inputs);
    }

    public Term Fck { get; }

    public Term? Modulus { get; }

    public Term? EdgeDistance { get; }

    public Term PlateWidth { get; }

    public Term Diameter { get; }

    public Term Embedment { get; }

    public Term Pitch { get; }

    public Term Count { get; }

    public Term TensionCount { get; }

    public Term LeverDepth { get; }

    public Term BodyArea { get; }

    public Term BarArea { get; }

    public Term BodyYield { get; }

    public Term BarYield { get; }

    public RuleTerms Rules { get; }
}
