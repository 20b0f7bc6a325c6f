using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Elements;

namespace BracketFunctions.Fem.Solving;

/// <summary>A model's elements taken together: their forces, their history and their tangent.</summary>
internal sealed class Structure
{
    public const int ElementsInAPiece = 64;

    /// <summary>A tie's stiffness, over that of a solid cube as large as the model.</summary>
    private const double TiePenalty = 100;

    private readonly Workers workers;
    private readonly TieSpring[] ties;
    private readonly SlidingSurfaces[] sliding;
    private Element[] elements;
    private Tangent? tangent;

    public Structure(Model model, Workers workers)
    {
        (Model, this.workers, InternalForces) = (model, workers, new double[model.Forces.Length]);
        var mesh = model.Mesh;
        ties = [.. model.Ties.Select(tie => new TieSpring(tie, TiePenalty * model.Parts.Max(part => part.Material.Modulus) * mesh.Size))];
        sliding = model.Kinematics == Kinematics.FiniteStrain ? [.. model.Contacts.Select(pair => new SlidingSurfaces(mesh, pair))] : [];
        Patches = model.Kinematics == Kinematics.FiniteStrain ? [] : [.. model.Contacts.SelectMany(pair => FixedSurfaces.Patches(mesh, pair, workers))];

        // The ordering runs on one thread, so the others build the solids meanwhile.
        Solids = new Solid[mesh.Bricks.Count];
        workers.For(1 + Solids.Length, piece =>
        {
            if (piece == 0)
            {
                tangent = sliding.Length == 0 ? NewTangent() : null;
                return;
            }

            var brick = mesh.Bricks[piece - 1];
            var material = model.Parts[brick.Part].Material;
            Solids[piece - 1] = model.Kinematics switch
            {
                Kinematics.Small => new SolidBrick(mesh, brick, material),
                Kinematics.LargeRotation => new TurningBrick(mesh, brick, material),
                _ => new FiniteBrick(mesh, brick, material),
            };
        });
        elements = [.. Solids, .. ties, .. Patches];
    }

    public Model Model { get; }

    /// <summary>In the order of the mesh's bricks.</summary>
    public Solid[] Solids { get; }

    public ContactPatch[] Patches { get; private set; }

    /// <summary>At the displacement last evaluated. Where a node is held, this less the load there is the reaction.</summary>
    public double[] InternalForces { get; }

    /// <summary>Finds what touches what for the next increment, if that can change.</summary>
    /// <param name="expected">The displacement guessed for its end.</param>
    /// <param name="committed">That at its start.</param>
    public void Pair(double[] expected, double[] committed)
    {
        if (sliding.Length > 0)
        {
            Vec3[] positions = [.. Model.Mesh.Nodes.Select((at, node) => at + Vec3.At(expected, node))];
            Patches = [.. sliding.SelectMany(surfaces => surfaces.Pair(positions, expected, committed, workers))];
            (elements, tangent) = ([.. Solids, .. ties, .. Patches], null);
        }
    }

    /// <summary>Finds the force that is out of balance on the free unknowns.</summary>
    public void Evaluate(double[] displacement, double loadFactor, double[] residual)
    {
        workers.ForRanges(elements.Length, ElementsInAPiece, (from, to) => Array.ForEach(elements[from..to], element => element.Evaluate(displacement)));
        SumForces();
        Array.Clear(residual);
        Vectors.AddScaled(loadFactor, Model.Forces, residual);
        Vectors.AddScaled(-1, InternalForces, residual);
        Tangent.ClearHeld(Model.IsHeld, residual);
    }

    /// <summary>The tangent at the displacement last evaluated, with its last factors if the elements are the same.</summary>
    public Tangent Assemble(double caution)
    {
        (tangent ??= NewTangent()).Assemble(elements, caution);
        return tangent;
    }

    public void Commit()
    {
        workers.ForRanges(elements.Length, ElementsInAPiece, (from, to) => Array.ForEach(elements[from..to], element => element.Commit()));
        Array.ForEach(sliding, surfaces => surfaces.Commit());
    }

    /// <summary>Saves or restores all that an increment starts from.</summary>
    public void TransferHistory(Action<Span<byte>> move)
    {
        Array.ForEach<Element>(sliding.Length == 0 ? elements : Solids, element => move(element.History));
        Array.ForEach(sliding, surfaces => move(surfaces.History));
    }

    private Tangent NewTangent() => new(Model, [.. Model.Mesh.Bricks.Select(brick => brick.Nodes), .. ties.Select(tie => tie.Nodes), .. Patches.Select(patch => patch.Nodes)], workers);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SumForces()
    {
        Array.Clear(InternalForces);
        foreach (var element in elements)
        {
            for (var a = 0; a < element.Nodes.Length; a++)
            {
                Vec3.At(element.Force, a).AddTo(InternalForces, element.Nodes[a]);
            }
        }
    }
}
