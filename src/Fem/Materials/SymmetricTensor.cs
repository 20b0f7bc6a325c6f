using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Materials;

/// <summary>A stress, or a strain whose shears are the tensor's (half the engineer's).</summary>
internal readonly record struct SymmetricTensor(double Xx, double Yy, double Zz, double Xy, double Yz, double Zx)
{
    public double Trace => Xx + Yy + Zz;

    public double Norm => Math.Sqrt(Xx * Xx + Yy * Yy + Zz * Zz + 2 * (Xy * Xy + Yz * Yz + Zx * Zx));

    public SymmetricTensor Deviator => Plus(-Trace / 3);

    public double Mises => Math.Sqrt(1.5) * Deviator.Norm;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SymmetricTensor operator +(SymmetricTensor a, SymmetricTensor b) => new(a.Xx + b.Xx, a.Yy + b.Yy, a.Zz + b.Zz, a.Xy + b.Xy, a.Yz + b.Yz, a.Zx + b.Zx);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SymmetricTensor operator -(SymmetricTensor a, SymmetricTensor b) => new(a.Xx - b.Xx, a.Yy - b.Yy, a.Zz - b.Zz, a.Xy - b.Xy, a.Yz - b.Yz, a.Zx - b.Zx);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SymmetricTensor operator *(SymmetricTensor a, double f) => new(a.Xx * f, a.Yy * f, a.Zz * f, a.Xy * f, a.Yz * f, a.Zx * f);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(SymmetricTensor a, Vec3 v) =>
        new(a.Xx * v.X + a.Xy * v.Y + a.Zx * v.Z, a.Xy * v.X + a.Yy * v.Y + a.Yz * v.Z, a.Zx * v.X + a.Yz * v.Y + a.Zz * v.Z);

    /// <summary>With a multiple of the identity added.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SymmetricTensor Plus(double mean) => new(Xx + mean, Yy + mean, Zz + mean, Xy, Yz, Zx);
}
