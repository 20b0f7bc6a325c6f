using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Pdf;
using BracketFunctions.Reports.Workbooks;

namespace BracketFunctions.Reports;

/// <summary>One of the files made from a result and its input's hash. The command line and the service write the same ones.</summary>
internal sealed record ResultFile(string Name, string ContentType, Func<CheckResult, string, byte[]> Render)
{
    public static readonly ResultFile Json = new("result.json", JsonOutput.ContentType, ResultJson.Of);

    public static readonly ResultFile Pdf = new("report.pdf", "application/pdf", (result, hash) => PdfWriter.Write(CalculationReport.Of(result, hash)));

    public static readonly ResultFile Workbook = new("report.xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", LiveWorkbook.Write);

    /// <summary>What is kept of a design whose analyses do not finish.</summary>
    public static readonly ResultFile HandChecks = new("hand-checks.json", JsonOutput.ContentType, (result, hash) => ResultJson.Of(result.WithoutAnalyses(), hash));

    public static readonly ResultFile Plate = new("plate.dxf", "image/vnd.dxf", Brackets.PlateDxf.Write);

    /// <summary>Those that a finished check may have.</summary>
    public static readonly IReadOnlyList<ResultFile> All = [Json, Pdf, Workbook, Plate];

    public static IEnumerable<ResultFile> For(Design design) => All.Where(file => file != Plate || design is Core.Brackets.BracketDesign);
}
