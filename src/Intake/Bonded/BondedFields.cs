using BracketFunctions.Intake.Schema;

namespace BracketFunctions.Intake.Bonded;

internal static class BondedFields
{
    public static FieldNames Names() => new(
        """
        bondedAnchor | 付着型アンカーボルト | Bonded anchor
        unbondedLength | アンボンド長 | Unbonded length
        bondStrength | 付着強度 | Bond strength
        coneStrength | コーン破壊強度（concrete の代わり） | Cone strength, in place of concrete
        lower | 下限値 | Lower
        mean | 平均値 | Mean
        safetyFactor | 安全率 | Safety factor
        """);
}
