using BracketFunctions.Core.Brackets.Anchorage;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

/// <summary>What the engineer should look at, whatever the verdict.</summary>
internal static class BracketWarnings
{
    public static List<Notice> Of(BracketCalculation calculation, IReadOnlyList<RunForces> runs)
    {
        var (design, rules) = (calculation.Terms.Design, calculation.Terms.Rules);
        var underShear = runs.Any(run => run.Anchors.Any(anchor => Math.Abs(anchor.ShearX) + Math.Abs(anchor.ShearY) > Load.Negligible));
        Notice?[] own =
        [
            YieldAboveGrade(design.Anchors.Grade, rules[Rule.AnchorYield].Value),
            NotInEquilibrium(runs),
            SpacingAssumed(design.Anchors.PulloutSpacing, calculation.Spacings),
            StandOffInMetres(design),
            ReverseTogether(design),
            ShearBreakout(calculation.Spacings, runs),
            ThinLug(design.Lug, rules[Rule.MinPlateThickness].Value),
            FilletUnderWasher(design),
        ];
        return [.. RuleNotices.Loosened(rules.Applied), .. own.OfType<Notice>(), .. underShear ? HoleNotices.UnderShear(design.Hole) : [], .. calculation.Fit?.Warnings() ?? []];
    }

    private static Notice? YieldAboveGrade(Hardware.AnchorGrade grade, double yield) => yield > grade.NominalYield
        ? new("rules.yieldAboveGrade", new(
            $"anchorYield {yield} は {grade.Name} の降伏点 {grade.NominalYield} N/mm² を超えています。",
            $"anchorYield {yield} is above the {grade.NominalYield} N/mm² of {grade.Name}."))
        : null;

    private static Notice? NotInEquilibrium(IReadOnlyList<RunForces> runs) => runs.Max(run => run.Residual) is > Equilibrium.Tolerance and var worst
        ? new("model.notInEquilibrium", new(
            $"簡便法のアンカー力は実際の荷重と釣り合いません（誤差は荷重の {worst * 100:0.####}%）。",
            $"The shortcut's anchor forces do not balance the true loads: the error is {worst * 100:0.####}% of the load."))
        : null;

    private static Notice? SpacingAssumed(double? assumed, Spacing[] spacings) =>
        assumed is not null && spacings.Min(spacing => spacing.Nearest.Value) is var least && !Ratios.Passes(assumed.Value / least)
            ? new("pullout.spacingAssumed", new(
                $"引抜きの照査でアンカー間隔を {assumed} mm と仮定していますが、実際の最小間隔は {least:0.#} mm です。",
                $"The pull-out check assumes a spacing of {assumed} mm, but the closest anchors are {least:0.#} mm apart."))
            : null;

    // A stand-off typed in metres is within range, and would hide nearly the whole moment.
    private static Notice? StandOffInMetres(BracketDesign design) =>
        Text.Some(design.LoadCases.Where(loadCase => loadCase.Loads.Any(load => load.At.Z is > 0 and < 5)).Select(loadCase => loadCase.Id)) is { } cases
            ? new("loads.smallStandOff", new(
                $"荷重ケース {cases.Ja} の作用点は壁面から 5 mm 未満です。at.z を m で入力していませんか。",
                $"In load case {cases.En} a load acts under 5 mm from the wall. Is at.z in metres instead of millimetres?"))
            : null;

    private static Notice? ReverseTogether(BracketDesign design) =>
        Text.Some(design.LoadCases.Where(loadCase => loadCase.Loads.Count(load => load.Reversible) > 1).Select(loadCase => loadCase.Id)) is { } cases
            ? new("loads.reverseTogether", new(
                $"荷重ケース {cases.Ja} の反転する荷重はすべて同時に反転します。他の符号の組合せは照査していません。",
                $"In load case {cases.En} the reversible loads all reverse together. Other combinations of sign are not checked."))
            : null;

    private static Notice? ShearBreakout(Spacing[] spacings, IReadOnlyList<RunForces> runs)
    {
        return Text.Some(spacings.Where(IsPushed).Select(spacing => spacing.Anchor.Id)) is { } anchors
            ? new("edge.shearBreakout", new(
                $"アンカー {anchors.Ja} は、定着長より近い自由縁に向かうせん断力を受けます。縁端破壊を別途照査してください。",
                $"Shear pushes these anchors towards a free edge nearer than their embedment: {anchors.En}. Check breakout separately."))
            : null;

        bool IsPushed(Spacing spacing)
        {
            foreach (var (side, distance) in spacing.ToEdges)
            {
                for (var run = 0; distance.Value < spacing.Anchor.Embedment.Value && run < runs.Count; run++)
                {
                    if (Towards(side, runs[run].Anchors[spacing.Anchor.Index]) > Load.Negligible)
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        static double Towards(Side side, AnchorForce force) => side switch
        {
            Side.Left => -force.ShearX,
            Side.Right => force.ShearX,
            Side.Top => force.ShearY,
            _ => -force.ShearY,
        };
    }

    private static Notice? ThinLug(Lug? lug, double least) => lug?.Thickness < least
        ? new("lug.thin", new(
            $"トッププレートの板厚 {lug.Thickness} mm は、主要部材の最小板厚 {least} mm を下回ります。",
            $"The lug is {lug.Thickness} mm thick, under the {least} mm asked of main members."))
        : null;

    private static Notice? FilletUnderWasher(BracketDesign design)
    {
        var fouled = (design.Plates.Count == 0 ? [] : design.Anchors.Positions).Where(anchor =>
            design.Plates.Any(plate => plate.Footprint.DistanceTo(anchor.At) < design.Anchors.Thread.WasherRadius + plate.FilletSize));
        return Text.Some(fouled.Select(anchor => anchor.Id)) is { } anchors
            ? new("weld.underWasher", new(
                $"アンカー {anchors.Ja} の座金がすみ肉溶接に乗り上げます。",
                $"The washers of these anchors would sit on a fillet weld: {anchors.En}."))
            : null;
    }
}
