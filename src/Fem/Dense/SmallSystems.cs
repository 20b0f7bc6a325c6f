using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Dense;

/// <summary>Symmetric matrices of an element's size, stored row by row.</summary>
internal static class SmallSystems
{
    /// <summary>Gaussian elimination without pivoting, in place. The right-hand sides are the columns of a matrix of as many rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(Span<double> matrix, int size, Span<double> sides)
    {
        var width = sides.Length / size;
        for (var pivot = 0; pivot < size; pivot++)
        {
            var inverse = 1 / matrix[pivot * size + pivot];
            Vectors.Scale(inverse, matrix.Slice(pivot * size, size));
            Vectors.Scale(inverse, sides.Slice(pivot * width, width));
            for (var row = 0; row < size; row++)
            {
                if (row != pivot)
                {
                    var factor = -matrix[row * size + pivot];
                    Vectors.AddScaled(factor, matrix.Slice(pivot * size, size), matrix[(row * size)..]);
                    Vectors.AddScaled(factor, sides.Slice(pivot * width, width), sides[(row * width)..]);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MirrorLower(Span<double> matrix, int size)
    {
        for (var row = 1; row < size; row++)
        {
            for (var column = 0; column < row; column++)
            {
                matrix[column * size + row] = matrix[row * size + column];
            }
        }
    }
}
