using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Sparse;

namespace BracketFunctions.Fem.Solving;

/// <summary>The tangent of one set of elements, and solving with it. Its ordering lasts as long as the set does.</summary>
internal sealed class Tangent
{
    private const int MaxLinearIterations = 25;

    private readonly Workers workers;
    private readonly bool[] isHeld;
    private readonly int[][] cliques;
    private readonly double[]?[] matrices;
    private readonly BlockMatrix stiffness;
    private readonly Gmres gmres;
    private Element[] elements = [];

    /// <param name="cliques">The nodes of each element.</param>
    public Tangent(Model model, int[][] cliques, Workers workers)
    {
        (this.cliques, this.workers, isHeld, matrices) = (cliques, workers, model.IsHeld, new double[cliques.Length][]);
        stiffness = new BlockMatrix(new Graph(model.Mesh.Nodes.Count, cliques));
        Factors = new Multifrontal(stiffness, model.Mesh.Nodes, isHeld, workers);
        gmres = new Gmres(isHeld.Length, MaxLinearIterations, Multiply, new Substitution(Factors, workers).Solve);
    }

    public Multifrontal Factors { get; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ClearHeld(bool[] isHeld, double[] vector)
    {
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = isHeld[i] ? 0 : vector[i];
        }
    }

    /// <summary>At the displacement that the elements last evaluated.</summary>
    public void Assemble(Element[] evaluated, double caution)
    {
        elements = evaluated;
        workers.ForRanges(elements.Length, Structure.ElementsInAPiece, (from, to) =>
        {
            for (var i = from; i < to; i++)
            {
                matrices[i] = elements[i].Stiffness(caution);
            }
        });
        stiffness.Assemble(cliques, matrices, workers);
    }

    /// <summary>The whole tangent times a vector, on the free unknowns.</summary>
    public void Multiply(double[] vector, double[] product)
    {
        stiffness.Multiply(vector, product, workers);
        Array.ForEach(elements, element => element.AddUnsymmetric(vector, product));
        ClearHeld(isHeld, product);
    }

    /// <summary>Solves with the whole tangent. The last factorisation of its symmetric part only guides the way.</summary>
    public int Solve(double[] side, double[] solution, double tolerance) => gmres.Solve(side, solution, tolerance);
}
