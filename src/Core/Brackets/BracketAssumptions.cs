using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

/// <summary>What the calculation takes for granted, including every default that could favour the design.</summary>
internal static class BracketAssumptions
{
    private static readonly Notice[] Always =
    [
        new("plate.rigid", new("ベースプレートはリブで十分に補剛され、平面を保つものとします。", "The base plate is stiffened enough to stay plane.")),
        new("shear.allAnchorsBear", new(
            "せん断力は、孔の隙間によらず全アンカーが同時に負担し、摩擦は見込みません。",
            "All anchors bear at once in shear, whatever the gap in their holes, and friction is ignored.")),
        new("anchors.square", new("アンカーは壁面に直角に、健全なコンクリートへ定着されているものとします。", "The anchors stand square to the wall, in sound concrete.")),
        HoleNotices.StandardWasher,
    ];

    /// <summary>By the sides that have an edge, one bit each.</summary>
    private static readonly Notice?[] WithoutEdges = [.. Enumerable.Range(0, 16).Select(NoEdges)];

    private static readonly Notice SquareBridge = new("skew.square", new("斜角を 90° として荷重を分解しています。", "The loads are resolved for a square bridge (90°)."));

    private static readonly Notice NoIncrease = new("allowables.notIncreased", new(
        "縁端拡幅ブラケットは、地震時でも許容応力度を割り増しません。", "A seat extension gets no increase of allowables, even in a seismic case."));

    private static readonly Notice LugMiddle = new("lug.midLength", new(
        "トッププレートの中央は、各荷重ケースの最初の荷重の高さにあるものとします。", "The lug's mid-length is level with the first load of each case."));

    public static List<Notice> Of(BracketDesign design, IEnumerable<AppliedRule> rules, IEnumerable<SteelStrength> steels)
    {
        Notice?[] own =
        [
            WithoutEdges[design.Concrete.Edges.Keys.Sum(side => 1 << (int)side)],
            ConcreteClass(design),
            Increased(design),
            design.Use == BracketUse.SeatExtension && design.LoadCases.Any(loadCase => loadCase.Condition == Condition.Seismic) ? NoIncrease : null,
            NotReversed(design),
            design.SkewDeg == BracketDesign.SquareSkew && design.LoadCases.Any(loadCase => loadCase.Loads.Any(load => load.FollowsBridge)) ? SquareBridge : null,
            design.Lug is { Y: null } ? LugMiddle : null,
            rules.Any(rule => rule.Source.Mark == Mark.Unverified) || steels.Any(steel => steel.Source.Mark == Mark.Unverified) ? RuleNotices.Unverified : null,
        ];
        return [.. own.OfType<Notice>(), .. Always];
    }

    private static Notice? NoEdges(int given)
    {
        var sides = Enum.GetValues<Side>().Where(side => (given & (1 << (int)side)) == 0).Select(side => side.Name()).ToList();
        var list = Text.List(sides);
        return sides.Count == 0 ? null : new("edges.none", new(
            $"次の側にはコンクリートの自由縁がないものとします：{list.Ja}。", $"The concrete has no free edge on these sides: {list.En}."));
    }

    private static Notice? ConcreteClass(BracketDesign design)
    {
        var (fck, index) = (design.Concrete.Fck, Edition.ClassOf(design.Concrete.Fck));
        return Rule.ByConcreteClass.All(design.Rules.OverridesEveryClass) || Edition.ConcreteClasses[index] == fck
            ? null
            : new("concrete.class", new(
                $"σck = {fck} N/mm² のコンクリートには、{Edition.ConcreteClasses[index]} N/mm² の許容値を用います。",
                $"Concrete of {fck} N/mm² takes the allowables of {Edition.ConcreteClasses[index]} N/mm²."));
    }

    private static Notice? Increased(BracketDesign design) =>
        Text.Some(design.LoadCases.Where(design.IncreasesAllowables).Select(loadCase => loadCase.Id)) is { } cases
            ? new("allowables.increased", new(
                $"荷重ケース {cases.Ja} は地震時とし、許容応力度を割り増します。", $"These load cases are seismic, and have increased allowables: {cases.En}."))
            : null;

    private static Notice? NotReversed(BracketDesign design)
    {
        var oneWay = design.LoadCases.Where(loadCase => loadCase.Condition == Condition.Seismic && !loadCase.Loads.Any(load => load.Reversible));
        return Text.Some(oneWay.Select(loadCase => loadCase.Id)) is { } cases
            ? new("loads.notReversed", new(
                $"荷重ケース {cases.Ja} の荷重は入力した向きにだけ作用するものとします。", $"These load cases act only in the direction given: {cases.En}."))
            : null;
    }
}
