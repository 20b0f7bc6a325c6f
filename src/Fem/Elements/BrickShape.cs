using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Elements;

/// <summary>
/// The gradients of a brick's eleven shapes at its eight Gauss points. Eight are the corners'. Three are Wilson's bubbles 1 − ξ², which
/// let it bend without shearing, taken with the centre's Jacobian (Taylor) so that it passes the patch test. The change of volume is
/// smoothed to a linear field, which the bubbles can then cancel, so it does not lock in plastic flow either.
/// </summary>
internal sealed class BrickShape
{
    public const int Points = 8;
    public const int Shapes = 11;
    public const int Unknowns = 3 * Shapes;

    /// <summary>The natural coordinates of the corners. The Gauss points lie in the same order.</summary>
    public static readonly Vec3[] Corners = [new(-1, -1, -1), new(1, -1, -1), new(1, 1, -1), new(-1, 1, -1), new(-1, -1, 1), new(1, -1, 1), new(1, 1, 1), new(-1, 1, 1)];

    /// <exception cref="ArgumentException">The brick is turned inside out.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BrickShape(ReadOnlySpan<Vec3> corners)
    {
        var centre = new Frame(corners, default);
        for (var point = 0; point < Points; point++)
        {
            var natural = Corners[point] * Quad.Gauss;
            var frame = new Frame(corners, natural);
            Weights[point] = frame.Volume > 0 ? frame.Volume : throw new ArgumentException("A brick has no positive volume.", nameof(corners));
            var gradients = Gradients.AsSpan(point * Shapes, Shapes);
            for (var corner = 0; corner < Corners.Length; corner++)
            {
                gradients[corner] = frame.ToSpace(NaturalGradient(corner, natural));
            }

            var bubble = natural * (-2 * centre.Volume / frame.Volume);
            (gradients[8], gradients[9], gradients[10]) = (centre.ToSpace(new(bubble.X, 0, 0)), centre.ToSpace(new(0, bubble.Y, 0)), centre.ToSpace(new(0, 0, bubble.Z)));
        }

        SmoothDilatation();
    }

    /// <summary>The volume that each point stands for.</summary>
    public double[] Weights { get; } = new double[Points];

    /// <summary>Point by point, each shape's.</summary>
    public Vec3[] Gradients { get; } = new Vec3[Points * Shapes];

    /// <summary>The same, as they count towards the change of volume.</summary>
    public Vec3[] Dilatations { get; } = new Vec3[Points * Shapes];

    public static double Shape(int corner, Vec3 natural) =>
        (1 + Corners[corner].X * natural.X) * (1 + Corners[corner].Y * natural.Y) * (1 + Corners[corner].Z * natural.Z) / 8;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vec3 NaturalGradient(int corner, Vec3 natural)
    {
        var c = Corners[corner];
        var (x, y, z) = (1 + c.X * natural.X, 1 + c.Y * natural.Y, 1 + c.Z * natural.Z);
        return new Vec3(c.X * y * z, c.Y * x * z, c.Z * x * y) * 0.125;
    }

    /// <summary>Projects onto 1, ξ, η and ζ, made orthonormal under the weights by Gram and Schmidt.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SmoothDilatation()
    {
        Span<double> modes = stackalloc double[4 * Points];
        for (var m = 0; m < 4; m++)
        {
            var mode = modes.Slice(m * Points, Points);
            for (var point = 0; point < Points; point++)
            {
                mode[point] = m == 0 ? 1 : Corners[point][m - 1];
            }

            for (var earlier = 0; earlier <= m; earlier++)
            {
                var other = modes.Slice(earlier * Points, Points);
                var overlap = 0.0;
                for (var point = 0; point < Points; point++)
                {
                    overlap += Weights[point] * mode[point] * other[point];
                }

                for (var point = 0; point < Points; point++)
                {
                    mode[point] = earlier < m ? mode[point] - overlap * other[point] : mode[point] / Math.Sqrt(overlap);
                }
            }

            for (var shape = 0; shape < Shapes; shape++)
            {
                Vec3 share = default;
                for (var point = 0; point < Points; point++)
                {
                    share += Gradients[point * Shapes + shape] * (Weights[point] * mode[point]);
                }

                for (var point = 0; point < Points; point++)
                {
                    Dilatations[point * Shapes + shape] += share * mode[point];
                }
            }
        }
    }

    /// <summary>The Jacobian at one place, as its determinant and its inverse's rows.</summary>
    private readonly struct Frame
    {
        private readonly Vec3 xi;
        private readonly Vec3 eta;
        private readonly Vec3 zeta;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Frame(ReadOnlySpan<Vec3> corners, Vec3 natural)
        {
            Vec3 a = default, b = default, c = default;
            for (var corner = 0; corner < corners.Length; corner++)
            {
                var gradient = NaturalGradient(corner, natural);
                (a, b, c) = (a + corners[corner] * gradient.X, b + corners[corner] * gradient.Y, c + corners[corner] * gradient.Z);
            }

            Volume = a.Dot(b.Cross(c));
            (xi, eta, zeta) = (b.Cross(c) * (1 / Volume), c.Cross(a) * (1 / Volume), a.Cross(b) * (1 / Volume));
        }

        public double Volume { get; }

        public Vec3 ToSpace(Vec3 natural) => xi * natural.X + eta * natural.Y + zeta * natural.Z;
    }
}
