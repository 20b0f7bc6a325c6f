using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>The two figures of the drilling sheet. Together they leave room on one page, which so need not shrink and keeps its scales.</summary>
internal static class ZoneDrawings
{
    private const double OverviewHeight = 210;
    private const double PanelsHeight = 350;
    private const double LabelHeight = 11;
    private const double Gap = 6;

    public static Figure Overview(RelocationFindings findings)
    {
        var plate = new PlateSketch(findings.Design, findings.Design.BasePlate.Outline, OverviewHeight, 10);
        plate.DrawStandingPlates(Ink.Mid);
        plate.DrawPlate();
        foreach (var zone in findings.Anchors)
        {
            plate.Sketch.Add(new Disc(plate.View.Map(new Circle(zone.Anchor.At, zone.SafeRadius)), Pen.Line, null));
            DrawCross(plate.Sketch, plate.View[zone.Anchor.At]);
        }

        plate.LabelAnchors((tag, _) => tag);
        return plate.Finish(new("正面図。孔の中心は円の中であればどこでもよい。", "From in front. A hole's centre may go anywhere in its circle. "));
    }

    /// <summary>Apart, since neighbours' zones overlap on the plate.</summary>
    public static Figure EachAnchor(RelocationFindings findings)
    {
        var (count, radius) = (findings.Anchors.Count, findings.Input.Radius);
        var columns = Enumerable.Range(1, count).MaxBy(SideIn);
        var scale = View.ScaleFor(2 * radius, 2 * radius, SideIn(columns), SideIn(columns));
        var shown = new View(new Box(-radius, -radius, radius, radius), scale, default);
        var pitch = new Point(Paper.Body.Width / columns, shown.Frame.Height + LabelHeight + Gap);
        var sketch = new Sketch(Paper.Body.Width, RowsIn(columns) * pitch.Y);
        foreach (var (index, (zone, tag)) in findings.Anchors.Zip(PlateSketch.Tags(findings.Anchors.Select(zone => zone.Anchor.Id))).Index())
        {
            var (at, corner) = (zone.Anchor.At, new Point((index % columns + 0.5) * pitch.X - shown.Frame.Width / 2, index / columns * pitch.Y + LabelHeight));
            var view = new View(new Box(at.X - radius, at.Y - radius, at.X + radius, at.Y + radius), scale, corner);
            foreach (var strip in zone.Zone)
            {
                sketch.Add(new Polygon(view.Map(strip.Corners), new Pen(0.2, Ink.Light), Ink.Light));
            }

            sketch.Add(new Polygon(view.Frame.Corners, Pen.Hair, null));
            sketch.Add(new Disc(view.Map(new Circle(at, zone.SafeRadius)), Pen.Line, null));
            DrawCross(sketch, view[at]);
            sketch.Write($"{tag}  r = {Figures.Exact(zone.SafeRadius)}", new Point(view[at].X, corner.Y - 2.5));
        }

        var side = Figures.Exact(2 * radius);
        return new Figure(sketch.Finish(), new Core.Text(
            $"各アンカーを中心とする {side} mm 四方。網掛けは合格する孔の中心の位置、r は許容半径。",
            $"A square of {side} mm round each anchor. The design passes with the hole's centre in the shading; r is the safe radius. ") + shown.Scale);

        int RowsIn(int across) => (count + across - 1) / across;
        double SideIn(int across) => Math.Min(Paper.Body.Width / across - Gap, PanelsHeight / RowsIn(across) - LabelHeight - Gap);
    }

    private static void DrawCross(Sketch sketch, Point centre)
    {
        sketch.Line(centre - new Point(2, 0), centre + new Point(2, 0), Pen.Hair);
        sketch.Line(centre - new Point(0, 2), centre + new Point(0, 2), Pen.Hair);
    }
}
