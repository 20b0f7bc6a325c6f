using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Sparse;

/// <summary>A separator and the two regions that it parts, or a small region alone. Its own nodes are eliminated after its children's.</summary>
internal sealed record Dissection(int[] Nodes, Dissection[] Children);

/// <summary>
/// Orders a mesh for factorisation by cutting it again and again. Each cut is the best of several sweeps through the region, by
/// coordinate and by distance in the graph, then thinned by <see cref="Separator"/>.
/// </summary>
internal sealed class NestedDissection(Graph graph, IReadOnlyList<Vec3> positions)
{
    private const int LeafNodes = 16;

    /// <summary>Each node's place in the region at hand, or −1.</summary>
    private readonly int[] local = [.. Enumerable.Repeat(-1, graph.Count)];

    public static Dissection Of(Graph graph, IReadOnlyList<Vec3> positions) => new NestedDissection(graph, positions).Cut([.. Enumerable.Range(0, graph.Count)]);

    /// <summary>The nodes in the order that a breadth-first search reaches them, going on into parts that are not connected.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] BreadthFirst(int[][] neighbours, int start)
    {
        var (order, seen, count, unreached) = (new int[neighbours.Length], new bool[neighbours.Length], 1, 0);
        (order[0], seen[start]) = (start, true);
        for (var head = 0; head < order.Length; head++)
        {
            if (head == count)
            {
                unreached = Array.IndexOf(seen, false, unreached);
                (order[count++], seen[unreached]) = (unreached, true);
            }

            foreach (var next in neighbours[order[head]])
            {
                if (!seen[next])
                {
                    (order[count++], seen[next]) = (next, true);
                }
            }
        }

        return order;
    }

    private Dissection Cut(int[] region)
    {
        if (region.Length <= LeafNodes)
        {
            return new Dissection(region, []);
        }

        var neighbours = Subgraph(region);
        var outward = BreadthFirst(neighbours, BreadthFirst(neighbours, 0)[^1]);
        int[][] sweeps = [ByCoordinate(region, 0), ByCoordinate(region, 1), ByCoordinate(region, 2), outward, BreadthFirst(neighbours, outward[^1])];
        var best = sweeps.Select(sweep => new Separator(neighbours, sweep)).OrderBy(separator => separator.Cost).Take(region.Length > 400 ? sweeps.Length : 1)
            .Select(separator => separator.Thinned()).MinBy(separator => separator.Cost)!;
        var (left, right) = (best.Members(Separator.Left, region), best.Members(Separator.Right, region));
        return left.Length == 0 || right.Length == 0 ? new Dissection(region, []) : new Dissection(best.Members(Separator.Between, region), [Cut(left), Cut(right)]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[] ByCoordinate(int[] region, int axis)
    {
        var (order, keys) = (new int[region.Length], new double[region.Length]);
        for (var i = 0; i < region.Length; i++)
        {
            (order[i], keys[i]) = (i, positions[region[i]][axis]);
        }

        Array.Sort(keys, order);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int[][] Subgraph(int[] region)
    {
        for (var i = 0; i < region.Length; i++)
        {
            local[region[i]] = i;
        }

        var (neighbours, row) = (new int[region.Length][], new List<int>());
        for (var i = 0; i < region.Length; i++)
        {
            row.Clear();
            foreach (var other in graph[region[i]])
            {
                if (local[other] >= 0 && other != region[i])
                {
                    row.Add(local[other]);
                }
            }

            neighbours[i] = [.. row];
        }

        Array.ForEach(region, node => local[node] = -1);
        return neighbours;
    }
}
