using BracketFunctions.Core;

namespace BracketFunctions.Batches.Summaries;

/// <summary>Text, a number, or with neither a blank.</summary>
internal readonly record struct SummaryCell(string? Text, double? Number = null);

/// <param name="Width">In a workbook, in characters.</param>
internal sealed record SummaryColumn(string Name, Text Meaning, double Width, Func<SummaryRow, SummaryCell> Cell)
{
    public bool IsRatio { get; init; }

    public Func<SummaryRow, Outcome?>? Outcome { get; init; }
}

/// <summary>The columns that <c>summary.csv</c> and <c>summary.xlsx</c> share.</summary>
internal static class SummaryColumns
{
    public static readonly SummaryColumn[] Own =
    [
        new("index", new("通し番号", "Its place in the inventory"), 9, row => new(null, row.Index)),
        new("line", new("入力の行", "The line or row on which it starts"), 9, row => new(null, row.Line)),
        new("id", new("管理番号", "The design's id"), 18, row => new(row.Id)),
        new("facilityId", new("施設ID", "The facility's id"), 21, row => new(row.FacilityId)),
        new("title", new("名称", "The design's title"), 30, row => new(row.Title)),
        OfOutcome("verdict", new("判定", "What became of it"), row => row.Outcome),
        new("governingCheck", new("決定照査項目", "The governing check"), 21, row => new(row.GoverningCheck)),
        new("governingCase", new("決定荷重ケース", "Its load case"), 17, row => new(row.GoverningCase)),
        new("ratio", new("照査値／制限値（1 を超えると不合格）", "Demand over limit; over 1 fails"), 10, row => new(null, row.Ratio)) { IsRatio = true },
        new("notChecked", new("照査していない項目", "What was not checked"), 40, row => new(row.NotChecked)),
        new("warnings", new("警告", "Warnings"), 32, row => new(row.Warnings)),
        new("overridden", new("変更した基準値", "Rules that were overridden"), 18, row => new(row.Overridden)),
        new("problem", new("判定がない理由", "Why it has no verdict"), 50, row => new(row.Problem)),
    ];

    public static readonly SummaryColumn[] OfRecheck =
    [
        OfOutcome("previousVerdict", new("前回の判定", "The verdict before"), row => row.Previous?.Outcome),
        new("previousRatio", new("前回の比", "The ratio before"), 16, row => new(null, row.Previous?.Ratio)) { IsRatio = true },
    ];

    /// <summary>A caller's column named like one of ours, such as last year's <c>verdict</c>, becomes <c>input.verdict</c>.</summary>
    public static SummaryColumn[] For(IEnumerable<string> extras, bool isRecheck)
    {
        var taken = Own.Concat(OfRecheck).Select(column => column.Name).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. Own, .. isRecheck ? OfRecheck : [], .. extras.Select((name, at) => new SummaryColumn(Free(name), Text.Plain(name), 16, row => new(row.Extras.ElementAtOrDefault(at))))];

        string Free(string name) => taken.Add(name) ? name : Free($"input.{name}");
    }

    private static SummaryColumn OfOutcome(string name, Text meaning, Func<SummaryRow, Outcome?> outcome) =>
        new(name, meaning, name.Length + 5, row => new(outcome(row)?.Word())) { Outcome = outcome };
}
