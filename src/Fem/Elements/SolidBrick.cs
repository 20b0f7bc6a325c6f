using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Fem.Elements.BrickShape;

namespace BracketFunctions.Fem.Elements;

/// <summary>
/// A small-strain brick with incompatible modes. Its nine inner unknowns are balanced inside the element at every evaluation, so
/// the solver sees only the corners. While it has never yielded they follow from the corners by one stored matrix.
/// </summary>
internal sealed class SolidBrick : Solid
{
    private const int Inner = Unknowns - Outer;
    private const int MaxInnerIterations = 30;

    private readonly double[] elasticStiffness = new double[Outer * Outer];
    private readonly double[] elasticModes = new double[Inner * Outer];
    private readonly PlasticState[] history = new PlasticState[Points];
    private readonly Response[] responses = new Response[Points];
    private readonly double[] pressures = new double[Points];
    private readonly double[] unknowns = new double[Unknowns];
    private double[]? plasticStiffness;
    private bool isFlowing;

    public SolidBrick(Mesh mesh, Brick brick, VonMises material)
        : base(mesh, brick, material)
    {
        Respond();
        Condense(elasticStiffness, elasticModes);
    }

    public override Span<byte> History => MemoryMarshal.AsBytes(history.AsSpan());

    public override double PlasticStrainAt(int point) => responses[point].State.Equivalent;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        for (var i = 0; i < Outer; i++)
        {
            unknowns[i] = displacement[3 * Nodes[i / 3] + i % 3];
        }

