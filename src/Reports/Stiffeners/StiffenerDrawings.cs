using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Stiffeners;

internal static class StiffenerDrawings
{
    private const int MostLabelled = 6;

    public static Figure Section(StiffenedPanel panel, double centroid)
    {
        var ((plate, ribs, flange), half, depth) = (panel, panel.Strip / 2, panel.Depth);
        var view = View.Fit(new Box(-half, 0, half, depth), Paper.Body.Width, 200, 28);
        var (sketch, frame, under) = (new Sketch(Paper.Body.Width, view.Frame.MaxY + 28), view.Frame, depth - flange.Thickness);
        Draw(ribs.Thickness + flange.WebThickness, under - flange.WebHeight, under, Ink.Mid);
        Draw(ribs.Thickness + flange.Width, under, depth, Ink.Mid);
        Draw(ribs.Thickness, plate.Thickness, depth, Ink.Pale);
        Draw(panel.Strip, 0, plate.Thickness, Ink.Pale);
        sketch.Line(view[new(-half, centroid)], view[new(half, centroid)], Pen.Dash);
        sketch.Write($"zc = {Figures.Rounded(centroid)}", view[new(half, centroid)] + new Point(3, 2.4), Align.Left);
        sketch.Dimension(new Point(frame.MinX, frame.MaxY + 16), new Point(frame.MaxX, frame.MaxY + 16), Math.Round(panel.Strip, 1));
        sketch.Dimension(new Point(frame.MinX - 10, view[new(0, plate.Thickness)].Y), new Point(frame.MinX - 10, frame.MinY), ribs.Height);
        var reach = (ribs.Thickness + flange.Width) / 2;
        sketch.Dimension(view[new(-reach, depth)] - new Point(0, 8), view[new(reach, depth)] - new Point(0, 8), 2 * reach);
        return new Figure(sketch.Finish(), new Text("縦補剛材 1 本分の断面。濃い部分が増設部分。", "One stiffener with its strip of plate. What is added is dark. ") + view.Scale);

        void Draw(double width, double bottom, double top, Ink ink) => sketch.Add(new Polygon(view.Map(new Box(-width / 2, bottom, width / 2, top).Corners), Pen.Line, ink));
    }

    public static Figure Shares(StiffenerDesign design, Triangle triangle, Term[] forces)
    {
        var bolts = forces.Select((force, bolt) => (Force: force.Value, At: design.Bolts.EndDistance + bolt * design.Bolts.Pitch)).Where(bolt => bolt.Force > 0).Take(MostLabelled);
        var chart = FlowChart(Line(triangle)) with
        {
            Landmarks = [.. bolts.Select(bolt => new Landmark($"{Figures.Rounded(bolt.Force)} kN", new Point(bolt.At, triangle.Peak * Math.Max(0, 1 - bolt.At / triangle.Length))))],
        };
        return Chart.Row(new("せん断力の三角形分布と、各ボルトの位置および作用力。", "The triangle of shear flow, with each bolt's place and force."), design.Header.Language, chart);
    }

    public static Series Line(Triangle triangle) => new(new("三角形分布", "The triangle"), [new(0, triangle.Peak), new(triangle.Length, 0)], Pen.Heavy);

    public static Chart FlowChart(params Series[] lines) => new(new("フランジ端からの距離 (mm)", "From the flange's end (mm)"), new("せん断力 SH (N/mm)", "Shear flow SH (N/mm)"), lines);
}
