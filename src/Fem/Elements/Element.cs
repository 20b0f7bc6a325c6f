namespace BracketFunctions.Fem.Elements;

/// <summary>
/// Anything that puts forces on nodes: a solid, or a patch of contact. The solver knows no more than this, so finite strain or large
/// sliding is another element. Local vectors have three entries for each of <see cref="Nodes"/>.
/// </summary>
internal abstract class Element(int[] nodes)
{
    public int[] Nodes { get; } = nodes;

    /// <summary>The internal force at the displacement last evaluated.</summary>
    public double[] Force { get; } = new double[3 * nodes.Length];

    /// <summary>What must be saved to go on from a converged increment, as raw bytes.</summary>
    public abstract Span<byte> History { get; }

    /// <summary>Finds <see cref="Force"/> for a trial displacement, starting from the history. Only <see cref="Commit"/> changes that.</summary>
    public abstract void Evaluate(ReadOnlySpan<double> displacement);

    /// <summary>The symmetric part of the tangent at the displacement last evaluated, row by row; null if it is zero.</summary>
    /// <param name="caution">From 0, the exact tangent, to 1, a stiffer one for iterations that are far from the solution.</param>
    public abstract double[]? Stiffness(double caution);

    /// <summary>Adds what <see cref="Stiffness"/> leaves out of the tangent, times a vector of all nodes.</summary>
    public virtual void AddUnsymmetric(ReadOnlySpan<double> vector, Span<double> product)
    {
    }

    /// <summary>Makes the displacement last evaluated the start of the next increment.</summary>
    public abstract void Commit();
}
