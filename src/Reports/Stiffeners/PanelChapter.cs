using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Reports.Analyses;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Stiffeners;

internal sealed class PanelChapter(Manuscript manuscript, PanelFindings findings)
{
    private static readonly Pen[] Pens = [Pen.Line, Pen.Dash, new(1.1, Ink.Mid), new(1.1, Ink.Mid, Dashed: true), Pen.Hair, new(1.6, Ink.Light), new(1.6, Ink.Light, Dashed: true), Pen.Rule];

    private readonly Language language = findings.Design.Header.Language;

    public void Write(IReadOnlyList<string> files, string item)
    {
        manuscript.Chapter(new($"パネルの弾塑性有限変位解析（解析 {item}）", $"Elasto-plastic, large-displacement study of the panel (analysis {item})"));
        WriteModel(files);
        WriteCurves();
        WriteFlow();

        var (working, writer) = (Working.Record(), new WorkingWriter(manuscript));
        var calculation = findings.Recalculate(working);

        // The simple method has been worked among the hand checks.
        writer.Skip(working.Under(Pages.Properties).Under(StiffenerCalculation.BoltsTopic).Quantities.Concat(working.Under(Pages.Properties).Under(SimpleMethod.Topic).Quantities));
        StiffenerReport.WriteShares(writer, working);
        writer.Introduce(findings.Checks(item).Single());
        writer.Conclude(calculation.Checks[0]);
        manuscript.List(findings.Warnings(item).Concat(findings.NotChecked(item)).Select(notice => notice.Message), TextStyle.Body, "▲");
    }

    private static Text NameOf(PanelSolution solution) =>
        solution.Input.OverallDeflection > 0 ? new("補剛材側への初期たわみ", "Bowed towards the stiffener") : new("板側への初期たわみ", "Bowed towards the plate");

    private void WriteModel(IReadOnlyList<string> files)
    {
        var (input, assumed) = (findings.Solutions[0].Input, StudyFacts.Assumed);
        manuscript.Section(new("解析モデル", "Model"));
        manuscript.Say(new(
            "縦補剛材 1 本と両側の板の中央までを、長さの半分だけモデル化する。板の両縁は直線を保って横に広がれる。端部は平面を保つ単純支持とし、純断面の図心で縮める。増設部分は縦補剛材と一体とする。材料は完全弾塑性（ミーゼス）で、残留応力は論文と同じく無視する。論文には寸法も初期たわみの形も残っておらず、これらの条件は本プログラムの仮定である。",
            "The model is one stiffener with the plate to the middle of each neighbouring bay, over half the length. The plate's edges stay straight and may spread. The end stays plane, is simply supported, and is shortened at the centroid of the net section. What is added is one with the stiffener. The steel is elastic, perfectly plastic (von Mises), without residual stress, as in the paper. The paper's text gives neither sizes nor the shape of the initial deflection, so these conditions are this program's assumptions."));
        StudyFacts.WriteInputs(manuscript,
        [
            (new("ヤング係数", "Young's modulus"), input.Modulus, Unit.Stress, assumed),
            (new("全体の初期たわみ（正弦半波、両方向）", "Overall deflection: a half sine wave, each way"), input.OverallDeflection, Unit.Mm, assumed),
            (new("板の局部的な初期たわみ", "Local deflection of the plate"), input.LocalDeflection, Unit.Mm, assumed),
            (new("純断面の全塑性軸方向力 P′YSA（1 本分）", "Squash load of one strip's net section, P′YSA"), input.Panel.NetArea * input.Panel.Plate.Yield / 1000, Unit.Kn, StudyFacts.Given),
        ]);
        manuscript.Facts(StudyFacts.Of(input.Mesh, new("非適合モード付き 8 節点要素", "eight-node bricks with incompatible modes"), Effort.Of(findings.Solutions), files));
    }

    private void WriteCurves()
    {
        manuscript.Section(new("荷重と平均ひずみ", "Load and mean strain"));
        var curves = new Chart(
            new("平均ひずみ / 降伏ひずみ", "Mean strain over yield strain"),
            Text.Plain("P / P′YSA"),
            [.. findings.Solutions.Select(solution => new Series(NameOf(solution), Array.ConvertAll(solution.Steps, PlaceOf), solution == findings.Weaker ? Pen.Heavy : Pen.Dash))])
        {
            Landmarks = [.. findings.Solutions.Select(solution => new Landmark($"{solution.Peak().LoadRatio:0.000}", PlaceOf(solution.Peak())))],
        };
        manuscript.Add(Chart.Row(new("軸方向圧縮力と平均ひずみ。丸は最大荷重。", "Axial load against mean strain. The rings are the peaks."), language, curves));
        manuscript.Add(ContourDrawing.Stresses(findings.Weaker.Side, double.PositiveInfinity, 0, language, new(
            "弱い方の解析の終了時における縦補剛材の中央面のミーゼス応力度。左が端部、右が長さの中央。", "Von Mises stress in the stiffener's middle plane at the end of the weaker run, from the diaphragm on the left to mid-length. ")));

        static Point PlaceOf(PanelStep step) => new(step.StrainRatio, step.LoadRatio);
    }

    private void WriteFlow()
    {
        var (worst, triangle) = (findings.Worst, findings.Triangle);
        manuscript.Section(new("ボルト位置のせん断力", "Shear flow along the bolts"));
        manuscript.Say(new Text(
            $"増設部分（フランジと添接部）の軸力 N の変化から SH = ΔN/ΔL（ΔL = {PanelSolution.Interval} mm）を求める。端部の最大値は ΔL によって変わるため、三角形は、最大荷重までの全増分で最も大きいボルトの作用力と、増設部分が受け持つ軸力に合わせる（追加）。一体とした接合は、すべりによる力の再配分を見込まない。",
            $"SH = ΔN/ΔL, with N the axial force in the added flange and web, and ΔL = {PanelSolution.Interval} mm. The peak at the end depends on ΔL, so the triangle is fitted to the largest bolt force of any increment up to the peak load, and to the force that the flange takes up (added). A rigid joint allows for no sharing by slip."));
        Series[] flows =
        [
            .. findings.Levels().Zip(Pens, (step, pen) => new Series(
                Text.Plain($"P/P′YSA = {step.LoadRatio:0.000}"), [.. worst.ShearFlow(step).Select(point => new Point(point.At, Math.Abs(point.Flow)))], pen)),
            StiffenerDrawings.Line(triangle),
        ];
        manuscript.Add(Chart.Row(new Text("各荷重レベルのせん断力（絶対値）", "Shear flow at each load level, in magnitude") + Labels.Bracketed(NameOf(worst)), language, StiffenerDrawings.FlowChart(flows)));
        manuscript.Table(
            ["P/P′YSA", new Text("増設部分の最大の軸力 (kN)", "Largest force in the flange (kN)"), new Text("最大のボルトの作用力 (kN)", "Largest bolt force (kN)")],
            findings.Levels().Select(step => new[] { step.LoadRatio, step.FlangeForces.Max(Math.Abs), findings.LargestBoltForce(worst, step) }
                .Select(value => Cell.Number(Figures.Rounded(value), step == findings.WorstStep ? Emphasis.Strong : Emphasis.None)).ToArray()));
        manuscript.Facts([(new("三角形分布", "The triangle"), Text.Plain($"S0 = {Figures.Rounded(triangle.Peak)} N/mm, Lb = {Figures.Rounded(triangle.Length)} mm"))]);
    }
}
