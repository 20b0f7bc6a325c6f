using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>The two force models that ignore the concrete. Tension varies linearly over the anchors, and may be negative.</summary>
internal static class ShortcutModels
{
    private static readonly Symbol SlopeXSymbol = new("gx", Unit.KnPerMm, "引張力の勾配 x", "Tension gradient, x");
    private static readonly Symbol SlopeYSymbol = new("gy", Unit.KnPerMm, "引張力の勾配 y", "Tension gradient, y");
    private static readonly Symbol MovedXSymbol = new("Mx'", Unit.KnM, "荷重を図心上に移したモーメント x", "Moment about x, loads moved over the centroid");
    private static readonly Symbol MovedYSymbol = new("My'", Unit.KnM, "荷重を図心上に移したモーメント y", "Moment about y, loads moved over the centroid");
    private static readonly Symbol MovedZSymbol = new("Mz'", Unit.KnM, "荷重を図心上に移したねじり", "Torsion, loads moved over the centroid");

    /// <summary>The moments that the hand method sees: every force stands over the centroid, and applied moments are kept.</summary>
    public static Triple MovedMoments(Resultant load, Working working)
    {
        var x = -Sum(load.Loads, part => part.At.Z * part.Force.Y) / Kilo;
        var y = Sum(load.Loads, part => part.At.Z * part.Force.X) / Kilo;
        Term z = 0;
        if (load.HasAppliedMoments)
        {
            (x, y, z) = (x + Sum(load.Loads, part => part.Applied.X), y + Sum(load.Loads, part => part.Applied.Y), Sum(load.Loads, part => part.Applied.Z));
        }

        return new(working.Let(MovedXSymbol, x), working.Let(MovedYSymbol, y), working.Let(MovedZSymbol, z));
    }

    public static Func<PlacedAnchor, Term> Tension(ForceModel model, AnchorGroup group, Term pull, Triple moment, Working working)
    {
        var (x, y) = model == ForceModel.Uncoupled ? UncoupledSlopes(group, moment) : CoupledSlopes(group, moment);
        var (slopeX, slopeY) = (working.Let(SlopeXSymbol, x), working.Let(SlopeYSymbol, y));
        return anchor => pull / group.Count + slopeX * anchor.Dx + slopeY * anchor.Dy;
    }

    /// <summary>The first run in which anchors on one line would have to resist a moment about it, which a shortcut cannot do.</summary>
    public static RunId? FirstUnresisted(IReadOnlyList<Anchor> anchors, IEnumerable<LoadCase> loadCases, double skewDeg, ForceModel model)
    {
        if (model == ForceModel.Contact || new AnchorGroup(anchors, Working.None, Working.None) is not { Line: { } line } group)
        {
            return null;
        }

        var length = Math.Sqrt(group.Polar.Value);
        return loadCases.SelectMany(loadCase => loadCase.Runs().Where(run =>
        {
            LoadTerms[] loads = [.. loadCase.Loads.Select(load => new LoadTerms(load, "", skewDeg, Working.None))];
            var load = new Resultant(loads, run.Reversed, group, Working.None);
            return TurnsAboutLine(load.Moment) || (model == ForceModel.Uncoupled && TurnsAboutLine(MovedMoments(load, Working.None)));

            bool TurnsAboutLine(Triple moment) =>
                Math.Abs(line.Dot(new Point(moment.X.Value, moment.Y.Value))) * Kilo / length > Ratios.Slack * load.Size(length);
        })).FirstOrDefault();
    }

    private static (Term X, Term Y) UncoupledSlopes(AnchorGroup group, Triple moment) => (
        group.HasLeverArm(group.Sxx) ? -moment.Y * Kilo / group.Sxx : 0,
        group.HasLeverArm(group.Syy) ? moment.X * Kilo / group.Syy : 0);

    private static (Term X, Term Y) CoupledSlopes(AnchorGroup group, Triple moment)
    {
        if (group.Line is not null)
        {
            return (-moment.Y * Kilo / group.Polar, moment.X * Kilo / group.Polar);
        }

        var determinant = group.Sxx * group.Syy - Square(group.Sxy);
        return (
            -(moment.Y * group.Syy + moment.X * group.Sxy) * Kilo / determinant,
            (moment.X * group.Sxx + moment.Y * group.Sxy) * Kilo / determinant);
    }
}
