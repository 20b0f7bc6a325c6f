using System.Text;
using System.Text.Unicode;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>Reads CSV and its kin. Where a general parser lets an unclosed quote swallow the rows after it, here it costs only its own line.</summary>
internal sealed class DelimitedRows(TextWindow text, byte separator)
{
    private const byte Quote = (byte)'"';
    private const byte LineFeed = (byte)'\n';

    private readonly List<Cell> cells = [];

    /// <returns>The one that shows the most known names in a line near the top; null if none shows a header.</returns>
    public static byte? FindSeparator(ReadOnlySpan<byte> start)
    {
        var (best, most) = ((byte?)null, HeaderSearch.FewestNames - 1);
        foreach (var separator in ",\t;|"u8)
        {
            var rest = start;
            for (var (line, cells) = (0, new List<Cell>()); line < HeaderSearch.Depth && !rest.IsEmpty; line++)
            {
                rest = rest[Parse(rest, separator, int.MaxValue, cells)..];
                var names = HeaderSearch.CountNames(cells);
                (best, most) = names > most ? (separator, names) : (best, most);
            }
        }

        return best;
    }

    public IEnumerable<Row> Rows()
    {
        for (var width = 0; Next(width) is { } row; width = row.Cells.Length > 1 ? row.Cells.Length : width)
        {
            yield return row;
        }
    }

    /// <param name="width">Of the row before. A quoted cell that holds a line break and a whole row's separators has swallowed rows.</param>
    /// <returns>The row's length, with its line end.</returns>
    private static int Parse(ReadOnlySpan<byte> row, byte separator, int width, List<Cell> cells)
    {
        cells.Clear();
        for (var at = 0; ; at++)
        {
            var rest = row[at..];
            var length = rest.IndexOfAny(separator, LineFeed) is >= 0 and var found ? found : rest.Length;
            var opening = length - rest[..length].TrimStart((byte)' ').Length;
            if (rest[opening..length] is not [Quote, ..])
            {
                cells.Add(CellOf(rest[..length], isQuoted: false));
            }
            else if (Closing(rest, opening, separator) is ( > 0 and var close, var end)
                && (!rest[..close].Contains(LineFeed) || rest[..close].Count(separator) < Math.Max(width - 1, 2)))
            {
                cells.Add(CellOf(rest[(opening + 1)..close], isQuoted: true));
                length = end;
            }
            else
            {
                // Quotes in pairs within the cell are its own text, as in "P30" north.
                cells.Add(rest[..length].Count(Quote) % 2 == 0 ? CellOf(rest[..length], isQuoted: false) : CellOf(rest[(opening + 1)..length], isQuoted: false) with { Flaw = CellFlaw.UnclosedQuote });
            }

            at += length;
            if (at == row.Length || row[at] == LineFeed)
            {
                return Math.Min(at + 1, row.Length);
            }
        }
    }

    /// <returns>The closing quote and the cell's end; zeros unless the one is followed by the other.</returns>
    private static (int Close, int End) Closing(ReadOnlySpan<byte> cell, int opening, byte separator)
    {
        for (var at = opening + 1; cell[at..].IndexOf(Quote) is >= 0 and var step; at += step + 2)
        {
            if (cell[(at + step + 1)..] is not [Quote, ..] and var after)
            {
                after = after.TrimStart((byte)' ');
                return after.IsEmpty || after[0] == separator || after[0] == LineFeed ? (at + step, cell.Length - after.Length) : default;
            }
        }

        return default;
    }

    private static Cell CellOf(ReadOnlySpan<byte> bytes, bool isQuoted)
    {
        var text = CellText.Trim(Encoding.UTF8.GetString(bytes));
        text = isQuoted ? text.Replace("\"\"", "\"", StringComparison.Ordinal) : text;

        // ="007" is how exporters keep Excel from making a number of it.
        return new Cell(text is ['=', '"', .. var inner, '"'] && !inner.Contains('"') ? inner : text, Utf8.IsValid(bytes) ? CellFlaw.None : CellFlaw.NotText);
    }

    private Row? Next(int width)
    {
        var rest = text.Peek();
        if (rest.IsEmpty)
        {
            return null;
        }

        var line = text.Position.Line;
        var length = Parse(rest[..Math.Min(rest.Length, DesignReader.MaxBytes)], separator, width == 0 ? int.MaxValue : width, cells);
        if (rest[length - 1] != LineFeed && length < rest.Length)
        {
            throw new InventoryException(Problem.TooLarge(new($"{line} 行目が {DesignReader.MaxBytes:N0} バイトを超えています。", $"Line {line} is longer than {DesignReader.MaxBytes:N0} bytes.")));
        }

        if (rest[length - 1] != LineFeed && cells.Count < width && cells.Count > 1)
        {
            cells[^1] = cells[^1] with { Flaw = CellFlaw.CutOff };
        }

        text.Advance(length);
        return new Row(line, [.. cells]);
    }
}
