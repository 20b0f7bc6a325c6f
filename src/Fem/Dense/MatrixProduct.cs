using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace BracketFunctions.Fem.Dense;

/// <summary>A matrix stored column by column, in memory that someone else keeps in place.</summary>
internal readonly unsafe struct Panel(double* start, nint stride)
{
    public nint Stride { get; } = stride;

    public double* At(int row, int column) => start + row + column * Stride;

    public Panel From(int row, int column) => new(At(row, column), Stride);
}

/// <summary>C −= A·D·Bᵀ, for C of Rows × Columns and a diagonal D of Depth entries.</summary>
/// <param name="LowerOnly">Tiles wholly above the diagonal are skipped, so what lies above it means nothing afterwards.</param>
internal readonly record struct Product(Panel C, Panel A, Panel D, Panel B, int Rows, int Columns, int Depth, bool LowerOnly);

/// <summary>The blocked product in which a factorisation spends its time, arranged as Goto and van de Geijn describe.</summary>
internal static unsafe class MatrixProduct
{
    /// <summary>A block of A this deep stays in the second cache.</summary>
    private const int BlockDepth = 384;
    private const int BlockRows = 144;

    /// <summary>Below this many multiplications, waking another thread costs more than it saves.</summary>
    private const double WorthSharing = 1.5e6;

    [ThreadStatic]
    private static double[]? packedA;

    [ThreadStatic]
    private static double[]? packedB;

    public static void Subtract(in Product product, Workers workers)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            Subtract<Tile512>(product, workers);
        }
        else if (Vector256.IsHardwareAccelerated)
        {
            Subtract<Tile256>(product, workers);
        }
        else
        {
            Subtract<PortableTile>(product, workers);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Subtract<TTile>(Product product, Workers workers)
        where TTile : struct, ITile
    {
        var (strips, blocks) = ((product.Columns + TTile.Columns - 1) / TTile.Columns, (product.Rows + BlockRows - 1) / BlockRows);
        var passes = (product.Depth + BlockDepth - 1) / BlockDepth;
        for (var pass = 0; pass < passes; pass++)
        {
            var first = product.Depth * pass / passes;
            var depth = product.Depth * (pass + 1) / passes - first;
            var slice = product with { A = product.A.From(0, first), D = product.D.From(first, 0), B = product.B.From(0, first), Depth = depth };
            var b = Scratch(ref packedB, strips * TTile.Columns * depth);
            if (workers.Count > 1 && (double)product.Rows * product.Columns * depth > WorthSharing)
            {
                Share<TTile>(slice, b, strips, blocks, workers);
                continue;
            }

            PackB<TTile>(slice, 0, strips, b);
            for (var block = 0; block < blocks; block++)
            {
                MultiplyBlock<TTile>(slice, block * BlockRows, b);
            }
        }
    }

    private static void Share<TTile>(Product slice, double* b, int strips, int blocks, Workers workers)
        where TTile : struct, ITile
    {
        workers.ForRanges(strips, 32, (from, to) => PackB<TTile>(slice, from, to, b));
        workers.For(blocks, block => MultiplyBlock<TTile>(slice, (blocks - 1 - block) * BlockRows, b));
    }

    /// <summary>Aligned to a cache line, in an array that the collector never moves.</summary>
    private static double* Scratch(ref double[]? array, int length)
    {
        if (array is null || array.Length < length + 8)
        {
            array = GC.AllocateUninitializedArray<double>(2 * length + 8, pinned: true);
        }

        return (double*)(((nint)Unsafe.AsPointer(ref array[0]) + 63) & ~63);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PackB<TTile>(in Product product, int fromStrip, int toStrip, double* packed)
        where TTile : struct, ITile
    {
        // A few strips at a time, so that both the reads and the writes run along cache lines.
        const int Together = 8;
        var (b, d, depth, columns) = (product.B, product.D, product.Depth, product.Columns);
        for (var first = fromStrip; first < toStrip; first += Together)
        {
            for (var step = 0; step < depth; step++)
            {
                for (var strip = first; strip < Math.Min(toStrip, first + Together); strip++)
                {
                    var column = strip * TTile.Columns;
                    CopyScaled(b.At(column, step), Math.Min(TTile.Columns, columns - column), *d.At(step, 0), packed + column * depth + step * TTile.Columns, TTile.Columns);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyBlock<TTile>(in Product product, int top, double* b)
        where TTile : struct, ITile
    {
        var (rows, depth) = (Math.Min(BlockRows, product.Rows - top), product.Depth);
        var a = Scratch(ref packedA, BlockRows * BlockDepth);
        for (var step = 0; step < depth; step++)
        {
            for (var row = 0; row < rows; row += TTile.Rows)
            {
                CopyScaled(product.A.At(top + row, step), Math.Min(TTile.Rows, rows - row), 1, a + row * depth + step * TTile.Rows, TTile.Rows);
            }
        }

        var columns = product.LowerOnly ? Math.Min(product.Columns, top + rows) : product.Columns;
        for (var column = 0; column < columns; column += TTile.Columns)
        {
            for (var row = 0; row < rows; row += TTile.Rows)
            {
                var (height, width) = (Math.Min(TTile.Rows, rows - row), Math.Min(TTile.Columns, product.Columns - column));
                if (product.LowerOnly && top + row + height <= column)
                {
                    continue;
                }

                if (height == TTile.Rows && width == TTile.Columns)
                {
                    Prefetch<TTile>(product.C.From(top + row, column));
                    TTile.Subtract(depth, a + row * depth, b + column * depth, product.C.At(top + row, column), product.C.Stride);
                }
                else
                {
                    SubtractAtEdge<TTile>(depth, a + row * depth, b + column * depth, product.C.From(top + row, column), height, width);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SubtractAtEdge<TTile>(int depth, double* a, double* b, Panel c, int height, int width)
        where TTile : struct, ITile
    {
        var tile = stackalloc double[TTile.Rows * TTile.Columns];
        TTile.Subtract(depth, a, b, tile, TTile.Rows);
        for (var column = 0; column < width; column++)
        {
            Vectors.AddScaled(1, new ReadOnlySpan<double>(tile + column * TTile.Rows, height), new Span<double>(c.At(0, column), height));
        }
    }

    /// <summary>A tile of C is needed only after its sums are made, which is time enough to fetch it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch<TTile>(Panel c)
        where TTile : struct, ITile
    {
        for (var column = 0; Sse.IsSupported && column < TTile.Columns; column++)
        {
            for (var row = 0; row <= TTile.Rows; row += 8)
            {
                Sse.Prefetch1(c.At(row, column));
            }
        }
    }

    /// <summary>Fills a strip's whole width, with zeros past the matrix's edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyScaled(double* source, int count, double factor, double* target, int width)
    {
        var i = 0;
        for (; Vector256.IsHardwareAccelerated && i + 4 <= count; i += 4)
        {
            (Vector256.Load(source + i) * factor).Store(target + i);
        }

        for (; i < width; i++)
        {
            target[i] = i < count ? source[i] * factor : 0;
        }
    }
}
