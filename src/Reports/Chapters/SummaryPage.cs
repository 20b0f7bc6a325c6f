using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Chapters;

/// <summary>Page 1, which is enough by itself: what and where, the verdict, every check, and what the verdict does not cover.</summary>
internal static class SummaryPage
{
    /// <summary>Longer names are cut here, and printed whole among the conditions.</summary>
    private const int LongestName = 240;

    public static OnePage Of(CheckResult result, KindReport kind)
    {
        var page = new Manuscript();
        page.Add(new Paragraph(Labels.Report + new Text("　", ": ") + kind.Subject, new TextStyle(16, Bold: true)));
        page.Facts(
        [
            .. Labels.Identity(result.Design.Header).Select(fact => (fact.Name, Text.Plain(Cut(fact.Value.En)))),
            .. kind.Facts,
            .. kind.Findings,
            (new("設計法", "Method"), result.Edition.Title),
        ]);
        page.Add(new Finding(Statement(result), Labels.Of(result.Verdict), result.Verdict == Verdict.Pass, 14));
        if (result.Checks.Count > 0)
        {
            page.Table(
                [Labels.Check, Labels.LoadCase, Labels.Item, Labels.Demand, Labels.Limit, Labels.Unit, Labels.Ratio, new Text("比（縦線が 1）", "Line at 1"), Labels.Status],
                result.Checks.WorstOfEachKind().Select(row => Row(row, row == result.Governing)));
        }

        var overrides = result.Rules.Where(rule => rule.Replaces is not null).Select(rule => Text.Plain($"{rule.Rule.Name} = {Figures.Exact(rule.Value)}")).ToList();
        WriteList(page, new("入力で変更した基準値", "Rules overridden in the input"), overrides.Count == 0 ? [] : [Text.List(overrides)], "•");
        WriteList(page, Labels.Warnings, [.. result.Warnings.Select(warning => warning.Message)], "▲");
        WriteList(page, Labels.NotChecked, [.. result.NotChecked.Select(omission => omission.Message)], "•");

        page.Add(new Paragraph(
            new("判定は上表の照査項目だけに対するものである。「未確認」の許容値と計算上の仮定を含め、技術者の確認を要する。",
                "The verdict covers only the checks in the table. It needs an engineer's review, which includes the assumptions and any allowable marked unverified."),
            TextStyle.Note));
        Text[] signatories = [new("設計者", "Designer"), new("照査者", "Checker")];
        page.Add(new Table([], [.. signatories.Select(role => new[] { Cell.Label(role), "", Cell.Label(new("日付", "Date")), "", Cell.Label(new("署名・印", "Signature")), "" })]) { RowHeight = 26 });
        return new OnePage(new("照査結果の概要", "Summary"), page.Blocks);
    }

    private static string Cut(string text, int longest = LongestName) =>
        text.Length <= longest ? text : $"{string.Concat(text.EnumerateRunes().Take(longest))}…";

    private static Text[] Statement(CheckResult result)
    {
        if (result.Governing is not { } row)
        {
            return [new("照査する作用が入力されていないため、合否は判定していない。", "No demand was given to check against, so there is neither a pass nor a fail.")];
        }

        var (ratio, name) = (Figures.Ratio(row.Ratio), Labels.Of(row));
        var (failed, omitted) = (result.Checks.WorstOfEachKind().Count(kind => !kind.Passes), result.NotChecked.Count);
        return
        [
            new($"{Labels.Governing.Ja}：{name.Ja}、比 {ratio}", $"{Labels.Governing.En}: {name.En}, ratio {ratio}"),
            new($"NG {failed} 項目、警告 {result.Warnings.Count} 件、未照査 {omitted} 項目", $"Checks failed: {failed}. Warnings: {result.Warnings.Count}. Not checked: {omitted}."),
        ];
    }

    private static Cell[] Row(CheckRow row, bool governs)
    {
        const int LongestId = 24;
        var (emphasis, figures) = (governs ? Emphasis.Strong : Emphasis.None, Figures.Compared(row.Demand, row.Limit));
        return
        [
            new Cell(row.Kind.Name, Align.Left, emphasis),
            row.Run is { } run ? (run with { LoadCase = Cut(run.LoadCase, LongestId) }).Name : Text.Plain(""),
            Cut(row.Item ?? "", LongestId),
            Cell.Number(figures.Demand, emphasis),
            Cell.Number(figures.Limit, emphasis),
            row.Kind.Unit.Sign,
            Cell.Number(Figures.Ratio(row.Ratio), emphasis),
            new Cell(Text.Plain("")) { Bar = row.Ratio },
            Manuscript.Status(row.Ratio),
        ];
    }

    private static void WriteList(Manuscript page, Text title, Text[] items, string bullet)
    {
        if (items.Length > 0)
        {
            page.Subsection(title);
            page.List(items, TextStyle.Small, bullet);
        }
    }
}
