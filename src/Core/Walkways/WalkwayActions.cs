using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Walkways;

/// <summary>From the walkway's loads to the forces on one anchor. kN and kN·m.</summary>
internal sealed class WalkwayActions
{
    public static readonly Text Topic = new("設計断面力", "Design actions");
    public static readonly Text ForcesTopic = new("アンカー 1 本の設計応答値", "Forces on one anchor");

    private static readonly Symbol SpanSymbol = new("L", Unit.Mm, "隣のブラケットまでの距離", "Distance to the next bracket");
    private static readonly Symbol ArmSymbol = new("e", Unit.Mm, "壁面から載荷点まで", "Wall to the point of load");

    public WalkwayActions(Walkway walkway, WalkwayTerms given, Working inputs, Working properties)
    {
        var (loads, working, rules) = (inputs.Under(new("検査路の荷重", "Loads on the walkway")), properties.Under(Topic), given.Rules);
        var dead = loads.Given(new("g", Unit.KnPerM, "永続作用", "Permanent load"), walkway.DeadLoad);
        var live = loads.Given(new("q", Unit.KnPerM2, "変動作用", "Live load"), walkway.LiveLoad);
        var width = loads.Given(new("w", Unit.Mm, "載荷幅", "Loaded width"), walkway.Width);
        var spans = inputs.Under(new("ブラケットの間隔", "Spans")).GivenRows(SpanSymbol, walkway.Spans);
        var arms = inputs.Under(new("載荷位置", "Arms")).GivenRows(ArmSymbol, walkway.Arms);

        DeadLine = working.Let(new("gd", Unit.KnPerM, "永続作用の設計値", "Design permanent load"), rules[WalkwayRules.Action] * dead);
        LiveLine = working.Let(new("qd", Unit.KnPerM, "変動作用の設計値", "Design live load"), rules[WalkwayRules.Action] * live * width / Kilo);
        Reaction = working.Let(new("R", Unit.Kn, "ブラケットの反力", "Reaction on the bracket"), (DeadLine + LiveLine) * Sum(spans, span => span) / 2 / Kilo);
        Moment = working.Let(new("Md", Unit.KnM, "設計曲げモーメント", "Design moment"), rules[WalkwayRules.Analysis] * Reaction * Sum(arms, arm => arm) / arms.Length / Kilo);
        Shear = working.Let(new("Sd", Unit.Kn, "設計せん断力", "Design shear"), rules[WalkwayRules.Analysis] * Reaction);

        var (forces, d, uneven) = (properties.Under(ForcesTopic), given.LeverDepth, rules[WalkwayRules.UnevenSharing]);
        SteelArea = forces.Let(new("As", Unit.Mm2, "引張側のアンカーの断面積", "Area of the tension row"), given.TensionCount * given.BodyArea);
        var a = forces.Let(new("a", Unit.Mm, "単位幅あたりの換算断面積", "Transformed area per width"), rules[Rule.ModularRatio] * SteelArea / given.PlateWidth);
        NeutralAxis = forces.Let(new("k", Unit.Mm, "圧縮縁から中立軸まで", "Depth of the neutral axis"), Sqrt(Square(a) + 2 * a * d) - a);
        AnchorTension = forces.Let(new("TD", Unit.Kn, "設計引張力", "Design tension"), uneven * Moment * Kilo / (given.TensionCount * (d - NeutralAxis / 3)));
        AnchorShear = forces.Let(new("VD", Unit.Kn, "設計せん断力", "Design shear"), uneven * Shear / given.Count);
    }

    public Term DeadLine { get; }

    public Term LiveLine { get; }

    public Term Reaction { get; }

    public Term Moment { get; }

    public Term Shear { get; }

    public Term SteelArea { get; }

    public Term NeutralAxis { get; }

    public Term AnchorTension { get; }

    public Term AnchorShear { get; }
}
