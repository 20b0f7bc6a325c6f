using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses;

/// <summary>Something long-running that a design asks for. It needs some finite-element studies, which are independent, and draws its findings from them.</summary>
internal abstract record Analysis(MeshSize Mesh)
{
    public abstract string Type { get; }

    /// <summary>Settles every default from the design and its hand checks.</summary>
    public abstract IReadOnlyList<PlannedStudy> Plan(CheckResult handChecks);

    /// <param name="solutions">In the order of the plan.</param>
    /// <exception cref="CalculationException">No trustworthy number could be found.</exception>
    public abstract IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions);
}

/// <param name="Role">Tells its files from those of the same analysis's other studies; null if there are none.</param>
internal sealed record PlannedStudy(StudyInput Input, string? Role = null);

/// <summary>What an analysis found. It may add checks and notices to a result, and can take no check or warning away.</summary>
internal interface IFindings
{
    /// <summary>What the hand checks list as not checked, and this has checked.</summary>
    IEnumerable<Notice> Covers => [];

    /// <summary>For the result's <c>values</c>, where the hand checks have none of the name.</summary>
    IEnumerable<(string Name, Datum Value)> Values => [];

    /// <param name="item">The analysis's place in the design's list, from 1.</param>
    IEnumerable<CheckRow> Checks(string item);

    IEnumerable<Notice> Warnings(string item);

    IEnumerable<Notice> NotChecked(string item) => [];
}

/// <param name="Files">The names of what it wrote beside the result.</param>
internal sealed record AnalysisResult(IFindings Findings, IReadOnlyList<string> Files);
