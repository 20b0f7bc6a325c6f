using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Walkways;
using BracketFunctions.Reports.Chapters;

namespace BracketFunctions.Reports.Walkways;

internal sealed class WalkwayReport(WalkwayDesign design, CheckResult result) : KindReport
{
    public override Text Subject => new("検査路ブラケットのアンカー", "anchors of a walkway bracket");

    public override IEnumerable<(Text Name, Text Value)> Facts
    {
        get
        {
            var (anchors, spans) = (design.Anchors, string.Join(" + ", design.Walkway.Spans.Select(Figures.Exact)));
            var (diameter, embedment, pitch) = (Figures.Exact(anchors.Diameter), Figures.Exact(anchors.Embedment), Figures.Exact(anchors.Pitch));
            yield return (Labels.Anchor, new(
                $"金属拡張アンカー φ{diameter} × {anchors.Count} 本（引張側 {anchors.TensionCount} 本）、埋込み {embedment} mm、ピッチ {pitch} mm",
                $"{anchors.Count} metal expansion anchors, φ{diameter}, {anchors.TensionCount} in the tension row; embedment {embedment} mm, pitch {pitch} mm"));
            yield return (new("検査路", "Walkway"), new($"幅 {Figures.Exact(design.Walkway.Width)} mm、支間 {spans} mm", $"{Figures.Exact(design.Walkway.Width)} mm wide; spans {spans} mm"));
            yield return (new("コンクリート", "Concrete"), Text.Plain($"f′ck = {Figures.Exact(design.Concrete.Fck)} N/mm²"));
        }
    }

    public override void WriteChapters(Manuscript manuscript)
    {
        var (working, writer, language) = (Working.Record(), new WorkingWriter(manuscript), design.Header.Language);
        var (calculation, properties) = (new WalkwayCalculation(design, working), working.Under(Pages.Properties));
        CommonConditions.Write(writer, result, Facts, working, WalkwayDrawings.Side(design, calculation.Actions, language));

        manuscript.Chapter(new("作用", "Actions"));
        writer.Work(properties.Under(WalkwayActions.Topic), WalkwayRules.Example, new(
            "ブラケットは各支間の荷重の半分を受け、反力は各載荷点に等しく分かれる。", "The bracket takes half of each span, and the points of load share its reaction equally."));
        writer.Work(properties.Under(WalkwayActions.ForcesTopic), WalkwayRules.Example, new(
            "プレートの下を単鉄筋の長方形断面とみなす。", "The plate on the concrete is taken as a cracked rectangular section with one layer of steel."));

        manuscript.Chapter(new("耐力", "Resistance"));
        writer.Work(properties.Under(WalkwayResistance.StrengthsTopic), WalkwayRules.Example, Text.Plain(""));
        writer.Work(properties.Under(ConeArea.Topic), WalkwayRules.Example, ConeArea.Method);
        manuscript.Add(WalkwayDrawings.Cones(design, calculation.Cone, language));
        writer.Work(properties.Under(WalkwayResistance.Topic), WalkwayRules.Example, new(
            "降伏引張力を本体と接合筋の小さい方とするのは、せん断の式からの推定である。", "That the yield force is the lesser of the body's and the bar's is inferred from the formula for shear."));
        writer.Judge(calculation.Checks);
    }

    public override Recording Record() => Recording.Of(working => new WalkwayCalculation(design, working).Checks);
}
