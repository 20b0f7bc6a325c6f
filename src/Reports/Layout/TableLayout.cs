using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Layout;

/// <summary>Sets a table across the page: columns sized to their text, and one band for each row.</summary>
internal sealed class TableLayout
{
    private const double PadX = 3.5;
    private const double PadY = 1.1;
    private const double BarWidth = 62;
    private const double MostSpareForAColumn = 55;
    private const int KeptWhole = 10;
    private const int FoldedBeyond = 24;

    /// <summary>The ratio at the end of a bar's track, so that the limit stands inside it.</summary>
    private const double BarRange = 1.25;

    private readonly Table table;
    private readonly Typesetter typesetter;
    private readonly double[] widths;
    private readonly int columnsInGroup;

    public TableLayout(Table table, Typesetter typesetter, double width)
    {
        (this.table, this.typesetter, columnsInGroup) = (table, typesetter, table.Rows[0].Count);
        var wanted = WantedWidths();
        var groups = table.Rows.Count > FoldedBeyond && table.Head.Count > 0 ? Math.Clamp((int)(width / wanted.Sum()), 1, 3) : 1;
        this.table = groups == 1 ? table : Fold(table, groups);
        widths = Share([.. Enumerable.Repeat(wanted, groups).SelectMany(group => group)], width);
    }

    public IEnumerable<Band> Bands()
    {
        const double Space = 5;
        var head = table.Head.Count == 0 ? null : Row([.. table.Head.Select(cell => cell with { Align = Align.Centre, Emphasis = Emphasis.Label })], 0);
        if (head is not null)
        {
            yield return head with { SpaceBefore = Space, KeepWithNext = true };
        }

        foreach (var (index, cells) in table.Rows.Index())
        {
            // A short table stays whole, and a long one leaves no row alone at either end of a split.
            yield return Row(cells, table.RowHeight) with
            {
                Head = head,
                SpaceBefore = index == 0 && head is null ? Space : 0,
                KeepWithNext = index < table.Rows.Count - 1 && (table.Rows.Count <= KeptWhole || index == 0 || index == table.Rows.Count - 2),
            };
        }

        yield return new Band(0, []) { SpaceBefore = 2 };
    }

    private static TextStyle StyleOf(Cell cell) =>
        TextStyle.Small with { Bold = cell.Emphasis is Emphasis.Strong or Emphasis.Alarm, Ink = cell.Emphasis == Emphasis.Alarm ? Ink.White : Ink.Black };

    private static IEnumerable<Shape> Bar(double ratio, Box cell)
    {
        var track = new Box(cell.MinX + PadX, cell.Centre.Y - 2.6, cell.MaxX - PadX, cell.Centre.Y + 2.6);
        var limit = track.MinX + track.Width / BarRange;
        var bar = track with { MaxX = track.MinX + track.Width * Math.Min(ratio / BarRange, 1) };
        yield return new Polygon(bar.Corners, null, Ratios.Passes(ratio) ? Ink.Mid : Ink.Black);
        yield return new Polyline([new(limit, cell.MinY), new(limit, cell.MaxY)], Pen.Line);
    }

    /// <summary>A long, narrow table set as several side by side.</summary>
    private static Table Fold(Table table, int groups)
    {
        var length = (table.Rows.Count + groups - 1) / groups;
        Cell[] blank = [.. table.Head.Select(_ => (Cell)"")];
        return new Table(
            [.. Enumerable.Repeat(table.Head, groups).SelectMany(head => head)],
            [.. Enumerable.Range(0, length).Select(i => Enumerable.Range(0, groups).SelectMany(group => table.Rows.ElementAtOrDefault(group * length + i) ?? blank).ToArray())]);
    }

    private double[] WantedWidths() =>
    [
        .. Enumerable.Range(0, columnsInGroup).Select(column => 2 * PadX + table.Rows.Select(row => row[column]).Concat(table.Head.Skip(column).Take(1))
            .Max(cell => cell.Bar is null ? Typefaces.Width(typesetter.Print(cell.Text), StyleOf(cell)) : BarWidth)),
    ];

    /// <summary>Spare width is shared in proportion. If there is too little, the widest columns give way first.</summary>
    private double[] Share(double[] wanted, double total)
    {
        if (wanted.Sum() <= total)
        {
            // Beside a column of labels, the values take all the spare width.
            var grows = table.Rows[0].Select((cell, i) => cell.Emphasis == Emphasis.Label && table.Head.Count == 0 ? 0 : wanted[i] + 30).ToArray();
            var spare = table.Head.Count == 0 ? total - wanted.Sum() : Math.Min(total - wanted.Sum(), MostSpareForAColumn * wanted.Length);
            return [.. wanted.Select((width, i) => width + spare * grows[i] / grows.Sum())];
        }

        var (cap, left, open) = (0.0, total, wanted.Length);
        foreach (var width in wanted.Order())
        {
            cap = left / open--;
            if (width > cap)
            {
                break;
            }

            left -= width;
        }

        return Array.ConvertAll(wanted, width => Math.Min(width, cap));
    }

    private Band Row(IReadOnlyList<Cell> cells, double leastHeight)
    {
        var lines = cells.Select((cell, i) => typesetter.Wrap(cell.Text, StyleOf(cell), widths[i] - 2 * PadX)).ToList();
        var height = Math.Max(leastHeight, lines.Max(cell => cell.Count) * TextStyle.Small.LineHeight + 2 * PadY);
        List<Shape> shapes = [];
        List<Shape> rules = [new Polygon(new Box(0, 0, widths.Sum(), height).Corners, Pen.Rule, null)];
        var x = 0.0;
        foreach (var (i, cell) in cells.Index())
        {
            var (box, style) = (new Box(x, 0, x += widths[i], height), StyleOf(cell));
            shapes.AddRange(cell.Emphasis is Emphasis.Label or Emphasis.Alarm ? [new Polygon(box.Corners, null, cell.Emphasis == Emphasis.Alarm ? Ink.Black : Ink.Pale)] : []);
            shapes.AddRange(cell.Bar is { } ratio ? Bar(ratio, box) : []);
            var anchor = cell.Align switch { Align.Left => box.MinX + PadX, Align.Right => box.MaxX - PadX, _ => box.Centre.X };
            shapes.AddRange(Typesetter.Lines(lines[i], new Point(anchor, (height - lines[i].Count * style.LineHeight) / 2), style, cell.Align));
            rules.AddRange(i == 0 ? [] : [new Polyline([new(box.MinX, 0), new(box.MinX, height)], i % columnsInGroup == 0 ? Pen.Heavy : Pen.Rule)]);
        }

        return new Band(height, [.. shapes, .. rules]);
    }
}
