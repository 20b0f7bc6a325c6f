using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

internal sealed record Series(Text Name, IReadOnlyList<Point> Points, Pen Pen);

/// <summary>A point that a chart rings and labels.</summary>
internal sealed record Landmark(string Label, Point At);

/// <summary>Lines on axes that start at zero, with their key below.</summary>
internal sealed record Chart(Text Across, Text Up, params IReadOnlyList<Series> Lines)
{
    private const double Height = 170;
    private const double KeyLine = 11;

    public IReadOnlyList<Landmark> Landmarks { get; init; } = [];

    /// <summary>One chart, or several side by side.</summary>
    public static Figure Row(Text caption, Language language, params IReadOnlyList<Chart> charts)
    {
        var (width, keys) = (Paper.Body.Width / charts.Count, charts.Max(chart => chart.Lines.Count));
        var sketch = new Sketch(Paper.Body.Width, Height + 30 + (keys > 1 ? KeyLine * keys : 0));
        foreach (var (index, chart) in charts.Index())
        {
            chart.Draw(sketch, new Box(index * width + 42, 6, (index + 1) * width - 12, Height), language);
        }

        return new Figure(sketch.Finish(), caption);
    }

    /// <summary>Round steps from zero to just past a value.</summary>
    private static double[] Ticks(double most)
    {
        var rough = (most > 0 ? most : 1) / 6;
        var power = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var step = power * ((double[])[1, 2, 5, 10]).First(multiple => multiple * power >= rough);
        return [.. Enumerable.Range(0, 1 + (int)Math.Ceiling(6 * rough / step - 1e-6)).Select(i => i * step)];
    }

    private void Draw(Sketch sketch, Box frame, Language language)
    {
        var all = Lines.SelectMany(line => line.Points).Concat(Landmarks.Select(landmark => landmark.At)).ToList();
        var (across, up, grid) = (Ticks(all.Max(point => point.X)), Ticks(1.02 * all.Max(point => point.Y)), new Pen(0.3, Ink.Light));
        foreach (var tick in across)
        {
            sketch.Line(Place(new(tick, 0)), Place(new(tick, up[^1])), grid);
            sketch.Write(Figures.Rounded(tick), Place(new(tick, 0)) + new Point(0, 10));
        }

        foreach (var tick in up)
        {
            sketch.Line(Place(new(0, tick)), Place(new(across[^1], tick)), grid);
            sketch.Write(Figures.Rounded(tick), Place(new(0, tick)) + new Point(-3, 2.4), Align.Right);
        }

        sketch.Add(new Polygon(frame.Corners, Pen.Hair, null));
        sketch.Write(Across.In(language), new Point(frame.MinX + frame.Width / 2, frame.MaxY + 21));
        sketch.Write(Up.In(language), new Point(frame.MinX - 31, frame.MinY + frame.Height / 2), upright: true);
        foreach (var (index, line) in Lines.Index())
        {
            sketch.Add(new Polyline([.. line.Points.Select(Place)], line.Pen));
            sketch.Avoid([.. line.Points.Select(Place)]);
            if (Lines.Count > 1)
            {
                var key = new Point(frame.MinX, frame.MaxY + 31 + KeyLine * index);
                sketch.Line(key, key + new Point(24, 0), line.Pen);
                sketch.Write(line.Name.In(language), key + new Point(29, 2.4), Align.Left);
            }
        }

        foreach (var landmark in Landmarks)
        {
            sketch.Add(new Disc(new Circle(Place(landmark.At), 2), Pen.Line, Ink.White));
            sketch.Reserve(Place(landmark.At), 2);
        }

        foreach (var landmark in Landmarks)
        {
            sketch.Annotate(landmark.Label, Place(landmark.At), 2.5);
        }

        Point Place(Point value) => new(frame.MinX + frame.Width * value.X / across[^1], frame.MaxY - frame.Height * value.Y / up[^1]);
    }
}
