using ClosedXML.Excel;

namespace BracketFunctions.Reports.Workbooks;

internal readonly record struct Address(IXLWorksheet Sheet, int Row, int Column)
{
    public IXLCell Cell => Sheet.Cell(Row, Column);

    private string Local => $"{XLHelper.GetColumnLetterFromNumber(Column)}{Row}";

    /// <summary>The range that the cells make, if they run straight down one column.</summary>
    public static string? RangeOf(IReadOnlyList<Address> cells, IXLWorksheet from) =>
        cells.Index().All(cell => cell.Item == cells[0] with { Row = cells[0].Row + cell.Index }) ? $"{cells[0].From(from)}:{cells[^1].Local}" : null;

    /// <summary>As a formula on another sheet, or this one, refers to it. Sheet names are our own and hold no quotes.</summary>
    public string From(IXLWorksheet sheet) => sheet == Sheet ? Local : $"'{Sheet.Name}'!{Local}";
}
