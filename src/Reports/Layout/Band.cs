using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Layout;

/// <summary>A slice of the page's full width that is never split: a line, a table's row, a figure.</summary>
internal sealed record Band(double Height, IReadOnlyList<Shape> Shapes)
{
    /// <summary>Dropped at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepWithNext { get; init; }

    public bool StartsPage { get; init; }

    /// <summary>A table's head, to be set again if this band opens a page.</summary>
    public Band? Head { get; init; }

    public Bookmark? Bookmark { get; init; }

    public double Extent => SpaceBefore + Height;
}
