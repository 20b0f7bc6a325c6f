using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Layout;

/// <summary>A4, in points, with room on the left for binding.</summary>
internal static class Paper
{
    public const double Width = 595.28;
    public const double Height = 841.89;

    public static readonly Box Body = new(62, 56, Width - 44, Height - 50);
}

internal sealed class Page
{
    public List<Shape> Shapes { get; } = [];

    public List<(Bookmark Bookmark, double Top)> Bookmarks { get; } = [];
}

/// <summary>Lays a document out on pages, with a running head and foot.</summary>
internal static class Paginator
{
    public static List<Page> Lay(Document document)
    {
        var typesetter = new Typesetter(document.Language);
        var layout = new BlockLayout(typesetter, Number(document.Blocks.OfType<Heading>(), typesetter), Paper.Body.Width);
        var subject = typesetter.Print(Text.Plain(document.Subject));
        var bands = document.Blocks.SelectMany(layout.Bands).ToList();
        var missing = typesetter.Missing.Select(rune => $"U+{rune.Value:X4}").ToList();
        if (missing.Count > 0)
        {
            var list = string.Join(", ", missing);
            bands.AddRange(layout.Bands(new Heading(3, new("印字できない文字", "Characters that could not be printed"))));
            bands.AddRange(layout.Bands(new Paragraph(
                new($"次の文字は {Typefaces.Substitute} で代用しています：{list}。元の文字は input.json にあります。",
                    $"{Typefaces.Substitute} stands for these characters: {list}. input.json has the text as given."),
                TextStyle.Note)));
        }

        var pages = Fill(bands);
        var note = missing.Count == 0 ? "" : typesetter.Print(new Text(
            $"{Typefaces.Substitute} は印字できない文字の代用です（最終ページ参照）。", $"{Typefaces.Substitute} stands for a character that cannot be printed: see the last page."));
        foreach (var (index, page) in pages.Index())
        {
            page.Shapes.AddRange(Margins(subject, typesetter.Print(document.Title), document.Provenance, $"{index + 1} / {pages.Count}", note));
        }

        return pages;
    }

    private static Dictionary<Heading, Bookmark> Number(IEnumerable<Heading> headings, Typesetter typesetter)
    {
        var bookmarks = new Dictionary<Heading, Bookmark>(ReferenceEqualityComparer.Instance);
        var (chapter, section) = (0, 0);
        foreach (var heading in headings.Where(heading => heading.Level < 3))
        {
            (chapter, section) = heading.Level == 1 ? (chapter + 1, 0) : (chapter, section + 1);
            bookmarks[heading] = new Bookmark(heading.Level, $"{chapter}{(section == 0 ? "" : $".{section}")}  {typesetter.Print(heading.Title)}");
        }

        return bookmarks;
    }

    private static List<Page> Fill(List<Band> bands)
    {
        List<Page> pages = [new()];
        var used = 0.0;
        foreach (var (index, band) in bands.Index())
        {
            var together = index > 0 && bands[index - 1].KeepWithNext ? band.Extent : KeptHeight(bands, index);
            if (used > 0 && (band.StartsPage || (band.Height > 0 && used + together > Paper.Body.Height)))
            {
                pages.Add(new Page());
                used = 0;
                if (band.Head is { } head)
                {
                    Place(head);
                }
            }

            used += used > 0 ? band.SpaceBefore : 0;
            Place(band);
        }

        return pages;

        void Place(Band band)
        {
            var top = Paper.Body.MinY + used;
            pages[^1].Shapes.Add(new Group(band.Shapes, new Point(Paper.Body.MinX, top)));
            pages[^1].Bookmarks.AddRange(band.Bookmark is null ? [] : [(band.Bookmark, top)]);
            used += band.Height;
        }
    }

    private static double KeptHeight(List<Band> bands, int index)
    {
        var height = bands[index].Extent;
        while (bands[index].KeepWithNext && ++index < bands.Count)
        {
            height += bands[index].Extent;
        }

        return height;
    }

    private static Shape[] Margins(string subject, string title, string provenance, string number, string note)
    {
        var (body, style) = (Paper.Body, TextStyle.Tiny with { Ink = Ink.Dark });
        var (head, foot) = (body.MinY - 12, body.MaxY + 8);
        return
        [
            new Label(Typesetter.Shorten(subject, style, body.Width - 100), new Point(body.MinX, head - 4), style),
            new Label(title, new Point(body.MaxX, head - 4), style, Align.Right),
            new Polyline([new(body.MinX, head), new(body.MaxX, head)], Pen.Rule),
            new Polyline([new(body.MinX, foot), new(body.MaxX, foot)], Pen.Rule),
            new Label(provenance, new Point(body.MinX, foot + 10), style),
            new Label(note, new Point(body.MinX, foot + 19), style),
            new Label(number, new Point(body.MaxX, foot + 11), TextStyle.Small, Align.Right),
        ];
    }
}
