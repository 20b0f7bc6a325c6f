using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Materials;

namespace BracketFunctions.Fem.Contact;

/// <param name="Weights">Turn the nodes' displacements into the master's movement relative to the slave.</param>
internal readonly record struct ContactPoint(double Area, double Gap, double[] Weights);

/// <summary>
/// A piece of a slave surface that lies over a master. Friction is a return to the Coulomb cone. While a point slides, its friction
/// follows its pressure but not the other way round: that term is the unsymmetric part of the tangent.
/// </summary>
/// <param name="normal">From the slave towards the master.</param>
internal sealed class ContactPatch(int[] nodes, Vec3 normal, ContactPoint[] points, ContactLaw law) : Element(nodes)
{
    /// <summary>Left in the direction of sliding, so that a body held only by friction never makes the factorisation singular.</summary>
    private const double LeastDrag = 1e-4;

    private readonly Vec3[] slips = new Vec3[points.Length];
    private readonly Touch[] touches = new Touch[points.Length];
    private double[]? stiffness;
    private bool isClosed;
    private bool isSliding;

    public override Span<byte> History => MemoryMarshal.AsBytes(slips.AsSpan());

    /// <summary>The whole normal force.</summary>
    public double Thrust => points.Select((point, i) => point.Area * touches[i].Pressure).Sum();

    /// <summary>The frictional stress at its first point.</summary>
    public Vec3 Drag => touches[0].Drag;

    /// <summary>Starts from a displacement at which friction already held a stress.</summary>
    public void Resume(ReadOnlySpan<double> displacement, Vec3 drag)
    {
        for (var i = 0; i < points.Length; i++)
        {
            var slip = Relative(points[i], displacement) - drag * (1 / law.StickStiffness);
            slips[i] = slip - normal * slip.Dot(normal);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        Array.Clear(Force);
        isClosed = isSliding = false;
        for (var i = 0; i < points.Length; i++)
        {
            var movement = Relative(points[i], displacement);
            var (gap, sideways) = (points[i].Gap + movement.Dot(normal), movement - normal * movement.Dot(normal));
            if (gap > 0)
            {
                touches[i] = new Touch(false, 0, sideways, default, 0, default);
                continue;
            }

            var (pressure, trial) = (-law.NormalStiffness * gap, (sideways - slips[i]) * law.StickStiffness);
            var (wanted, limit) = (trial.Length, law.Friction * pressure);
            var slides = wanted > limit || law.Friction == 0;
            var (kept, direction) = !slides ? (1, default) : wanted > 0 ? (limit / wanted, trial * (1 / wanted)) : (0, default(Vec3));
            touches[i] = new Touch(true, pressure, slips[i] + (sideways - slips[i]) * (1 - kept), direction, kept, trial * kept);
            (isClosed, isSliding) = (true, isSliding || (slides && law.Friction > 0));
            var traction = (trial * kept - normal * pressure) * points[i].Area;
            for (var a = 0; a < Nodes.Length; a++)
            {
                (traction * points[i].Weights[a]).AddTo(Force, a);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double[]? Stiffness(double caution)
    {
        if (!isClosed)
        {
            return null;
        }

        var rows = MemoryMarshal.Cast<double, Vec3>((stiffness ??= new double[Force.Length * Force.Length]).AsSpan());
        rows.Clear();
        for (var i = 0; i < points.Length; i++)
        {
            if (touches[i] is not { IsClosed: true } touch)
            {
                continue;
            }

            // The secant stiffness across the sliding, and a share of it along: with none, a point can jump to and fro over sticking.
            var secant = law.StickStiffness * touch.Kept;
            var k = (Outer(normal) * (law.NormalStiffness - secant) - Outer(touch.Direction) * (secant * (1 - Math.Max(caution, LeastDrag)))).Plus(secant) * points[i].Area;
            var weights = points[i].Weights;
            for (var a = 0; a < Nodes.Length; a++)
            {
                for (var b = 0; b < Nodes.Length; b++)
                {
                    var both = weights[a] * weights[b];
                    rows[3 * a * Nodes.Length + b] += new Vec3(k.Xx, k.Xy, k.Zx) * both;
                    rows[(3 * a + 1) * Nodes.Length + b] += new Vec3(k.Xy, k.Yy, k.Yz) * both;
                    rows[(3 * a + 2) * Nodes.Length + b] += new Vec3(k.Zx, k.Yz, k.Zz) * both;
                }
            }
        }

        return stiffness;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddUnsymmetric(ReadOnlySpan<double> vector, Span<double> product)
    {
        for (var i = 0; isSliding && i < points.Length; i++)
        {
            if (touches[i] is { IsClosed: true, Kept: < 1 })
            {
                var drag = touches[i].Direction * (-law.Friction * law.NormalStiffness * points[i].Area * Relative(points[i], vector).Dot(normal));
                for (var a = 0; a < Nodes.Length; a++)
                {
                    (drag * points[i].Weights[a]).AddTo(product, Nodes[a]);
                }
            }
        }
    }

    public override void Commit()
    {
        for (var i = 0; i < points.Length; i++)
        {
            slips[i] = touches[i].Slip;
        }
    }

    private static SymmetricTensor Outer(Vec3 v) => new(v.X * v.X, v.Y * v.Y, v.Z * v.Z, v.X * v.Y, v.Y * v.Z, v.Z * v.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vec3 Relative(in ContactPoint point, ReadOnlySpan<double> vector)
    {
        Vec3 sum = default;
        for (var a = 0; a < Nodes.Length; a++)
        {
            sum += Vec3.At(vector, Nodes[a]) * point.Weights[a];
        }

        return sum;
    }

    /// <param name="Slip">The sliding so far, if this state is committed.</param>
    /// <param name="Direction">Of sliding; zero while it sticks.</param>
    /// <param name="Kept">The share of the sticking traction that friction allows.</param>
    private readonly record struct Touch(bool IsClosed, double Pressure, Vec3 Slip, Vec3 Direction, double Kept, Vec3 Drag);
}
