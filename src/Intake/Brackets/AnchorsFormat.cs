using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Rules;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Brackets;

/// <summary>A bracket's <c>anchors</c>, as far as they could be read: a fault in one leaves the others to be checked.</summary>
internal sealed class AnchorsFormat
{
    public const double Touching = Core.Analyses.Site.Trials.Touching;

    private static readonly Vocabulary<Bar> Bars = new(Bar.All, bar => bar.Name);
    private static readonly Vocabulary<AnchorGrade> Grades = new(AnchorGrade.All, grade => grade.Name);

    private readonly Bar? bar;
    private readonly AnchorGrade? grade;
    private readonly double embedment;
    private readonly double? spacing;
    private readonly double? protrusion;
    private readonly int count;

    public AnchorsFormat(Field field, Field rules)
    {
        field.Required().HasFields("bar", "thread", "grade", "embedment", "protrusion", "positions", "pulloutSpacing");
        (bar, Thread, grade) = (field["bar"].Required().Word(Bars), field["thread"].Required().Word(AnchorHoleFormat.Threads), field["grade"].Required().Word(Grades));
        (embedment, spacing) = (field["embedment"].Required().Number(Limits.Embedment) ?? 0, field["pulloutSpacing"].Number(Limits.Spacing));
        if (Thread?.Diameter > bar?.Diameter)
        {
            field["thread"].Refuse("threadLargerThanBar", new($"{bar.Name} の鉄筋に {Thread.Name} のねじは切れません。", $"An {Thread.Name} thread cannot be cut on a {bar.Name} bar."));
        }

        if (grade is not null && grade != AnchorGrade.Standard && RulesFormat.Missing(rules, Rule.ByAnchorGrade) is { } missing)
        {
            field["grade"].Refuse("overridesRequired", new(
                $"基準値にあるのは {AnchorGrade.Standard.Name} の許容値だけです。{grade.Name} には rules.overrides で {missing} を指定してください。",
                $"The rules hold allowables for {AnchorGrade.Standard.Name} only. For {grade.Name}, give {missing} in rules.overrides."));
        }

        protrusion = field["protrusion"].Number(Limits.Protrusion);
        var ids = new Ids();
        var items = field["positions"].Required().Items(2, Limits.Anchors);
        Placed = new(items.Count);
        foreach (var item in items)
        {
            item.HasFields("id", "x", "y", "embedment", "tiltDeg", "protrusion");
            var (id, at, own) = (ids.Read(item["id"], count++), ReadPoint(item), item.IfWritten("embedment")?.Number(Limits.Embedment));
            var (tilt, length) = (item.IfWritten("tiltDeg") is { } written ? ReadTilt(written) : null, item.IfWritten("protrusion")?.Number(Limits.Protrusion));
            if (at is not null)
            {
                Placed.Add((new Anchor(id, at.Value, own ?? embedment) { Tilt = tilt, Protrusion = length ?? protrusion }, item));
            }
        }
    }

    public ScrewThread? Thread { get; }

    /// <summary>Those whose position could be read.</summary>
    public List<(Anchor Anchor, Field Field)> Placed { get; }

    /// <summary>Null unless they make a whole group.</summary>
    public List<Anchor>? Positions =>
        Placed.Count == count && Placed.Exists(placed => placed.Anchor.At != Placed[0].Anchor.At) ? Placed.ConvertAll(placed => placed.Anchor) : null;

    public static Point? ReadPoint(Field field) =>
        (field["x"].Required().Number(Limits.Coordinate), field["y"].Required().Number(Limits.Coordinate)) is ({ } x, { } y) ? new Point(x, y) : null;

    public static Members Write(Anchors anchors) => new()
    {
        ["bar"] = anchors.Bar.Name,
        ["thread"] = anchors.Thread.Name,
        ["grade"] = anchors.Grade.Name,
        ["embedment"] = anchors.Embedment,
        ["pulloutSpacing"] = anchors.PulloutSpacing,
        ["protrusion"] = anchors.Protrusion,
        ["positions"] = anchors.Positions.Select((anchor, index) => new Members
        {
            ["id"] = Ids.Write(anchor.Id, index),
            ["x"] = anchor.At.X,
            ["y"] = anchor.At.Y,
            ["embedment"] = Members.Unless(anchor.Embedment, anchors.Embedment),
            ["tiltDeg"] = anchor.Tilt is { } tilt ? new Members { ["x"] = tilt.X, ["y"] = tilt.Y } : null,
            ["protrusion"] = Members.Unless(anchor.Protrusion, anchors.Protrusion),
        }),
    };

