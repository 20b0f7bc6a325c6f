namespace BracketFunctions.Fem.Solving;

/// <summary>How the load is raised. Increments are shares of the whole load.</summary>
internal sealed record Stepping(double LargestIncrement = 1, double SmallestIncrement = 1e-4)
{
    /// <summary>The increment at the start and after each landing.</summary>
    public double FirstIncrement { get; init; } = LargestIncrement;

    /// <summary>The most that an increment may be, times the one before.</summary>
    public double Growth { get; init; } = 2;

    /// <summary>Load factors at which an increment must end, such as where a gap closes.</summary>
    public IReadOnlyList<double> Landings { get; init; } = [];

    /// <summary>A guess at the displacement under the whole load, for the first increment. It must agree with the held unknowns.</summary>
    public double[]? Drift { get; init; }

    /// <summary>A measure of a displacement that ends the analysis early, just after it passes 1.</summary>
    public Func<double[], double>? Limit { get; init; }
}
