using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Layout;

/// <summary>Turns blocks into bands of a given width.</summary>
internal sealed class BlockLayout(Typesetter typesetter, IReadOnlyDictionary<Heading, Bookmark> bookmarks, double width)
{
    private const double NameColumn = 136;
    private const int LinesKeptWhole = 12;
    private const double SmallestScale = 0.7;

    private int figures;

    public IEnumerable<Band> Bands(Block block) => block switch
    {
        Heading heading => Set(heading),
        Paragraph paragraph => Set(paragraph),
        Equation equation => Set(equation),
        Finding finding => [Set(finding)],
        Table table => new TableLayout(table, typesetter, width).Bands(),
        Figure figure => Set(figure),
        Contents => bookmarks.Values.Select(ContentsLine),
        OnePage page => Set(page),
        _ => [new Band(0, []) { StartsPage = true }],
    };

    private List<Band> Set(Heading heading)
    {
        var bookmark = bookmarks.GetValueOrDefault(heading);
        var (size, space) = heading.Level switch { 1 => (13, 18), 2 => (10.5, 12), _ => (9.0, 7.0) };
        var style = new TextStyle(size, Bold: true);
        var lines = Typesetter.Wrap(bookmark?.Title ?? typesetter.Print(heading.Title), style, width);
        var height = lines.Count * style.LineHeight + (heading.Level == 1 ? 5 : 1);
        List<Shape> shapes = [.. Typesetter.Lines(lines, default, style)];
        shapes.AddRange(heading.Level == 1 ? [new Polyline([new(0, height - 3), new(width, height - 3)], Pen.Line)] : []);
        return [new Band(height, shapes) { SpaceBefore = space, KeepWithNext = true, Bookmark = bookmark }];
    }

    private IEnumerable<Band> Set(Paragraph paragraph)
    {
        var style = paragraph.Style;
        var indent = paragraph.Bullet is null ? 0 : 10;
        var lines = typesetter.Wrap(paragraph.Text, style, width - indent);
        return lines.Select((line, i) => new Band(
            style.LineHeight,
            [.. Typesetter.Lines(i == 0 && paragraph.Bullet is { } bullet ? [bullet] : [], default, style), .. Typesetter.Lines([line], new Point(indent, 0), style)])
        {
            SpaceBefore = i == 0 && paragraph.Bullet is null ? 3 : 0,
            KeepWithNext = paragraph.KeepWithNext || (i == 0 && lines.Count > 1),
        });
    }

    /// <summary>As many sides on a line as fit; the rest follow with their equals signs one under another.</summary>
    private List<Band> Set(Equation equation)
    {
        var (style, nameStyle) = (TextStyle.Body, TextStyle.Small with { Ink = Ink.Dark });
        var start = NameColumn + Typefaces.Width($"{equation.Sign} ", style);
        List<string> lines = [];
        foreach (var side in equation.Sides.Select(side => $"= {typesetter.Print(side)}"))
        {
            if (lines.Count > 0 && Typefaces.Width($"{lines[^1]} {side}", style) <= width - start - (lines[^1].StartsWith('=') ? 0 : 10))
            {
                lines[^1] += $" {side}";
            }
            else
            {
                lines.AddRange(Typesetter.Wrap(side, style, width - start - 10));
            }
        }

        var name = typesetter.Wrap(equation.Name, nameStyle, NameColumn - 8);
        var count = Math.Max(lines.Count, name.Count);
        return
        [
            .. Enumerable.Range(0, count).Select(i => new Band(style.LineHeight,
            [
                new Label(name.ElementAtOrDefault(i) ?? "", new Point(0, style.Baseline), nameStyle),
                i == 0 ? new Label($"{equation.Sign} {lines[0]}", new Point(NameColumn, style.Baseline), style)
                    : new Label(lines.ElementAtOrDefault(i) ?? "", new Point(start + (lines.ElementAtOrDefault(i) is ['=', ..] ? 0 : 10), style.Baseline), style),
            ])
            { SpaceBefore = i == 0 ? 2.5 : 0, KeepWithNext = count <= LinesKeptWhole && (i < count - 1 || equation.KeepWithNext) }),
        ];
    }

