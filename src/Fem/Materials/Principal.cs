using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Materials;

/// <summary>A symmetric tensor's eigenvalues, with their directions as the columns of a rotation.</summary>
internal readonly record struct Principal(Vec3 Values, Matrix3 Axes)
{
    /// <summary>By Jacobi's rotations, which stay accurate where eigenvalues are equal, as they are at rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Principal Of(in SymmetricTensor tensor)
    {
        var (xx, yy, zz, xy, yz, zx) = tensor;
        Vec3 x = new(1, 0, 0), y = new(0, 1, 0), z = new(0, 0, 1);
        var negligible = 1e-13 * Math.Abs(tensor.Trace);
        for (var sweep = 0; sweep < 12 && Math.Abs(xy) + Math.Abs(yz) + Math.Abs(zx) > 3 * negligible; sweep++)
        {
            Rotate(ref xx, ref yy, ref xy, ref zx, ref yz, ref x, ref y, negligible);
            Rotate(ref yy, ref zz, ref yz, ref xy, ref zx, ref y, ref z, negligible);
            Rotate(ref zz, ref xx, ref zx, ref yz, ref xy, ref z, ref x, negligible);
        }

        return new Principal(new Vec3(xx, yy, zz), new Matrix3(x, y, z));
    }

    /// <summary>Turns the axes p and q about the third, r, until they are uncoupled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Rotate(ref double pp, ref double qq, ref double pq, ref double rp, ref double rq, ref Vec3 p, ref Vec3 q, double negligible)
    {
        if (Math.Abs(pq) <= negligible)
        {
            return;
        }

        var half = (qq - pp) / 2;
        var tan = pq / (half + Math.CopySign(Math.Sqrt(half * half + pq * pq), half));
        var cos = 1 / Math.Sqrt(1 + tan * tan);
        var sin = tan * cos;
        (pp, qq, pq) = (pp - tan * pq, qq + tan * pq, 0);
        (rp, rq) = (cos * rp - sin * rq, sin * rp + cos * rq);
        (p, q) = (p * cos - q * sin, p * sin + q * cos);
    }
}
