using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem;

[Flags]
internal enum Axes
{
    X = 1,
    Y = 2,
    Z = 4,
    All = X | Y | Z,
}

/// <summary>What may be large. Forces keep their size and direction all the same.</summary>
internal enum Kinematics
{
    Small,

    /// <summary>Rotation, and so buckling. It takes no contact.</summary>
    LargeRotation,

    /// <summary>Strain, rotation and sliding.</summary>
    FiniteStrain,
}

/// <summary>Makes a node move along an axis by a multiple of what another does. The node must not be held along that axis.</summary>
internal sealed record Tie(int Node, int Leader, int Axis, double Factor);

internal sealed record Part(string Name, VonMises Material);

/// <summary>A static problem in any consistent units. Forces and imposed displacements grow together with a load factor from 0 to 1.</summary>
/// <param name="parts">Indexed by each brick's part.</param>
internal sealed class Model(Mesh mesh, params Part[] parts)
{
    public Mesh Mesh { get; } = mesh;

    public IReadOnlyList<Part> Parts { get; } = parts;

    public Kinematics Kinematics { get; init; }

    public List<Tie> Ties { get; } = [];

    public List<ContactPair> Contacts { get; } = [];

    /// <summary>Three entries for each node, as are the next two.</summary>
    public double[] Forces { get; } = new double[3 * mesh.Nodes.Count];

    public bool[] IsHeld { get; } = new bool[3 * mesh.Nodes.Count];

    public double[] HeldAt { get; } = new double[3 * mesh.Nodes.Count];

    public int Equations => IsHeld.AsSpan().Count(false);

    public void Hold(IEnumerable<int> nodes, Axes axes, Func<Vec3, Vec3>? displacement = null)
    {
        foreach (var node in nodes)
        {
            for (var axis = 0; axis < 3; axis++)
            {
                if (((int)axes & (1 << axis)) != 0)
                {
                    (IsHeld[3 * node + axis], HeldAt[3 * node + axis]) = (true, displacement?.Invoke(Mesh.Nodes[node])[axis] ?? 0);
                }
            }
        }
    }

    /// <param name="traction">Force per area, given the face's outward normal.</param>
    public void Load(IEnumerable<Face> faces, Func<Vec3, Vec3> traction)
    {
        foreach (var face in faces)
        {
            var (nodes, quad) = (Mesh.NodesOf(face), Mesh.QuadOf(face));
            foreach (var (xi, eta) in Quad.GaussPoints)
            {
                var area = quad.AreaVector(xi, eta);
                for (var corner = 0; corner < nodes.Length; corner++)
                {
                    (traction(area.Unit) * (area.Length * Quad.Shape(corner, xi, eta))).AddTo(Forces, nodes[corner]);
                }
            }
        }
    }
}
