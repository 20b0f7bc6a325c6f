using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem;

/// <summary>Everything here is inlined by force, since the elements' loops use more of it than the compiler would inline by itself.</summary>
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
internal readonly struct Vec3(double x, double y, double z)
{
    public readonly double X = x;
    public readonly double Y = y;
    public readonly double Z = z;

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Unit => this * (1 / Length);

    public double this[int axis] => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>A node's three entries in a vector of all nodes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 At(ReadOnlySpan<double> vector, int node) => new(vector[3 * node], vector[3 * node + 1], vector[3 * node + 2]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Vec3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Cross(Vec3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTo(Span<double> vector, int node)
    {
        vector[3 * node] += X;
        vector[3 * node + 1] += Y;
        vector[3 * node + 2] += Z;
    }
}
