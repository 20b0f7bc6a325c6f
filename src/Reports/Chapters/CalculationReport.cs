using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Analyses;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Chapters;

/// <summary>The calculation report (設計計算書): a summary page, the contents, and the kind's own chapters.</summary>
internal static class CalculationReport
{
    private static readonly Dictionary<Mark, Text> MarkMeanings = new()
    {
        [Mark.Published] = new("出典に記載された値・式。", "Printed in the source."),
        [Mark.Inferred] = new("出典の数値から逆算した値・式。", "Back-calculated from the source's figures."),
        [Mark.Unverified] = new("示方書などの基準の値として用いるが、原本と照合していない。", "Taken as the value in the Specifications or another standard, but not checked against it."),
        [Mark.Added] = new("出典になく、本プログラムが追加した方法。", "Not in the source: this program's own method."),
        [Mark.Overridden] = new("入力で基準値を置き換えた値。", "Given in the input in place of the rule's value."),
    };

    public static Document Of(CheckResult result, string inputSha256)
    {
        var (kind, header) = (KindReport.For(result), result.Design.Header);
        var manuscript = new Manuscript();
        manuscript.Add(SummaryPage.Of(result, kind));
        manuscript.Add(new PageBreak());
        manuscript.Subsection(new("目次", "Contents"));
        manuscript.Add(new Contents());
        WriteKey(manuscript, result.Edition);
        manuscript.Add(new PageBreak());
        kind.WriteChapters(manuscript);
        foreach (var (index, analysis) in result.Analyses.Index())
        {
            AnalysisReport.For(analysis).WriteChapter(manuscript, result, $"{index + 1}");
        }

        return new Document(
            header.Language,
            Labels.Report,
            $"{header.Id}  {header.Title}".TrimEnd(),
            $"BracketFunctions {Engine.Version}    {result.Edition.Name}    SHA-256 {inputSha256}",
            manuscript.Blocks);
    }

    private static void WriteKey(Manuscript manuscript, Edition edition)
    {
        manuscript.Subsection(new("出典と区分", "Sources and marks"));
        manuscript.Note(edition.Document);
        manuscript.Facts(MarkMeanings.Select(entry => (Labels.Of(entry.Key), entry.Value)));
        manuscript.Add(new Paragraph(
            new("計算は丸めずに行い、表示だけを丸めている。表示値から計算し直すと末尾の桁が異なることがある。各ページ下の SHA-256 は入力（input.json）のハッシュ値である。",
                "The calculation is not rounded; only what is printed is, so a line redone from printed figures may differ in its last digit. The SHA-256 at the foot of each page is that of the input, input.json."),
            TextStyle.Note));
    }
}
