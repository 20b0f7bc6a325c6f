using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Fem.Elements.BrickShape;

namespace BracketFunctions.Fem.Elements;

/// <summary>A brick with incompatible modes. Its nine inner unknowns are balanced inside the element at every evaluation, so the solver sees only the corners.</summary>
/// <param name="remembered">How many numbers the history holds besides the points' plastic states.</param>
internal abstract class BendingBrick(Mesh mesh, Brick brick, VonMises material, int remembered) : Solid(mesh, brick, material)
{
    protected const int Inner = Unknowns - Outer;

    private const int MaxInnerIterations = 30;

    private readonly double[] history = new double[Points * Unsafe.SizeOf<PlasticState>() / sizeof(double) + remembered];

    public override Span<byte> History => MemoryMarshal.AsBytes(history.AsSpan());

    /// <summary>The corners' unknowns, then the inner ones.</summary>
    protected double[] Moves { get; } = new double[Unknowns];

    protected Response[] Responses { get; } = new Response[Points];

    protected double[] Pressures { get; } = new double[Points];

    protected Span<double> Remembered => history.AsSpan(^remembered);

    private Span<PlasticState> States => MemoryMarshal.Cast<double, PlasticState>(history.AsSpan());

    public override double PlasticStrainAt(int point) => Responses[point].State.Equivalent;

    public override void Commit()
    {
        for (var point = 0; point < Points; point++)
        {
            States[point] = Responses[point].State;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected static SymmetricTensor StrainOf(in (Vec3 X, Vec3 Y, Vec3 Z) by) => new(by.X.X, by.Y.Y, by.Z.Z, (by.X.Y + by.Y.X) / 2, (by.Y.Z + by.Z.Y) / 2, (by.Z.X + by.X.Z) / 2);

    protected override SymmetricTensor StressAt(int point) => Responses[point].Stress.Plus(Pressures[point]);

    /// <summary>Finds every point's stress from <see cref="Moves"/>.</summary>
    protected abstract void Respond();

    protected abstract void Integrate(Span<double> force);

    /// <summary>The tangent among the shapes from a given one on.</summary>
    protected abstract void Tangent(int first, Span<double> tangent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Gather(ReadOnlySpan<double> displacement)
    {
        for (var i = 0; i < Outer; i++)
        {
            Moves[i] = displacement[3 * Nodes[i / 3] + i % 3];
        }
    }

    /// <summary>The derivatives of the movement that a range of the shapes gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected (Vec3 X, Vec3 Y, Vec3 Z) Gradient(ReadOnlySpan<Vec3> moves, int point, int from, int to)
    {
        Vec3 byX = default, byY = default, byZ = default;
        for (var a = from; a < to; a++)
        {
            var (move, gradient) = (moves[a], Shape.Gradients[point * Shapes + a]);
            byX += move * gradient.X;
            byY += move * gradient.Y;
            byZ += move * gradient.Z;
        }

        return (byX, byY, byZ);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void RespondAt(int point, in SymmetricTensor deviator, double swelling) =>
        (Responses[point], Pressures[point]) = (Material.Respond(deviator, States[point]), Material.Bulk * swelling);

    /// <summary>Newton's method on the inner unknowns, halving any step that overshoots the least energy by much.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void BalanceModes()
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
                Vectors.AddScaled(taken - length, step, Moves.AsSpan(Outer));
                Respond();
                Integrate(force);
            }
        }

        force[..Outer].CopyTo(Force);
    }

    /// <summary>One point's share of the small-strain tangent, in the blocks on and below the diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void AddMaterialTangent(int point, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<Vec3> dilatations, Span<Vec3> rows)
    {
        ref readonly var response = ref Responses[point];
        var (weight, count) = (Shape.Weights[point], gradients.Length);
        var (shear, bulk) = (response.Shear * weight, Material.Bulk * weight);
        var flow = response.Softening > 0 ? response.Stress * (Math.Sqrt(response.Softening * weight) / response.Stress.Norm) : default;
        Span<Vec3> flows = stackalloc Vec3[Shapes];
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

    /// <summary>Eliminates the inner unknowns from the tangent.</summary>
    /// <param name="modes">Receives the inner unknowns per corner displacement, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected void Condense(Span<double> stiffness, Span<double> modes)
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
