using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Xlsx;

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

        var working = new WorkingSheets(recording.Working, language);
        var validity = new ValiditySheet(working, language);
        var summary = new SummarySheet(working, validity, language).Write(result, kind, recording.Checks, inputSha256);
        return XlsxWriter.Write([summary, .. working.Sheets, validity.Sheet], $"BracketFunctions {Engine.Version}");
    }
}
