using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Drawings;

/// <summary>The pull-out circles, singly and merged, cut by the free edges.</summary>
internal static class ConeDrawing
{
    public static Figure Of(BracketCalculation calculation, BracketRun run)
    {
        var (design, cones) = (calculation.Terms.Design, run.Cones.Circles);
        var singles = design.Anchors.Positions.Select((anchor, index) => new Circle(anchor.At, calculation.SinglePullout.Radii[index].Value)).ToArray();
        var wall = design.Wall;
        var reach = Box.Around([.. design.BasePlate.Outline.Corners, .. cones.Concat(singles).SelectMany(Extremes)]);
        var shown = new Box(Math.Max(reach.MinX, wall.MinX), Math.Max(reach.MinY, wall.MinY), Math.Min(reach.MaxX, wall.MaxX), Math.Min(reach.MaxY, wall.MaxY));

        var plate = new PlateSketch(design, shown, 360, 22);
        var (sketch, view) = (plate.Sketch, plate.View);
        foreach (var cone in cones)
        {
            sketch.Add(new Polygon(view.Map(Cut(Sketch.Along(new Arc(cone, 0, Math.Tau))[..^1], wall)), null, Ink.Light));
        }

        CircleUnion.Outline(cones, wall).ForEach(arc => sketch.Add(new Polyline(view.Map(Sketch.Along(arc)), Pen.Line)));
        foreach (var arc in singles.SelectMany(circle => CircleUnion.Outline([circle], wall)))
        {
            sketch.Add(new Polyline(view.Map(Sketch.Along(arc)), Pen.Dash));
        }

        plate.DrawPlate();
        plate.DrawAnchors(index => Array.Exists(cones, cone => cone.Centre == design.Anchors.Positions[index].At));
        DrawFreeEdges(sketch, view, wall, design.Header.Language);
        plate.LabelAnchors((tag, _) => tag);
        return plate.Finish(new Text(
            $"荷重ケース {run.Id.Name.Ja} の引抜き抵抗面。網掛けは照査を決める群（黒丸）の面積、破線は 1 本ごとの半径 R の円。",
            $"Pull-out areas in load case {run.Id.Name.En}. The shaded area is that of the governing group (solid anchors); dashed circles have each anchor's radius R. "));
    }

    private static Point[] Extremes(Circle circle) => [circle.Centre - new Point(circle.Radius, circle.Radius), circle.Centre + new Point(circle.Radius, circle.Radius)];

    private static Point[] Cut(Point[] polygon, Box wall)
    {
        Plane[] outside = [new(wall.MinX, -1, 0), new(-wall.MaxX, 1, 0), new(wall.MinY, 0, -1), new(-wall.MaxY, 0, 1)];
        return outside.Where(side => double.IsFinite(side.AtOrigin)).Aggregate(polygon, (left, side) =>
        {
            var part = new Point[left.Length + 1];
            return part[..side.ClipNegative(left, part)];
        });
    }

    private static void DrawFreeEdges(Sketch sketch, View view, Box wall, Language language)
    {
        var corners = view.Model.Corners;
        for (var i = 0; i < corners.Length; i++)
        {
            if (wall.Clearance((corners[i] + corners[(i + 1) % corners.Length]) * 0.5) < 1e-6)
            {
                var (from, to) = (view[corners[i]], view[corners[(i + 1) % corners.Length]]);
                var outward = (to - from).Unit.Normal;
                sketch.Face(from, to, outward * -1);
                var upright = Math.Abs(outward.X) > 0.5;
                var gap = outward.X + outward.Y > 0 ? 10 : 4;
                sketch.Write(new Text("自由縁", "free edge").In(language), (from + to) * 0.5 + outward * gap, Align.Centre, upright);
            }
        }
    }
}
