using System.Text;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>A drawing in the making, in points. It keeps track of what is taken, so that no label lands on another.</summary>
internal sealed class Sketch(double width, double height)
{
    private static readonly Point[] Bearings = [new(1, -1), new(-1, -1), new(1, 1), new(-1, 1), new(0, -1), new(0, 1), new(1, 0), new(-1, 0)];

    private static readonly (double Extra, bool ClearOfLines)[] Attempts = [(0, true), (5, true), (0, false), (5, false), (11, false), (19, false), (30, false)];

    private readonly List<Shape> shapes = [];
    private readonly List<Shape> labels = [];
    private readonly List<Box> taken = [];
    private readonly List<Box> lines = [];

    /// <summary>Whether some label found no room and was left out.</summary>
    public bool IsCrowded { get; private set; }

    public static Point[] Along(Arc arc)
    {
        var steps = Math.Max(2, (int)Math.Ceiling((arc.End - arc.Start) / Math.Tau * 90));
        return [.. Enumerable.Range(0, steps + 1).Select(i => arc.Start + (arc.End - arc.Start) * i / steps)
            .Select(angle => arc.Circle.Centre + new Point(Math.Cos(angle), Math.Sin(angle)) * arc.Circle.Radius)];
    }

    public Drawing Finish() => new(width, height, [.. shapes, .. labels]);

    public void Add(Shape shape) => shapes.Add(shape);

    public void Line(Point from, Point to, Pen pen) => Add(new Polyline([from, to], pen));

    /// <summary>Keeps labels off a path, unless there is no other room near by.</summary>
    public void Avoid(params Point[] path)
    {
        foreach (var (from, to) in path.Zip(path.Skip(1)))
        {
            var pieces = from.X == to.X || from.Y == to.Y ? 1 : (int)Math.Ceiling(from.DistanceTo(to) / 4);
            lines.AddRange(Enumerable.Range(0, pieces).Select(i => Box.Around([from + (to - from) * ((double)i / pieces), from + (to - from) * ((i + 1.0) / pieces)])));
        }
    }

    public void Reserve(Point centre, double radius) => taken.Add(new Box(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius));

    public void Arrow(Point from, Point to, Pen pen)
    {
        var length = from.DistanceTo(to);
        if (length < 1)
        {
            return;
        }

        var back = (from - to).Unit * Math.Min(length, 2.5 + 3 * pen.Width);
        Line(from, to + back, pen);
        Add(new Polygon([to, to + back + back.Normal * 0.35, to + back - back.Normal * 0.35], null, pen.Ink));
        for (var gone = 0.0; gone <= length; gone += 3)
        {
            Reserve(from + (to - from) * (gone / length), 1.5);
        }
    }

    /// <summary>Text at a place that the caller has kept clear.</summary>
    public void Write(string text, Point at, Align align = Align.Centre, bool upright = false)
    {
        var (style, length) = (TextStyle.Tiny, WidthOf(text));
        var before = align switch { Align.Left => 0, Align.Centre => length / 2, _ => length };
        taken.Add(upright
            ? new Box(at.X - style.Size, at.Y + before - length, at.X + 1, at.Y + before)
            : new Box(at.X - before, at.Y - style.Size, at.X - before + length, at.Y + 1));
        labels.Add(new Label(text, at, style, align, upright));
    }

    /// <summary>Text in the nearest free place round a point, with a leader if that is some way off.</summary>
    public void Annotate(string text, Point target, double clearance)
    {
        var half = new Point(WidthOf(text) / 2 + 0.8, TextStyle.Tiny.Size / 2 + 0.6);
        foreach (var (extra, clearOfLines) in Attempts)
        {
            foreach (var bearing in Bearings)
            {
                var near = target + bearing * (clearance + 0.2 + extra);
                var centre = near + new Point(bearing.X * half.X, bearing.Y * half.Y);
                var box = Box.Around([centre - half, centre + half]);
                if (box is { MinX: >= 0, MinY: >= 0 } && box.MaxX <= width && box.MaxY <= height && !taken.Exists(box.Overlaps) && !(clearOfLines && lines.Exists(box.Overlaps)))
                {
                    taken.Add(box);
                    shapes.AddRange(extra > 0 ? [new Polyline([target + bearing.Unit * clearance, near], Pen.Hair)] : []);
                    labels.Add(new Polygon(box.Corners, null, Ink.White));
                    labels.Add(new Label(text, centre + new Point(0, TextStyle.Tiny.Size * 0.36), TextStyle.Tiny, Align.Centre));
                    return;
                }
            }
        }

        IsCrowded = true;
    }

    /// <summary>A level or upright dimension line, with its figure above or to the left of it.</summary>
    public void Dimension(Point from, Point to, double millimetres)
    {
        if (from.DistanceTo(to) < 2)
        {
            return;
        }

        var (middle, upright, text) = ((from + to) * 0.5, Math.Abs(from.X - to.X) < Math.Abs(from.Y - to.Y), Figures.Exact(millimetres));
        Arrow(middle, from, Pen.Hair);
        Arrow(middle, to, Pen.Hair);
        Write(text, middle - (upright ? new Point(3, 0) : new Point(0, 3)), Align.Centre, upright);
    }

    /// <summary>The face of the concrete, hatched on the side of the given unit direction.</summary>
    public void Face(Point from, Point to, Point hatchedSide)
    {
        Line(from, to, Pen.Heavy);
        Avoid(from, to);
        var along = (to - from).Unit;
        for (var gone = 0.0; gone + 4 <= from.DistanceTo(to); gone += 6)
        {
            Line(from + along * gone, from + along * (gone + 4) + hatchedSide * 4, Pen.Hair);
        }
    }

    private static double WidthOf(string text) => Typefaces.Width(Typefaces.Printable(text, new HashSet<Rune>()), TextStyle.Tiny);
}
