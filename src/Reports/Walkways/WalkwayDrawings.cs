using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Walkways;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Walkways;

internal static class WalkwayDrawings
{
    /// <summary>The bracket from the side, with its compressed edge at y = 0.</summary>
    public static Figure Side(WalkwayDesign design, WalkwayActions actions, Language language)
    {
        var (anchors, arms, depth) = (design.Anchors, design.Walkway.Arms, design.Anchors.LeverDepth);
        var (top, reach) = (1.15 * depth + anchors.Diameter, Math.Max(1.08 * arms.Max(), depth));
        var view = View.Fit(new Box(-anchors.Embedment, 0, reach, top), Paper.Body.Width, 220, 44);
        var sketch = new Sketch(Paper.Body.Width, view.Frame.MaxY + 20 + 12 * arms.Length);
        sketch.Add(new Polygon(view.Map([new(0, 0), new(reach, 0.8 * top), new(reach, top), new(0, top)]), Pen.Line, Ink.Pale));
        sketch.Face(view[new(0, top)] - new Point(0, 14), view[default] + new Point(0, 14), new Point(-1, 0));
        sketch.Add(new Polygon(view.Map(new Box(-anchors.Embedment, depth - anchors.Diameter / 2, 0, depth + anchors.Diameter / 2).Corners), Pen.Line, Ink.Mid));

        var axis = view[new(0, actions.NeutralAxis.Value)];
        sketch.Add(new Polygon([axis, view[default], view[default] - new Point(14, 0)], Pen.Hair, Ink.Light));
        sketch.Line(axis - new Point(16, 0), axis + new Point(16, 0), Pen.Dash);
        sketch.Write($"k = {Figures.Rounded(actions.NeutralAxis.Value)}", axis + new Point(-18, 2.4), Align.Right);
        var left = Math.Min(view.Frame.MinX - 10, axis.X - 62);
        sketch.Dimension(view[default] with { X = left }, view[new(0, depth)] with { X = left }, depth);
        foreach (var (index, arm) in arms.Order().Index())
        {
            var (at, level) = (view[new(arm, top)], view.Frame.MaxY + 26 + 12 * index);
            sketch.Arrow(at - new Point(0, 24), at, Pen.Heavy);
            sketch.Line(at, at with { Y = level }, Pen.Hair with { Dashed = true });
            sketch.Dimension(new Point(axis.X, level), at with { Y = level }, arm);
        }

        var each = Figures.Rounded(actions.Reaction.Value / arms.Length);
        sketch.Write(new Text($"各 {each} kN", $"{each} kN each").In(language), view[new(arms.Max(), top)] + new Point(6, -18), Align.Left);
        return new Figure(sketch.Finish(), new Text("側面図：引張側のアンカー列、中立軸と荷重。ブラケットの形は模式的である。", "From the side: the tension row, the neutral axis and the loads. The bracket's shape is schematic. ") + view.Scale);
    }

    public static Figure Cones(WalkwayDesign design, ConeArea cone, Language language)
    {
        var (circles, radius, edge) = (cone.Circles, cone.Circles[0].Radius, cone.IsCut ? design.Concrete.EdgeDistance : null);
        var view = View.Fit(new Box(-radius, -radius, circles[^1].Centre.X + radius, radius), Paper.Body.Width, 170, 24);
        var sketch = new Sketch(Paper.Body.Width, view.Frame.MaxY + 24);
        var outlines = Array.ConvertAll(circles, circle => view.Map(Sketch.Along(new Arc(circle, 0, Math.Tau)).Select(point => point with { Y = Math.Min(point.Y, edge ?? radius) })));
        Array.ForEach(outlines, outline => sketch.Add(new Polygon(outline, null, Ink.Light)));
        Array.ForEach(outlines, outline => sketch.Add(new Polygon(outline, Pen.Hair, null)));
        Array.ForEach(circles, circle => sketch.Add(new Disc(view.Map(circle with { Radius = design.Anchors.Diameter / 2 }), Pen.Line, Ink.White)));
        if (circles.Length > 1)
        {
            sketch.Dimension(view[circles[0].Centre] with { Y = view.Frame.MaxY + 14 }, view[circles[1].Centre] with { Y = view.Frame.MaxY + 14 }, design.Anchors.Pitch);
        }

        if (edge is { } distance)
        {
            var (start, to) = (view[new(-radius, distance)] - new Point(14, 0), view[new(view.Model.MaxX, distance)] + new Point(14, 0));
            sketch.Line(start, to, Pen.Heavy);
            sketch.Write(new Text("縁端", "free edge").In(language), to - new Point(0, 4), Align.Right);
            sketch.Dimension(start with { Y = view[default].Y }, start, distance);
        }

        return new Figure(sketch.Finish(), new Text("引張側のアンカー列の有効水平投影面積。", "The effective projected area of the tension row. ") + view.Scale);
    }
}
