using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Bonded;

internal static class BondedNotices
{
    /// <summary>In diameters: the bonded length of all four specimens, and the most that any had unbonded.</summary>
    private const double Tested = 5;

    /// <summary>Lets a D51 be given as 50.8 or 51 mm.</summary>
    private const double Rounding = 0.05;

    public static IEnumerable<Notice> NotChecked(BondedDesign design)
    {
        if (design.Demand is null)
        {
            yield return new("bonded.capacity", new("引抜き耐力の照査：tension と safetyFactor が入力されていません。", "The capacity against a demand: tension and safetyFactor were not given."));
        }

        yield return new("bonded.steel", new("アンカー本体の降伏と破断、せん断力、縁端や隣のアンカーの影響、フーチングの曲げ。", "Yield or rupture of the bar, shear, edges, neighbouring anchors, and bending of the footing."));
    }

    public static IEnumerable<Notice> Warnings(BondedDesign design)
    {
        var (bonded, unbonded) = ((design.Embedment - design.UnbondedLength) / design.Diameter, design.UnbondedLength / design.Diameter);
        if (Math.Abs(bonded - Tested) > Rounding || unbonded > Tested + Rounding)
        {
            yield return new("bonded.outsideTests", new(
                $"付着長 {bonded:0.##}d、アンボンド長 {unbonded:0.##}d は実験の範囲（付着長 5d、アンボンド長 0～5d）の外です。著者らも 20～25d の埋込み長は未検証としています。",
                $"A bonded length of {bonded:0.##}d under {unbonded:0.##}d unbonded is outside the tests, which had 5d under 0 to 5d. The authors leave embedments of 20 to 25d unverified."));
        }

        if (unbonded is > 0 and < 1)
        {
            yield return new("bonded.shortUnbonded", new(
                "アンボンド長が 1d 未満では、わずかな差で耐力が上下します。unbondedLength を 0 として得られる下界値も確認してください。",
                "With less than 1d unbonded, the capacity swings with small changes in that length. See also the lower bound that an unbondedLength of 0 gives."));
        }
    }

    public static IEnumerable<Notice> Assumptions(BondedDesign design)
    {
        yield return new("bonded.model", new(
            "付着応力度は一様、コーンは 45°とし、コーンと付着の耐力は累加しない。", "Bond stress is uniform, cones open at 45°, and the resistances of cone and bond are never added."));
        if (design.UnbondedLength == 0)
        {
            yield return new("bonded.lowerBound", new(
                "アンボンド長が 0 の場合は論文に記載がない。最初のコーンの深さによらない下界値を用いる（追加）。",
                "The paper does not cover a bar with no unbonded length. The lower bound over every depth of the first cone is used (added)."));
        }
    }
}
