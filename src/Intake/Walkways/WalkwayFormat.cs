using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using BracketFunctions.Core.Walkways;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Walkways;

internal static class WalkwayFormat
{
    public static readonly DesignFormat Format = new(
        WalkwayDesign.KindName, ["concrete", "basePlate", "anchors", "walkway", "bearingStrength", "factors"], Read, design => Write((WalkwayDesign)design), WalkwayFields.Names);

    private const int MostArms = 10;

    private static readonly NumberRange Diameter = new(4, 100, Unit.Mm);
    private static readonly NumberRange Area = new(10, 10_000, Unit.Mm2);
    private static readonly NumberRange Length = new(50, 50_000, Unit.Mm);

    private static WalkwayDesign Read(Field root, DesignHeader header)
    {
        root["factors"].HasFields([.. WalkwayRules.Factors.Select(rule => rule.Name)]);
        var rules = RuleSet.Of(WalkwayRules.Edition, WalkwayRules.Factors.Select(rule => (rule, root["factors"][rule.Name].Number(NumberRange.Of(rule)))));
        var (plate, anchors) = (root["basePlate"].Required(), ReadAnchors(root["anchors"].Required()));
        plate.HasFields("width");
        return new WalkwayDesign(
            ReadConcrete(root["concrete"].Required(), rules, anchors),
            plate["width"].Needed(Limits.PlateSide),
            anchors,
            ReadWalkway(root["walkway"].Required()),
            root["bearingStrength"].Word<BearingStrength>() ?? BearingStrength.Design,
            rules)
        { Header = header };
    }

    private static WalkwayConcrete ReadConcrete(Field field, RuleSet rules, ExpansionAnchors anchors)
    {
        field.HasFields("fck", "modulus", "edgeDistance");
        var concrete = new WalkwayConcrete(field["fck"].Needed(Limits.Fck), field["modulus"].Number(new NumberRange(5000, 60_000, Unit.Stress)), field["edgeDistance"].Number(Limits.Edge));
        if (!field["modulus"].IsGiven && concrete.Fck / rules.Apply(WalkwayRules.Concrete).Value is var strength && WalkwayResistance.LacksModulusFor(strength))
        {
            const double Least = WalkwayResistance.LeastStrength, Greatest = WalkwayResistance.GreatestStrength;
            field["modulus"].Refuse("required", new(
                $"設計圧縮強度 {strength:0.##} N/mm² は、設計例のヤング係数の式が使える {Least}～{Greatest} N/mm² の外です。modulus を入力してください。",
                $"The design strength, {strength:0.##} N/mm², is outside the {Least} to {Greatest} for which the example gives Young's modulus. Give modulus."));
        }

        if (concrete.EdgeDistance < anchors.Diameter / 2)
        {
            field["edgeDistance"].Refuse("inconsistent", new("アンカーがコンクリートの縁からはみ出します。へりあきはアンカーの中心から測ります。", "The anchors would break through the edge. The distance is measured from their centres."));
        }

        return concrete;
    }

    private static ExpansionAnchors ReadAnchors(Field field)
    {
        field.HasFields("diameter", "embedment", "pitch", "count", "tensionCount", "leverDepth", "bodyArea", "barArea", "bodyYield", "barYield");
        var (count, inTension) = (field["count"].Required().Count(1, Limits.Anchors), field["tensionCount"].Required().Count(1, Limits.Anchors));
        var anchors = new ExpansionAnchors(
            field["diameter"].Needed(Diameter), field["embedment"].Needed(Limits.Embedment), field["pitch"].Needed(Limits.Spacing), count ?? 0, inTension ?? 0,
            field["leverDepth"].Needed(Limits.Spacing), field["bodyArea"].Needed(Area), field["barArea"].Needed(Area), field["bodyYield"].Needed(Limits.Yield), field["barYield"].Needed(Limits.Yield));
        if (inTension > count)
        {
            field["tensionCount"].Refuse("inconsistent", new($"引張側の本数 {inTension} が全本数 {count} を超えています。", $"The tension row has {inTension} anchors, of {count} in all."));
        }

        if (anchors.Embedment < anchors.Diameter + 1)
        {
            field["embedment"].Refuse("inconsistent", new("埋込み長さが直径より 1 mm 以上長くないため、有効埋込み長さが残りません。", "The embedment must exceed the diameter by 1 mm or more, or no effective embedment is left."));
        }

        if (anchors.Pitch <= anchors.Diameter)
        {
            field["pitch"].Refuse("holesOverlap", new("ピッチが直径以下で、孔が重なります。", "The pitch is no more than the diameter, so the holes overlap."));
        }

        return anchors;
    }

    private static Walkway ReadWalkway(Field field)
    {
        field.HasFields("deadLoadKnPerM", "liveLoadKnPerM2", "width", "spans", "arms");
        var walkway = new Walkway(
            field["deadLoadKnPerM"].Needed(new NumberRange(0, 200, Unit.KnPerM)),
            field["liveLoadKnPerM2"].Needed(new NumberRange(0, 200, Unit.KnPerM2)),
            field["width"].Needed(Length),
            [.. field["spans"].Required().Items(1, 2).Select(span => span.Number(Length) ?? 0)],
            [.. field["arms"].Required().Items(1, MostArms).Select(arm => arm.Number(Limits.StandOff) ?? double.NaN)]);
        if (walkway is { DeadLoad: 0, LiveLoad: 0 })
        {
            field.Refuse("noLoad", new("永続作用も変動作用も 0 です。", "Both the permanent and the live load are zero."));
        }

        // An arm in metres would all but remove the moment, and lies within the range of one in millimetres.
        if (walkway.Arms.DefaultIfEmpty().Max() is > 0 and < 10)
        {
            field["arms"].Refuse("outOfRange", new("arms がすべて 10 mm 未満です。単位を m としていませんか。", "Every arm is under 10 mm. Are they in m?"));
        }

        return walkway;
    }

    private static Members Write(WalkwayDesign design) => new()
    {
        ["concrete"] = new Members { ["fck"] = design.Concrete.Fck, ["modulus"] = design.Concrete.Modulus, ["edgeDistance"] = design.Concrete.EdgeDistance },
        ["basePlate"] = new Members { ["width"] = design.PlateWidth },
        ["anchors"] = Write(design.Anchors),
        ["walkway"] = new Members
        {
            ["deadLoadKnPerM"] = design.Walkway.DeadLoad,
            ["liveLoadKnPerM2"] = design.Walkway.LiveLoad,
            ["width"] = design.Walkway.Width,
            ["spans"] = design.Walkway.Spans.Cast<object>(),
            ["arms"] = design.Walkway.Arms.Cast<object>(),
        },
        ["bearingStrength"] = Members.Unless(design.Bearing.Word(), BearingStrength.Design.Word()),
        ["factors"] = new Members(WalkwayRules.Factors.Select(rule => (rule.Name, (object?)design.Rules.Given(rule)))).UnlessEmpty(),
    };

    private static Members Write(ExpansionAnchors anchors) => new()
    {
        ["diameter"] = anchors.Diameter,
        ["embedment"] = anchors.Embedment,
        ["pitch"] = anchors.Pitch,
        ["count"] = (double)anchors.Count,
        ["tensionCount"] = (double)anchors.TensionCount,
        ["leverDepth"] = anchors.LeverDepth,
        ["bodyArea"] = anchors.BodyArea,
        ["barArea"] = anchors.BarArea,
        ["bodyYield"] = anchors.BodyYield,
        ["barYield"] = anchors.BarYield,
    };
}
