using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>A view of a finite-element mesh, bare or in bands of stress or strain. The bands are greys, darker for more.</summary>
internal static class ContourDrawing
{
    private const double LegendWidth = 70;
    private const int Bands = 7;

    public static Figure Mesh(Plot plot, Text caption)
    {
        var points = Array.ConvertAll(plot.Nodes, node => new Point(node.X, node.Y));
        var view = View.Fit(Box.Around(points), Paper.Body.Width, 230, 6, enlarge: true);
        var sketch = new Sketch(Paper.Body.Width, view.Frame.MaxY + 6);
        DrawEdges(sketch, plot.Faces, view.Map(points), Pen.Rule with { Width = 0.25 });
        return new Figure(sketch.Finish(), caption + view.Scale);
    }

    /// <param name="width">Only the faces within this much of the plot, about a centre, are drawn.</param>
    public static Figure Stresses(Plot plot, double width, double centre, Language language, Text caption, bool deformed = true)
    {
        var faces = Array.FindAll(plot.Faces, face => face.All(node => Math.Abs(plot.Nodes[node].X - centre) <= width / 2));
        var shown = NodesOf(faces);
        var extent = Box.Around([.. shown.Select(node => new Point(plot.Nodes[node].X, plot.Nodes[node].Y))]);
        var largest = shown.Max(node => double.Hypot(plot.Nodes[node].MoveX, plot.Nodes[node].MoveY));
        var magnified = deformed ? Math.Clamp(RoundDown(0.04 * extent.Height / largest), 1, 500) : 0;
        var step = 5 * Math.Ceiling(Math.Max(1, shown.Max(node => plot.Nodes[node].Value)) / Bands / 5);
        var legend = new Legend(new Text("応力度 (N/mm²)", "Stress (N/mm²)").In(language), [.. Enumerable.Range(0, Bands + 1).Select(band => Figures.Rounded(band * step))], value => value / step);
        return Draw(plot with { Faces = faces }, magnified, deformed ? 340 : 170, legend, null, caption + (deformed ? new Text($"変形は {magnified} 倍。", $"Displacements × {magnified}. ") : Text.Plain("")));
    }

    /// <summary>At its true deformation, with the mesh on it. The bands widen as they rise, since the strain gathers in a thin layer.</summary>
    /// <param name="height">Only the faces that began within this much of the plot, about a level, are drawn.</param>
    public static Figure Strains(Plot plot, double height, double level, Language language, Text caption)
    {
        double[] levels = [0, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2];
        var faces = Array.FindAll(plot.Faces, face => face.All(node => Math.Abs(plot.Nodes[node].Y - level) <= height / 2));
        var legend = new Legend(new Text("塑性ひずみ (%)", "Plastic strain (%)").In(language), [.. levels[..Bands].Select(strain => Figures.Rounded(100 * strain)), ""], value =>
            Math.Min(Bands - 1, Array.FindLastIndex(levels, strain => strain <= value)) is var band ? Math.Min(Bands, band + (value - levels[band]) / (levels[band + 1] - levels[band])) : 0);
        return Draw(plot with { Faces = faces }, 1, 290, legend, Pen.Rule with { Width = 0.2 }, caption);
    }

    private static List<int> NodesOf(int[][] faces) => [.. faces.SelectMany(face => face).Distinct()];

    private static Figure Draw(Plot plot, double magnified, double height, Legend legend, Pen? mesh, Text caption)
    {
        var points = Array.ConvertAll(plot.Nodes, node => new Point(node.X + magnified * node.MoveX, node.Y + magnified * node.MoveY));
        var view = View.Fit(Box.Around(NodesOf(plot.Faces).ConvertAll(node => points[node])), Paper.Body.Width - LegendWidth, height, 6, enlarge: true);
        var (sketch, onPage) = (new Sketch(Paper.Body.Width, Math.Max(view.Frame.MaxY + 6, 14 * Bands + 30)), view.Map(points));
        foreach (var face in plot.Faces)
        {
            Fill(sketch, [.. face.Select(node => (onPage[node], legend.Level(plot.Nodes[node].Value)))]);
        }

        DrawEdges(sketch, plot.Faces, onPage, mesh);
        DrawLegend(sketch, legend);
        return new Figure(sketch.Finish(), caption + view.Scale);
    }

    private static double RoundDown(double value) => Math.Pow(10, Math.Floor(Math.Log10(value))) is var power && value >= 5 * power ? 5 * power : value >= 2 * power ? 2 * power : power;

    private static Ink Shade(int band) => (Ink)(250 - 205 * Math.Min(band, Bands - 1) / (Bands - 1));

    /// <summary>Paints a face in its lowest band, then over that what lies above each further level.</summary>
    private static void Fill(Sketch sketch, List<(Point At, double Level)> corners)
    {
        for (var band = (int)corners.Min(corner => corner.Level); corners.Count > 2; corners = Above(corners, ++band))
        {
            // The outline closes the hairline seams that a viewer would leave between faces.
            sketch.Add(new Polygon([.. corners.Select(corner => corner.At)], new Pen(0.2, Shade(band)), Shade(band)));
        }
    }

    private static List<(Point At, double Level)> Above(List<(Point At, double Level)> corners, int level)
    {
        List<(Point, double)> kept = [];
        foreach (var (here, next) in corners.Zip(corners.Skip(1).Append(corners[0])))
        {
            kept.AddRange(here.Level > level ? [here] : []);
            kept.AddRange(here.Level > level != next.Level > level ? [(here.At + (next.At - here.At) * ((level - here.Level) / (next.Level - here.Level)), level)] : []);
        }

        return kept;
    }

    /// <summary>An edge of only one face is part of an outline.</summary>
    private static void DrawEdges(Sketch sketch, int[][] faces, Point[] points, Pen? inner)
    {
        var edges = faces.SelectMany(face => face.Zip(face.Skip(1).Append(face[0]), (a, b) => (From: Math.Min(a, b), To: Math.Max(a, b)))).CountBy(edge => edge);
        foreach (var ((from, to), count) in edges.OrderByDescending(edge => edge.Value))
        {
            if ((count == 1 ? Pen.Line : inner) is { } pen)
            {
                sketch.Line(points[from], points[to], pen);
            }
        }
    }

    private static void DrawLegend(Sketch sketch, Legend legend)
    {
        var (left, bottom) = (Paper.Body.Width - LegendWidth + 10, 14.0 * Bands + 24);
        sketch.Write(legend.Title, new Point(left, 12), Align.Left);
        for (var band = 0; band <= Bands; band++)
        {
            var top = bottom - 14 * band;
            sketch.Write(legend.Bounds[band], new Point(left + 20, top + 2.4), Align.Left);
            if (band < Bands)
            {
                sketch.Add(new Polygon(new Box(left, top - 14, left + 16, top).Corners, Pen.Hair, Shade(band)));
            }
        }
    }

    /// <param name="Level">Turns a value into a count of bands.</param>
    private sealed record Legend(string Title, string[] Bounds, Func<double, double> Level);
}
