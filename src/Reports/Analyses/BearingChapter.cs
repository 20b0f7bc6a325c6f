using BracketFunctions.Core;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Analyses;

/// <summary>Uneven bearing: its curves, the order in which the anchors bear, what a filler would do, and the strains.</summary>
internal sealed class BearingChapter(Manuscript manuscript, BearingFindings findings, Language language)
{
    private static readonly Text Slip = new("すべり (mm)", "Slip (mm)");
    private static readonly Text Force = new("荷重 (kN)", "Force (kN)");
    private static readonly Text MeanStrain = new("平均塑性ひずみ (%)", "Mean plastic strain (%)");
    private static readonly Text Even = new("全アンカーが孔の中心", "All centred");
    private static readonly Text Uneven = new("片利き", "Uneven");

    public void Write(IReadOnlyList<string> files, string item)
    {
        manuscript.Chapter(new($"片利きの FEM 解析（解析 {item}）", $"Finite-element study of uneven bearing (analysis {item})"));
        BearingModelSection.Write(manuscript, findings, files);
        WriteCurves();
        WriteOrder();
        WriteFillers();
        WriteStrains();

        var writer = new WorkingWriter(manuscript);
        foreach (var row in findings.Checks(item).WorstOfEachKind())
        {
            writer.Introduce(row);
            writer.Conclude(row);
        }

        manuscript.List(findings.Warnings(item).Select(warning => warning.Message), TextStyle.Body, "▲");
        manuscript.Subsection(Labels.NotChecked);
        manuscript.List(findings.NotChecked(item).Select(notice => notice.Message), TextStyle.Body);
    }

    private static Cell Number(double? value, int decimals, string missing = "–") => Cell.Number(value is { } known ? Figures.Rounded(Math.Round(known, decimals)) : missing);

    private void WriteCurves()
    {
        manuscript.Section(new("荷重とすべり", "Force and slip"));
        List<Series> lines = [new(Uneven, findings.Uneven.Curve, Pen.Heavy), new(Even, findings.Even.Curve, new Pen(1, Ink.Mid))];
        if (findings.Governing is { } load)
        {
            manuscript.Say(new(
                $"耐力に最も近い荷重ケース {load.Run.Run.Name.Ja} を示す。荷重は、せん断力 V とねじりモーメント T を √(V² + (T/ρ)²) にまとめた値である（ρ = {Figures.Rounded(load.Group.Radius)} mm はアンカー群の極回転半径）。",
                $"This is load case {load.Run.Run.Name.En}, the nearest to its capacity. Shear V and torsion T count as one force, √(V² + (T/ρ)²), where ρ = {Figures.Rounded(load.Group.Radius)} mm is the anchors' polar radius of gyration."));
            lines.Add(new(new("設計荷重", "Design load"), [new(0, load.Group.Load), new(findings.Uneven.Final.Slip, load.Group.Load)], Pen.Dash));
        }

        manuscript.Add(Chart.Row(new("アンカー群の荷重－すべり曲線。", "Force against slip for the group."), language, new Chart(Slip, Force, lines)));
        (Text Name, Func<BearingPath, double?> Value, int Decimals)[] rows =
        [
            (new("最初に接触するすべり (mm)", "Slip at first contact (mm)"), path => path.FirstContact, 2),
            (new("最大荷重 (kN)", "Highest force (kN)"), path => path.Capacity, 1),
            (new("終点のすべり (mm)", "Slip at the end (mm)"), path => path.Final.Slip, 2),
            (new("終点の荷重 (kN)", "Force at the end (kN)"), path => path.Final.Force, 1),
            (new("終点の平均塑性ひずみ (%)", "Mean plastic strain at the end (%)"), path => 100 * path.Final.MeanStrain, 1),
            (new("終点の最大塑性ひずみ (%)", "Peak plastic strain at the end (%)"), path => 100 * path.Final.PeakStrain, 0),
        ];
        manuscript.Table(
            [Labels.Name, Even, Uneven, Labels.Ratio],
            rows.Select(row => (row.Value(findings.Even), row.Value(findings.Uneven)) is var (even, uneven)
                ? new[] { row.Name, Number(even, row.Decimals), Number(uneven, row.Decimals), Number(even > 0 ? uneven / even : null, 2) }
                : []));
    }

