using System.Text.Json.Serialization;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses;

internal enum MeshSize
{
    Coarse,
    Standard,
    Fine,
}

/// <summary>A long-running study that a design asks for.</summary>
internal abstract record Analysis
{
    /// <summary>Settles every default from the design and its hand checks.</summary>
    public abstract StudyInput Resolve(CheckResult handChecks);
}

/// <summary>Everything that a study depends on, and nothing else: equal inputs give equal findings, so those can be reused.</summary>
internal abstract record StudyInput(MeshSize Mesh)
{
    public abstract string Type { get; }
}

/// <summary>What every finite-element study says of how it was solved.</summary>
internal sealed record Effort(int Nodes, int Elements, int Equations, int Increments, int Iterations);

/// <summary>What a study found. It may add checks and warnings to a result, and can take none away.</summary>
[JsonDerivedType(typeof(WasherFindings), WasherAnalysis.TypeName)]
internal abstract record Findings(Effort Effort)
{
    /// <param name="item">The analysis's place in the design's list, from 1.</param>
    public abstract IEnumerable<CheckRow> Checks(string item);

    public abstract IEnumerable<Notice> Warnings(string item);
}

/// <param name="Files">The names of what it wrote beside the result.</param>
internal sealed record AnalysisResult(Findings Findings, IReadOnlyList<string> Files);
