using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Materials;

namespace BracketFunctions.Fem;

/// <summary>A 3 × 3 matrix, as its columns.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Matrix3(Vec3 x, Vec3 y, Vec3 z)
{
    public readonly Vec3 X = x;
    public readonly Vec3 Y = y;
    public readonly Vec3 Z = z;

    public double Determinant => X.Dot(Y.Cross(Z));

    /// <summary>The inverse's transpose.</summary>
    public Matrix3 Dual => new Matrix3(Y.Cross(Z), Z.Cross(X), X.Cross(Y)).Times(1 / Determinant);

    public Vec3 this[int column] => column == 0 ? X : column == 1 ? Y : Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(in Matrix3 a, Vec3 v) => a.X * v.X + a.Y * v.Y + a.Z * v.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 TransposeTimes(Vec3 v) => new(X.Dot(v), Y.Dot(v), Z.Dot(v));

    /// <summary>A·S·Aᵀ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SymmetricTensor Push(in SymmetricTensor s)
    {
        var (first, second, third) = (new Vec3(X.X, Y.X, Z.X), new Vec3(X.Y, Y.Y, Z.Y), new Vec3(X.Z, Y.Z, Z.Z));
        var (a, b, c) = (s * first, s * second, s * third);
        return new SymmetricTensor(first.Dot(a), second.Dot(b), third.Dot(c), first.Dot(b), second.Dot(c), third.Dot(a));
    }

    private Matrix3 Times(double factor) => new(X * factor, Y * factor, Z * factor);
}
