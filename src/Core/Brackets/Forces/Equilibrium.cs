using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>The reported forces summed again and set against the true loads, independently of how they were found.</summary>
internal sealed class Equilibrium
{
    public const double Tolerance = 1e-6;

    public static readonly Text Topic = new("力の釣合い", "Equilibrium");

    private static readonly Symbol[] Forces = [.. "xyz".Select(axis => new Symbol($"R{axis}", Unit.Kn, $"抵抗力の合計 {axis}", $"Resistance along {axis}"))];
    private static readonly Symbol[] Moments = [.. "xyz".Select(axis => new Symbol($"RM{axis}", Unit.KnM, $"抵抗モーメントの合計 {axis}", $"Resisting moment about {axis}"))];

    /// <param name="concrete">Null under a shortcut, where the anchors carry the compression too.</param>
    public Equilibrium(LoadedAnchor[] anchors, Contact? concrete, Resultant load, BasePlate plate, Working run)
    {
        var working = run.Under(Topic);
        var pull = Sum(anchors, a => a.Force);
        var (firstX, firstY) = (Sum(anchors, a => a.Force * a.Anchor.Dx), Sum(anchors, a => a.Force * a.Anchor.Dy));
        if (concrete is not null)
        {
            pull -= concrete.Compression;
            firstX -= concrete.Compression * concrete.CentreX;
            firstY -= concrete.Compression * concrete.CentreY;
        }

        Pairs =
        [
            (working.Let(Forces[0], Sum(anchors, a => a.ShearX)), load.Force.X),
            (working.Let(Forces[1], Sum(anchors, a => a.ShearY)), load.Force.Y),
            (working.Let(Forces[2], pull), load.Force.Z),
            (working.Let(Moments[0], firstY / Kilo), load.Moment.X),
            (working.Let(Moments[1], -firstX / Kilo), load.Moment.Y),
            (working.Let(Moments[2], (Sum(anchors, a => a.ShearY * a.Anchor.Dx) - Sum(anchors, a => a.ShearX * a.Anchor.Dy)) / Kilo), load.Moment.Z),
        ];

        var diagonal = new Point(plate.Width, plate.Height).Length;
        var worst = 0.0;
        for (var i = 0; i < Pairs.Length; i++)
        {
            worst = Math.Max(worst, Math.Abs(Pairs[i].Resistance.Value - Pairs[i].Load.Value) * (i < Forces.Length ? 1 : Kilo / diagonal));
        }

        Residual = worst / load.Size(diagonal);
        if (!double.IsFinite(Residual) || (concrete is not null && Residual > Tolerance))
        {
            throw new CalculationException(new("アンカー力が荷重と釣り合いません。", "The anchor forces do not balance the loads."));
        }
    }

    /// <summary>Three forces, then three moments.</summary>
    public (Term Resistance, Term Load)[] Pairs { get; }

    public double Residual { get; }
}
