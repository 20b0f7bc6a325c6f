using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Fem.Solving;

/// <summary>Solves an unsymmetric system with the help of a solver for a similar one (GMRES, preconditioned on the right).</summary>
/// <param name="multiply">Puts the matrix times its first argument in its second.</param>
/// <param name="approximate">Puts an approximate solution for its first argument in its second.</param>
internal sealed class Gmres(int size, int maxIterations, Action<double[], double[]> multiply, Action<double[], double[]> approximate)
{
    private readonly double[]?[] bases = new double[maxIterations + 1][];
    private readonly double[]?[] directions = new double[maxIterations][];

    /// <summary>Gives the best solution found, whether or not it meets the tolerance, which is relative to the right-hand side.</summary>
    /// <returns>The number of iterations.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Solve(double[] side, double[] solution, double tolerance)
    {
        var (triangle, rotations, target) = (new double[maxIterations][], new (double Cos, double Sin)[maxIterations], new double[maxIterations + 1]);
        side.CopyTo(bases[0] ??= new double[size], 0);
        var (start, length) = (target[0] = Vectors.Norm(side), target[0]);
        var count = 0;
        for (; count < maxIterations && Math.Abs(target[count]) > tolerance * start; count++)
        {
            Vectors.Scale(1 / length, bases[count]);
            var (next, column) = (bases[count + 1] ??= new double[size], triangle[count] = new double[count + 1]);
            approximate(bases[count]!, directions[count] ??= new double[size]);
            multiply(directions[count]!, next);
            for (var i = 0; i <= count; i++)
            {
                column[i] = Vectors.Dot(next, bases[i]);
                Vectors.AddScaled(-column[i], bases[i], next);
            }

            // Givens rotations keep the least-squares problem triangular, with its residual in the last entry of the target.
            for (var i = 0; i < count; i++)
            {
                var (cos, sin) = rotations[i];
                (column[i], column[i + 1]) = (cos * column[i] + sin * column[i + 1], cos * column[i + 1] - sin * column[i]);
            }

            length = Vectors.Norm(next);
            var hypotenuse = double.Hypot(column[count], length);
            (rotations[count], column[count]) = ((column[count] / hypotenuse, length / hypotenuse), hypotenuse);
            (target[count], target[count + 1]) = (rotations[count].Cos * target[count], -rotations[count].Sin * target[count]);
        }

        Array.Clear(solution);
        for (var j = count - 1; j >= 0; j--)
        {
            var weight = target[j] / triangle[j][j];
            Vectors.AddScaled(-weight, triangle[j].AsSpan(0, j), target);
            Vectors.AddScaled(weight, directions[j], solution);
        }

        return count;
    }
}
