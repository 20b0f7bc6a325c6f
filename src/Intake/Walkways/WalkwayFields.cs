using BracketFunctions.Core.Walkways;
using BracketFunctions.Intake.Schema;

namespace BracketFunctions.Intake.Walkways;

internal static class WalkwayFields
{
    public static FieldNames Names() => new(
        """
        walkwayBracket | 検査路ブラケット | Walkway bracket
        edgeDistance | 引張側の列のへりあき | Tension row to a free edge along it
        anchors.count | 全本数 | Anchors in all
        tensionCount | 引張側の列の本数 | Anchors in the tension row
        leverDepth | 圧縮縁から引張側の列まで | Compressed edge to the tension row
        bodyArea | アンカー本体の最小断面積 | Least area of the body
        barArea | 接合筋の最小断面積 | Least area of the bar
        bodyYield | アンカー本体の降伏強度 | Yield strength of the body
        barYield | 接合筋の降伏強度 | Yield strength of the bar
        walkway | 検査路 | Walkway
        deadLoadKnPerM | 永続作用 | Permanent load
        liveLoadKnPerM2 | 変動作用 | Live load
        spans | 隣のブラケットまでの距離 | Distances to the next brackets
        arms | 壁面から載荷点まで | Wall to each point of load
        bearingStrength | 支圧破壊に用いる強度 | Strength for bearing in shear
        factors | 変更する安全係数 | Factors in place of the example's
        """,
        WalkwayRules.Factors.Select(rule => ($"factors.{rule.Name}", rule.Symbol.Name)));
}
