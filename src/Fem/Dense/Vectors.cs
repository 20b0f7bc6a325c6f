using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BracketFunctions.Fem.Dense;

/// <summary>Operations on short runs of numbers, where a library call would cost more than the arithmetic.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var wideA = MemoryMarshal.Cast<double, Vector<double>>(a);
        var wideB = MemoryMarshal.Cast<double, Vector<double>>(b[..a.Length]);
        var (even, odd) = (Vector<double>.Zero, Vector<double>.Zero);
        for (var i = 0; i < wideA.Length; i++)
        {
            // Two sums in turn, so that one need not wait for the other.
            (even, odd) = (odd, Vector.MultiplyAddEstimate(wideA[i], wideB[i], even));
        }

        var sum = Vector.Sum(even + odd);
        for (var i = wideA.Length * Vector<double>.Count; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    /// <summary>target += factor · source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(double factor, ReadOnlySpan<double> source, Span<double> target)
    {
        var wideSource = MemoryMarshal.Cast<double, Vector<double>>(source);
        var wideTarget = MemoryMarshal.Cast<double, Vector<double>>(target[..source.Length]);
        var wideFactor = new Vector<double>(factor);
        for (var i = 0; i < wideSource.Length; i++)
        {
            wideTarget[i] = Vector.MultiplyAddEstimate(wideFactor, wideSource[i], wideTarget[i]);
        }

        for (var i = wideSource.Length * Vector<double>.Count; i < source.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scale(double factor, Span<double> target)
    {
        var wide = MemoryMarshal.Cast<double, Vector<double>>(target);
        for (var i = 0; i < wide.Length; i++)
        {
            wide[i] *= factor;
        }

        for (var i = wide.Length * Vector<double>.Count; i < target.Length; i++)
        {
            target[i] *= factor;
        }
    }

    /// <summary>A matrix, stored row by row, times a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<double> matrix, ReadOnlySpan<double> vector, Span<double> product)
    {
        for (var row = 0; row < product.Length; row++)
        {
            product[row] = Dot(vector, matrix[(row * vector.Length)..]);
        }
    }
}