    private void WriteOrder()
    {
        var (path, group, state) = (findings.Uneven, findings.Governing?.Group, findings.Uneven.Judged);
        manuscript.Section(new("アンカーが効き始める順序", "The order in which the anchors bear"));
        manuscript.Note(
            (findings.Analysis.Offsets is not null ? new Text("孔内のずれは入力値である。", "The offsets in the holes are those given. ")
                : findings.Analysis.Method == BearingMethod.Solid ? new("最上段を当たる側の孔壁に、他を反対側の孔壁に置いた。", "The top anchor stands against the wall that bears on it, and the others against the far wall. ")
                : new("孔内のずれは、試した中でひずみが最大となる組合せである。", "The offsets in the holes are those, of all that were tried, that give the most strain. "))
            + (path.AtLoad is null ? new Text("力とひずみは終点の値である。", "Forces and strains are those at the end.") : new("力とひずみは設計荷重時の値である。", "Forces and strains are those at the design load.")));
        Cell[] hand = group is null ? [] : [new Text("手計算 (kN)", "By hand (kN)"), new Text("手計算との比", "Times that")];
        manuscript.Table(
            [Labels.Anchor, new Text("ずれ x (mm)", "Offset x (mm)"), new Text("ずれ y (mm)", "Offset y (mm)"), new Text("接触時のすべり (mm)", "Bears from (mm)"), MeanStrain, new Text("せん断力 (kN)", "Shear (kN)"), .. hand],
            path.Order.Union(Enumerable.Range(0, path.Offsets.Length)).Select(i => (Cell[])
            [
                findings.AnchorIds[i], Number(path.Offsets[i].X, 2), Number(path.Offsets[i].Y, 2), Number(path.Contacts[i], 2),
                Number(100 * state.Anchors[i].MeanStrain, 1), Number(state.Anchors[i].Force, 1),
                .. group is null ? (Cell[])[] : [Number(group.HandForce(i), 1), Number(group.Share(i, state), 2)],
            ]));
    }

    private void WriteFillers()
    {
        if (findings.Loads.Count == 0)
        {
            return;
        }

        manuscript.Section(new("設計荷重時の状態と充填の効果", "At the design loads, unfilled and filled"));
        manuscript.Note(new(
            "● は本設計の仕様。充填は孔の遊びを減らすだけで、強度は見込まない。耐力は試したずれの組合せのうちの最小値である。「手計算との比」は、アンカー 1 本の最大せん断力を手計算の最大値で割った値である。荷重を支えられない場合は – とする。",
            "● marks this design. A filler only takes up the play, and is credited with no strength. The capacity is the least for any offsets tried. \"Times by hand\" is the largest shear on an anchor over the largest by the hand method. A dash means that the load is not carried."));
        manuscript.Table(
            [Labels.LoadCase, new Text("充填", "Filler"), Force, new Text("耐力 (kN)", "Capacity (kN)"), Slip, new Text("効く本数", "Anchors bearing"), new Text("手計算との比", "Times by hand"), MeanStrain],
            findings.Loads.SelectMany(load => load.Fillers.Select(outcome => outcome.Worst.AtLoad is var state
                ? new[]
                {
                    load.Run.Run.Name, outcome.Filler.Name() + Text.Plain(outcome == load.Designed ? " ●" : ""), Number(load.Group.Load, 1), Number(outcome.Capacity, 1),
                    Number(state?.Slip, 2), Number(state?.Anchors.Count(anchor => anchor.Force > 0), 0), Number(state is null ? null : load.Group.LargestShare(state), 2), Number(100 * state?.MeanStrain, 1),
                }
                : [])));
    }

    private void WriteStrains()
    {
        manuscript.Section(new("アンカーのひずみ", "Strain in the anchor"));
        manuscript.Note(new(
            "平均塑性ひずみは、最も厳しいアンカーの ∫εp dV /（As・d）である。最大塑性ひずみはメッシュを細かくするほど大きくなり収束しないため、判断には平均値を用いること。",
            "Mean plastic strain is the worst anchor's ∫εp dV / (As·d). The peak grows as the mesh is refined and never converges, so judge by the mean."));
        if (findings.Studies is [var single])
        {
            manuscript.Add(Chart.Row(
                new("アンカー 1 本の、隙間が閉じてからの曲線。", "One anchor, from when its gap has closed."),
                language,
                new Chart(Slip, Force, new Series(Force, [.. single.Steps.Select(step => new Point(step.Slip, step.Anchors[0].Force))], Pen.Heavy)),
                new Chart(Slip, MeanStrain, new Series(MeanStrain, [.. single.Steps.Select(step => new Point(step.Slip, 100 * step.Anchors[0].MeanStrain))], Pen.Heavy))));
        }

        foreach (var (index, study) in findings.Studies.Index())
        {
            var (input, worst) = (study.Input, study.Steps[^1].Anchors.Index().MaxBy(anchor => anchor.Item.MeanStrain).Index);
            var which = findings.Studies.Count == 1 ? Text.Plain("") : (index == 0 ? Even : Uneven) + new Text($"、アンカー {worst + 1}。", $", anchor {worst + 1}. ");
            manuscript.Add(ContourDrawing.Strains(study.Section, 2.02 * ShearJoint.Surround(input.Joint.Thread, input.Joint.Oversize), -worst * input.Pitch, language, which + new Text(
                $"移動量 {input.Travel} mm における対称面の変形（実寸）と塑性ひずみ。左端がコンクリート面。",
                $"Plastic strain on the plane of symmetry after {input.Travel} mm, at its true deformation. The concrete is on the left. ")));
        }
    }
}
