using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>How one anchor's hole moves for a unit of each of the plate's three motions: with the load, and two that do no work against it.</summary>
internal readonly record struct HoleMotion(Point Along, Point Across, Point Turning);

/// <summary>
/// Anchors under a shear V and a torsion T about their centroid. With ρ their polar radius of gyration, the two count as one load
/// √(V² + (T/ρ)²), and slip is the movement through which that does its work. With no torsion they are the shear and the centroid's movement along it.
/// </summary>
internal sealed class LoadedGroup
{
    private readonly double turnAlong;
    private readonly double turnTurning;

    /// <param name="shear">kN. With no load at all, the plate is pushed down.</param>
    /// <param name="torsion">kN·m.</param>
    public LoadedGroup(IReadOnlyList<Point> positions, Point shear, double torsion)
    {
        var centroid = new Point(positions.Average(at => at.X), positions.Average(at => at.Y));
        Radius = Math.Sqrt(positions.Average(at => (at - centroid).Dot(at - centroid)));
        var perRadius = Radius > 0 ? 1 / Radius : 0;
        var twist = 1000 * torsion * perRadius;
        Load = double.Hypot(shear.Length, twist);
        var (direction, cos, sin) = (shear.Length > 0 ? shear.Unit : new Point(0, -1), Load > 0 ? shear.Length / Load : 1, Load > 0 ? twist / Load : 0);
        (turnAlong, turnTurning) = (sin * perRadius, cos * perRadius);
        Holes =
        [
            .. positions.Select(at => (at - centroid).Normal).Select(arm =>
                new HoleMotion(direction * cos + arm * turnAlong, direction.Normal, arm * turnTurning - direction * sin)),
        ];
    }

    /// <summary>ρ, mm.</summary>
    public double Radius { get; }

    public double Load { get; }

    public HoleMotion[] Holes { get; }

    /// <summary>What the hand method gives an anchor: an equal share of the shear, and of the torsion in proportion to its arm.</summary>
    public double HandForce(int anchor) => Holes[anchor].Along.Length * Load / Holes.Length;

    /// <summary>An anchor's force over that; null if the hand method gives it nothing.</summary>
    public double? Share(int anchor, PlateState state) => HandForce(anchor) is > 1e-9 and var hand ? state.Anchors[anchor].Force / hand : null;

    /// <summary>The largest force on any anchor over the largest that the hand method gives any.</summary>
    public double? LargestShare(PlateState state) => Load > 0 ? state.Anchors.Max(anchor => anchor.Force) / Enumerable.Range(0, Holes.Length).Max(HandForce) : null;

    /// <summary>The unit direction in which the hand method pushes an anchor; zero for one at the centre of rotation.</summary>
    public Point Push(int anchor) => Holes[anchor].Along is { Length: > 1e-9 } along ? along.Unit : default;

    /// <summary>Radians, anticlockwise.</summary>
    public double Rotation(double slip, double turning) => slip * turnAlong + turning * turnTurning;
}
