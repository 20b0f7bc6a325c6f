using BracketFunctions.Core;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Chapters;

/// <summary>The blocks of a document, as they are written.</summary>
internal sealed class Manuscript
{
    public List<Block> Blocks { get; } = [];

    public static Cell Status(double ratio) => new(Text.Plain(Figures.Status(ratio)), Align.Centre, Core.Results.Ratios.Passes(ratio) ? Emphasis.None : Emphasis.Alarm);

    public void Add(Block block) => Blocks.Add(block);

    public void Chapter(Text title) => Add(new Heading(1, title));

    public void Section(Text title) => Add(new Heading(2, title));

    public void Subsection(Text title) => Add(new Heading(3, title));

    public void Say(Text text) => Add(new Paragraph(text, TextStyle.Body) { KeepWithNext = true });

    /// <summary>Small print that introduces what follows it.</summary>
    public void Note(Text text) => Add(new Paragraph(text, TextStyle.Note) { KeepWithNext = true });

    public void List(IEnumerable<Text> items, TextStyle style, string bullet = "•") => Blocks.AddRange(items.Select(item => new Paragraph(item, style) { Bullet = bullet }));

    public void Table(IReadOnlyList<Cell> head, IEnumerable<Cell[]> rows) => Add(new Table(head, [.. rows]));

    public void Facts(IEnumerable<(Text Name, Text Value)> facts) => Table([], facts.Select(fact => new[] { Cell.Label(fact.Name), fact.Value }));
}
