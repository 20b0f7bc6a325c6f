using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BracketFunctions.Fem.Dense;

/// <summary>The innermost step of a matrix product: one tile of C, held in registers, less the product of two packed strips.</summary>
internal unsafe interface ITile
{
    static abstract int Rows { get; }

    static abstract int Columns { get; }

    /// <param name="a">Rows numbers for each of depth steps.</param>
    /// <param name="b">Columns numbers for each step.</param>
    static abstract void Subtract(int depth, double* a, double* b, double* c, nint stride);
}

/// <summary>24 × 8, which takes 28 of AVX-512's 32 registers.</summary>
internal readonly unsafe struct Tile512 : ITile
{
    /// <summary>Steps by which the fetching runs ahead.</summary>
    private const int Ahead = 8;

    public static int Rows => 24;

    public static int Columns => 8;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(int depth, double* a, double* b, double* c, nint stride)
    {
        Column c0 = default, c1 = default, c2 = default, c3 = default, c4 = default, c5 = default, c6 = default, c7 = default;
        for (var end = a + depth * Rows; a < end; a += Rows, b += Columns)
        {
            Sse.Prefetch0(a + Ahead * Rows);
            Sse.Prefetch0(a + Ahead * Rows + 8);
            Sse.Prefetch0(a + Ahead * Rows + 16);
            Sse.Prefetch0(b + 4 * Ahead * Columns);
            var (top, middle, bottom) = (Vector512.Load(a), Vector512.Load(a + 8), Vector512.Load(a + 16));
            c0.Add(top, middle, bottom, b[0]);
            c1.Add(top, middle, bottom, b[1]);
            c2.Add(top, middle, bottom, b[2]);
            c3.Add(top, middle, bottom, b[3]);
            c4.Add(top, middle, bottom, b[4]);
            c5.Add(top, middle, bottom, b[5]);
            c6.Add(top, middle, bottom, b[6]);
            c7.Add(top, middle, bottom, b[7]);
        }

        c0.SubtractFrom(c);
        c1.SubtractFrom(c + stride);
        c2.SubtractFrom(c + 2 * stride);
        c3.SubtractFrom(c + 3 * stride);
        c4.SubtractFrom(c + 4 * stride);
        c5.SubtractFrom(c + 5 * stride);
        c6.SubtractFrom(c + 6 * stride);
        c7.SubtractFrom(c + 7 * stride);
    }

    private struct Column
    {
        private Vector512<double> top;
        private Vector512<double> middle;
        private Vector512<double> bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector512<double> a0, Vector512<double> a1, Vector512<double> a2, double factor)
        {
            var b = Vector512.Create(factor);
            top = Vector512.MultiplyAddEstimate(a0, b, top);
            middle = Vector512.MultiplyAddEstimate(a1, b, middle);
            bottom = Vector512.MultiplyAddEstimate(a2, b, bottom);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(double* c)
        {
            (Vector512.Load(c) - top).Store(c);
            (Vector512.Load(c + 8) - middle).Store(c + 8);
            (Vector512.Load(c + 16) - bottom).Store(c + 16);
        }
    }
}

/// <summary>8 × 6, which takes 15 of AVX2's 16 registers. Elsewhere the runtime makes each vector of two narrower ones.</summary>
internal readonly unsafe struct Tile256 : ITile
{
    public static int Rows => 8;

    public static int Columns => 6;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(int depth, double* a, double* b, double* c, nint stride)
    {
        Column c0 = default, c1 = default, c2 = default, c3 = default, c4 = default, c5 = default;
        for (var end = a + depth * Rows; a < end; a += Rows, b += Columns)
        {
            var (top, bottom) = (Vector256.Load(a), Vector256.Load(a + 4));
            c0.Add(top, bottom, b[0]);
            c1.Add(top, bottom, b[1]);
            c2.Add(top, bottom, b[2]);
            c3.Add(top, bottom, b[3]);
            c4.Add(top, bottom, b[4]);
            c5.Add(top, bottom, b[5]);
        }

        c0.SubtractFrom(c);
        c1.SubtractFrom(c + stride);
        c2.SubtractFrom(c + 2 * stride);
        c3.SubtractFrom(c + 3 * stride);
        c4.SubtractFrom(c + 4 * stride);
        c5.SubtractFrom(c + 5 * stride);
    }

    private struct Column
    {
        private Vector256<double> top;
        private Vector256<double> bottom;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Vector256<double> a0, Vector256<double> a1, double factor)
        {
            var b = Vector256.Create(factor);
            top = Vector256.MultiplyAddEstimate(a0, b, top);
            bottom = Vector256.MultiplyAddEstimate(a1, b, bottom);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SubtractFrom(double* c)
        {
            (Vector256.Load(c) - top).Store(c);
            (Vector256.Load(c + 4) - bottom).Store(c + 4);
        }
    }
}

/// <summary>The same on whatever vectors the machine has, or none.</summary>
internal readonly unsafe struct PortableTile : ITile
{
    public static int Rows => 16;

    public static int Columns => 4;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract(int depth, double* a, double* b, double* c, nint stride)
    {
        for (var step = 0; step < depth; step++)
        {
            for (var column = 0; column < Columns; column++)
            {
                Vectors.AddScaled(-b[step * Columns + column], new ReadOnlySpan<double>(a + step * Rows, Rows), new Span<double>(c + column * stride, Rows));
            }
        }
    }
}
