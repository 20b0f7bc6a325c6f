using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Reports.Chapters;

namespace BracketFunctions.Reports.Stiffeners;

internal sealed class StiffenerReport(StiffenerDesign design, CheckResult result) : KindReport
{
    public override Text Subject => new("縦補剛材の増設フランジの高力ボルト", "bolts of a flange added to a stiffener");

    public override IEnumerable<(Text Name, Text Value)> Facts
    {
        get
        {
            var ((plate, ribs, flange), bolts) = (design.Panel, design.Bolts);
            var (size, rib, bolt) = (Sizes(plate.Width, plate.Length, plate.Thickness), Sizes(ribs.Height, ribs.Thickness), $"{bolts.Grade.Name} {bolts.Size.Name}");
            yield return (new("パネル", "Panel"), new($"{size}、縦補剛材 {rib} が {ribs.Count} 本", $"{size}, with {ribs.Count} stiffeners of {rib}"));
            yield return (new("増設フランジ", "Added flange"), new(
                $"{Sizes(flange.Width, flange.Thickness)}、端部の隙間 {Sizes(flange.EndGap)}", $"{Sizes(flange.Width, flange.Thickness)}, stopping {Sizes(flange.EndGap)} short of each end"));
            yield return (new("高力ボルト", "Bolts"), new($"{bolt}、{bolts.Faces} 面摩擦、間隔 {Sizes(bolts.Pitch)}", $"{bolt}; friction faces: {bolts.Faces}; pitch {Sizes(bolts.Pitch)}"));
        }
    }

    public override IEnumerable<(Text Name, Text Value)> Findings => result.Analyses.Select((analysis, index) =>
        (new Text($"終局荷重（解析 {index + 1}）", $"Ultimate load (analysis {index + 1})"), Text.Plain($"P/P′YSA = {((PanelFindings)analysis.Findings).Weaker.Peak().LoadRatio:0.000}")));

    public static void WriteShares(WorkingWriter writer, Working working)
    {
        var topic = working.Under(Pages.Properties).Under(BoltShares.Topic);
        writer.Work(topic, StiffenerRules.Paper, new("分担範囲は隣のボルトとの中間までとする（追加）。", "A bolt's share ends midway to its neighbours (added)."));
        writer.Tabulate(topic, new("ボルト", "Bolt"));
    }

    public override void WriteChapters(Manuscript manuscript)
    {
        var (working, writer) = (Working.Record(), new WorkingWriter(manuscript));
        var (calculation, properties) = (new StiffenerCalculation(design, working), working.Under(Pages.Properties));
        CommonConditions.Write(writer, result, Facts, working, StiffenerDrawings.Section(design.Panel, calculation.Simple.Centroid.Value));

        manuscript.Chapter(new("ボルトの作用力", "Forces on the bolts"));
        manuscript.Section(SimpleMethod.SectionTopic);
        foreach (var part in properties.Under(SimpleMethod.SectionTopic).Children)
        {
            writer.Show(part.Quantities);
        }

        writer.Work(properties.Under(SimpleMethod.Topic), StiffenerRules.Paper with { Mark = Mark.Added }, new(
            "横荷重の大きさと位置は論文による。せん断力の式は論文になく、単純ばりの V·G/I とする。", "The lateral load's size and place are the paper's. It prints no formula for the flow, which is taken as a simple beam's V·G/I."));
        writer.Work(properties.Under(StiffenerCalculation.BoltsTopic), StiffenerRules.Paper, Text.Plain(""));
        if (design.ShearFlow is { } triangle)
        {
            WriteShares(writer, working);
            manuscript.Add(StiffenerDrawings.Shares(design, triangle, calculation.Forces));
        }

        writer.Judge(calculation.Checks);
    }

    public override Recording Record() => Recording.Of(working => new StiffenerCalculation(design, working).Checks);

    private static string Sizes(params double[] sizes) => $"{string.Join(" × ", sizes.Select(Figures.Exact))} mm";
}
