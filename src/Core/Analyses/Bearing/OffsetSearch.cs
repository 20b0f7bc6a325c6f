namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>
/// Looks for the anchors' worst places in their holes. Each in turn stands against the wall that will bear on it, with the others against
/// the far wall. A plate can turn away from one early anchor but not from two, so more are then added while the strain goes on rising.
/// </summary>
internal static class OffsetSearch
{
    private const int MostEarly = 3;

    /// <summary>Less of a difference than this is a tie, which goes to the first in input order.</summary>
    private const double Margin = 1e-4;

    /// <returns>The path with the most strain, and the least capacity of any that was tried.</returns>
    public static (BearingPath Worst, double Capacity) Run(PathTracer tracer)
    {
        var anchors = Enumerable.Range(0, tracer.Group.Holes.Length).ToList();
        List<int> early = [];
        BearingPath? worst = null, weakest = null;
        for (var round = 0; round < MostEarly && early.Count == round; round++)
        {
            int? added = null;
            foreach (var anchor in anchors.Except(early).Take(tracer.Clearance == 0 ? 1 - round : anchors.Count))
            {
                var path = tracer.Trace([.. anchors.Select(i => tracer.Group.Push(i) * (i == anchor || early.Contains(i) ? -tracer.Clearance : tracer.Clearance))], detailed: false);
                (worst, added) = worst is null || path.Judged.MeanStrain > worst.Judged.MeanStrain * (1 + Margin) ? (path, anchor) : (worst, added);
                weakest = weakest is null || path.Capacity < weakest.Capacity * (1 - Margin) ? path : weakest;
            }

            early.AddRange(added is { } next ? [next] : []);
        }

        var detailed = tracer.Trace(worst!.Offsets);
        return (detailed, Math.Min(detailed.Capacity, weakest == worst ? detailed.Capacity : tracer.Trace(weakest!.Offsets).Capacity));
    }
}
