using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>The plate and its anchors at one slip. mm, kN and radians.</summary>
internal sealed record PlateState(double Slip, double Force, double Rotation, AnchorState[] Anchors)
{
    /// <summary>Of the worst anchor, as is the next.</summary>
    public double MeanStrain => Anchors.Max(anchor => anchor.MeanStrain);

    public double PeakStrain => Anchors.Max(anchor => anchor.PeakStrain);
}

/// <summary>What happens as a plate is pushed through its travel, for one set of the anchors' places in their holes.</summary>
/// <param name="Curve">Force up against slip across.</param>
/// <param name="Contacts">The slip at which each anchor starts to carry load; null if it never does.</param>
internal sealed record BearingPath(Point[] Offsets, Point[] Curve, double?[] Contacts, PlateState Final)
{
    /// <summary>An anchor bears once it carries this share of the most that it can.</summary>
    public const double BearingShare = 1e-3;

    /// <summary>Where the design load is first reached; null if there is none, or it is never carried.</summary>
    public PlateState? AtLoad { get; init; }

    /// <summary>The state by which strain is judged.</summary>
    public PlateState Judged => AtLoad ?? Final;

    public double Capacity => Curve.Max(point => point.Y);

    public double? FirstContact => Contacts.Min();

    /// <summary>The anchors that come to bear, the first first.</summary>
    public IEnumerable<int> Order => Enumerable.Range(0, Contacts.Length).Where(anchor => Contacts[anchor] is not null).OrderBy(anchor => Contacts[anchor]);

    /// <summary>From a solid column. Its increments end wherever a gap closes, so an anchor bears from the last one at which it carried nothing.</summary>
    public static BearingPath Of(ShearSolution solid)
    {
        var (steps, peak) = (solid.Steps, solid.Steps.Max(step => step.Anchors.Max(anchor => anchor.Force)));
        Point[] curve = [.. steps.Select(step => new Point(step.Slip, Math.Max(0, step.Anchors.Sum(anchor => anchor.Force))))];
        return new BearingPath(
            Array.ConvertAll(solid.Input.Leads, lead => new Point(0, lead)),
            curve,
            [.. solid.Input.Leads.Select((_, i) => Array.FindIndex(steps, step => step.Anchors[i].Force > BearingShare * peak) is > 0 and var next ? Math.Round(steps[next - 1].Slip, 3) : (double?)null)],
            new PlateState(curve[^1].X, curve[^1].Y, 0, steps[^1].Anchors));
    }
}
