using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace BracketFunctions.Fem.Sparse;

/// <summary>Which nodes are joined, as sorted rows that include the node itself.</summary>
internal sealed class Graph
{
    /// <param name="cliques">Groups of nodes that are all joined to each other, such as an element's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Graph(int nodes, IReadOnlyList<int[]> cliques)
    {
        CliquesOf = new List<(int, int)>[nodes];
        for (var node = 0; node < nodes; node++)
        {
            CliquesOf[node] = [];
        }

        for (var clique = 0; clique < cliques.Count; clique++)
        {
            for (var place = 0; place < cliques[clique].Length; place++)
            {
                CliquesOf[cliques[clique][place]].Add((clique, place));
            }
        }

        var (columns, seenBy) = (new List<int>(), new int[nodes]);
        Starts = new int[nodes + 1];
        for (var node = 0; node < nodes; node++)
        {
            foreach (var (clique, _) in CliquesOf[node])
            {
                foreach (var other in cliques[clique])
                {
                    if (seenBy[other] != node + 1)
                    {
                        seenBy[other] = node + 1;
                        columns.Add(other);
                    }
                }
            }

            CollectionsMarshal.AsSpan(columns)[Starts[node]..].Sort();
            Starts[node + 1] = columns.Count;
        }

        Columns = [.. columns];
    }

    public int Count => Starts.Length - 1;

    public int[] Starts { get; }

    public int[] Columns { get; }

    /// <summary>For each node, the cliques that it is in and its place in each.</summary>
    public List<(int Clique, int Place)>[] CliquesOf { get; }

    public ReadOnlySpan<int> this[int node] => Columns.AsSpan(Starts[node], Starts[node + 1] - Starts[node]);
}

/// <summary>A sparse matrix of 3 × 3 blocks, one for each entry of a graph. Both halves are stored, so that rows are independent.</summary>
internal sealed class BlockMatrix(Graph graph)
{
    private const int RowsInAPiece = 256;

    public Graph Graph { get; } = graph;

    /// <summary>Three rows for each block.</summary>
    public Vec3[] Rows { get; } = new Vec3[3 * graph.Columns.Length];

    /// <summary>Each row gathers from its own cliques in a fixed order, so threads never meet and sums never vary.</summary>
    /// <param name="matrices">One for each clique, row by row; null for none.</param>
    public void Assemble(IReadOnlyList<int[]> cliques, double[]?[] matrices, Workers workers) =>
        workers.ForRanges(Graph.Count, RowsInAPiece, (from, to) => Assemble(cliques, matrices, from, to));

    public void Multiply(double[] vector, double[] product, Workers workers) =>
        workers.ForRanges(Graph.Count, 4 * RowsInAPiece, (from, to) => Multiply(vector, product, from, to));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Assemble(IReadOnlyList<int[]> cliques, double[]?[] matrices, int from, int to)
    {
        var blockOf = GC.AllocateUninitializedArray<int>(Graph.Count);
        Rows.AsSpan((3 * Graph.Starts[from])..(3 * Graph.Starts[to])).Clear();
        for (var node = from; node < to; node++)
        {
            for (var block = Graph.Starts[node]; block < Graph.Starts[node + 1]; block++)
            {
                blockOf[Graph.Columns[block]] = 3 * block;
            }

            foreach (var (clique, place) in Graph.CliquesOf[node])
            {
                var others = cliques[clique];
                var rows = MemoryMarshal.Cast<double, Vec3>(matrices[clique].AsSpan());
                for (var other = 0; other < others.Length && !rows.IsEmpty; other++)
                {
                    var (target, source) = (blockOf[others[other]], 3 * place * others.Length + other);
                    Rows[target] += rows[source];
                    Rows[target + 1] += rows[source + others.Length];
                    Rows[target + 2] += rows[source + 2 * others.Length];
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Multiply(double[] vector, double[] product, int from, int to)
    {
        var source = MemoryMarshal.Cast<double, Vec3>(vector.AsSpan());
        var target = MemoryMarshal.Cast<double, Vec3>(product.AsSpan());
        var (rows, starts, columns) = (Rows, Graph.Starts, Graph.Columns);
        for (var node = from; node < to; node++)
        {
            Vec3 sum = default;
            for (var block = starts[node]; block < starts[node + 1]; block++)
            {
                var x = source[columns[block]];
                sum += new Vec3(rows[3 * block].Dot(x), rows[3 * block + 1].Dot(x), rows[3 * block + 2].Dot(x));
            }

            target[node] = sum;
        }
    }
}
