using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Holes;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>A washer over its hole, with the anchor hard against the hole's wall.</summary>
internal static class WasherDrawing
{
    public static Figure Of(Hole hole, Language language)
    {
        var (washer, anchor) = (hole.Thread.WasherRadius, new Point(hole.Oversize / 2, 0));
        var view = View.Fit(new Box(Math.Min(anchor.X - washer, -hole.Diameter / 2), -washer, anchor.X + washer, washer), Paper.Body.Width, 210, 24);
        var sketch = new Sketch(Paper.Body.Width, view.Frame.MaxY + 24);
        (Circle Circle, Pen Pen, Ink? Fill, Text Name, Point Towards)[] parts =
        [
            (new(anchor, washer), Pen.Line, Ink.Pale, new("座金", "washer"), new(0.8, -0.6)),
            (new(anchor, hole.Thread.Diameter / 2.0), Pen.Line, Ink.Mid, new("アンカー", "anchor"), new(1, 0)),
            (new(default, hole.Diameter / 2), Pen.Heavy with { Dashed = true }, null, new("孔", "hole"), new(0.6, 0.8)),
        ];
        foreach (var (circle, pen, fill, name, towards) in parts)
        {
            var drawn = view.Map(circle);
            var onRim = drawn.Centre + towards * drawn.Radius;
            sketch.Add(new Disc(drawn, pen, fill));
            sketch.Line(onRim, onRim with { X = view.Frame.MaxX + 14 }, Pen.Hair);
            sketch.Write($"{name.In(language)} φ{Figures.Exact(2 * circle.Radius)}", new Point(view.Frame.MaxX + 17, onRim.Y + 2.4), Align.Left);
        }

        return new Figure(sketch.Finish(), new Text("アンカーが孔壁に接したときの座金と孔。", "The washer and the hole, with the anchor against the hole's wall. ") + view.Scale);
    }
}