    private Band Set(Finding finding)
    {
        var (style, verdictStyle) = (TextStyle.Body, new TextStyle(finding.Size, Bold: true, finding.Passes ? Ink.Black : Ink.White));
        var verdict = typesetter.Print(finding.Verdict);
        var verdictWidth = Typefaces.Width(verdict, verdictStyle) + 24;
        var lines = finding.Statement.SelectMany(line => typesetter.Wrap(line, style, width - verdictWidth - 14)).ToList();
        var height = Math.Max(lines.Count * style.LineHeight, verdictStyle.LineHeight) + finding.Size * 0.6;
        var box = new Box(width - verdictWidth, 0, width, height);
        return new Band(height + 2,
        [
            new Polygon((box with { MinX = 0 }).Corners, Pen.Line, Ink.Pale),
            new Polygon(box.Corners, Pen.Line, finding.Passes ? Ink.White : Ink.Black),
            .. Typesetter.Lines(lines, new Point(7, (height - lines.Count * style.LineHeight) / 2), style),
            .. Typesetter.Lines([verdict], new Point(box.Centre.X, (height - verdictStyle.LineHeight) / 2), verdictStyle, Align.Centre),
        ])
        { SpaceBefore = 5 };
    }

    private List<Band> Set(Figure figure)
    {
        var (drawing, number) = (figure.Drawing, ++figures);
        var caption = typesetter.Wrap(new Text($"図 {number}　", $"Figure {number}. ") + figure.Caption, TextStyle.Note, width);
        Shape[] shapes =
        [
            new Group([.. drawing.Shapes.Select(Printable)], new Point((width - drawing.Width) / 2, 0)),
            .. Typesetter.Lines(caption, new Point(caption.Count == 1 ? width / 2 : 0, drawing.Height + 3), TextStyle.Note, caption.Count == 1 ? Align.Centre : Align.Left),
        ];
        return [new Band(drawing.Height + caption.Count * TextStyle.Note.LineHeight + 7, shapes) { SpaceBefore = 8 }];

        Shape Printable(Shape shape) => shape is Label label ? label with { Text = typesetter.Print(Text.Plain(label.Text)) } : shape;
    }

    private Band ContentsLine(Bookmark target)
    {
        var style = new TextStyle(8.6, Bold: target.Level == 1);
        var indent = (target.Level - 1) * 14;
        var title = Typesetter.Shorten(target.Title, style, width - indent - 50);
        return new Band(style.LineHeight,
        [
            new Label(title, new Point(indent, style.Baseline), style),
            new Polyline([new(indent + Typefaces.Width(title, style) + 5, style.Baseline), new(width - 22, style.Baseline)], Pen.Rule with { Dashed = true }),
            new PageReference(target, new Point(width, style.Baseline), style, new Box(0, 0, width, style.LineHeight)),
        ])
        { SpaceBefore = target.Level == 1 ? 3 : 0 };
    }

    private List<Band> Set(OnePage page)
    {
        var figuresBefore = figures;
        figures += page.Blocks.OfType<Figure>().Count();
        var bookmark = new Bookmark(1, typesetter.Print(page.Bookmark));
        for (var scale = 1.0; scale >= SmallestScale; scale -= 0.03)
        {
            var layout = new BlockLayout(typesetter, bookmarks, width / scale) { figures = figuresBefore };
            var bands = page.Blocks.SelectMany(layout.Bands).ToList();
            if (bands.Sum(band => band.Extent) * scale <= Paper.Body.Height)
            {
                var top = 0.0;
                var stacked = bands.ConvertAll(band => new Group(band.Shapes, new Point(0, (top += band.Extent) - band.Height)));
                return [new Band(Paper.Body.Height, [new Group(stacked, default, scale)]) { StartsPage = true, Bookmark = bookmark }];
            }
        }

        // Too much to read at a smaller size: it runs on to a second page rather than lose anything.
        return [new Band(0, []) { StartsPage = true, Bookmark = bookmark }, .. page.Blocks.SelectMany(Bands)];
    }
}
