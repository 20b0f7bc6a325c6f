using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <summary>
/// A rigid plate on anchors that each follow one curve, once they have crossed their own gaps. At a given slip its other two motions
/// are free, and are found as the nearest minimum of the work done.
/// </summary>
/// <param name="offsets">Each anchor's place in its hole.</param>
/// <param name="clearance">Half the oversize.</param>
internal sealed class RigidPlate(LoadedGroup group, ShearCurve curve, Point[] offsets, double clearance)
{
    private const int MaxIterations = 400;

    /// <summary>In mm. Past yield the tangent is nearly zero, and a whole step of Newton's could leap to another minimum.</summary>
    private const double LongestStep = 1;

    /// <summary>A spring to the last position, kN/mm, far too weak to carry anything. It keeps a loose plate where it was.</summary>
    private readonly double tether = 1e-6 * curve.Peak;
    private readonly double[] reached = new double[offsets.Length];
    private readonly double[] slips = new double[offsets.Length];
    private readonly double[] forces = new double[offsets.Length];
    private Point settled;
    private Point free;
    private Point gradient;
    private (double Xx, double Xy, double Yy) stiffness;

    public double Slip { get; private set; }

    /// <summary>The load that holds the plate there.</summary>
    public double Force { get; private set; }

    public ReadOnlySpan<double> Forces => forces;

    /// <summary>The most that any anchor has slipped after crossing its gap.</summary>
    public double LongestSlip => slips.Max();

    /// <summary>Finds equilibrium at a slip, starting from the last state that was committed.</summary>
    /// <exception cref="CalculationException">There is none to be found.</exception>
    public RigidPlate MoveTo(double slip)
    {
        Slip = slip;
        Evaluate(settled);
        for (var iteration = 0; iteration < MaxIterations && gradient.Length > 1e-8 * curve.Peak + 1e-7 * Force; iteration++)
        {
            var (xx, xy, yy) = stiffness;
            var step = new Point(xy * gradient.Y - yy * gradient.X, xy * gradient.X - xx * gradient.Y) * (1 / (xx * yy - xy * xy));
            Descend(step * Math.Min(1, LongestStep / step.Length));
        }

        return gradient.Length <= 1e-4 * (curve.Peak + Force) ? this : throw new CalculationException(new(
            $"片利きの計算で、すべり {slip:0.###} mm におけるプレートのつり合い位置が求まりませんでした。",
            $"Uneven bearing: no position was found in which the plate balances at a slip of {slip:0.###} mm."));
    }

    public void Commit()
    {
        settled = free;
        for (var i = 0; i < reached.Length; i++)
        {
            reached[i] = Math.Max(reached[i], slips[i]);
        }
    }

    public PlateState State() => new(Slip, Force, group.Rotation(Slip, free.Y), [.. forces.Select((force, i) =>
    {
        var (mean, peak) = curve.StrainAt(Math.Max(reached[i], slips[i]));
        return new AnchorState(force, mean, peak);
    })]);

    /// <summary>Takes a step, or bisects it until the slope along it has mostly gone.</summary>
    private void Descend(Point step)
    {
        var (from, start, low, high) = (free, -gradient.Dot(step), 0.0, 1.0);
        Evaluate(from + step);
        for (var halving = 0; halving < 40 && (gradient.Dot(step) > 0.5 * start || (halving > 0 && gradient.Dot(step) < -0.5 * start)); halving++)
        {
            var middle = (low + high) / 2;
            Evaluate(from + step * middle);
            (low, high) = gradient.Dot(step) > 0 ? (low, middle) : (middle, high);
        }
    }

    /// <param name="motion">Across the load, and turning.</param>
    private void Evaluate(Point motion)
    {
        (free, Force, gradient, stiffness) = (motion, 0, (motion - settled) * tether, (tether, 0, tether));
        for (var i = 0; i < offsets.Length; i++)
        {
            var (along, across, turning) = group.Holes[i];
            var shift = along * Slip + across * motion.X + turning * motion.Y - offsets[i];
            var distance = shift.Length;
            (slips[i], forces[i]) = (Math.Max(0, distance - clearance), 0);
            if (slips[i] == 0)
            {
                continue;
            }

            // Softening is left out of the stiffness, so that every step goes downhill.
            var (force, slope) = curve.Resist(slips[i], reached[i]);
            var push = shift * (1 / distance);
            var (radial, round) = (new Point(push.Dot(across), push.Dot(turning)), new Point(push.Cross(across), push.Cross(turning)));
            var (k, g) = (Math.Max(0, slope), force / distance);
            (forces[i], Force, gradient) = (force, Force + force * push.Dot(along), gradient + radial * force);
            stiffness.Xx += k * radial.X * radial.X + g * round.X * round.X;
            stiffness.Xy += k * radial.X * radial.Y + g * round.X * round.Y;
            stiffness.Yy += k * radial.Y * radial.Y + g * round.Y * round.Y;
        }
    }
}
