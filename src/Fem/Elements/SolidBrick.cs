using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Fem.Elements.BrickShape;

namespace BracketFunctions.Fem.Elements;

/// <summary>The small-strain brick. While it has never yielded, its inner unknowns follow from the corners by one stored matrix.</summary>
internal sealed class SolidBrick : BendingBrick
{
    private readonly double[] elasticStiffness = new double[Outer * Outer];
    private readonly double[] elasticModes = new double[Inner * Outer];
    private double[]? plasticStiffness;
    private bool hasYielded;
    private bool isFlowing;

    public SolidBrick(Mesh mesh, Brick brick, VonMises material)
        : base(mesh, brick, material, remembered: 0)
    {
        Respond();
        Condense(elasticStiffness, elasticModes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        Gather(displacement);
        Vectors.Multiply(elasticModes, Moves.AsSpan(0, Outer), Moves.AsSpan(Outer));
        Respond();
        if (hasYielded)
        {
            BalanceModes();
        }
        else
        {
            Vectors.Multiply(elasticStiffness, Moves.AsSpan(0, Outer), Force);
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Respond()
    {
        var moves = MemoryMarshal.Cast<double, Vec3>(Moves.AsSpan());
        hasYielded = isFlowing = false;
        for (var point = 0; point < Points; point++)
        {
            var swelling = 0.0;
            for (var a = 0; a < Shapes; a++)
            {
                swelling += moves[a].Dot(Shape.Dilatations[point * Shapes + a]);
            }

            RespondAt(point, StrainOf(Gradient(moves, point, 0, Shapes)).Deviator, swelling);
            hasYielded |= Responses[point].State.Equivalent > 0;
            isFlowing |= Responses[point].Softening != 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Integrate(Span<double> force)
    {
        var sums = MemoryMarshal.Cast<double, Vec3>(force);
        sums.Clear();
        for (var point = 0; point < Points; point++)
        {
            var (stress, pressure) = (Responses[point].Stress * Shape.Weights[point], Pressures[point] * Shape.Weights[point]);
            for (var a = 0; a < Shapes; a++)
            {
                sums[a] += stress * Shape.Gradients[point * Shapes + a] + Shape.Dilatations[point * Shapes + a] * pressure;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Tangent(int first, Span<double> tangent)
    {
        var count = Shapes - first;
        var rows = MemoryMarshal.Cast<double, Vec3>(tangent);
        rows.Clear();
        for (var point = 0; point < Points; point++)
        {
            AddMaterialTangent(point, Shape.Gradients.AsSpan(point * Shapes + first, count), Shape.Dilatations.AsSpan(point * Shapes + first, count), rows);
        }

        SmallSystems.MirrorLower(tangent, 3 * count);
    }
}
