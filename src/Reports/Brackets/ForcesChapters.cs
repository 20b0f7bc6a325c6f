using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Brackets;

/// <summary>From the loads to the anchors' forces: load resolution, group properties, and each governing run with its equilibrium.</summary>
internal static class ForcesChapters
{
    private static readonly Text Load = new("荷重", "Load");

    public static void Write(WorkingWriter writer, BracketStory story, CheckResult result)
    {
        var manuscript = writer.Manuscript;
        manuscript.Chapter(Resultant.Topic);
        manuscript.Say(new(
            "荷重を壁面の座標系に分解し、同じ荷重ケースの成分はすべて同時に作用させる（WG報告 4-2）。計算式は、いずれかの照査を決める荷重ケースについて示す。",
            "Each load is resolved into the wall's axes, and every component of a load case acts at once (WG report 4-2). The working is shown for the load cases that govern some check."));
        manuscript.Add(LoadDrawing.Of(story.Design, story.GoverningRun));
        foreach (var run in story.Runs)
        {
            manuscript.Subsection(TitleOf(run));
            WriteResolution(writer, run);
        }

        manuscript.Chapter(AnchorGroup.Topic);
        WriteGroup(writer, story.Terms);

        manuscript.Chapter(AnchorForces.Topic);
        manuscript.Say(Describe(story.Design.ForceModel));
        foreach (var run in story.Runs)
        {
            manuscript.Subsection(TitleOf(run));
            WriteForces(writer, story, run);
            if (run == story.GoverningRun)
            {
                manuscript.Add(ForceDrawing.Of(story.Design, run, story.Terms.Group.Centroid));
            }
        }

        WriteEveryRun(manuscript, result.Runs);
    }

    public static Text TitleOf(BracketRun run) => Labels.LoadCase + Text.Plain(" ") + run.Id.Name;

    public static void WriteResolution(WorkingWriter writer, BracketRun run)
    {
        // Loads of one case may be given in different ways, so each is worked in full.
        writer.Show(run.Load.Loads.SelectMany(load => load.Force.All));
        writer.Show(run.Load.Force.All);
    }

    public static void WriteForces(WorkingWriter writer, BracketStory story, BracketRun run)
    {
        var manuscript = writer.Manuscript;
        writer.Tabulate(run.Page.Under(Resultant.Topic), Load);
        writer.Show(run.Load.Moment.All);

        manuscript.Note(new(
            "接触解：応力度の平面 s = s0 + sx·dx + sy·dy を、コンクリート（s < 0 の範囲）とアンカー（s > 0 で n·s）の合力が Fz、Mx、My と釣り合うように求める。圧縮域は多角形として厳密に積分する。",
            "Contact solution: the stress plane s = s0 + sx·dx + sy·dy is found such that the concrete (where s < 0) and the anchors (n·s where s > 0) balance Fz, Mx and My. The compressed zone is integrated exactly, as a polygon."));
        writer.Show(run.Contact.Unknowns);

        var forces = run.Page.Under(AnchorForces.Topic);
        Symbol[] columns = [AnchorForces.ForceSymbol, AnchorForces.TensionSymbol, AnchorForces.ShearXSymbol, AnchorForces.ShearYSymbol];
        writer.Show(forces.Quantities);
        writer.Tabulate(forces, Labels.Anchor, run.Anchors.MaxBy(anchor => anchor.Force.Value)!.Anchor.Id, columns.Intersect(forces.Columns()));

        manuscript.Note(story.Design.ForceModel == ForceModel.Contact
            ? new("力の釣合い：アンカーとコンクリートの力を合計し、荷重と比べる。", "Equilibrium: the forces in the anchors and the concrete are summed again and set against the loads.")
            : new("力の釣合い：アンカーの力を合計し、実際の荷重と比べる。", "Equilibrium: the anchors' forces are summed again and set against the true loads."));
        var pairs = run.Equilibrium.Pairs;
        writer.Show(pairs.Select(pair => pair.Resistance));
        manuscript.Table(
            [Equilibrium.Topic, .. pairs.Select(pair => WorkingWriter.Head(((Quantity)pair.Load.Expression!).Symbol))],
            [
                [Load, .. pairs.Select(pair => Cell.Number(Figures.Rounded(pair.Load.Value)))],
                [new Text("抵抗", "Resistance"), .. pairs.Select(pair => Cell.Number(Figures.Rounded(pair.Resistance.Value)))],
                [new Text("差", "Difference"), .. pairs.Select(pair => Cell.Number(Figures.Rounded(Math.Round(pair.Resistance.Value - pair.Load.Value, 4))))],
            ]);
    }

    private static void WriteGroup(WorkingWriter writer, BracketTerms terms)
    {
        var topic = terms.Properties.Under(AnchorGroup.Topic);
        writer.Show(terms.Group.CentroidX, terms.Group.CentroidY);
        writer.Tabulate(topic, Labels.Anchor);
        writer.Show(topic.Quantities);
    }

    private static void WriteEveryRun(Manuscript manuscript, IReadOnlyList<RunForces> runs)
    {
        manuscript.Subsection(new("全荷重ケースの合力とアンカー力の最大値", "Resultants and largest anchor forces in every load case"));
        manuscript.Note(new("力は kN、図心回りのモーメントは kN·m。", "Forces in kN; moments, about the centroid, in kN·m."));
        manuscript.Table([Labels.LoadCase, "Fx", "Fy", "Fz", "Mx", "My", "Mz", "max T", "max V"], runs.Select(run =>
        {
            double[] values =
            [
                run.Force.X, run.Force.Y, run.Force.Z, run.Moment.X, run.Moment.Y, run.Moment.Z,
                Math.Max(0, run.Anchors.Max(anchor => anchor.Tension)), run.Anchors.Max(anchor => double.Hypot(anchor.ShearX, anchor.ShearY)),
            ];
            return (Cell[])[run.Run.Name, .. values.Select(value => Cell.Number(Figures.Rounded(value)))];
        }));
    }

    private static Text Describe(ForceModel model) => model switch
    {
        ForceModel.Contact => new Text(
            "ベースプレートを、コンクリートは圧縮だけ、アンカーは引張だけを負担するRC断面とみなす（WG報告 4-3）。二軸の曲げを同時に解く点は追加である。",
            "The base plate is taken as a cracked section, in which the concrete carries only compression and the anchors only tension (WG report 4-3). Solving both axes at once is added."),
        ForceModel.AnchorGroup => new(
            "簡便法として、コンクリートの接触を無視し、剛なプレートをアンカー群だけで支える（WG報告 4-3。相乗モーメントと荷重の偏心の考慮は追加）。負の軸力は照査では 0 とする。",
            "As a shortcut, contact with the concrete is ignored and the anchors alone hold a rigid plate (WG report 4-3; the product moment and the load's eccentricity are added). A negative force counts as 0 in the checks."),
        _ => new(
            "簡便法として、WG報告 4-3 の手計算と同じく、荷重をアンカー群の図心上に移し、相乗モーメントを無視して軸ごとに重ね合わせる。負の軸力は照査では 0 とする。",
            "As a shortcut, and as in the hand calculation of the WG report 4-3, every force is moved over the anchors' centroid and each axis is taken on its own. A negative force counts as 0 in the checks."),
    } + new Text("せん断力とねじりは、全アンカーに弾性的に分配する。", " Shear and torsion are shared elastically among all the anchors.");
}
