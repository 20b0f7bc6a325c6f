namespace BracketFunctions.Fem.Meshing;

/// <param name="Nodes">The bottom four anticlockwise seen from above, then the four over them, as in VTK and CalculiX.</param>
internal sealed record Brick(int[] Nodes, int Part);

/// <param name="Side">0 to 5, in CalculiX's order.</param>
internal readonly record struct Face(int Brick, int Side);

/// <summary>Eight-node bricks, made in structured blocks.</summary>
/// <param name="size">The model's rough extent. Points within a ten-millionth of it are the same point.</param>
internal sealed class Mesh(double size)
{
    /// <summary>Each side's corners, anticlockwise seen from outside.</summary>
    private static readonly int[][] Sides = [[0, 3, 2, 1], [4, 5, 6, 7], [0, 1, 5, 4], [1, 2, 6, 5], [2, 3, 7, 6], [3, 0, 4, 7]];

    private readonly Dictionary<(int Body, long X, long Y, long Z), int> nodeAt = [];

    public List<Vec3> Nodes { get; } = [];

    public List<Brick> Bricks { get; } = [];

    public double Size { get; } = size;

    public double Tolerance => 1e-7 * Size;

    /// <summary>Adds a block of ni × nj × nk bricks, of either handedness. Blocks of one body are joined wherever their nodes meet.</summary>
    /// <param name="position">Of the node with the indices i, j, k.</param>
    public void AddBlock(int body, int part, int ni, int nj, int nk, Func<int, int, int, Vec3> position)
    {
        var nodes = new int[ni + 1, nj + 1, nk + 1];
        ForEach(ni + 1, nj + 1, nk + 1, (i, j, k) => nodes[i, j, k] = NodeAt(body, position(i, j, k)));
        ForEach(ni, nj, nk, (i, j, k) =>
        {
            int[] bottom = [nodes[i, j, k], nodes[i + 1, j, k], nodes[i + 1, j + 1, k], nodes[i, j + 1, k]];
            int[] top = [nodes[i, j, k + 1], nodes[i + 1, j, k + 1], nodes[i + 1, j + 1, k + 1], nodes[i, j + 1, k + 1]];
            var upright = (Nodes[bottom[2]] - Nodes[bottom[0]]).Cross(Nodes[bottom[3]] - Nodes[bottom[1]]).Dot(Nodes[top[0]] - Nodes[bottom[0]]) > 0;
            Bricks.Add(new Brick(upright ? [.. bottom, .. top] : [.. top, .. bottom], part));
        });
    }

    public bool IsZero(double distance) => Math.Abs(distance) < Tolerance;

    public int[] NodesOf(Face face) => Array.ConvertAll(Sides[face.Side], corner => Bricks[face.Brick].Nodes[corner]);

    public Quad QuadOf(Face face) => new(Array.ConvertAll(NodesOf(face), node => Nodes[node]));

    /// <param name="part">Any, if null.</param>
    public List<int> NodesWhere(Func<Vec3, bool> test, int? part = null)
    {
        var passes = Passing(test, part);
        return [.. Enumerable.Range(0, Nodes.Count).Where(node => passes[node])];
    }

    /// <summary>The faces whose four corners all pass a test.</summary>
    public List<Face> FacesWhere(Func<Vec3, bool> test, int? part = null)
    {
        var (passes, faces) = (Passing(test, part), new List<Face>());
        for (var brick = 0; brick < Bricks.Count; brick++)
        {
            var (nodes, own) = Bricks[brick];
            for (var side = 0; side < Sides.Length && own == (part ?? own); side++)
            {
                if (Sides[side] is var c && passes[nodes[c[0]]] && passes[nodes[c[1]]] && passes[nodes[c[2]]] && passes[nodes[c[3]]])
                {
                    faces.Add(new Face(brick, side));
                }
            }
        }

        return faces;
    }

    private static void ForEach(int ni, int nj, int nk, Action<int, int, int> visit)
    {
        for (var index = 0; index < ni * nj * nk; index++)
        {
            visit(index % ni, index / ni % nj, index / (ni * nj));
        }
    }

    private bool[] Passing(Func<Vec3, bool> test, int? part)
    {
        var passes = new bool[Nodes.Count];
        foreach (var brick in Bricks.Where(brick => brick.Part == (part ?? brick.Part)))
        {
            Array.ForEach(brick.Nodes, node => passes[node] = true);
        }

        for (var node = 0; node < passes.Length; node++)
        {
            passes[node] = passes[node] && test(Nodes[node]);
        }

        return passes;
    }

    private int NodeAt(int body, Vec3 point)
    {
        // The odd shift keeps round coordinates away from the edges of the cells.
        long Cell(double coordinate) => (long)Math.Floor(coordinate / Tolerance + 0.3819660112501051);
        var key = (body, Cell(point.X), Cell(point.Y), Cell(point.Z));
        if (!nodeAt.TryGetValue(key, out var node))
        {
            nodeAt[key] = node = Nodes.Count;
            Nodes.Add(point);
        }

        return node;
    }
}
