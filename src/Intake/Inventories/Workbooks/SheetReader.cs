using System.Globalization;
using System.Xml;
using BracketFunctions.Intake.Inventories.Tables;

namespace BracketFunctions.Intake.Inventories.Workbooks;

internal readonly record struct Merge(int Top, int Bottom, short Left, short Right);

/// <summary>One sheet's rows. Hidden rows and columns are read like any others.</summary>
/// <param name="dates">Whether each cell style shows a date.</param>
internal sealed class SheetReader(Func<XmlReader> open, SharedStrings strings, bool[] dates, bool is1904)
{
    /// <summary>Merged ranges are listed after the cells, so finding them takes a pass of its own.</summary>
    public (List<Merge> Merges, int LastLine) Survey()
    {
        using var xml = open();
        var (merges, line) = (new List<Merge>(), 0);
        while (xml.Read())
        {
            line = xml is { NodeType: XmlNodeType.Element, LocalName: "row" } ? LineOf(xml, line) : line;
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "mergeCell" } && xml.GetAttribute("ref")?.Split(':') is [var from, var to])
            {
                var (first, last) = (SheetXml.Address(from), SheetXml.Address(to));
                merges.Add(new Merge(first.Row, last.Row, (short)first.Column, (short)last.Column));
            }
        }

        merges.Sort((a, b) => a.Top.CompareTo(b.Top));
        return (merges, line);
    }

    /// <param name="merges">From the top down. Every cell under one gets the value that is shown there.</param>
    public IEnumerable<Row> Rows(List<Merge> merges)
    {
        using var xml = open();
        var (cells, active, next, line) = (new List<Cell>(), new List<(Merge Range, Cell Shown)>(), 0, 0);
        foreach (var element in SheetXml.Each(xml, "row"))
        {
            line = LineOf(element, line);
            ReadCells(element, cells);
            for (; next < merges.Count && merges[next].Top <= line; next++)
            {
                active.Add((merges[next], merges[next].Top == line ? cells.ElementAtOrDefault(merges[next].Left) is { Text: not null } shown ? shown : Cell.Blank : Cell.Blank));
            }

            active.RemoveAll(merge => merge.Range.Bottom < line);
            foreach (var (range, shown) in active)
            {
                for (int column = range.Left; column <= range.Right; column++)
                {
                    Put(cells, column, column == range.Left || shown.IsBlank ? shown : shown with { Flaw = CellFlaw.MergedAcross });
                }
            }

            if (cells.FindLastIndex(cell => !cell.IsBlank) is >= 0 and var last)
            {
                yield return new Row(line, [.. cells.Take(last + 1)]);
            }
        }
    }

    private static int LineOf(XmlReader row, int before) => row.GetAttribute("r") is { } number ? SheetXml.Integer(number) : before + 1;

    private static void Put(List<Cell> cells, int column, Cell cell)
    {
        while (cells.Count <= column && !cell.IsBlank)
        {
            cells.Add(Cell.Blank);
        }

        if (column < cells.Count)
        {
            cells[column] = cell;
        }
    }

    private void ReadCells(XmlReader xml, List<Cell> cells)
    {
        cells.Clear();
        for (var (depth, column) = (xml.Depth, -1); SheetXml.NextWithin(xml, depth);)
        {
            if (xml.LocalName == "c")
            {
                column = xml.GetAttribute("r") is { } reference ? SheetXml.Address(reference).Column : column + 1;
                Put(cells, column, ReadCell(xml));
            }
        }
    }

    private Cell ReadCell(XmlReader xml)
    {
        var (type, style, depth) = (xml.GetAttribute("t"), xml.GetAttribute("s"), xml.Depth);
        var (value, isFormula) = ((string?)null, false);
        while (SheetXml.NextWithin(xml, depth))
        {
            isFormula |= xml.LocalName == "f";
            value = xml.LocalName switch { "v" => SheetXml.Content(xml), "is" => SheetXml.RichText(xml), _ => value };
        }

        return (type, value) switch
        {
            (_, null) or (not "str", "") => isFormula ? new Cell("", CellFlaw.NotCalculated) : Cell.Blank,
            ("s", _) => TextCell(strings[SheetXml.Integer(value)]),
            ("str", _) => TextCell(SheetXml.Unescape(value)),
            ("inlineStr", _) => TextCell(value),
            ("b", _) => new Cell(value is "1" or "true" ? "TRUE" : "FALSE"),
            ("e", _) => new Cell(value, CellFlaw.Error),
            ("d", _) => new Cell(value, CellFlaw.Date),
            _ => NumberCell(double.Parse(value, NumberStyles.Float, CultureInfo.InvariantCulture), isFormula, style is not null && dates.ElementAtOrDefault(SheetXml.Integer(style))),
        };

        // Runes replace half of a surrogate pair.
        static Cell TextCell(string text) => new(CellText.Trim(text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? string.Concat(text.EnumerateRunes()) : text).Replace("\r\n", "\n", StringComparison.Ordinal));
    }

    private Cell NumberCell(double number, bool isFormula, bool isDate)
    {
        if (isDate && number is >= 0 and < 2_900_000)
        {
            var date = DateTime.FromOADate(number + (is1904 ? 1462 : 0));
            return new Cell(date.ToString(date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture), CellFlaw.Date);
        }

        // Excel shows fifteen digits, and its user takes =0.1*3 to be 0.3.
        return new Cell(number.ToString(isFormula ? "G15" : "R", CultureInfo.InvariantCulture));
    }
}
