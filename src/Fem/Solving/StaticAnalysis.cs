using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Fem.Solving;

/// <summary>The load could not be raised beyond a share of the whole, however small the increment.</summary>
internal sealed class ConvergenceException(double loadFactor) : Exception($"No equilibrium was found beyond a load factor of {loadFactor}.")
{
    public double LoadFactor { get; } = loadFactor;
}

/// <summary>Raises the load in increments, cutting one back if it fails. It can be saved between any two, and goes on to the same bits.</summary>
internal sealed class StaticAnalysis
{
    /// <summary>How far past its limit an analysis may stop.</summary>
    private const double Overshoot = 1.05;

    private readonly Stepping stepping;
    private readonly Newton newton;
    private readonly double[] lastChange;
    private Standing standing;

    public StaticAnalysis(Model model, Stepping stepping, Workers workers)
    {
        (Structure, this.stepping) = (new Structure(model, workers), stepping);
        (newton, Displacement, lastChange) = (new Newton(Structure), new double[model.Forces.Length], new double[model.Forces.Length]);
        standing.NextIncrement = stepping.FirstIncrement;
    }

    public Structure Structure { get; }

    /// <summary>At the last increment that converged.</summary>
    public double[] Displacement { get; }

    public double LoadFactor => standing.LoadFactor;

    public int Increments => standing.Increments;

    /// <summary>Those of failed increments included.</summary>
    public int Iterations => standing.Iterations;

    public bool IsFinished => LoadFactor >= 1 || standing.Measure > 1;

    public StaticAnalysis Run()
    {
        while (!IsFinished)
        {
            Advance(CancellationToken.None);
        }

        return this;
    }

    /// <summary>Tries one increment. The elements' results are the solution's only right after one that converges.</summary>
    /// <exception cref="ConvergenceException">It failed, and cannot be cut back further.</exception>
    public void Advance(CancellationToken cancellation)
    {
        // A sliver of load is not left over for an increment of its own.
        var landing = stepping.Landings.Where(at => at > LoadFactor).Append(1).Min();
        var target = LoadFactor + 1.2 * standing.NextIncrement >= landing ? landing : LoadFactor + standing.NextIncrement;
        var increment = target - LoadFactor;
        var trial = Predict(target);
        Structure.Pair(trial, Displacement);
        var (converged, iterations) = newton.Solve(trial, target, cancellation);
        standing.Iterations += iterations;

        var measure = converged ? stepping.Limit?.Invoke(trial) ?? 0 : 0;
        var canCut = increment > stepping.SmallestIncrement;
        if (!converged)
        {
            standing.NextIncrement = canCut ? increment / 4 : throw new ConvergenceException(LoadFactor);
        }
        else if (measure > Overshoot && canCut)
        {
            standing.NextIncrement = increment * Math.Clamp(((1 + Overshoot) / 2 - standing.Measure) / (measure - standing.Measure), 0.2, 0.8);
        }
        else
        {
            Accept(trial, target, measure);
        }
    }

    public void Save(Stream stream) => Transfer(bytes => stream.Write(bytes));

    /// <summary>Takes up what <see cref="Save"/> wrote for the same model, before it had finished.</summary>
    public void Restore(Stream stream) => Transfer(stream.ReadExactly);

    private void Transfer(Action<Span<byte>> move)
    {
        move(MemoryMarshal.AsBytes(new Span<Standing>(ref standing)));
        move(MemoryMarshal.AsBytes(Displacement.AsSpan()));
        move(MemoryMarshal.AsBytes(lastChange.AsSpan()));
        Structure.TransferHistory(move);
    }

    private void Accept(double[] trial, double target, double measure)
    {
        Structure.Commit();
        trial.CopyTo(lastChange, 0);
        Vectors.AddScaled(-1, Displacement, lastChange);
        trial.CopyTo(Displacement, 0);

        // Near a limit, the next increment aims just past it.
        var increment = target - LoadFactor;
        var toLimit = measure > standing.Measure ? increment * ((1 + Overshoot) / 2 - measure) / (measure - standing.Measure) : 1;
        var next = stepping.Landings.Contains(target) ? stepping.FirstIncrement : Math.Min(stepping.Growth * increment, stepping.LargestIncrement);
        standing = new Standing(target, increment, Math.Min(next, toLimit), measure, Increments + 1, Iterations);
    }

    /// <summary>Carries the last increment on. Before there is one, imposed displacements are spread by the tangent at rest.</summary>
    private double[] Predict(double target)
    {
        var (trial, model) = ((double[])Displacement.Clone(), Structure.Model);
        if (Increments > 0)
        {
            Vectors.AddScaled((target - LoadFactor) / standing.LastIncrement, lastChange, trial);
        }
        else if (stepping.Drift is not null)
        {
            Vectors.AddScaled(target, stepping.Drift, trial);
        }
        else if (model.HeldAt.AsSpan().ContainsAnyExcept(0))
        {
            var (force, response) = (new double[trial.Length], new double[trial.Length]);
            Structure.Pair(Displacement, Displacement);
            Structure.Evaluate(Displacement, 0, force);
            var tangent = Structure.Assemble(1);
            Vectors.AddScaled(target, model.HeldAt, trial);
            tangent.Multiply(trial, force);
            if (tangent.Factors.Factor())
            {
                tangent.Solve(force, response, 1e-6);
                Vectors.AddScaled(-1, response, trial);
            }
        }

        return trial;
    }

    private record struct Standing(double LoadFactor, double LastIncrement, double NextIncrement, double Measure, int Increments, int Iterations);
}
