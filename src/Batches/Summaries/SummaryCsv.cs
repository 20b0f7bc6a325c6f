using System.Buffers;
using System.Globalization;
using System.Text;

namespace BracketFunctions.Batches.Summaries;

/// <summary>RFC 4180, in UTF-8 with the mark without which Excel would take it for CP932.</summary>
internal sealed class SummaryCsv
{
    public const string FileName = "summary.csv";
    public const string ContentType = "text/csv; charset=utf-8";

    // With the other separators that a spreadsheet may be set to split on.
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",\"\r\n;\t");
    private static readonly SearchValues<char> StartFormulas = SearchValues.Create("=+-@＝＋－＠");

    private readonly StreamWriter writer;
    private readonly SummaryColumn[] columns;

    public SummaryCsv(Stream stream, SummaryColumn[] columns)
    {
        (writer, this.columns) = (new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), 32 * 1024, leaveOpen: true), columns);
        WriteLine(column => new SummaryCell(column.Name));
    }

    public void Add(SummaryRow row) => WriteLine(column => column.Cell(row));

    public void Finish() => writer.Flush();

    private void WriteLine(Func<SummaryColumn, SummaryCell> cellOf)
    {
        for (var i = 0; i < columns.Length; i++)
        {
            var cell = cellOf(columns[i]);
            writer.Write(i == 0 ? "" : ",");
            writer.Write(cell.Number?.ToString(CultureInfo.InvariantCulture) ?? Escape(cell.Text ?? ""));
        }

        writer.Write("\r\n");
    }

    // A spreadsheet would run such text as a formula, quoted or not. The apostrophe keeps it text.
    private static string Escape(string text)
    {
        text = text is ['\t' or '\r', ..] || (text.AsSpan().TrimStart() is [var first, ..] && StartFormulas.Contains(first)) ? $"'{text}" : text;
        return text.AsSpan().ContainsAny(NeedQuotes) ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }
}
