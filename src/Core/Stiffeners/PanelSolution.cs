using BracketFunctions.Core.Analyses;

namespace BracketFunctions.Core.Stiffeners;

/// <param name="LoadRatio">Over the squash load of the net section, P′YSA.</param>
/// <param name="FlangeForces">The compression in all that is added, kN, at each station.</param>
internal sealed record PanelStep(double StrainRatio, double LoadRatio, double[] FlangeForces);

/// <param name="Stations">From the flange's end, which is the first, to mid-length, mm.</param>
/// <param name="Side">The stiffener's middle plane at the last step, with its von Mises stress.</param>
internal sealed record PanelSolution(PanelInput Input, Effort Effort, double[] Stations, PanelStep[] Steps, Plot Side) : Solution(Effort)
{
    /// <summary>ΔL, mm. It is fixed, since over one brick the flow at the flange's end would grow without bound as the mesh is refined.</summary>
    public const double Interval = 25;

    public PanelStep Peak() => Steps.MaxBy(step => step.LoadRatio)!;

    /// <summary>From no load to the peak.</summary>
    public PanelStep[] Rising() => Steps[..(Array.IndexOf(Steps, Peak()) + 1)];

    /// <returns>Null if the load never gets that high.</returns>
    public PanelStep? AtLoad(double loadRatio)
    {
        if (Array.FindIndex(Steps, 1, step => step.LoadRatio >= loadRatio) is not (> 0 and var next))
        {
            return null;
        }

        var (from, to) = (Steps[next - 1], Steps[next]);
        var share = (loadRatio - from.LoadRatio) / (to.LoadRatio - from.LoadRatio);
        return new PanelStep(double.Lerp(from.StrainRatio, to.StrainRatio, share), loadRatio, [.. from.FlangeForces.Zip(to.FlangeForces, (a, b) => double.Lerp(a, b, share))]);
    }

    /// <summary>The paper's SH = ΔN/ΔL, in N/mm, at the middle of each interval.</summary>
    public IEnumerable<(double At, double Flow)> ShearFlow(PanelStep step) => Enumerable.Range(0, (int)Math.Ceiling(Stations[^1] / Interval))
        .Select(i => ((i + 0.5) * Interval, 1000 * (FlangeForce(step, (i + 1) * Interval) - FlangeForce(step, i * Interval)) / Interval));

    public double FlangeForce(PanelStep step, double at) => Array.FindIndex(Stations, 1, station => station >= at) is > 0 and var next
        ? double.Lerp(step.FlangeForces[next - 1], step.FlangeForces[next], (at - Stations[next - 1]) / (Stations[next] - Stations[next - 1]))
        : step.FlangeForces[^1];
}
