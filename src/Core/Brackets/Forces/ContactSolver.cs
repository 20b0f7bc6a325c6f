using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>
/// A rigid plate on concrete that takes compression only, held by springs that take tension only. The unknown is a plane s: the
/// concrete's stress is min(s, 0) and a spring's force is its area times max(s, 0). The energy is convex in s and grows in every
/// direction while the springs lie inside the plate, so Newton's method with a line search reaches the minimum from any start.
/// </summary>
internal sealed class ContactSolver
{
    private const int MaxIterations = 200;
    private const double Converged = 1e-14;

    /// <summary>What rounding may leave in the most ill-conditioned layouts, relative to the load.</summary>
    private const double Acceptable = 1e-8;

    /// <summary>A concrete force under this share of the load is what is left of a contact that is vanishing.</summary>
    private const double NoContact = 1e-11;

    private readonly Point[] corners;
    private readonly Point[] springs;
    private readonly double width;
    private readonly double height;
    private readonly double springArea;

    /// <param name="springs">Strictly inside the plate. The origin should lie among them.</param>
    /// <param name="springArea">Of each: its steel area times the modular ratio.</param>
    public ContactSolver(Box plate, IEnumerable<Point> springs, double springArea)
    {
        // Solved on a unit square, so that the plate's size and shape do not affect the conditioning.
        (width, height) = (plate.Width, plate.Height);
        corners = Array.ConvertAll(plate.Corners, Shrink);
        this.springs = [.. springs.Select(Shrink)];
        this.springArea = springArea / (width * height);
    }

    /// <summary>Finds the stresses whose sum, and whose first moments Σ T·x and Σ T·y, are those given. Tension is positive.</summary>
    public ContactSolution Solve(double force, double firstMomentX, double firstMomentY)
    {
        var load = new Column(force, firstMomentX / width, firstMomentY / height);
        var size = load.Largest;
        if (size == 0)
        {
            return new ContactSolution(default, [], 0, default);
        }

        var s = Minimise(new Column(load.A / size, load.X / size, load.Y / size));
        var scale = size / (width * height);
        var stress = new Plane(s.A * scale, s.X * scale / width, s.Y * scale / height);

        Span<Point> zone = stackalloc Point[corners.Length + 1];
        zone = zone[..s.AsPlane.ClipNegative(corners, zone)];
        var concrete = Integrate(zone, s.AsPlane).Force;
        return -concrete.A <= NoContact
            ? new ContactSolution(stress, [], 0, default)
            : new ContactSolution(stress, Array.ConvertAll(zone.ToArray(), Grow), -concrete.A * size, Grow(new Point(concrete.X, concrete.Y) * (1 / concrete.A)));
    }

    /// <summary>The force and stiffness of a pressed polygon. Its triangles' edge midpoints integrate a quadratic exactly.</summary>
    private static (Column Force, Matrix Stiffness) Integrate(ReadOnlySpan<Point> zone, Plane s)
    {
        (Column Force, Matrix Stiffness) sum = default;
        for (var i = 2; i < zone.Length; i++)
        {
            var (a, b, c) = (zone[0], zone[i - 1], zone[i]);
            var weight = (b - a).Cross(c - a) / 6;
            foreach (var point in (ReadOnlySpan<Point>)[(a + b) * 0.5, (b + c) * 0.5, (c + a) * 0.5])
            {
                sum = (sum.Force + Column.At(point) * (weight * s.At(point)), sum.Stiffness.Plus(point, weight));
            }
        }

        return sum;
    }

    private Column Minimise(Column load)
    {
        var uncracked = springs.Aggregate(Integrate(corners, default).Stiffness, (sum, spring) => sum.Plus(spring, springArea));
        var state = Evaluate(uncracked.Solve(load), load);
        var best = state;
        for (var iteration = 0; iteration < MaxIterations && best.Error > Converged; iteration++)
        {
            var step = state.Stiffness.Solve(state.Excess) * -1;
            var full = Evaluate(state.S + step, load);
            state = full.Error < best.Error / 2 || full.Excess.Dot(step) <= 0 ? full : SearchLine(state, step, load);
            if (state.Error < best.Error)
            {
                best = state;
            }
            else if (best.Error < Acceptable / 1000)
            {
                break;
            }
        }

        return best.Error <= Acceptable
            ? best.S
            : throw new CalculationException(new("接触モデルの釣合い解が得られませんでした。", "The contact model found no equilibrium."));
    }

