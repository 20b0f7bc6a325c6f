using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using ClosedXML.Excel;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>The calculation as a workbook whose formulas come from the same expressions as the result.</summary>
internal static class LiveWorkbook
{
    public static byte[] Write(CheckResult result, string inputSha256)
    {
        var (kind, language) = (KindReport.For(result), result.Design.Header.Language);
        var recording = kind.Record();
        foreach (var rows in result.Checks.Where(row => row.Kind.Items == ItemKind.Analysis).GroupBy(row => row.Kind))
        {
            var symbol = new Symbol("", rows.Key.Unit, rows.Key.Name.Ja, rows.Key.Name.En);
            recording = rows.Aggregate(recording, (recorded, row) => recorded.With(row.Kind, symbol, row.Demand, row.Limit, row.Item, row.Run));
        }

        using var book = new XLWorkbook();
        book.Properties.Author = $"BracketFunctions {Engine.Version}";
        var summary = book.AddWorksheet(new Text("照査結果", "Summary").In(language));
        var working = new WorkingSheets(book, recording.Working, language);
        var validity = new ValiditySheet(book, working, language);
        new SummarySheet(summary, working, validity, language).Write(result, kind, recording.Checks, inputSha256);

        // Evaluating fills in the cached values, which previews and protected view show.
        using var stream = new MemoryStream();
        book.SaveAs(stream, new SaveOptions { EvaluateFormulasBeforeSaving = true });
        return stream.ToArray();
    }
}
