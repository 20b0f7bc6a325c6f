using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>Pushes a rigid plate through its travel, or until some anchor comes to the end of its curve, which is never carried on.</summary>
/// <param name="load">The design load, if there is one.</param>
internal sealed class PathTracer(LoadedGroup group, ShearCurve curve, double clearance, double travel, double? load)
{
    private const int Steps = 40;
    private const int Bisections = 22;

    /// <summary>The most, as a share of its peak, that an anchor's force changes between two points of a detailed curve.</summary>
    private const double LargestChange = 0.08;

    public LoadedGroup Group => group;

    public double Clearance => clearance;

    /// <param name="detailed">Otherwise the steps are even and contacts only roughly placed, which is enough to rank one path against another.</param>
    public BearingPath Trace(Point[] offsets, bool detailed = true)
    {
        var (plate, bearing) = (new RigidPlate(group, curve, offsets, clearance), BearingPath.BearingShare * curve.Peak);
        var (points, contacts, before) = (new List<Point> { default }, new double?[offsets.Length], new double[offsets.Length]);
        var atLoad = load == 0 ? plate.State() : null;
        for (var (step, ended) = (travel / Steps, false); !ended; step = Math.Min(2 * step, travel / Steps))
        {
            var from = points[^1].X;
            plate.MoveTo(from + step > travel - 1e-9 ? travel : from + step);
            while (detailed && step > travel / 4000 && LargestDifference(plate.Forces, before) > LargestChange * curve.Peak)
            {
                step /= 2;
                plate.MoveTo(Math.Min(from + step, travel));
            }

            // Each search for an event ends at or before the last, so the step ends at whichever comes first.
            StopAt(plate, from, PastCurve);
            StopAt(plate, from, () => detailed && StartsToBear());
            StopAt(plate, from, ReachesLoad);
            (atLoad, ended) = (ReachesLoad() ? plate.State() : atLoad, PastCurve() || plate.Slip == travel);
            for (var i = 0; i < contacts.Length; i++)
            {
                contacts[i] ??= plate.Forces[i] > 0.9 * bearing ? Math.Round(plate.Slip, 3) : null;
            }

            plate.Commit();
            plate.Forces.CopyTo(before);
            points.Add(new Point(plate.Slip, Math.Max(0, plate.Force)));
        }

        return new BearingPath(offsets, [.. points], contacts, plate.State()) { AtLoad = atLoad };

        bool PastCurve() => plate.LongestSlip > curve.End + 1e-6;

        bool ReachesLoad() => atLoad is null && plate.Force >= load;

        bool StartsToBear() => Enumerable.Range(0, contacts.Length).Any(i => contacts[i] is null && plate.Forces[i] > bearing);
    }

    private static double LargestDifference(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var largest = 0.0;
        for (var i = 0; i < a.Length; i++)
        {
            largest = Math.Max(largest, Math.Abs(a[i] - b[i]));
        }

        return largest;
    }

    /// <summary>If something has happened since a slip, moves the plate back to just after it did.</summary>
    private static void StopAt(RigidPlate plate, double from, Func<bool> happened)
    {
        if (!happened())
        {
            return;
        }

        var to = plate.Slip;
        for (var i = 0; i < Bisections; i++)
        {
            plate.MoveTo((from + to) / 2);
            (from, to) = happened() ? (from, plate.Slip) : (plate.Slip, to);
        }

        plate.MoveTo(to);
    }
}
