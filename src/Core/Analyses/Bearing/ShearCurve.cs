namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>One anchor's force and strain against its own slip, straight between the increments of its solid study. mm and kN.</summary>
internal sealed class ShearCurve
{
    private readonly double[] slips;
    private readonly AnchorState[] states;

    /// <summary>The steepest secant, so that unloading always reaches zero before the slip does.</summary>
    private readonly double unloading;

    public ShearCurve(IReadOnlyList<ShearStep> steps)
    {
        (slips, states) = ([.. steps.Select(step => step.Slip)], [.. steps.Select(step => step.Anchors[0])]);
        (Peak, unloading) = (states.Max(state => state.Force), steps.Skip(1).Max(step => step.Anchors[0].Force / step.Slip));
    }

    public double Peak { get; }

    /// <summary>Nothing is known beyond it.</summary>
    public double End => slips[^1];

    /// <param name="reached">The most that it has slipped before. Short of that it unloads elastically.</param>
    public (double Force, double Slope) Resist(double slip, double reached)
    {
        var (i, share) = Find(Math.Max(slip, reached));
        var force = double.Lerp(states[i].Force, states[i + 1].Force, share);
        if (slip >= reached)
        {
            return (force, (states[i + 1].Force - states[i].Force) / (slips[i + 1] - slips[i]));
        }

        var left = force - unloading * (reached - slip);
        return left > 0 ? (left, unloading) : default;
    }

    public (double Mean, double Peak) StrainAt(double slip)
    {
        var (i, share) = Find(slip);
        return (double.Lerp(states[i].MeanStrain, states[i + 1].MeanStrain, share), double.Lerp(states[i].PeakStrain, states[i + 1].PeakStrain, share));
    }

    private (int Interval, double Share) Find(double slip)
    {
        var found = slips.AsSpan().BinarySearch(slip);
        var i = Math.Clamp(found < 0 ? ~found - 1 : found, 0, slips.Length - 2);
        return (i, Math.Min(1, (slip - slips[i]) / (slips[i + 1] - slips[i])));
    }
}
