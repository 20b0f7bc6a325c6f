using System.Runtime.CompilerServices;

namespace BracketFunctions.Fem.Sparse;

/// <summary>A graph's nodes in three sets, with no edge from the left one to the right.</summary>
internal sealed class Separator
{
    public const int Left = 0;
    public const int Right = 1;
    public const int Between = 2;

    private readonly int[][] neighbours;
    private readonly int[] sets;
    private readonly int[] sizes = new int[3];

    /// <summary>The best place to cut a sweep: the nodes before it that touch any after it become the separator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Separator(int[][] neighbours, int[] sweep)
    {
        var count = sweep.Length;
        (this.neighbours, sets) = (neighbours, new int[count]);
        var (rank, furthest, change) = (new int[count], new int[count], new int[count + 1]);
        for (var i = 0; i < count; i++)
        {
            rank[sweep[i]] = i;
        }

        for (var i = 0; i < count; i++)
        {
            furthest[i] = i;
            foreach (var other in neighbours[sweep[i]])
            {
                furthest[i] = Math.Max(furthest[i], rank[other]);
            }

            change[i + 1]++;
            change[furthest[i] + 1]--;
        }

        var (cut, least, touching) = (count / 2, double.MaxValue, 0);
        for (var place = 1; place < count; place++)
        {
            touching += change[place];
            if (CostOf(place - touching, count - place, touching) is var cost && cost < least)
            {
                (cut, least) = (place, cost);
            }
        }

        for (var i = 0; i < count; i++)
        {
            sizes[sets[sweep[i]] = i >= cut ? Right : furthest[i] >= cut ? Between : Left]++;
        }
    }

    public double Cost => CostOf(sizes[Left], sizes[Right], sizes[Between]);

    public int[] Members(int set, int[] names) => [.. names.Where((_, node) => sets[node] == set)];

    /// <summary>Pushes the separator to each side in turn, for as long as that finds a better one.</summary>
    public Separator Thinned()
    {
        for (var (side, failures) = (Left, 0); failures < 2; side = 1 - side)
        {
            failures = Push(side) ? 0 : failures + 1;
        }

        return this;
    }

    // Small and even: the separator's size over the product of the two sides'.
    private static double CostOf(int left, int right, int between) => (between + 1.0) / (left * (double)right + 1e-9);

    /// <summary>
    /// One pass in the manner of Fiduccia and Mattheyses. It gives separator nodes to one side, always the one that pulls in fewest from
    /// the other, goes on a while past any improvement, and then returns to the best that it saw.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Push(int side)
    {
        var (other, pulls, queue) = (1 - side, new int[sets.Length], new PriorityQueue<int, int>());
        var moves = new List<(int Node, int From)>();
        for (var node = 0; node < sets.Length; node++)
        {
            if (sets[node] == Between)
            {
                Enter(node);
            }
        }

        var (least, kept, patience) = (Cost, 0, 3 * sizes[Between] + 20);
        while (moves.Count - kept < patience && queue.TryDequeue(out var node, out var count))
        {
            if (sets[node] != Between || count != pulls[node])
            {
                continue;
            }

            Move(node, side);
            foreach (var pulled in neighbours[node])
            {
                if (sets[pulled] == other)
                {
                    Move(pulled, Between);
                    Enter(pulled);
                    Relieve(pulled);
                }
            }

            (least, kept) = Cost < least ? (Cost, moves.Count) : (least, kept);
        }

        for (var i = moves.Count - 1; i >= kept; i--)
        {
            sizes[sets[moves[i].Node]]--;
            sizes[sets[moves[i].Node] = moves[i].From]++;
        }

        return kept > 0;

        void Move(int node, int to)
        {
            moves.Add((node, sets[node]));
            sizes[sets[node]]--;
            sizes[sets[node] = to]++;
        }

        void Enter(int node)
        {
            foreach (var next in neighbours[node])
            {
                pulls[node] += sets[next] == other ? 1 : 0;
            }

            queue.Enqueue(node, pulls[node]);
        }

        void Relieve(int pulled)
        {
            foreach (var next in neighbours[pulled])
            {
                if (sets[next] == Between)
                {
                    queue.Enqueue(next, --pulls[next]);
                }
            }
        }
    }
}