        Vectors.Multiply(elasticModes, unknowns.AsSpan(0, Outer), unknowns.AsSpan(Outer));
        if (Respond())
        {
            BalanceModes();
        }
        else
        {
            Vectors.Multiply(elasticStiffness, unknowns.AsSpan(0, Outer), Force);
        }
    }

    public override double[] Stiffness(double caution)
    {
        if (isFlowing)
        {
            Condense(plasticStiffness ??= new double[Outer * Outer], []);
        }

        return isFlowing ? plasticStiffness! : elasticStiffness;
    }

    public override void Commit()
    {
        for (var point = 0; point < Points; point++)
        {
            history[point] = responses[point].State;
        }
    }

    protected override SymmetricTensor StressAt(int point) => responses[point].Stress.Plus(pressures[point]);

    /// <summary>Finds every point's stress from the unknowns.</summary>
    /// <returns>Whether any point has plastic strain.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Respond()
    {
        var moves = MemoryMarshal.Cast<double, Vec3>(unknowns.AsSpan());
        var hasYielded = isFlowing = false;
        for (var point = 0; point < Points; point++)
        {
            Vec3 byX = default, byY = default, byZ = default;
            var swelling = 0.0;
            for (var a = 0; a < Shapes; a++)
            {
                var (move, gradient) = (moves[a], Shape.Gradients[point * Shapes + a]);
                byX += move * gradient.X;
                byY += move * gradient.Y;
                byZ += move * gradient.Z;
                swelling += move.Dot(Shape.Dilatations[point * Shapes + a]);
            }

            var strain = new SymmetricTensor(byX.X, byY.Y, byZ.Z, (byX.Y + byY.X) / 2, (byY.Z + byZ.Y) / 2, (byZ.X + byX.Z) / 2);
            responses[point] = Material.Respond(strain.Deviator, history[point]);
            pressures[point] = Material.Bulk * swelling;
            hasYielded |= responses[point].State.Equivalent > 0;
            isFlowing |= responses[point].Softening != 0;
        }

        return hasYielded;
    }

    /// <summary>Newton's method on the inner unknowns, halving any step that overshoots the least energy by much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void BalanceModes()
    {
        Span<double> force = stackalloc double[Unknowns];
        Span<double> tangent = stackalloc double[Inner * Inner];
        Span<double> step = stackalloc double[Inner];
        var excess = force[Outer..];
        Integrate(force);
        for (var iteration = 0; iteration < MaxInnerIterations && Vectors.Dot(excess, excess) > 1e-20 * Vectors.Dot(force, force); iteration++)
        {
            Tangent(Outer / 3, tangent);
            excess.CopyTo(step);
            SmallSystems.Solve(tangent, Inner, step);
            var slope = Vectors.Dot(step, excess);
            for (var (length, taken) = (1.0, 0.0); taken == 0 || (length > 1e-3 && Vectors.Dot(step, excess) < -0.5 * slope); (taken, length) = (length, length / 2))
            {
                Vectors.AddScaled(taken - length, step, unknowns.AsSpan(Outer));
                Respond();
                Integrate(force);
            }
        }

        force[..Outer].CopyTo(Force);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Integrate(Span<double> force)
    {
        var sums = MemoryMarshal.Cast<double, Vec3>(force);
        sums.Clear();
        for (var point = 0; point < Points; point++)
        {
            var (stress, pressure) = (responses[point].Stress * Shape.Weights[point], pressures[point] * Shape.Weights[point]);
            for (var a = 0; a < Shapes; a++)
            {
                sums[a] += stress * Shape.Gradients[point * Shapes + a] + Shape.Dilatations[point * Shapes + a] * pressure;
            }
        }
    }

    /// <summary>The tangent among the shapes from a given one on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tangent(int first, Span<double> tangent)
    {
        var count = Shapes - first;
        var rows = MemoryMarshal.Cast<double, Vec3>(tangent);
        Span<Vec3> flows = stackalloc Vec3[count];
        rows.Clear();
        for (var point = 0; point < Points; point++)
        {
            ref readonly var response = ref responses[point];
            var weight = Shape.Weights[point];
            var (shear, bulk) = (response.Shear * weight, Material.Bulk * weight);
            var flow = response.Softening > 0 ? response.Stress * (Math.Sqrt(response.Softening * weight) / response.Stress.Norm) : default;
            var gradients = Shape.Gradients.AsSpan(point * Shapes + first, count);
            var dilatations = Shape.Dilatations.AsSpan(point * Shapes + first, count);
            for (var a = 0; a < count; a++)
            {
                flows[a] = flow * gradients[a];
                var (g, d, n) = (gradients[a] * shear, dilatations[a] * bulk, flows[a]);
                var third = g * (2.0 / 3);
                for (var b = 0; b <= a; b++)
                {
                    var (h, e, m) = (gradients[b], dilatations[b], flows[b]);
                    var both = g.Dot(h);
                    rows[3 * a * count + b] += new Vec3(both, 0, 0) + g * h.X - h * third.X + e * d.X - m * n.X;
                    rows[(3 * a + 1) * count + b] += new Vec3(0, both, 0) + g * h.Y - h * third.Y + e * d.Y - m * n.Y;
                    rows[(3 * a + 2) * count + b] += new Vec3(0, 0, both) + g * h.Z - h * third.Z + e * d.Z - m * n.Z;
                }
            }
        }

        SmallSystems.MirrorLower(tangent, 3 * count);
    }

    /// <summary>Eliminates the inner unknowns from the tangent.</summary>
    /// <param name="modes">Receives the inner unknowns per corner displacement, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Condense(Span<double> stiffness, Span<double> modes)
    {
        Span<double> whole = stackalloc double[Unknowns * Unknowns];
        Span<double> inner = stackalloc double[Inner * Inner];
        Span<double> solved = stackalloc double[Inner * Outer];
        Tangent(0, whole);
        for (var i = 0; i < Inner; i++)
        {
            whole.Slice((Outer + i) * Unknowns + Outer, Inner).CopyTo(inner[(i * Inner)..]);
            Vectors.AddScaled(-1, whole.Slice((Outer + i) * Unknowns, Outer), solved.Slice(i * Outer, Outer));
        }

        SmallSystems.Solve(inner, Inner, solved);
        solved[..modes.Length].CopyTo(modes);
        for (var row = 0; row < Outer; row++)
        {
            var target = stiffness.Slice(row * Outer, Outer);
            whole.Slice(row * Unknowns, Outer).CopyTo(target);
            for (var i = 0; i < Inner; i++)
            {
                Vectors.AddScaled(whole[row * Unknowns + Outer + i], solved.Slice(i * Outer, Outer), target);
            }
        }
    }
}
