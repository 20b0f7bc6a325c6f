using BracketFunctions.Core;
using BracketFunctions.Core.Bonded;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Bonded;

internal sealed class BondedReport(BondedDesign design, CheckResult result) : KindReport
{
    /// <summary>Each cone is over twice as deep as the last, so this many follow any practical bar.</summary>
    private const int WorkbookStages = 14;

    private static readonly Text Staged = new(
        "各段階で最も弱いコーンを求め、それが生じる付着応力度と付着強度の小さい方から荷重を得る。コーンが生じたら、その深さを新たなアンボンド長として繰り返す。論文の条件 (11) にない付着の照査を、先端からのコーンにも行う（追加）。",
        "Each stage finds the weakest cone, and takes the lesser of the bond stress that breaks it out and the bond strength. After a cone, its depth is the next stage's unbonded length. A cone from the tip is checked for bond as well, which the paper's condition 11 omits (added).");

    private static readonly Text Bounded = new(
        "最後のコーンの荷重と、その下に残る付着の耐力が等しくなるとき、耐力は最小となる。", "The capacity is least when the last cone carries just what the bond below it does.");

    public override Text Subject => new("付着型アンカーボルトの引抜き耐力", "pull-out of a bonded anchor");

    public override IEnumerable<(Text Name, Text Value)> Facts
    {
        get
        {
            var (d, l, u) = (Figures.Exact(design.Diameter), Figures.Exact(design.Embedment), Figures.Exact(design.UnbondedLength));
            yield return (Labels.Anchor, new($"公称径 {d} mm、埋込み長 {l} mm、アンボンド長 {u} mm", $"{d} mm bar, embedded {l} mm, of which {u} mm is unbonded"));
        }
    }

    public override IEnumerable<(Text Name, Text Value)> Findings
    {
        get
        {
            var calculation = new BondedCalculation(design, Working.None);
            return [(new("耐力（下限値）", "Capacity, lower"), Describe(calculation.Lower)), (new("耐力（平均値）", "Capacity, mean"), Describe(calculation.Mean))];

            static Text Describe(PullOut pullOut) =>
                Text.Plain($"{Figures.Rounded(pullOut.Capacity.Value)} kN") + Labels.Bracketed(Text.List([.. pullOut.Stages.Select(stage => NameOf(stage.Failure)).Distinct()]));
        }
    }

    public override void WriteChapters(Manuscript manuscript)
    {
        var (working, writer, language) = (Working.Record(), new WorkingWriter(manuscript), design.Header.Language);
        var (calculation, properties) = (new BondedCalculation(design, working), working.Under(Pages.Properties));
        CommonConditions.Write(writer, result, Facts, working);

        manuscript.Chapter(new("耐力", "Capacity"));
        foreach (var (topic, pullOut) in new[] { (BondedCalculation.LowerTopic, calculation.Lower), (BondedCalculation.MeanTopic, calculation.Mean) })
        {
            writer.Work(properties.Under(topic), design.UnbondedLength > 0 ? BondedRules.Paper : Source.Added, design.UnbondedLength > 0 ? Staged : Bounded);
            manuscript.Table(
                [new Text("段階", "Stage"), new Text("付着が始まる深さ (mm)", "Bond starts at (mm)"), new Text("破壊形式", "Failure"), new Text("破壊の深さ (mm)", "Reaches to (mm)"), new Text("荷重 (kN)", "Load (kN)")],
                pullOut.Stages.Select((stage, index) => new Cell[]
                {
                    $"{index + 1}", Cell.Number(Figures.Rounded(stage.From)), NameOf(stage.Failure), Cell.Number(Figures.Rounded(stage.To)),
                    Cell.Number(Figures.Rounded(stage.Load), stage.Load == pullOut.Capacity.Value ? Emphasis.Strong : Emphasis.None),
                }));
        }

        manuscript.Add(BondedDrawings.Cones(design, calculation.Lower));
        manuscript.Add(BondedDrawings.AgainstUnbondedLength(design, calculation, language));
        writer.Judge(calculation.Checks);
    }

    public override Recording Record() => Recording.Of(working => new BondedCalculation(design, working, WorkbookStages).Checks);

    private static Text NameOf(Failure failure) => failure switch
    {
        Failure.Cone => new("コーン破壊", "cone"),
        Failure.TipCone => new("先端からのコーン破壊", "cone from the tip"),
        _ => new("付着破壊", "bond"),
    };
}
