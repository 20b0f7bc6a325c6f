namespace BracketFunctions.Fem.Materials;

/// <summary>Yield stress against plastic strain: straight between its points, and level beyond the last.</summary>
/// <param name="points">The first is at a strain of 0. Strains rise, and stresses do not fall.</param>
internal sealed class Hardening(params (double Strain, double Stress)[] points)
{
    public IReadOnlyList<(double Strain, double Stress)> Points => points;

    /// <summary>A constant slope up to a strain of 1, which is far beyond small strain.</summary>
    public static Hardening Linear(double yield, double slope) => new((0, yield), (1, yield + slope));

    /// <summary>The plastic strain that brings a trial stress back onto the curve, and the curve's slope there. The flow is not positive if it does not yield.</summary>
    /// <param name="relief">The stress that a unit of plastic strain takes away.</param>
    public (double Flow, double Slope) Return(double trial, double strain, double relief)
    {
        for (var i = 0; ; i++)
        {
            var (from, to) = (points[i], i + 1 < points.Length ? points[i + 1] : (Strain: double.PositiveInfinity, points[i].Stress));
            var slope = (to.Stress - from.Stress) / (to.Strain - from.Strain);
            var flow = (trial - from.Stress - slope * (strain - from.Strain)) / (relief + slope);
            if (i + 1 == points.Length || strain + Math.Max(flow, 0) < to.Strain)
            {
                return (flow, slope);
            }
        }
    }
}
