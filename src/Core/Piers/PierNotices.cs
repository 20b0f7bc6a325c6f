using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Piers;

internal static class PierNotices
{
    public static IEnumerable<Notice> NotChecked(PierDesign design)
    {
        var (demand, isDamaged) = (design.Demand, design.Damage != Damage.None);
        (bool Applies, Notice Notice)[] all =
        [
            (isDamaged && demand.Force is null, new("pier.force", new("保有水平耐力の照査：demand.force が入力されていません。", "The lateral capacity against a demand: demand.force was not given."))),
            (isDamaged && demand.Displacement is null, new("pier.displacement", new("最大応答変位の照査：demand.displacement が入力されていません。", "The peak displacement: demand.displacement was not given."))),
            (isDamaged && design.Pier.DisplacementLimit is null, new("pier.displacementLimit", new(
                "重要度に応じた水平変位の限界：pier.displacementLimit が入力されておらず、終局点に反映していません。", "The limit on displacement that the route's importance sets: pier.displacementLimit was not given, so the ultimate point ignores it."))),
            (isDamaged && demand.Residual is null, new("pier.residual", new("残留変位：demand.residual が入力されていません。", "The residual displacement: demand.residual was not given."))),
            (demand.Level1Force is null, new("pier.level1", new("レベル 1 地震動：demand.level1Force が入力されていません。", "The level 1 earthquake: demand.level1Force was not given."))),
            (design.FootingShear is null, new("pier.footingShear", new(
                "フーチングのせん断応力度：footingShear が入力されておらず、終局点に反映していません。", "Shear in the footing: footingShear was not given, so the ultimate point ignores it."))),
            (design.AnchorBeam is null, new("pier.anchorBeam", new(
                "アンカービームの応力度：anchorBeam が入力されておらず、終局点に反映していません。", "Stress in the anchor beams: anchorBeam was not given, so the ultimate point ignores it."))),
            (true, new("pier.details", new(
                "構造細目（無収縮モルタルの充填、フーチング縁端までの距離）、ベースプレート、ボルトの座屈、繰返し載荷、二方向の曲げ。",
                "Detailing (non-shrink mortar, distance to the footing's edge), the base plates, buckling of the bolts, cyclic loading, and bending about both axes."))),
        ];
        return all.Where(entry => entry.Applies).Select(entry => entry.Notice);
    }

    public static IEnumerable<Notice> Warnings(IEnumerable<PierRun> runs)
    {
        var ultimates = runs.Select(run => run.Pushover.First(Sets.Ultimate)!).ToList();
        if (ultimates.Find(ultimate => ultimate.State.Force < 0.999 * ultimate.State.PeakForce) is { State: var state })
        {
            yield return new("pier.pastPeak", new(
                $"P–δ 効果により、水平力は最大値 {state.PeakForce:0} kN を過ぎ、終局点では {state.Force:0} kN に低下します。",
                $"P–δ takes the force past a peak of {state.PeakForce:0} kN, and down to {state.Force:0} kN at the ultimate point."));
        }

        if (ultimates.Exists(ultimate => ultimate.Limit.Event is PierEvent.LoadDrop or PierEvent.Rotation))
        {
            yield return new("pier.addedLimit", new(
                "終局点は指針の限界状態ではなく、本プログラムが追加した打切り条件（水平力の 20% 低下、または回転角 0.1 rad）で決まっています。",
                "The ultimate point is set by no limit of the guideline, but by one that this program adds: a fall of 20% in the force, or a rotation of 0.1 rad."));
        }
    }

    public static IEnumerable<Notice> Assumptions(PierDesign design)
    {
        yield return new("pier.model", new(
            "ベースプレートとアンカービームは剛体、ボルトは付着も初期張力もない軸ばね（圧縮も引張と同じ曲線）とし、単調に載荷する。せん断力は全ボルトで等しく分担する。",
            "The base plate and anchor beams are rigid. The bolts are axial springs without bond or pretension, alike in tension and compression, and they share the shear equally. Loading is monotonic."));
        yield return new("pier.steelCurve", new(
            "ボルトの硬化域の式は、指数の分母を εsy に訂正して用いる。原式のままでは応力度が低下する。",
            "The exponent of the bolts' hardening curve is divided by εsy. As the guideline prints it, the stress would fall."));
        yield return design.Model == PierModel.Pile
            ? new("pier.noBearing", new("プレート下のコンクリートの支圧は考慮しない。", "The concrete under the plate bears nothing."))
            : new("pier.concreteCurve", new(
                "コンクリートはひずみ 0.002 で σck に達する放物線とし、その後は一定とする（指針の図は参照できないため仮定）。ボルト孔は控除しない。",
                "The concrete follows a parabola to σck at a strain of 0.002, and is level after it (assumed: the guideline's figure was not available). Bolt holes are not deducted."));
        if (design.Bolts.Area is null)
        {
            yield return new("pier.equivalentArea", new(
                "ボルトのばねには弾性の等価断面積 ΣLi / Σ(Li/Ai) を、合成応力には最小断面積を用いる（追加）。",
                "The bolt springs have the elastic equivalent area ΣLi / Σ(Li/Ai), and the combined stress is taken on the least area (added)."));
        }
    }
}
