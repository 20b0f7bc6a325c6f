using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Fem.Solving;

/// <summary>Finds equilibrium at one load factor. Every tolerance is a ratio of forces, so the units make no difference.</summary>
internal sealed class Newton(Structure structure)
{
    private const int MaxIterations = 40;
    private const int MaxSearches = 5;

    /// <summary>The force left out of balance, over the loads and reactions, each as the root of its sum of squares.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>A step need not be more exact than this, since points of contact go on changing between sticking, sliding and parting.</summary>
    private const double StepTolerance = 0.1;

    /// <summary>Below this error the tangent changes little, so the last factorisation is kept for as long as few iterations make up for it.</summary>
    private const double Settling = 0.02;
    private const int FewIterations = 4;

    /// <summary>Forces below this are rounding, as when a body moves without touching anything.</summary>
    private readonly double noise = structure.Model.Parts.Max(part => part.Material.Modulus) * Math.Pow(100 * structure.Model.Mesh.Tolerance, 2);
    private readonly double[] residual = new double[structure.Model.Forces.Length];
    private readonly double[] step = new double[structure.Model.Forces.Length];

    /// <param name="displacement">A first guess with the held unknowns in place; on success, the solution, at which the structure is left.</param>
    public (bool Converged, int Iterations) Solve(double[] displacement, double loadFactor, CancellationToken cancellation)
    {
        structure.Evaluate(displacement, loadFactor, residual);
        for (int iteration = 0, linearIterations = 0; ; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            var size = Math.Max(Vectors.Norm(structure.InternalForces), loadFactor * Vectors.Norm(structure.Model.Forces));
            var error = Vectors.Norm(residual) / Math.Max(size, noise);
            if (error <= Tolerance || iteration == MaxIterations || !double.IsFinite(error))
            {
                return (error <= Tolerance, iteration);
            }

            var tangent = structure.Assemble(caution: Math.Min(1, error));
            var keepsFactors = iteration > 0 && error < Settling && linearIterations <= FewIterations;
            if (!keepsFactors && !tangent.Factors.Factor())
            {
                return (false, iteration + 1);
            }

            linearIterations = tangent.Solve(residual, step, StepTolerance);
            Search(displacement, loadFactor);
        }
    }

    /// <summary>Goes along the step until the residual's component in its direction has mostly vanished, by false position.</summary>
    private void Search(double[] displacement, double loadFactor)
    {
        var start = Vectors.Dot(step, residual);
        var (low, high) = ((Length: 0.0, Slope: start), (Length: 1.0, Slope: 0.0));
        var (length, taken) = (1.0, 0.0);
        for (var search = 0; ; search++)
        {
            Vectors.AddScaled(length - taken, step, displacement);
            structure.Evaluate(displacement, loadFactor, residual);
            var slope = Vectors.Dot(step, residual);
            if (double.IsNaN(slope) && search < MaxSearches)
            {
                // A brick has turned inside out.
                (high, taken, length) = ((length, -low.Slope), length, (low.Length + length) / 2);
                continue;
            }

            if (start <= 0 || search == MaxSearches || (slope >= 0 && high.Slope == 0) || Math.Abs(slope) <= 0.5 * start)
            {
                return;
            }

            (low, high) = slope > 0 ? ((length, slope), high) : (low, (length, slope));
            (taken, length) = (length, low.Length + (high.Length - low.Length) * Math.Clamp(low.Slope / (low.Slope - high.Slope), 0.2, 0.8));
        }
    }
}
