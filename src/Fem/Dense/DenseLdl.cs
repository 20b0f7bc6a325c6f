using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Dense;

/// <summary>L·D·Lᵀ without pivoting, which takes an indefinite matrix as long as no pivot vanishes.</summary>
internal static unsafe class DenseLdl
{
    private const int Narrow = 8;

    /// <summary>
    /// Factors the leading columns of a symmetric matrix in place, by halves, so that nearly all the work is matrix products.
    /// The diagonal of L, which is 1, is not stored.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Factor(Panel matrix, int rows, int columns, Panel diagonal, Workers workers)
    {
        if (columns <= Narrow)
        {
            FactorNarrow(matrix, rows, columns, diagonal);
            return;
        }

        var half = (columns / 2 + Narrow - 1) / Narrow * Narrow;
        Factor(matrix, rows, half, diagonal, workers);
        var (below, rest) = (matrix.From(half, 0), matrix.From(half, half));
        MatrixProduct.Subtract(new Product(rest, below, diagonal, below, rows - half, columns - half, half, LowerOnly: true), workers);
        Factor(rest, rows - half, columns - half, diagonal.From(half, 0), workers);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void FactorNarrow(Panel matrix, int rows, int columns, Panel diagonal)
    {
        for (var j = 0; j < columns; j++)
        {
            var column = new Span<double>(matrix.At(j, j), rows - j);
            for (var k = 0; k < j; k++)
            {
                Vectors.AddScaled(-*matrix.At(j, k) * *diagonal.At(k, 0), new ReadOnlySpan<double>(matrix.At(j, k), rows - j), column);
            }

            *diagonal.At(j, 0) = column[0];
            Vectors.Scale(1 / column[0], column);
        }
    }
}
