using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Reports.Documents;

internal enum Align
{
    Left,
    Centre,
    Right,
}

/// <summary>Everything is drawn in greys, so a black and white print loses nothing.</summary>
internal enum Ink
{
    Black = 0,
    Dark = 80,
    Mid = 150,
    Light = 215,
    Pale = 238,
    White = 255,
}

internal readonly record struct TextStyle(double Size, bool Bold = false, Ink Ink = Ink.Black)
{
    public static readonly TextStyle Body = new(9);
    public static readonly TextStyle Small = new(7.8);
    public static readonly TextStyle Note = new(8, Ink: Ink.Dark);
    public static readonly TextStyle Tiny = new(6.8);

    public double LineHeight => Size * 1.38;

    /// <summary>From the top of a line to its baseline.</summary>
    public double Baseline => Size * 1.05;
}

internal readonly record struct Pen(double Width, Ink Ink = Ink.Black, bool Dashed = false)
{
    public static readonly Pen Hair = new(0.3, Ink.Dark);
    public static readonly Pen Rule = new(0.4, Ink.Mid);
    public static readonly Pen Line = new(0.7);
    public static readonly Pen Heavy = new(1.3);
    public static readonly Pen Dash = new(0.5, Dashed: true);
}

/// <summary>A mark on a page, in points, with y running down.</summary>
internal abstract record Shape;

internal sealed record Polyline(Point[] Points, Pen Pen) : Shape;

internal sealed record Polygon(Point[] Points, Pen? Pen, Ink? Fill) : Shape;

internal sealed record Disc(Circle Circle, Pen? Pen, Ink? Fill) : Shape;

/// <summary>One line of text, from a point on its baseline. Upright text reads upwards.</summary>
internal sealed record Label(string Text, Point At, TextStyle Style, Align Align = Align.Left, bool Upright = false) : Shape;

/// <summary>Shapes scaled about the origin and then moved.</summary>
internal sealed record Group(IReadOnlyList<Shape> Shapes, Point Offset, double Scale = 1) : Shape;

/// <summary>The number of the page on which a heading lands, and a link to it. Known only once every page is laid out.</summary>
internal sealed record PageReference(Bookmark Target, Point At, TextStyle Style, Box Link) : Shape;

/// <summary>Compared by identity: two headings may read the same.</summary>
internal sealed class Bookmark(int level, string title)
{
    public int Level { get; } = level;

    public string Title { get; } = title;
}

internal sealed record Drawing(double Width, double Height, IReadOnlyList<Shape> Shapes);