    public void CheckLayout(Box? outline, Hole? hole, RuleSet rules)
    {
        var diameter = hole?.Diameter ?? Thread?.Diameter ?? 0;
        var drilled = bar?.Diameter + rules.Apply(Rule.DrillOversize).Value;
        var inMetres = Placed.TrueForAll(placed => placed.Anchor.At.Length < 20)
            ? new Text("位置を m で入力していませんか。", " Are the positions in metres instead of millimetres?")
            : Text.Plain("");
        foreach (var (index, (anchor, field)) in Placed.Index())
        {
            if (outline is { } plate && plate.Clearance(anchor.At) < diameter / 2 - Touching)
            {
                field.Refuse("outsidePlate", new Text(
                    $"アンカー {anchor.Id} の孔（位置 {anchor.At.X}, {anchor.At.Y}、直径 {diameter:0.###} mm）が {plate.Width} × {plate.Height} mm のベースプレートに収まりません。",
                    $"The {diameter:0.###} mm hole of anchor {anchor.Id}, at ({anchor.At.X}, {anchor.At.Y}), is not wholly in the {plate.Width} × {plate.Height} mm base plate.") + inMetres);
            }

            if (drilled is not null && FirstNearer(index, drilled.Value - Touching) is { } other)
            {
                var distance = other.At.DistanceTo(anchor.At);
                field.Refuse("holesOverlap", new(
                    $"アンカー {other.Id} と {anchor.Id} の間隔は {distance:0.##} mm で、直径 {drilled} mm の削孔が重なります。",
                    $"Anchors {other.Id} and {anchor.Id} are {distance:0.##} mm apart, so their {drilled} mm drilled holes overlap."));
            }
        }
    }

    public void CheckProtrusions(double? plateThickness)
    {
        var isMeasured = Placed.Exists(placed => placed.Anchor.Tilt is not null);
        if (isMeasured && Placed.Find(placed => placed.Anchor.Protrusion is null) is { Anchor: { } bare } without)
        {
            without.Field["protrusion"].Refuse("protrusionRequired", new(
                $"傾きを入力するときは、全アンカーの突出長が必要です。anchors.protrusion またはアンカー {bare.Id} の protrusion を指定してください。",
                $"With a tilt, every anchor needs its protrusion. Give anchors.protrusion, or that of anchor {bare.Id}."));
        }

        if (Placed.Find(placed => placed.Anchor.Protrusion <= plateThickness) is { Anchor: { } sunk } tooShort)
        {
            tooShort.Field.Refuse("protrusionTooShort", new(
                $"アンカー {sunk.Id} の突出長 {sunk.Protrusion} mm では、厚さ {plateThickness} mm のベースプレートを貫通しません。突出長は壁面から測ります。",
                $"Anchor {sunk.Id} protrudes {sunk.Protrusion} mm, which does not reach through the {plateThickness} mm base plate. Measure it from the wall."));
        }
    }

    /// <summary>Only for input without faults.</summary>
    public Anchors Build() => new(bar!, Thread!, grade!, embedment, Positions!, spacing) { Protrusion = protrusion };

    /// <returns>Null if it has neither component, which is no measurement.</returns>
    private static Point? ReadTilt(Field field)
    {
        Point? tilt = field.HasFields("x", "y") ? new Point(LoadsFormat.Component(field["x"], Limits.Tilt), LoadsFormat.Component(field["y"], Limits.Tilt)) : null;
        return tilt is not null && (field["x"].IsGiven || field["y"].IsGiven) ? tilt : null;
    }

    /// <summary>Of the anchors that come before one.</summary>
    private Anchor? FirstNearer(int index, double distance)
    {
        var at = Placed[index].Anchor.At;
        for (var earlier = 0; earlier < index; earlier++)
        {
            if (Placed[earlier].Anchor.At.DistanceTo(at) < distance)
            {
                return Placed[earlier].Anchor;
            }
        }

        return null;
    }
}
