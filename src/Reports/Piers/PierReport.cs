using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Piers;

internal sealed class PierReport(PierDesign design, CheckResult result) : KindReport
{
    public override Text Subject => new("鋼製橋脚のアンカー部", "anchorage of a steel pier");

    public override IEnumerable<(Text Name, Text Value)> Facts
    {
        get
        {
            var (count, plate) = (design.Bolts.Rows.Sum(row => row.Count), $"{Figures.Exact(design.PlateWidth)} × {Figures.Exact(design.PlateDepth)} mm");
            yield return (new("力学モデル", "Model"), PierLabels.Of(design.Model));
            yield return (new("許容する損傷", "Damage allowed"), PierLabels.Of(design.Damage));
            yield return (new("アンカー部", "Anchorage"), new($"プレート {plate}、{design.Bolts.Grade.Name} のボルト {count} 本", $"{plate} plate on {count} bolts of {design.Bolts.Grade.Name}"));
        }
    }

    public override IEnumerable<(Text Name, Text Value)> Findings =>
        from run in new PierCalculation(design, Working.None).Runs
        from point in Enum.GetValues<Sets>()
        let first = run.Pushover.First(point)
        where first is not null
        select (PierLabels.Of(point) + SenseOf(run), Text.Plain($"{Figures.Rounded(first.State.Force)} kN, {Figures.Rounded(first.State.Displacement)} mm") + Labels.Bracketed(PierLabels.Of(first.Limit.Event).Name));

    public override void WriteChapters(Manuscript manuscript)
    {
        var (working, writer, grade) = (Working.Record(), new WorkingWriter(manuscript), design.Bolts.Grade);
        var calculation = new PierCalculation(design, working);
        CommonConditions.Write(writer, result, Facts, working, PierDrawings.Plan(design));

        manuscript.Chapter(new("材料", "Materials"));
        writer.Work(working.Under(Pages.Properties).Under(PierTerms.Topic), PierRules.Clause("5.2, 5.7"), new(
            $"{grade.Name} は εsy まで弾性、{grade.PlateauEnd}εsy まで一定で、その後は ξ = {grade.Decay}、Es/Est = {grade.ModulusRatio} の指数関数で硬化する。",
            $"{grade.Name} is elastic to εsy, level to {grade.PlateauEnd}εsy, and then hardens exponentially, with ξ = {grade.Decay} and Es/Est = {grade.ModulusRatio}."));
        foreach (var run in calculation.Runs)
        {
            manuscript.Chapter(new Text("水平力と水平変位", "Force and displacement") + SenseOf(run));
            WriteCurves(manuscript, run.Pushover);
            WriteUltimate(writer, run);
        }

        writer.Judge(calculation.Checks);
    }

    public override Recording Record() => Recording.Of(working => new PierCalculation(design, working).Checks);

    private static Text SenseOf(PierRun run) => run.Run is { Reversed: true } ? Labels.Bracketed(new("逆方向", "reversed")) : Text.Plain("");

    private static Cell Figure(double value, Emphasis emphasis = Emphasis.None) => Cell.Number(Figures.Rounded(value), emphasis);

    private static void WriteUltimate(WorkingWriter writer, PierRun run)
    {
        var (manuscript, ultimate, bolts) = (writer.Manuscript, run.Pushover.First(Sets.Ultimate)!, run.Page.Under(UltimateState.BoltsTopic));
        writer.Work(run.Page.Under(UltimateState.Topic), PierRules.Clause("5.6"), Text.Plain(""));
        manuscript.Section(UltimateState.BoltsTopic);
        writer.Tabulate(bolts, new("列", "Row"), bolts.Children.MaxBy(row => Math.Abs(row.Quantities[1].Value))!.Item);
        writer.Work(run.Page.Under(UltimateState.BalanceTopic), PierRules.Clause("5.6"), Text.Plain(""));

        manuscript.Section(new("終局時の各限界に対する値", "Each limit at the ultimate state"));
        manuscript.Note(new("τ は水平力を全ボルトで等しく分担したせん断応力度である。", "τ is the shear stress when all the bolts share the lateral force equally."));
        manuscript.Table(
            [new Text("限界状態", "Limit state"), new Text("物理量", "Measure"), Labels.Value, Labels.Limit, Labels.Unit, Labels.Ratio],
            run.Pushover.Limits.Where(limit => limit.Sets.HasFlag(Sets.Ultimate)).Select(limit =>
            {
                var ((name, measure, unit), value, emphasis) = (PierLabels.Of(limit.Event), limit.Measure(ultimate.State), limit == ultimate.Limit ? Emphasis.Strong : Emphasis.None);
                return new[] { new Cell(name, Align.Left, emphasis), measure, Figure(value), Figure(limit.Value), unit.Sign, Cell.Number($"{value / limit.Value:0.000}", emphasis) };
            }));
    }

    private void WriteCurves(Manuscript manuscript, Pushover pushover)
    {
        manuscript.Section(new("曲線と各事象", "The curves and their events"));
        manuscript.Say(new(
            "回転角 θ を少しずつ与え、鉛直方向のつり合い ΣT − C + P = 0 から浮き上がりとモーメント M を求める。次に M = H·l + P·(l·θ + δ*) を躯体の曲線と連立させて H を得る（指針 5.6 の式を回転角制御で解く）。各事象の位置は二分法で求める。",
            "The rotation θ is raised in small steps. At each, vertical equilibrium, ΣT − C + P = 0, gives the uplift and the moment M; then M = H·l + P·(l·θ + δ*) and the shaft's curve give H. This is the equation of the guideline's 5.6, solved under rotation control. Each event is placed by bisection."));
        manuscript.Add(PierDrawings.Curves(design, pushover));
        manuscript.Table(
            ["No.", new Text("事象", "Event"), "θ (mrad)", "M (kN·m)", "H (kN)", "δ (mm)", new Text("決める点", "Sets")],
            pushover.Events.Select((happening, index) => new Cell[]
            {
                $"{index + 1}", PierLabels.Of(happening.Limit.Event).Name,
                Figure(1000 * happening.State.Base.Rotation), Figure(happening.State.Base.Moment / 1e6), Figure(happening.State.Force), Figure(happening.State.Displacement),
                Text.List([.. Enum.GetValues<Sets>().Where(point => pushover.First(point) == happening).Select(PierLabels.Of)]),
            }));
    }
}
