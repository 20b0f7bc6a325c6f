using BracketFunctions.Intake.Inventories;
using BracketFunctions.Intake.Inventories.Tables;
using SpreadCheetah;
using SpreadCheetah.Worksheets;
using Cell = SpreadCheetah.Cell;

namespace BracketFunctions.Batches.Summaries;

/// <summary>The ranked list and its overview. Nothing is held for long, so its size is bounded only by the disk.</summary>
/// <param name="rowsOnSheet">Excel's limit, less the header.</param>
internal sealed class SummaryWorkbook(SummaryColumn[] columns, bool isRecheck, int rowsOnSheet = 1_048_575) : IDisposable
{
    public const string FileName = "summary.xlsx";

    private const int LongestCell = 32_767;

    private readonly RankedRows ranked = new();
    private readonly Tally tally = new();

    public static string ContentType => InventoryFormat.Workbook.ContentType;

    public void Add(SummaryRow row)
    {
        ranked.Add(row);
        tally.Add(row);
    }

    public async Task WriteAsync(Stream stream, CancellationToken cancellation)
    {
        await using var book = await Spreadsheet.CreateNewAsync(stream, new SpreadCheetahOptions { CompressionLevel = SpreadCheetahCompressionLevel.Fastest, DocumentProperties = null }, cancellation);
        var styles = new SheetStyles(book);
        await WriteListAsync(book, styles, "一覧 Ranked", ranked.WorstFirst(), tally.Counts.Done, cancellation);
        await new OverviewSheet(tally, styles, isRecheck).WriteAsync(book, cancellation);
        await WriteListAsync(book, styles, "判定の変化 Changed", ranked.WorstFirst().Where(row => row.HasChanged), tally.Counts.Changed, cancellation);
        await book.FinishAsync(cancellation);
    }

    public void Dispose() => ranked.Dispose();

    private static Cell CellOf(SummaryColumn column, SummaryRow row, SheetStyles styles) => column.Cell(row) switch
    {
        { Number: { } number } => new Cell(number, column.IsRatio ? styles.OfRatio(number) : null),
        { Text: { Length: > 0 } text } => new Cell(Fit(text), column.Outcome?.Invoke(row) is { } outcome ? styles.Of(outcome) : text.Length > 255 ? null : styles.Text),
        _ => default,
    };

    private static string Fit(string text) => text.Length <= LongestCell ? text : $"{text[..(LongestCell - (char.IsHighSurrogate(text[LongestCell - 2]) ? 2 : 1))]}…";

    private async Task WriteListAsync(Spreadsheet book, SheetStyles styles, string name, IEnumerable<SummaryRow> rows, int count, CancellationToken cancellation)
    {
        var cells = new Cell[columns.Length];
        foreach (var (written, row) in rows.Take(count).Index())
        {
            if (written % rowsOnSheet == 0)
            {
                var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 3, AutoFilter = new AutoFilterOptions($"A1:{Row.Letters(columns.Length - 1)}{Math.Min(count - written, rowsOnSheet) + 1}") };
                foreach (var (at, column) in columns.Index())
                {
                    options.Column(at + 1).Width = column.Width;
                }

                await book.StartWorksheetAsync(written == 0 ? name : $"{name} {written / rowsOnSheet + 1}", options, cancellation);
                await book.AddRowAsync(Array.ConvertAll(columns, column => new Cell(Fit(column.Name), styles.Header)), cancellation);
            }

            for (var i = 0; i < cells.Length; i++)
            {
                cells[i] = CellOf(columns[i], row, styles);
            }

            await book.AddRowAsync(cells, cancellation);
        }
    }
}
