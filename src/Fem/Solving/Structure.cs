using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Sparse;

namespace BracketFunctions.Fem.Solving;

/// <summary>A model's elements taken together: their forces, their tangent, and solving with it.</summary>
internal sealed class Structure
{
    private const int ElementsInAPiece = 64;
    private const int MaxLinearIterations = 25;

    private readonly Workers workers;
    private readonly int[][] cliques;
    private readonly double[]?[] matrices;
    private readonly BlockMatrix stiffness;
    private readonly Multifrontal factors;
    private readonly Gmres gmres;

    public Structure(Model model, Workers workers)
    {
        (Model, this.workers) = (model, workers);
        var mesh = model.Mesh;
        Patches = [.. model.Contacts.SelectMany(pair => ContactSearch.Patches(mesh, pair, workers))];
        cliques = [.. mesh.Bricks.Select(brick => brick.Nodes), .. Patches.Select(patch => patch.Nodes)];
        stiffness = new BlockMatrix(new Graph(mesh.Nodes.Count, cliques));

        // The ordering runs on one thread, so the others build the solids meanwhile.
        Multifrontal? analysed = null;
        var solids = new SolidBrick[mesh.Bricks.Count];
        workers.For(1 + solids.Length, piece =>
        {
            if (piece == 0)
            {
                analysed = new Multifrontal(stiffness, mesh.Nodes, model.IsHeld, workers);
            }
            else
            {
                solids[piece - 1] = new SolidBrick(mesh, mesh.Bricks[piece - 1], model.Parts[mesh.Bricks[piece - 1].Part].Material);
            }
        });
        (factors, Solids, Elements) = (analysed!, solids, [.. solids, .. Patches]);
        matrices = new double[Elements.Length][];
        InternalForces = new double[model.Forces.Length];
        gmres = new Gmres(model.Forces.Length, MaxLinearIterations, Multiply, new Substitution(factors, workers).Solve);
    }

    public Model Model { get; }

    /// <summary>In the order of the mesh's bricks.</summary>
    public SolidBrick[] Solids { get; }

    public ContactPatch[] Patches { get; }

    public Element[] Elements { get; }

    /// <summary>At the displacement last evaluated. Where a node is held, this less the load there is the reaction.</summary>
    public double[] InternalForces { get; }

    public Multifrontal Factors => factors;

    /// <summary>Finds the force that is out of balance on the free unknowns.</summary>
    public void Evaluate(double[] displacement, double loadFactor, double[] residual)
    {
        workers.ForRanges(Elements.Length, ElementsInAPiece, (from, to) => Array.ForEach(Elements[from..to], element => element.Evaluate(displacement)));
        SumForces();
        Array.Clear(residual);
        Vectors.AddScaled(loadFactor, Model.Forces, residual);
        Vectors.AddScaled(-1, InternalForces, residual);
        ClearHeld(residual);
    }

    /// <summary>Assembles the tangent at the displacement last evaluated.</summary>
    public void Assemble(double caution)
    {
        workers.ForRanges(Elements.Length, ElementsInAPiece, (from, to) =>
        {
            for (var i = from; i < to; i++)
            {
                matrices[i] = Elements[i].Stiffness(caution);
            }
        });
        stiffness.Assemble(cliques, matrices, workers);
    }

    /// <summary>The whole tangent times a vector, on the free unknowns.</summary>
    public void Multiply(double[] vector, double[] product)
    {
        stiffness.Multiply(vector, product, workers);
        Array.ForEach(Patches, patch => patch.AddUnsymmetric(vector, product));
        ClearHeld(product);
    }

    /// <summary>Solves with the whole tangent. The last factorisation of its symmetric part only guides the way.</summary>
    public int Solve(double[] side, double[] solution, double tolerance) => gmres.Solve(side, solution, tolerance);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumForces()
    {
        Array.Clear(InternalForces);
        foreach (var element in Elements)
        {
            for (var a = 0; a < element.Nodes.Length; a++)
            {
                Vec3.At(element.Force, a).AddTo(InternalForces, element.Nodes[a]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClearHeld(double[] vector)
    {
        var isHeld = Model.IsHeld;
        for (var i = 0; i < vector.Length; i++)
        {
            vector[i] = isHeld[i] ? 0 : vector[i];
        }
    }
}
