using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Cli.Batches;

/// <summary>The studies of a batch. They run one at a time, since each uses every core, and designs that share one do not repeat it.</summary>
internal sealed class SharedStudies
{
    /// <summary>A solution holds its mesh, so only so many are kept.</summary>
    private const int MostKept = 64;

    private readonly Lock gate = new();
    private readonly OrderedDictionary<string, Lazy<Solution>> kept = [];

    /// <exception cref="CalculationException">One of them does not converge.</exception>
    public CheckResult Run(CheckResult handChecks)
    {
        var plan = new StudyPlan(handChecks);
        return plan.Conclude([.. plan.Studies.Select(study => Solve(study.Input))]);
    }

    private Solution Solve(StudyInput input)
    {
        lock (gate)
        {
            // A Lazy keeps its exception too, so a study that fails is not tried again for every design.
            var key = input.Key();
            kept[key] = kept.Remove(key, out var known) ? known : new Lazy<Solution>(() => InProcessStudies.Finish(input, _ => { }).Conclude());
            if (kept.Count > MostKept)
            {
                kept.RemoveAt(0);
            }

            return kept[key].Value;
        }
    }
}
