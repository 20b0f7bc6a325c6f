using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Analyses.Washers;

namespace BracketFunctions.Core.Analyses;

internal enum MeshSize
{
    Coarse,
    Standard,
    Fine,
}

/// <summary>Everything that a finite-element study depends on, and nothing else: equal inputs give equal solutions, so those can be reused.</summary>
internal abstract record StudyInput(MeshSize Mesh)
{
    public abstract string Type { get; }

    /// <summary>The same for two studies exactly when one's solution will do for the other.</summary>
    public string Key() => $"{Engine.Version}/{Type}/{Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(this, GetType())))}";
}

/// <summary>What every study says of how it was solved.</summary>
internal sealed record Effort(int Nodes, int Elements, int Equations, int Increments, int Iterations)
{
    /// <summary>Of several studies together: the largest mesh, and all of their steps.</summary>
    public static Effort Of(IReadOnlyList<Solution> studies) => studies.MaxBy(study => study.Effort.Equations)!.Effort with
    {
        Increments = studies.Sum(study => study.Effort.Increments),
        Iterations = studies.Sum(study => study.Effort.Iterations),
    };
}

/// <summary>What is kept of a finished study.</summary>
[JsonDerivedType(typeof(WasherFindings), WasherAnalysis.TypeName)]
[JsonDerivedType(typeof(ShearSolution), ShearInput.TypeName)]
[JsonDerivedType(typeof(Stiffeners.PanelSolution), Stiffeners.PanelAnalysis.TypeName)]
internal abstract record Solution(Effort Effort);

/// <summary>A node as a drawing sees it: where it is, how it has moved, and the value whose contours are drawn.</summary>
internal readonly record struct PlotNode(float X, float Y, float MoveX, float MoveY, float Value);

/// <summary>A flat view of the mesh.</summary>
/// <param name="Faces">Four indices of nodes each.</param>
internal sealed record Plot(PlotNode[] Nodes, int[][] Faces);
