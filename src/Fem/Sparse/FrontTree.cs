using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Sparse;

/// <summary>One dense step of the factorisation: it eliminates a run of nodes, and leaves an update to those on its border.</summary>
/// <param name="First">Its first node, in elimination order.</param>
/// <param name="Border">The later nodes that its own or its descendants' touch, in elimination order.</param>
internal sealed record Front(int Index, int First, int Count, int[] Border, Front[] Children)
{
    /// <summary>For each border node, its place among the parent's own nodes followed by the parent's border.</summary>
    public int[] InParent { get; } = new int[Border.Length];

    public int Pivots => 3 * Count;

    public int Rest => 3 * Border.Length;

    public int Size => Pivots + Rest;

    /// <summary>Floating-point operations, its descendants' included.</summary>
    public double Work { get; } = 9 * (Math.Pow(Count + Border.Length, 3) - Math.Pow(Border.Length, 3)) + Children.Sum(child => child.Work);

    public int PlaceOf(int rank) => rank < First + Count ? rank - First : Count + Array.BinarySearch(Border, rank);
}

/// <summary>The symbolic analysis. It depends only on the graph, so it is done once however often the numbers change.</summary>
internal sealed class FrontTree
{
    /// <summary>Subtrees with less than this share of the work go to one thread each. Above them, threads share each front.</summary>
    private const double BranchShare = 1.0 / 12;

    private readonly Graph graph;
    private readonly int[] seenBy;
    private int ranked;

    public FrontTree(Graph graph, Dissection dissection)
    {
        (this.graph, seenBy, Rank, Order) = (graph, new int[graph.Count], new int[graph.Count], new int[graph.Count]);
        Number(dissection);
        ranked = 0;
        Root = Build(dissection);
        Divide(Root);
        Branches.Sort((a, b) => b[^1].Work.CompareTo(a[^1].Work));
    }

    public int[] Rank { get; }

    public int[] Order { get; }

    public Front Root { get; }

    /// <summary>Children before parents, as in the next two.</summary>
    public List<Front> Fronts { get; } = [];

    /// <summary>Independent subtrees, the largest first.</summary>
    public List<Front[]> Branches { get; } = [];

    /// <summary>What is in no branch.</summary>
    public List<Front> Trunk { get; } = [];

    private static IEnumerable<Front> Subtree(Front front) => front.Children.SelectMany(Subtree).Append(front);

    private void Number(Dissection dissection)
    {
        Array.ForEach(dissection.Children, Number);
        foreach (var node in dissection.Nodes)
        {
            Order[Rank[node] = ranked++] = node;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Front Build(Dissection dissection)
    {
        var children = Array.ConvertAll(dissection.Children, Build);
        var (first, border, mark) = (ranked, new List<int>(), Fronts.Count + 1);
        ranked += dissection.Nodes.Length;
        foreach (var node in dissection.Nodes)
        {
            foreach (var other in graph[node])
            {
                Touch(Rank[other]);
            }
        }

        Array.ForEach(children, child => Array.ForEach(child.Border, Touch));
        border.Sort();
        var front = new Front(Fronts.Count, first, dissection.Nodes.Length, [.. border], children);
        foreach (var child in children)
        {
            Array.ConvertAll(child.Border, front.PlaceOf).CopyTo(child.InParent, 0);
        }

        Fronts.Add(front);
        return front;

        void Touch(int rank)
        {
            if (rank >= ranked && seenBy[rank] != mark)
            {
                seenBy[rank] = mark;
                border.Add(rank);
            }
        }
    }

    private void Divide(Front front)
    {
        if (front.Work <= BranchShare * Root.Work || front.Children.Length == 0)
        {
            Branches.Add([.. Subtree(front)]);
            return;
        }

        Array.ForEach(front.Children, Divide);
        Trunk.Add(front);
    }
}
