using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Walkways;

internal static class WalkwayNotices
{
    public static readonly Notice[] NotChecked =
    [
        new("walkway.conditions", new(
            "使用の条件：吊り下げる構造でないこと、衝撃や大きな繰返し荷重がないこと、一般的な環境、健全なコンクリート、認証された金属拡張アンカーであることは、設計者が確認してください。",
            "The conditions of use, which the designer must confirm: nothing suspended, no impact or heavy repeated load, an ordinary environment, sound concrete, and a certified metal expansion anchor.")),
        new("walkway.breakout", new("せん断力による縁端のコンクリートの破壊：設計例に照査がありません。", "Concrete breaking out towards an edge in shear: the example has no check for it.")),
        new("walkway.members", new("ブラケット、プレート、検査路の部材と、水平方向の作用。", "The bracket, its plate and the walkway's members, and any horizontal action.")),
    ];

    public static IEnumerable<Notice> Warnings(WalkwayDesign design, ConeArea cone)
    {
        var anchors = design.Anchors;
        if (cone.IsCut)
        {
            yield return new("walkway.nearEdge", new(
                "コーンが縁端にかかります。投影面積は減じましたが、設計例にない扱いで、割裂は照査していません。",
                "The cones reach the free edge. Their area is reduced for it, but the example does not cover this, and splitting is not checked."));
        }

        if ((anchors.TensionCount - 1) * anchors.Pitch + anchors.Diameter is var row && row > design.PlateWidth)
        {
            yield return new("walkway.rowTooWide", new(
                $"引張側のアンカー列の幅 {row:0.#} mm がプレートの幅 {design.PlateWidth:0.#} mm を超えています。本数とピッチを確認してください。",
                $"The tension row, {row:0.#} mm, is wider than the {design.PlateWidth:0.#} mm plate. Check its count and pitch."));
        }

        if (Math.Max(anchors.BodyArea, anchors.BarArea) > Math.PI / 4 * anchors.Diameter * anchors.Diameter)
        {
            yield return new("walkway.areaTooLarge", new(
                "アンカー本体または接合筋の断面積が、直径 Da の円の面積を超えています。入力を確認してください。",
                "The area of the body or the bar is more than that of a circle of the anchor's diameter. Check the input."));
        }
    }

    public static IEnumerable<Notice> Assumptions(WalkwayDesign design)
    {
        yield return new("walkway.oneRow", new(
            "曲げによる引張力は最も外側の 1 列だけが受け持ち、せん断力は全数で等しく分担する。", "The outermost row alone takes the tension from bending, and all the anchors share the shear equally."));
        if (design.Concrete.EdgeDistance is null)
        {
            yield return new("walkway.noEdge", new("コーンの範囲にコンクリートの縁端はない。", "No edge of the concrete lies within the cones."));
        }

        if (design.Bearing == BearingStrength.Characteristic)
        {
            yield return new("walkway.characteristicBearing", new(
                "支圧破壊の耐力には、設計例の数値に合わせて設計基準強度 f′ck を用いる。設計強度 f′cd を用いる方が安全側である。",
                "The bearing resistance uses the characteristic strength f′ck, as the example's figure does. The design strength f′cd would be the safer."));
        }
    }
}
