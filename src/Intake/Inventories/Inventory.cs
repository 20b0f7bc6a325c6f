using BracketFunctions.Core;
using BracketFunctions.Intake.Inventories.Tables;
using BracketFunctions.Intake.Inventories.Workbooks;

namespace BracketFunctions.Intake.Inventories;

/// <summary>Something wrong with an inventory as a whole, so that none of it can be trusted.</summary>
internal sealed class InventoryException(Problem problem) : Exception(problem.Detail.En)
{
    public Problem Problem { get; } = problem;

    public static InventoryException Unreadable(Text cause) => new(Problem.Unreadable(cause));
}

internal interface IInventorySource
{
    /// <summary>0 to 1.</summary>
    double ShareRead { get; }
}

/// <summary>A file of many designs, told apart by its content and read once from start to end.</summary>
internal sealed class Inventory : IDisposable
{
    public const int MaxDesigns = 2_000_000;

    private readonly IEnumerable<Entry> entries;
    private readonly IInventorySource source;
    private int count;

    private Inventory(InventoryFormat format, IInventorySource source, IEnumerable<Entry> entries, TableLayout? table = null) =>
        (Format, this.source, this.entries, Table) = (format, source, entries, table);

    public InventoryFormat Format { get; }

    /// <summary>Null for JSON.</summary>
    public TableLayout? Table { get; }

    /// <summary>Reads as far as a table's header.</summary>
    /// <param name="stream">Seekable, and left open.</param>
    /// <exception cref="InventoryException">It is no inventory, or its header is at fault.</exception>
    public static Inventory Open(Stream stream)
    {
        Span<byte> start = stackalloc byte[4];
        stream.Position = 0;
        stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        stream.Position = 0;
        return start switch
        {
            [(byte)'P', (byte)'K', 3, 4] => OpenWorkbook(stream),
            [0xD0, 0xCF, 0x11, 0xE0] => throw InventoryException.Unreadable(new(
                "旧形式（.xls）またはパスワード付きのブックは読めません。パスワードなしの .xlsx で保存し直してください。",
                "This is an old .xls workbook, or one with a password. Save it as .xlsx, without a password.")),
            _ => OpenText(new TextWindow(stream)),
        };
    }

    /// <summary>Numbered from 1, each knowing whether its id came before.</summary>
    /// <exception cref="InventoryException">There are none or too many, or the file breaks off.</exception>
    public IEnumerable<Entry> Entries()
    {
        var seen = new SeenIds();
        foreach (var entry in entries)
        {
            entry.Index = ++count <= MaxDesigns ? count : throw new InventoryException(Problem.TooLarge(new(
                $"1 回の一括照査は {MaxDesigns:N0} 件までです。", $"A batch may have at most {MaxDesigns:N0} designs.")));
            entry.SameIdAtLine = entry.Id is { Length: > 0 } id ? seen.FirstLine(id, entry.Line) : 0;
            yield return entry;
        }

        if (count == 0)
        {
            throw NoDesigns();
        }
    }

    /// <summary>About how much of the file comes before an entry that has been read, from 0 to 1.</summary>
    public double ShareBefore(int index) => source.ShareRead * index / count;

    public void Dispose() => (source as IDisposable)?.Dispose();

    private static InventoryException NoDesigns() => InventoryException.Unreadable(new("設計が 1 件もありません。", "There is no design in it."));

    private static Inventory OpenWorkbook(Stream stream)
    {
        var workbook = new WorkbookReader(stream);
        try
        {
            return OpenTable(InventoryFormat.Workbook, workbook.InventoryRows(), workbook);
        }
        catch
        {
            workbook.Dispose();
            throw;
        }
    }

    private static Inventory OpenText(TextWindow text)
    {
        SkipBlankLines(text);
        var start = text.Peek().TrimStart(JsonSplitter.Blanks);
        if (start.IsEmpty)
        {
            throw NoDesigns();
        }

        var isArray = start[0] == '[' && start[1..].TrimStart(JsonSplitter.Blanks) is [] or [(byte)'{' or (byte)']', ..];
        var isJson = isArray || start[0] == '{';
        if (!isJson && DelimitedRows.FindSeparator(text.Peek()) is { } separator)
        {
            return OpenTable(separator == '\t' ? InventoryFormat.Tsv : InventoryFormat.Csv, new DelimitedRows(text, separator).Rows(), text);
        }

        // JSON whose first entry is junk is still JSON.
        return isJson || start.IndexOf("{\""u8) >= 0 || start.IndexOf("{\n"u8) >= 0
            ? new Inventory(start[0] == '[' ? InventoryFormat.JsonArray : InventoryFormat.JsonLines, text, new JsonSplitter(text).Entries())
            : throw HeaderSearch.NotFound();
    }

    /// <summary>There may be more of them than the window holds.</summary>
    private static void SkipBlankLines(TextWindow text)
    {
        while (text.Peek() is var rest && rest[..^rest.TrimStart(JsonSplitter.Blanks).Length].LastIndexOf((byte)'\n') is >= 0 and var last)
        {
            text.Advance(last + 1);
        }
    }

    private static Inventory OpenTable(InventoryFormat format, IEnumerable<Row> all, IInventorySource source)
    {
        var (header, rows) = HeaderSearch.Find(all) ?? throw HeaderSearch.NotFound();
        var table = new TableLayout(header);
        return new Inventory(format, source, RowGroups.Of(table, rows, isText: source is TextWindow), table);
    }
}
