namespace BracketFunctions.Reports.Xlsx;

internal readonly record struct Address(Sheet Sheet, int Row, int Column)
{
    public SheetCell Cell => Sheet[Row, Column];

    /// <summary>As its own sheet refers to it: C12.</summary>
    public string Local => $"{Letters(Column)}{Row}";

    /// <summary>The range that the cells make, if they run straight down one column.</summary>
    public static string? RangeOf(IReadOnlyList<Address> cells, Sheet from) =>
        cells.Index().All(cell => cell.Item == cells[0] with { Row = cells[0].Row + cell.Index }) ? cells[0].Through(cells[^1], from) : null;

    /// <summary>As a formula on another sheet, or this one, refers to it. Sheet names are our own and hold no quotes.</summary>
    public string From(Sheet sheet) => sheet == Sheet ? Local : $"'{Sheet.Name}'!{Local}";

    /// <summary>The range from here to another cell of the same sheet.</summary>
    public string Through(Address last, Sheet from) => $"{From(from)}:{last.Local}";

    private static string Letters(int column) => column == 0 ? "" : Letters((column - 1) / 26) + (char)('A' + (column - 1) % 26);
}
