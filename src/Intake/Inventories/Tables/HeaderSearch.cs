namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>Finds a table's header under whatever title stands above it.</summary>
internal static class HeaderSearch
{
    /// <summary>How many rows are looked at.</summary>
    public const int Depth = 100;
    public const int FewestNames = 3;

    public static int CountNames(IEnumerable<Cell> cells) =>
        cells.Where(cell => cell is { Text.Length: > 0, Flaw: CellFlaw.None }).Select(cell => Column.Named(cell.Text)?.Column).OfType<Column>().Distinct().Count();

    public static InventoryException NotFound() => InventoryException.Unreadable(new(
        $"JSON ではなく、先頭の {Depth} 行に見出し行（id、use、fck … または 管理番号、用途、設計基準強度 …）もありません。",
        $"It is not JSON, and none of its first {Depth} rows is a header with names such as id, use and fck."));

    /// <returns>The header, and the rows that follow it; null if there is none.</returns>
    public static (Row Header, IEnumerable<Row> Rows)? Find(IEnumerable<Row> source)
    {
        var rows = source.GetEnumerator();
        Row? above = null;
        for (var count = 0; count < Depth && rows.MoveNext(); count++, above = rows.Current)
        {
            if (CountNames(rows.Current.Cells) >= FewestNames)
            {
                // A header may have two tiers, and either may be the first to show enough names.
                var header = above is null ? rows.Current : Stack(above, rows.Current);
                var next = rows.MoveNext() ? rows.Current : null;
                return next is not null && CountNames(next.Cells) >= FewestNames && Stack(header, next) is var both && CountNames(both.Cells) > CountNames(header.Cells)
                    ? (both, Rest(null, rows))
                    : (header, Rest(next, rows));
            }
        }

        rows.Dispose();
        return null;
    }

    private static Row Stack(Row upper, Row lower)
    {
        var hasNames = CountNames(upper.Cells) > 0;
        return new Row(lower.Line, [.. Enumerable.Range(0, Math.Max(upper.Cells.Length, lower.Cells.Length)).Select(i => hasNames && lower[i].IsBlank && upper[i].Flaw == CellFlaw.None ? upper[i] : lower[i])]);
    }

    private static IEnumerable<Row> Rest(Row? first, IEnumerator<Row> rows)
    {
        using (rows)
        {
            if (first is not null)
            {
                yield return first;
            }

            while (rows.MoveNext())
            {
                yield return rows.Current;
            }
        }
    }
}
