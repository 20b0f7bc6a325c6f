using BracketFunctions.Core;

namespace BracketFunctions.Reports.Documents;

/// <summary>What a report says, apart from where on a page it lands.</summary>
/// <param name="Subject">The running head's left side.</param>
/// <param name="Provenance">The running foot.</param>
internal sealed record Document(Language Language, Text Title, string Subject, string Provenance, IReadOnlyList<Block> Blocks);

internal abstract record Block;

/// <summary>Levels 1 and 2 are numbered, bookmarked and listed in the contents. Level 3 is a plain subheading.</summary>
internal sealed record Heading(int Level, Text Title) : Block;

internal sealed record Paragraph(Text Text, TextStyle Style) : Block
{
    /// <summary>Hangs to the left of the text.</summary>
    public string? Bullet { get; init; }

    public bool KeepWithNext { get; init; }
}

/// <summary>One line of working: a name, then sides that are all equal.</summary>
internal sealed record Equation(Text Name, string Sign, IReadOnlyList<Text> Sides) : Block
{
    public bool KeepWithNext { get; init; }
}

/// <summary>A boxed statement with its verdict. A failure is white on black, so that it survives a photocopy.</summary>
internal sealed record Finding(IReadOnlyList<Text> Statement, Text Verdict, bool Passes, double Size) : Block;

/// <param name="Head">Repeated on each page; empty for a table without one.</param>
internal sealed record Table(IReadOnlyList<Cell> Head, IReadOnlyList<IReadOnlyList<Cell>> Rows) : Block
{
    /// <summary>The least height of a row, in points.</summary>
    public double RowHeight { get; init; }
}

internal sealed record Figure(Drawing Drawing, Text Caption) : Block;

internal sealed record Contents : Block;

/// <summary>Blocks that take a page to themselves, and shrink if they would not fit on it.</summary>
internal sealed record OnePage(Text Bookmark, IReadOnlyList<Block> Blocks) : Block;

internal sealed record PageBreak : Block;

internal enum Emphasis
{
    None,
    Label,
    Strong,
    Alarm,
}

internal sealed record Cell(Text Text, Align Align = Align.Left, Emphasis Emphasis = Emphasis.None)
{
    /// <summary>A ratio to draw as a bar in place of text.</summary>
    public double? Bar { get; init; }

    public static implicit operator Cell(Text text) => new(text);

    public static implicit operator Cell(string text) => new(Text.Plain(text));

    public static Cell Number(string figure, Emphasis emphasis = Emphasis.None) => new(Text.Plain(figure), Align.Right, emphasis);

    public static Cell Label(Text text) => new(text, Align.Left, Emphasis.Label);
}
