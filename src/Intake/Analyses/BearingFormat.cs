using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Analyses;

internal static class BearingFormat
{
    public static readonly AnalysisFormat Format = new(
        BearingAnalysis.TypeName,
        ["method", "layout", "offsets", "travel", "friction", "plateThickness", "shearZone", "anchorSteel", "otherSteel", "strainLimit"],
        Read,
        analysis => Write((BearingAnalysis)analysis));

    private const int MostInSolid = 5;
    private const double LongestTravel = 30;

    private static BearingAnalysis Read(Field item, MeshSize mesh, AnalysisSubject subject)
    {
        var method = item["method"].Word<BearingMethod>() ?? BearingMethod.Curves;
        var layout = ReadLayout(item["layout"], method, subject);
        var offsets = ReadOffsets(item["offsets"], subject.Anchors ?? layout?.Count, subject.Hole?.Oversize ?? Limits.Oversize.Max);
        if (method == BearingMethod.Solid && (subject.IsBracket || layout?.Pattern == BearingPattern.Row || offsets?.Any(offset => offset.X != 0) == true))
        {
            item["method"].Refuse("notApplicable", new(
                "solid で解けるのは、anchorHole の縦 1 列（column）で、offsets の x がすべて 0 の場合だけです。それ以外は curves を使ってください。",
                "solid takes only an anchorHole's column, with every offset's x at 0. Use curves for anything else."));
        }

        // Centred anchors must come to bear, or there is nothing to compare with.
        var shortest = (subject.Hole?.Oversize ?? 0) / 2 + 1;
        if (!item["travel"].IsGiven && shortest > BearingAnalysis.DefaultTravel)
        {
            item["travel"].Required();
        }

        return new BearingAnalysis(mesh, method)
        {
            Layout = layout,
            Offsets = offsets,
            Travel = item["travel"].Number(new NumberRange(shortest, LongestTravel, Unit.Mm)),
            Friction = item["friction"].Number(new NumberRange(0, 0.8, Unit.None)),
            PlateThickness = item["plateThickness"].Number(Limits.Thickness),
            ShearZone = item["shearZone"].Number(new NumberRange(1, 15, Unit.Mm)),
            AnchorSteel = ReadSteel(item["anchorSteel"]),
            OtherSteel = ReadSteel(item["otherSteel"]),
            StrainLimit = item["strainLimit"].Number(new NumberRange(0.0001, 3, Unit.None)),
        };
    }

    private static BearingLayout? ReadLayout(Field field, BearingMethod method, AnalysisSubject subject)
    {
        if (subject.IsBracket)
        {
            if (field.IsGiven)
            {
                field.Refuse("notApplicable", new("bracket では自身のアンカー配置を使うため、layout は指定できません。", "A bracket uses its own anchors, so it takes no layout."));
            }

            return null;
        }

        field.Required().HasFields("pattern", "count", "pitch");
        var isSolid = method == BearingMethod.Solid;
        var closest = subject.Hole is not { } hole ? 0 : isSolid ? Math.Ceiling(2.5 * ShearJoint.Surround(hole.Thread, hole.Oversize)) : hole.Thread.WasherDiameter;
        var (pattern, count) = (field["pattern"].Required().Word<BearingPattern>(), field["count"].Required().Count(1, isSolid ? MostInSolid : Limits.Anchors));
        var pitch = field["pitch"].Required().Number(new NumberRange(closest, 2000, Unit.Mm));
        return pattern is null || count is null || pitch is null ? null : new BearingLayout(pattern.Value, count.Value, pitch.Value);
    }

    private static Point[]? ReadOffsets(Field field, int? anchors, double oversize) => !field.IsGiven && field.Shape is null ? null :
    [
        .. field.Items(anchors ?? 0, anchors ?? Limits.Anchors).Select(item =>
        {
            item.HasFields("x", "y");
            var offset = new Point(item["x"].Required().Number(Limits.Coordinate) ?? 0, item["y"].Required().Number(Limits.Coordinate) ?? 0);

            // A hundredth is allowed over, for a diagonal offset that was rounded.
            if (offset.Length > oversize / 2 + 0.01)
            {
                item.Refuse("outsideHole", new(
                    $"孔の中心からのずれ {offset.Length:0.###} mm が、拡大量の半分 {oversize / 2:0.###} mm を超えています。",
                    $"This is {offset.Length:0.###} mm from the hole's centre, and half the oversize is only {oversize / 2:0.###} mm."));
            }

            return offset;
        }),
    ];

    private static FlowPoint[]? ReadSteel(Field field)
    {
        List<FlowPoint> points = [];
        foreach (var item in field.Items(1, 20))
        {
            item.HasFields("plasticStrain", "stress");
            if (item["plasticStrain"].Required().Number(new NumberRange(0, 10, Unit.None)) is var strain
                && item["stress"].Required().Number(new NumberRange(100, 3000, Unit.Stress)) is { } stress && strain is not null)
            {
                if (points.Count == 0 ? strain != 0 : strain < points[^1].PlasticStrain + 1e-4 || stress < points[^1].Stress)
                {
                    item.Refuse("outOfOrder", new(
                        "真応力と塑性ひずみの曲線は、ひずみ 0 から始め、ひずみは 0.0001 以上ずつ増やし、応力は減らさないでください。",
                        "A curve of true stress starts at a plastic strain of 0. Its strains then rise by at least 0.0001, and its stresses never fall."));
                }

                points.Add(new FlowPoint(strain.Value, stress));
            }
        }

        return field.IsGiven ? [.. points] : null;
    }

    private static Members Write(BearingAnalysis bearing) => new()
    {
        ["method"] = Members.Unless(bearing.Method.Word(), BearingMethod.Curves.Word()),
        ["layout"] = bearing.Layout is { } layout ? new Members { ["pattern"] = layout.Pattern.Word(), ["count"] = (double)layout.Count, ["pitch"] = layout.Pitch } : null,
        ["offsets"] = bearing.Offsets?.Select(offset => new Members { ["x"] = offset.X, ["y"] = offset.Y }),
        ["travel"] = bearing.Travel,
        ["friction"] = bearing.Friction,
        ["plateThickness"] = bearing.PlateThickness,
        ["shearZone"] = bearing.ShearZone,
        ["anchorSteel"] = bearing.AnchorSteel?.Select(Write),
        ["otherSteel"] = bearing.OtherSteel?.Select(Write),
        ["strainLimit"] = bearing.StrainLimit,
    };

    private static Members Write(FlowPoint point) => new() { ["plasticStrain"] = point.PlasticStrain, ["stress"] = point.Stress };
}
