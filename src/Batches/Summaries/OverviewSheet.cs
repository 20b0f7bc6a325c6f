using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using SpreadCheetah;
using SpreadCheetah.Worksheets;

namespace BracketFunctions.Batches.Summaries;

/// <summary>A batch at a glance, in both languages, since its designs need not agree on one.</summary>
internal sealed class OverviewSheet(Tally tally, SheetStyles styles, bool isRecheck)
{
    private const int LongestBar = 20;

    private static readonly int[] Widths = [30, 70, 20, 18, 34];
    private static readonly Text Designs = new("件数", "Designs");
    private static readonly Text Share = new("割合", "Share");
    private static readonly Text Code = new("コード", "Code");

    public async Task WriteAsync(Spreadsheet book, CancellationToken cancellation)
    {
        var options = new WorksheetOptions();
        foreach (var (at, width) in Widths.Index())
        {
            options.Column(at + 1).Width = width;
        }

        await book.StartWorksheetAsync("概要 Overview", options, cancellation);
        foreach (var row in Rows())
        {
            await book.AddRowAsync(row, cancellation);
        }
    }

    private static string Both(Text text) => text.In((Language?)null);

    private IEnumerable<Cell[]> Rows() =>
    [
        [new Cell(Both(new("一括照査の結果", "Batch summary")), styles.Title)],
        [new Cell($"BracketFunctions {Engine.Version}")],
        [new Cell("合格は実施した照査に限られます。照査していない項目は下に示します。結果は技術者の確認が必要です。")],
        [new Cell("A pass covers only the checks that ran; what was not checked is listed below. The results need an engineer's review.")],
        .. Section(new("判定", "Verdicts"), [Code, new("判定", "Verdict"), Designs, Share], Outcomes.WorstFirst
            .Select(outcome => Counted(new Cell(outcome.Word(), styles.Of(outcome)), outcome.Name(), tally.Counts[outcome]))
            .Append(Counted(new Cell("total"), new("合計", "Total"), tally.Counts.Done))),
        .. !isRecheck ? [] : Section(new("判定の変化", "Verdicts that changed"), [Code, new("前回 → 今回", "Before → now"), Designs, Share], tally.Changes.OrderByDescending(change => change.Key.To == Outcome.Fail).ThenBy(change => change.Key)
            .Select(change => Counted(new Cell($"{change.Key.From.Word()} → {change.Key.To.Word()}", styles.Of(change.Key.To)), change.Key.From.Name() + Text.Plain(" → ") + change.Key.To.Name(), change.Value))),
        .. Section(new("決定照査項目", "Governing checks"), [Code, new("照査項目", "Check"), Outcome.Fail.Name(), Outcome.Pass.Name(), new("最大の比", "Highest ratio")], ByCheck()),
        .. Section(new("比の分布", "Spread of the governing ratio"), [new("比", "Ratio"), Text.Plain(""), Designs, Share, Text.Plain("")], Spread()),
        .. Codes(new("照査していない項目", "Not checked"), tally.NotChecked, code => CheckKinds.Find(code)?.Name),
        .. Codes(new("警告", "Warnings"), tally.Warnings, _ => null),
        .. Codes(new("変更した基準値", "Rules overridden"), tally.Overridden, name => Rule.All.FirstOrDefault(rule => rule.Name == name)?.Symbol.Name),
        .. Section(new("一覧の列", "The list's columns"), [new("列", "Column"), new("内容", "Meaning")], SummaryColumns.For([], isRecheck).Select(column => new Cell[] { new(column.Name), new(Both(column.Meaning)) })),
    ];

    private IEnumerable<Cell[]> Section(Text title, Text[] header, IEnumerable<Cell[]> rows) =>
        [[], [new Cell(Both(title), styles.Heading)], [.. header.Select(name => new Cell(Both(name), styles.Header))], .. rows.DefaultIfEmpty([new Cell(Both(new("なし", "None")))])];

    private Cell[] Counted(Cell code, Text? name, int count) =>
        [code, new(name is { } known ? Both(known) : null), new(count, styles.Count), new((double)count / tally.Counts.Done, styles.Share)];

    private IEnumerable<Cell[]> ByCheck() => tally.ByCheck.OrderByDescending(check => (check.Value.Failed, check.Value.Passed)).ThenBy(check => check.Key, StringComparer.Ordinal).Select(check => new Cell[]
    {
        new(check.Key),
        new(CheckKinds.Find(check.Key) is { } kind ? Both(kind.Name) : null),
        new(check.Value.Failed, styles.Count),
        new(check.Value.Passed, styles.Count),
        new(check.Value.Highest, styles.OfRatio(check.Value.Highest)),
    });

    private IEnumerable<Cell[]> Spread() => tally.Spread.Select((count, band) =>
    {
        var (from, to) = (Tally.BandEnds.ElementAtOrDefault(band - 1), Tally.BandEnds.ElementAtOrDefault(band));
        var outcome = from < 1 ? Outcome.Pass : Outcome.Fail;
        var range = band == 0 ? $"≤ {to:0.0}" : band == Tally.BandEnds.Length ? $"> {from:0.0}" : $"> {from:0.0}, ≤ {to:0.0}";
        Cell[] cells = [.. Counted(new Cell(range, styles.Of(outcome)), outcome.Name(), count), new(new string('█', count == 0 ? 0 : Math.Max(1, LongestBar * count / tally.Spread.Max())))];
        return cells;
    });

    private IEnumerable<Cell[]> Codes(Text title, Dictionary<string, int> lists, Func<string, Text?> nameOf) => Section(title, [Code, Text.Plain(""), Designs, Share], lists
        .SelectMany(list => list.Key.Split(SummaryRow.Separator, StringSplitOptions.RemoveEmptyEntries), (list, code) => (Code: code, Count: list.Value))
        .AggregateBy(entry => entry.Code, 0, (sum, entry) => sum + entry.Count)
        .OrderByDescending(code => code.Value).ThenBy(code => code.Key, StringComparer.Ordinal)
        .Select(code => Counted(new Cell(code.Key), nameOf(code.Key), code.Value)));
}
