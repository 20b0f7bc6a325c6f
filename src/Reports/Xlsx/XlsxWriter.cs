using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;

namespace BracketFunctions.Reports.Xlsx;

/// <summary>Sheets as an xlsx file. Each prints on A4, one page wide.</summary>
internal sealed class XlsxWriter
{
    private const uint A4 = 9;

    private readonly StyleTable styles = new();
    private readonly TextTable texts = new();

    public static byte[] Write(IEnumerable<Sheet> sheets, string author)
    {
        using var stream = new MemoryStream();
        using (var package = SpreadsheetDocument.Create(stream, SpreadsheetDocumentType.Workbook))
        {
            package.PackageProperties.Creator = author;
            new XlsxWriter().Fill(package.AddWorkbookPart(), sheets);
        }

        return stream.ToArray();
    }

    private static SheetView ViewOf(Sheet sheet) => new()
    {
        WorkbookViewId = 0,
        Pane = sheet.FreezesFirstColumn ? new Pane { HorizontalSplit = 1, TopLeftCell = "B1", ActivePane = PaneValues.TopRight, State = PaneStateValues.Frozen } : null,
    };

    private static ConditionalFormatting AlarmOf((string Range, string Condition) alarm, int index) =>
        new(new ConditionalFormattingRule(new Formula(alarm.Condition)) { Type = ConditionalFormatValues.Expression, FormatId = StyleTable.Alarm, Priority = index + 1 })
        {
            SequenceOfReferences = new ListValue<StringValue> { InnerText = alarm.Range },
        };

    private void Fill(WorkbookPart book, IEnumerable<Sheet> sheets)
    {
        var list = new Sheets();
        foreach (var (index, sheet) in sheets.Index())
        {
            var part = book.AddNewPart<WorksheetPart>($"sheet{index + 1}");
            part.Worksheet = WorksheetOf(sheet);
            list.AppendChild(new DocumentFormat.OpenXml.Spreadsheet.Sheet { Name = sheet.Name, SheetId = (uint)index + 1, Id = book.GetIdOfPart(part) });
        }

        book.AddNewPart<WorkbookStylesPart>("styles").Stylesheet = styles.ToXml();
        book.AddNewPart<SharedStringTablePart>("texts").SharedStringTable = texts.ToXml();

        // The stored values are the program's. Whoever opens the workbook to edit it is to see what its own formulas give.
        book.Workbook = new Workbook(new BookViews(new WorkbookView()), list, new CalculationProperties { FullCalculationOnLoad = true });
    }

    private Worksheet WorksheetOf(Sheet sheet) => new(
    [
        new SheetProperties(new PageSetupProperties { FitToPage = true }),
        new SheetViews(ViewOf(sheet)),
        new SheetFormatProperties { DefaultColumnWidth = sheet.ColumnWidth, DefaultRowHeight = 15 },
        new Columns(sheet.ColumnWidths.Select(column => new Column { Min = (uint)column.Key, Max = (uint)column.Key, Width = column.Value, CustomWidth = true })),
        new SheetData(sheet.Used.GroupBy(cell => cell.Row).Select(row => RowOf(sheet, row))),
        .. sheet.Merges.Count == 0 ? [] : new[] { new MergeCells(sheet.Merges.Select(range => new MergeCell { Reference = range })) },
        .. sheet.Alarms.Select(AlarmOf),
        new PageMargins { Left = 0.75, Right = 0.75, Top = 0.75, Bottom = 0.5, Header = 0.3, Footer = 0.3 },
        new PageSetup { PaperSize = A4, Orientation = OrientationValues.Landscape, FitToWidth = 1, FitToHeight = 0 },
    ]);

    private Row RowOf(Sheet sheet, IGrouping<int, Address> cells)
    {
        var row = new Row(cells.Select(CellOf)) { RowIndex = (uint)cells.Key };
        if (sheet.RowHeights.TryGetValue(cells.Key, out var height))
        {
            (row.Height, row.CustomHeight) = (height, true);
        }

        return row;
    }

    private Cell CellOf(Address address)
    {
        var content = address.Cell;
        var cell = new Cell { CellReference = address.Local, StyleIndex = styles.IndexOf(content.Look, content is { Formula: null, Text: ['=' or '+' or '-' or '@' or '\'', ..] }) };
        if (content is { Text: "", Formula: null })
        {
            return cell;
        }

        if (content.Formula is { } formula)
        {
            cell.AppendChild(new CellFormula(formula));
        }

        var (type, value) = content switch
        {
            { Text: { } text, Formula: null } => (CellValues.SharedString, $"{texts.IndexOf(text)}"),
            { Text: { } text } => (CellValues.String, TextTable.Escape(text)),
            { Number: var number } when double.IsFinite(number) => (CellValues.Number, XmlConvert.ToString(number + 0.0)),
            _ => (CellValues.Error, "#NUM!"),
        };
        cell.DataType = type;
        cell.AppendChild(new CellValue(value));
        return cell;
    }
}
