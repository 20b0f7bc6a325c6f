using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Fem.Elements.BrickShape;

namespace BracketFunctions.Fem.Elements;

/// <summary>
/// A brick for thin walls that buckle: any rotation, but strains of a few per cent at most. The material's law is between Green's strain and
/// the second Piola–Kirchhoff stress. The incompatible modes add to that strain and not to the displacement, so compression cannot buckle them.
/// </summary>
internal sealed class TurningBrick(Mesh mesh, Brick brick, VonMises material) : BendingBrick(mesh, brick, material, remembered: Inner)
{
    private readonly Matrix3[] deformations = new Matrix3[Points];
    private readonly double[] stiffness = new double[Outer * Outer];

    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        Gather(displacement);
        Remembered.CopyTo(Moves.AsSpan(Outer));
        var moves = MemoryMarshal.Cast<double, Vec3>(Moves.AsSpan());
        for (var point = 0; point < Points; point++)
        {
            var (byX, byY, byZ) = Gradient(moves, point, 0, Points);
            deformations[point] = new Matrix3(byX + new Vec3(1, 0, 0), byY + new Vec3(0, 1, 0), byZ + new Vec3(0, 0, 1));
        }

        Respond();
        BalanceModes();
    }

    public override double[] Stiffness(double caution)
    {
        Condense(stiffness, []);
        return stiffness;
    }

    public override void Commit()
    {
        base.Commit();
        Moves.AsSpan(Outer).CopyTo(Remembered);
    }

    protected override SymmetricTensor StressAt(int point) => deformations[point].Push(base.StressAt(point)) * (1 / deformations[point].Determinant);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Respond()
    {
        var moves = MemoryMarshal.Cast<double, Vec3>(Moves.AsSpan());
        for (var point = 0; point < Points; point++)
        {
            ref readonly var f = ref deformations[point];
            var green = new SymmetricTensor(f.X.Dot(f.X) - 1, f.Y.Dot(f.Y) - 1, f.Z.Dot(f.Z) - 1, f.X.Dot(f.Y), f.Y.Dot(f.Z), f.Z.Dot(f.X)) * 0.5;
            var strain = green + StrainOf(Gradient(moves, point, Points, Shapes));
            RespondAt(point, strain.Deviator, strain.Trace);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Integrate(Span<double> force)
    {
        var sums = MemoryMarshal.Cast<double, Vec3>(force);
        sums.Clear();
        for (var point = 0; point < Points; point++)
        {
            var stress = base.StressAt(point) * Shape.Weights[point];
            for (var a = 0; a < Shapes; a++)
            {
                var pull = stress * Shape.Gradients[point * Shapes + a];
                sums[a] += a < Points ? deformations[point] * pull : pull;
            }
        }
    }

    /// <summary>The small-strain tangent, with each corner's rows and columns turned by F, and the stiffness that the stress itself gives.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Tangent(int first, Span<double> tangent)
    {
        var count = Shapes - first;
        var rows = MemoryMarshal.Cast<double, Vec3>(tangent);
        Span<Vec3> own = stackalloc Vec3[first == 0 ? rows.Length : 0];
        rows.Clear();
        for (var point = 0; point < Points; point++)
        {
            var gradients = Shape.Gradients.AsSpan(point * Shapes + first, count);
            own.Clear();
            AddMaterialTangent(point, gradients, gradients, first == 0 ? own : rows);
            if (first == 0)
            {
                AddTurned(point, gradients, own, rows);
            }
        }

        SmallSystems.MirrorLower(tangent, 3 * count);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddTurned(int point, ReadOnlySpan<Vec3> gradients, ReadOnlySpan<Vec3> own, Span<Vec3> rows)
    {
        ref readonly var f = ref deformations[point];
        var stress = base.StressAt(point) * Shape.Weights[point];
        for (var a = 0; a < Shapes; a++)
        {
            var pull = stress * gradients[a];
            for (var b = 0; b <= a; b++)
            {
                var (i, j, k) = (3 * a * Shapes + b, (3 * a + 1) * Shapes + b, (3 * a + 2) * Shapes + b);
                var (x, y, z) = b < Points ? (f * own[i], f * own[j], f * own[k]) : (own[i], own[j], own[k]);
                if (a < Points)
                {
                    var geometric = pull.Dot(gradients[b]);
                    (x, y, z) = (
                        x * f.X.X + y * f.Y.X + z * f.Z.X + new Vec3(geometric, 0, 0),
                        x * f.X.Y + y * f.Y.Y + z * f.Z.Y + new Vec3(0, geometric, 0),
                        x * f.X.Z + y * f.Y.Z + z * f.Z.Z + new Vec3(0, 0, geometric));
                }

                (rows[i], rows[j], rows[k]) = (rows[i] + x, rows[j] + y, rows[k] + z);
            }
        }
    }
}
