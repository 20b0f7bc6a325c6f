using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Piers;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Piers;

internal static class PierDrawings
{
    public static Figure Plan(PierDesign design)
    {
        var plate = new Box(-design.PlateDepth / 2, -design.PlateWidth / 2, design.PlateDepth / 2, design.PlateWidth / 2);
        var view = View.Fit(plate, Paper.Body.Width, 220, 26);
        var (sketch, frame) = (new Sketch(Paper.Body.Width, view.Frame.MaxY + 26), view.Frame);
        var radius = Math.Sqrt((design.Bolts.Area ?? design.Bolts.Segments.Max(segment => segment.Area)) / Math.PI);
        sketch.Add(new Polygon(frame.Corners, Pen.Line, Ink.Pale));
        sketch.Line(new Point(frame.Centre.X, frame.MinY - 6), new Point(frame.Centre.X, frame.MaxY + 4), Pen.Dash);
        foreach (var (y, count) in design.Bolts.Rows)
        {
            for (var bolt = 0; bolt < count; bolt++)
            {
                sketch.Add(new Disc(view.Map(new Circle(new Point(y, count == 1 ? 0 : 0.86 * plate.Height * (bolt / (count - 1.0) - 0.5)), radius)), Pen.Line, Ink.Dark));
            }
        }

        sketch.Dimension(new Point(frame.MinX, frame.MaxY + 16), new Point(frame.MaxX, frame.MaxY + 16), design.PlateDepth);
        sketch.Dimension(new Point(frame.MinX - 10, frame.MaxY), new Point(frame.MinX - 10, frame.MinY), design.PlateWidth);
        sketch.Arrow(new Point(frame.Centre.X, frame.MinY - 10), new Point(frame.Centre.X + 36, frame.MinY - 10), Pen.Line);
        sketch.Write("y", new Point(frame.Centre.X + 42, frame.MinY - 8));
        sketch.Arrow(new Point(frame.MaxX + 50, frame.Centre.Y), new Point(frame.MaxX + 12, frame.Centre.Y), Pen.Heavy);
        sketch.Write("H", new Point(frame.MaxX + 57, frame.Centre.Y + 2.4));
        return new Figure(sketch.Finish(), new Text("ベースプレートの平面図。列の中でのボルトの位置は模式的である。", "The base plate in plan. The bolts' places within a row are schematic. ") + view.Scale);
    }

    public static Figure Curves(PierDesign design, Pushover pushover) => Chart.Row(
        new("アンカー部の M–θ 関係と橋脚の H–δ 関係。番号は下表の事象である。", "The anchorage's M–θ and the pier's H–δ. The numbers are the events in the table."),
        design.Header.Language,
        Of(pushover, new("回転角 θ (mrad)", "Rotation θ (mrad)"), new("モーメント M (kN·m)", "Moment M (kN·m)"), state => new(1000 * state.Base.Rotation, state.Base.Moment / 1e6)),
        Of(
            pushover,
            new("水平変位 δ (mm)", "Displacement δ (mm)"),
            new("水平力 H (kN)", "Force H (kN)"),
            state => new(state.Displacement, state.Force),
            new Series(new("基部固定", "On a fixed base"), Array.ConvertAll(design.Pier.Curve, point => new Point(point.Displacement, point.Force)), Pen.Dash)));

    /// <summary>The axes start at zero, so a base that its axial load tilts backwards is drawn from where it passes that.</summary>
    private static Chart Of(Pushover pushover, Text across, Text up, Func<PierState, Point> place, params Series[] others) =>
        new(across, up, [new(new("アンカー部を考慮", "With the anchorage"), [.. pushover.Path.Select(place).Where(IsShown).DefaultIfEmpty()], Pen.Heavy), .. others])
        {
            Landmarks = [.. pushover.Events.Select((happening, index) => new Landmark($"{index + 1}", place(happening.State))).Where(landmark => IsShown(landmark.At))],
        };

    private static bool IsShown(Point point) => point is { X: >= 0, Y: >= 0 };
}