    /// <summary>Bisects for the least energy along a step that overshot it. The slope rises monotonically, since the energy is convex.</summary>
    private State SearchLine(State start, Column step, Column load)
    {
        var slopeAtStart = start.Excess.Dot(step);
        var (low, high, reached) = (0.0, 1.0, start);
        for (var halving = 0; halving < MaxIterations; halving++)
        {
            var middle = (low + high) / 2;
            var trial = Evaluate(start.S + step * middle, load);
            var slope = trial.Excess.Dot(step);
            if (Math.Abs(slope) <= 0.1 * Math.Abs(slopeAtStart))
            {
                return trial;
            }

            (low, high, reached) = slope < 0 ? (middle, high, trial) : (low, middle, reached);
        }

        return reached;
    }

    private State Evaluate(Column s, Column load)
    {
        var plane = s.AsPlane;
        Span<Point> zone = stackalloc Point[corners.Length + 1];
        var (force, stiffness) = Integrate(zone[..plane.ClipNegative(corners, zone)], plane);
        foreach (var spring in springs)
        {
            if (plane.At(spring) is > 0 and var stretch)
            {
                force += Column.At(spring) * (springArea * stretch);
                stiffness = stiffness.Plus(spring, springArea);
            }
        }

        return new State(s, force + load * -1, stiffness);
    }

    private Point Shrink(Point point) => new(point.X / width, point.Y / height);

    private Point Grow(Point point) => new(point.X * width, point.Y * height);

    private readonly record struct State(Column S, Column Excess, Matrix Stiffness)
    {
        public double Error => Excess.Largest;
    }

    /// <summary>Coefficients of 1, x and y.</summary>
    private readonly record struct Column(double A, double X, double Y)
    {
        public double Largest => new Vector(A, X, Y).LargestComponent;

        public Plane AsPlane => new(A, X, Y);

        public static Column At(Point point) => new(1, point.X, point.Y);

        public static Column operator +(Column a, Column b) => new(a.A + b.A, a.X + b.X, a.Y + b.Y);

        public static Column operator *(Column a, double factor) => new(a.A * factor, a.X * factor, a.Y * factor);

        public double Dot(Column other) => A * other.A + X * other.X + Y * other.Y;
    }

    /// <summary>The area and its first and second moments.</summary>
    private readonly record struct Matrix(double A, double X, double Y, double Xx, double Xy, double Yy)
    {
        public Matrix Plus(Point p, double area) =>
            new(A + area, X + area * p.X, Y + area * p.Y, Xx + area * p.X * p.X, Xy + area * p.X * p.Y, Yy + area * p.Y * p.Y);

        /// <summary>
        /// By LDLᵀ. With no contact and springs on one line the plate is free to rock; a floor under the pivots then gives a long
        /// step in that direction, which the line search ends where the plate meets the concrete.
        /// </summary>
        public Column Solve(Column b)
        {
            var floor = 1e-15 * A;
            var (x, y) = (X / A, Y / A);
            var (xx, xy) = (Math.Max(Xx - x * X, floor), Xy - x * Y);
            var yy = Math.Max(Yy - y * Y - xy * xy / xx, floor);
            var (bx, by) = (b.X - x * b.A, b.Y - y * b.A);
            var slopeY = (by - xy / xx * bx) / yy;
            var slopeX = (bx - xy * slopeY) / xx;
            return new Column(b.A / A - x * slopeX - y * slopeY, slopeX, slopeY);
        }
    }
}

/// <param name="Zone">The pressed part of the plate; empty if it lifts off altogether.</param>
/// <param name="Compression">The concrete's whole force, positive.</param>
/// <param name="Centre">Where that force acts.</param>
internal sealed record ContactSolution(Plane Stress, Point[] Zone, double Compression, Point Centre);
