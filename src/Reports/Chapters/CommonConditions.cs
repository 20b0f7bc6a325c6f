using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Chapters;

/// <summary>The sections of the design conditions that are the same for every kind.</summary>
internal static class CommonConditions
{
    public static readonly Text Title = new("設計条件", "Design conditions");

    private static readonly Text Standard = new("標準図", "standard drawings");
    private static readonly Text Contract = new("発注図", "contract drawings");

    // WG report, table 3-1-1. Its "M41" is no thread size, and probably means the bar D41.
    private static readonly (Text Owner, Text InTension, Text InShear)[] OwnersPractice =
    [
        (Text.Plain("NEXCO"), new Text("+3（M36 以下）、+2（「M41」以上）", "+3 up to M36, +2 from \"M41\"") + Labels.Bracketed(Standard), Practice(6, Contract)),
        (new("首都高速道路", "Metropolitan Expressway"), Practice(5, Contract), Practice(10, Contract)),
        (new("名古屋高速道路", "Nagoya Expressway"), Practice(5, Standard), Practice(3, Standard)),
        (new("国土交通省 関東地方整備局", "MLIT, Kanto bureau"), Practice(5, Contract), Practice(5, Contract)),
        (new("国土交通省 東北地方整備局", "MLIT, Tohoku bureau"), Practice(3, Contract), Practice(4, Contract)),
        (new("東京都", "Tokyo"), Practice(3, Contract), Practice(3, Contract)),
        (new("埼玉県", "Saitama"), Practice(5, Contract), new("記載なし", "not given")),
    ];

    /// <summary>The whole chapter, for a kind whose inputs need no more than a table for each topic.</summary>
    public static void Write(WorkingWriter writer, CheckResult result, IEnumerable<(Text, Text)> facts, Working working, params Figure[] drawings)
    {
        var (manuscript, inputs) = (writer.Manuscript, working.Under(Pages.Inputs));
        manuscript.Chapter(Title);
        WriteGeneral(manuscript, result.Design.Header, facts);
        manuscript.Blocks.AddRange(drawings);
        foreach (var topic in inputs.Children.Where(topic => topic.Title != RuleTerms.Topic && topic.AllQuantities().Any()))
        {
            manuscript.Section(topic.Title);
            if (topic.Children.Count > 0)
            {
                writer.Explain(topic);
                writer.Tabulate(topic, Text.Plain("No."));
            }
            else
            {
                writer.ListGiven(topic);
            }
        }

        if (result.Rules.Count > 0)
        {
            WriteRules(writer, result, inputs);
        }

        WriteAssumptions(manuscript, result);
    }

    public static void WriteGeneral(Manuscript manuscript, DesignHeader header, IEnumerable<(Text, Text)> facts)
    {
        manuscript.Section(new("一般", "General"));
        manuscript.Facts([.. Labels.Identity(header), .. (header.Asset?.Tags ?? []).Select(tag => (Text.Plain(tag.Key), Text.Plain(tag.Value))), .. facts]);
    }

    /// <param name="inputs">Holds the rules' quantities under <see cref="RuleTerms.Topic"/>.</param>
    public static void WriteRules(WorkingWriter writer, CheckResult result, Working inputs)
    {
        writer.Manuscript.Section(RuleTerms.Topic);
        writer.Manuscript.Note(result.Edition.Title + Labels.Bracketed(Text.Plain(result.Edition.Name)));
        writer.Manuscript.Table([Labels.Name, Labels.Symbol, Labels.Value, Labels.Unit, Labels.Mark, Labels.Source], result.Rules.Select(rule => new Cell[]
        {
            rule.Rule.Symbol.Name,
            rule.Rule.Symbol.Sign,
            Cell.Number(Figures.Exact(rule.Value), rule.Replaces is null ? Emphasis.None : Emphasis.Alarm),
            rule.Rule.Symbol.Unit.Sign,
            MarkCell(rule.Source.Mark),
            rule.Replaces is { } standard ? Replacement(rule, Figures.Exact(standard)) : rule.Source.Citation,
        }));
        writer.Skip(inputs.Under(RuleTerms.Topic).Quantities);
    }

    public static Cell MarkCell(Mark mark) =>
        new(Labels.Of(mark), Align.Centre, mark switch { Mark.Overridden => Emphasis.Alarm, Mark.Unverified => Emphasis.Strong, _ => Emphasis.None });

    public static void WriteHolePractice(Manuscript manuscript, Hole hole)
    {
        manuscript.Section(new("孔径の拡大量と各機関の事例", "Hole oversize and the owners' practice"));
        manuscript.Note(new(
            "ねじ径に加える量 (mm)。出典：WG報告 表 3-1-1。発注図は個々の設計の例であり、規定ではない。",
            "Millimetres added to the thread's diameter, from the WG report, table 3-1-1. Contract drawings record one designer's choice and are not rules."));
        var chosen = new Cell(Text.Plain($"+{Figures.Exact(hole.Oversize)}"), Align.Left, Emphasis.Strong);
        manuscript.Table(
            [new Text("機関", "Owner"), new Text("主に引張力を受けるアンカー", "Anchors mainly in tension"), new Text("主にせん断力を受けるアンカー", "Anchors mainly in shear")],
            [[new Cell(new("本設計", "This design"), Align.Left, Emphasis.Strong), chosen, chosen], .. OwnersPractice.Select(row => new Cell[] { row.Owner, row.InTension, row.InShear })]);
    }

    public static void WriteAssumptions(Manuscript manuscript, CheckResult result)
    {
        manuscript.Section(Labels.Assumptions);
        manuscript.List(result.Assumptions.Select(assumption => assumption.Message), TextStyle.Body);
    }

    private static Text Practice(int oversize, Text drawings) => Text.Plain($"+{oversize}") + Labels.Bracketed(drawings);

    private static Cell Replacement(AppliedRule rule, string standard) => new(
        rule.IsLoosened ? new($"基準値 {standard} を緩和", $"Loosened from {standard}") : new($"基準値 {standard} を変更", $"In place of {standard}"),
        Align.Left,
        Emphasis.Strong);
}
