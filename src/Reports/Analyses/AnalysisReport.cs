using System.Text.Json;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Stiffeners;

namespace BracketFunctions.Reports.Analyses;

/// <summary>What differs from one type of analysis to another in the result and the report.</summary>
/// <param name="WriteChapter">Takes the analysis's number in the design's list.</param>
internal sealed record AnalysisReport(Action<Utf8JsonWriter> WriteJson, Action<Manuscript, CheckResult, string> WriteChapter)
{
    public static AnalysisReport For(AnalysisResult analysis) => analysis.Findings switch
    {
        WasherFindings washer => new(json => WasherJson.Write(json, washer), (manuscript, result, item) => WasherChapter.Write(manuscript, result, washer, analysis.Files, item)),
        BearingFindings bearing => new(json => BearingJson.Write(json, bearing), (manuscript, result, item) => new BearingChapter(manuscript, bearing, result.Design.Header.Language).Write(analysis.Files, item)),
        PanelFindings panel => new(json => PanelJson.Write(json, panel), (manuscript, _, item) => new PanelChapter(manuscript, panel).Write(analysis.Files, item)),
        RelocationFindings zones => new(json => SiteJson.Write(json, zones), (manuscript, result, item) => SiteChapters.Write(manuscript, result, zones, item)),
        SizingFindings sizes => new(json => SiteJson.Write(json, sizes), (manuscript, _, item) => SiteChapters.Write(manuscript, sizes, item)),
        _ => throw new ArgumentException($"No report is registered for {analysis.Findings.GetType().Name}.", nameof(analysis)),
    };
}
