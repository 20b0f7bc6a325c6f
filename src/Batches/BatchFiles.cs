using BracketFunctions.Batches.Summaries;

namespace BracketFunctions.Batches;

internal static class BatchFiles
{
    public const string Results = "results.jsonl";

    /// <summary>Those of a finished batch.</summary>
    public static readonly IReadOnlyList<string> All = [Results, SummaryCsv.FileName, SummaryWorkbook.FileName];
}
