using BracketFunctions.Intake.Schema;

namespace BracketFunctions.Intake.Stiffeners;

internal static class StiffenerFields
{
    public static FieldNames Names() => new(
        """
        stiffenerBolts | 増設フランジの高力ボルト | Bolts of an added flange
        panel | 補剛板パネル | Panel
        stiffeners | 縦補剛材 | Stiffeners
        sharing | 横荷重を分担する本数 | How many share the lateral load
        addedFlange | 増設フランジ（両側の合計） | Added flange, both sides together
        webHeight | 添接部の高さ | Height of the added web
        webThickness | 添接部の板厚 | Thickness of the added web
        endGap | 端部の隙間 | Gap at each end
        bolts | 高力ボルト | Friction-grip bolts
        size | ねじの呼び | Size
        faces | 摩擦面の数 | Friction faces
        endDistance | フランジ端から 1 本目まで | Flange's end to the first bolt
        allowablePerFace | 1 摩擦面あたりの許容力 | Allowable force on one face
        shearFlow | せん断力の三角形分布 | Triangle of shear flow
        peakNPerMm | フランジ端での最大値 | Peak, at the flange's end
        overallDeflection | 全体の初期たわみ | Overall initial deflection
        localDeflection | 板の局部的な初期たわみ | Local initial deflection
        strainRatio | 終了時の平均ひずみ / 降伏ひずみ | Mean strain at the end, over the yield strain
        """);
}
