namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>Gathers a table's rows into designs.</summary>
internal static class RowGroups
{
    /// <summary>One more than a design may have, so that it is still refused; the rest need not be kept.</summary>
    private const int MostRows = Limits.LoadCases * Limits.LoadsInCase + 2;

    /// <param name="isText">Whether separators, and not addresses, put the cells in their columns.</param>
    public static IEnumerable<Entry> Of(TableLayout table, IEnumerable<Row> rows, bool isText)
    {
        var (group, idColumn) = (new List<Row>(), table.IndexOf(Column.Id));
        Row? above = null;
        foreach (var row in rows.Where(row => !IsEmpty(table, row) && !table.IsHeading(row)))
        {
            if (isText && row.Cells.Length > table.Header.Cells.Length && (row.Cells.Skip(table.Width).Any(cell => !cell.IsBlank) || HasSplitNumber(table, row)))
            {
                row.Cells[^1] = row.Cells[^1] with { Flaw = CellFlaw.Surplus };
            }

            foreach (var known in above is null ? [] : table.Known)
            {
                if (CellText.IsDitto(row[known.At].Text))
                {
                    row.Cells[known.At] = above![known.At];
                }
            }

            if (group.Count > 0 && row[idColumn].Text is var id && (id.Length == 0 || id != group[0][idColumn].Text) && !Continues(table, group[0], row, idColumn))
            {
                yield return new TableEntry(table, [.. group]);
                group.Clear();
            }

            if (group.Count < MostRows)
            {
                group.Add(row);
            }

            above = row;
        }

        if (group.Count > 0)
        {
            yield return new TableEntry(table, [.. group]);
        }
    }

    private static bool IsEmpty(TableLayout table, Row row) =>
        Array.TrueForAll(table.Known, known => row[known.At].IsBlank) && !Array.Exists(row.Cells, cell => cell.BreaksRow);

    /// <summary>An unquoted 1,200 pushes every later cell to the right. If the last was blank, only this shows it.</summary>
    private static bool HasSplitNumber(TableLayout table, Row row) => Array.Exists(table.Known, known => known.Column is { Scope: ColumnScope.Load, Kind: ColumnKind.Number }
        && row[known.At].Text.TrimStart('-', '−').Length is >= 1 and <= 3 && row[known.At + 1].Text.Split('.')[0] is { Length: 3 } group && group.All(char.IsAsciiDigit));

    /// <summary>
    /// A merged id is saved to CSV as a blank. Such a row goes on with the design above, unless it says something else of the design. So does one
    /// whose id looks mistyped: the design is then refused, where otherwise it might pass without that row's load.
    /// </summary>
    private static bool Continues(TableLayout table, Row first, Row row, int idColumn) =>
        Array.TrueForAll(table.Known, known =>
            known.Column.Scope != ColumnScope.Design || known.At == idColumn || row[known.At].IsBlank || CellText.IsDash(row[known.At].Text) || row[known.At] == first[known.At])
        && (row[idColumn].IsBlank || CellText.AreConfusable(row[idColumn].Text, first[idColumn].Text));
}
