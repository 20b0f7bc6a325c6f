using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports.Chapters;

namespace BracketFunctions.Reports.Analyses;

/// <summary>How uneven bearing was modelled, and with what values.</summary>
internal static class BearingModelSection
{
    public static void Write(Manuscript manuscript, BearingFindings findings, IReadOnlyList<string> files)
    {
        var (analysis, input, joint) = (findings.Analysis, findings.Studies[0].Input, findings.Studies[0].Input.Joint);
        manuscript.Section(new("解析モデル", "Model"));
        manuscript.Say(new(
            "WG報告 3-3 と同じく、アンカーを有効断面積の円柱としてコンクリート面で固定し、ナットと座金はこれと一体とする。プレートは面外に拘束して押し下げる。有限ひずみの弾塑性で、接触は摩擦と大きなすべりを考慮する。破断は表現しない。",
            "As in the WG report 3-3, an anchor is a cylinder of its stress area, fixed at the concrete's face, in one piece with its nut and washer. The plate is held out of its plane and pushed down. The steel is elastic-plastic at finite strain, and the contacts slide with friction. Nothing fractures."));
        manuscript.Say(analysis.Method == BearingMethod.Solid
            ? new("縦 1 列のアンカー全体を、ソリッドモデルで 2 通り解く。", "The whole column is solved in three dimensions, twice.")
            : new(
                "アンカー 1 本をソリッドモデルで解いて荷重－すべり曲線を求める。各アンカーは自身の隙間が閉じた後この曲線に従い、剛なプレートは自由に移動・回転するものとする（本プログラムが追加した方法）。",
                "One anchor is solved in three dimensions for its force against slip. Each anchor follows that curve once its own gap has closed, under a rigid plate that is free to slide and turn. This method is the program's own."));

        var source = StudyFacts.Published("3-3");
        StudyFacts.WriteInputs(manuscript,
        [
            (new("アンカーの換算径 d", "Anchor's diameter, d"), joint.Diameter, Unit.Mm, StudyFacts.Given),
            (new("孔の遊び（充填後）", "Play in the hole, after any filler"), findings.Play, Unit.Mm, StudyFacts.Given),
            (new("プレートの板厚", "Plate's thickness"), joint.PlateThickness, Unit.Mm, StudyFacts.Given),
            (new("プレートの移動量", "Plate's travel"), input.Travel, Unit.Mm, source),
            (new("摩擦係数", "Friction coefficient"), joint.Friction, Unit.None, source),
            (new("コンクリート面からプレートが当たらない長さ", "Length from the concrete on which the plate does not bear"), joint.ShearZone, Unit.Mm, StudyFacts.Assumed),
        ]);
        IEnumerable<(Text, Text)> layout = analysis.Layout is not { } line ? [] :
        [
            (new("配置", "Layout"), line.Pattern == BearingPattern.Row
                ? new($"横 1 列 {line.Count} 本、間隔 {line.Pitch} mm、左から付番", $"a row of {line.Count} at {line.Pitch} mm, numbered from the left")
                : new($"縦 1 列 {line.Count} 本、間隔 {line.Pitch} mm、上から付番", $"a column of {line.Count} at {line.Pitch} mm, numbered from the top")),
        ];
        manuscript.Facts(
        [
            .. layout,
            (new("アンカーの鋼材", "Anchor's steel"), Describe(joint.AnchorSteel, analysis.AnchorSteel is not null)),
            (new("その他の鋼材", "Other steel"), Describe(joint.OtherSteel, analysis.OtherSteel is not null)),
            .. StudyFacts.Of(analysis.Mesh, new("有限ひずみ 8 節点要素", "eight-node finite-strain bricks"), Effort.Of(findings.Studies), files),
        ]);
    }

    private static Text Describe(FlowPoint[] steel, bool given) =>
        new Text("（塑性ひずみ, 真応力 N/mm²）= ", "(plastic strain, true stress in N/mm²) = ")
        + Text.Plain(string.Join(", ", steel.Select(point => $"({Figures.Exact(point.PlasticStrain)}, {point.Stress:0.#})")))
        + Labels.Bracketed(given ? new("入力", "input") : new("仮定", "assumed"));
}
