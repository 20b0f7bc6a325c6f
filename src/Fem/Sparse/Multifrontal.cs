using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Fem.Sparse;

/// <summary>The multifrontal L·D·Lᵀ of a symmetric block matrix. Held unknowns stay in it as rows of the identity.</summary>
internal sealed unsafe class Multifrontal
{
    private readonly BlockMatrix matrix;
    private readonly bool[] isHeld;
    private readonly Workers workers;
    private readonly BufferPool pool = new();
    private readonly double[][] updates;

    /// <summary>For each front, the matrix's blocks that it takes, and the node row and column where each goes.</summary>
    private readonly (int Block, int Row, int Column)[][] entries;

    public Multifrontal(BlockMatrix matrix, IReadOnlyList<Vec3> positions, bool[] isHeld, Workers workers)
    {
        (this.matrix, this.isHeld, this.workers) = (matrix, isHeld, workers);
        Tree = new FrontTree(matrix.Graph, NestedDissection.Of(matrix.Graph, positions));
        Columns = [.. Tree.Fronts.Select(front => GC.AllocateUninitializedArray<double>(front.Size * front.Pivots))];
        Diagonal = new double[isHeld.Length];
        updates = new double[Tree.Fronts.Count][];
        entries = [.. Tree.Fronts.Select(EntriesOf)];
    }

    public FrontTree Tree { get; }

    /// <summary>Each front's columns of L.</summary>
    public double[][] Columns { get; }

    /// <summary>D, in elimination order.</summary>
    public double[] Diagonal { get; }

    /// <returns>False if the matrix is singular.</returns>
    public bool Factor()
    {
        workers.For(Tree.Branches.Count, branch => Array.ForEach(Tree.Branches[branch], front => Eliminate(front, Workers.One)));
        Tree.Trunk.ForEach(front => Eliminate(front, workers));
        pool.Return(updates[Tree.Root.Index]);
        return Array.TrueForAll(Diagonal, double.IsNormal);
    }

    /// <summary>Adds some node columns of a child's update into its parent: the first go among the pivots, the rest into the parent's update.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ExtendAdd(int[] places, Panel source, int from, int to, Front parent, Panel pivots, Panel update)
    {
        for (var j = from; j < to; j++)
        {
            var target = places[j] < parent.Count ? pivots.From(0, 3 * places[j]) : update.From(-parent.Pivots, 3 * places[j] - parent.Pivots);
            for (int i = j, end; i < places.Length; i = end)
            {
                for (end = i + 1; end < places.Length && places[end] == places[end - 1] + 1;)
                {
                    end++;
                }

                for (var axis = 0; axis < 3; axis++)
                {
                    Vectors.AddScaled(1, new ReadOnlySpan<double>(source.At(3 * i, 3 * j + axis), 3 * (end - i)), new Span<double>(target.At(3 * places[i], axis), 3 * (end - i)));
                }
            }
        }
    }

    /// <summary>From each node's own block down, which is all that is ever read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Clear(Front front, Panel pivots, Panel update, int from, int to)
    {
        for (var column = 3 * from; column < 3 * to; column++)
        {
            var top = column - column % 3;
            new Span<double>(column < front.Pivots ? pivots.At(top, column) : update.At(top - front.Pivots, column - front.Pivots), front.Size - top).Clear();
        }
    }

    private void Eliminate(Front front, Workers team)
    {
        const int NodesInAPiece = 32;
        updates[front.Index] = pool.Take(front.Rest * front.Rest);
        fixed (double* columns = Columns[front.Index], rest = updates[front.Index], allPivots = Diagonal)
        {
            var (pivots, update, diagonal) = (new Panel(columns, front.Size), new Panel(rest, front.Rest), new Panel(allPivots + 3 * front.First, 0));
            team.ForRanges(front.Size / 3, NodesInAPiece, (from, to) => Clear(front, pivots, update, from, to));
            Scatter(front, pivots);
            foreach (var child in front.Children)
            {
                fixed (double* start = updates[child.Index])
                {
                    var source = new Panel(start, child.Rest);
                    team.ForRanges(child.Border.Length, NodesInAPiece, (from, to) => ExtendAdd(child.InParent, source, from, to, front, pivots, update));
                }

                pool.Return(updates[child.Index]);
            }

            DenseLdl.Factor(pivots, front.Size, front.Pivots, diagonal, team);
            var below = pivots.From(front.Pivots, 0);
            MatrixProduct.Subtract(new Product(update, below, diagonal, below, front.Rest, front.Rest, front.Pivots, LowerOnly: true), team);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Scatter(Front front, Panel pivots)
    {
        foreach (var (block, row, column) in entries[front.Index])
        {
            var (own, other) = (3 * Tree.Order[front.First + column], 3 * matrix.Graph.Columns[block]);
            for (var axis = 0; axis < 3; axis++)
            {
                var values = isHeld[own + axis] ? default : matrix.Rows[3 * block + axis];
                var target = pivots.At(3 * row, 3 * column + axis);
                (target[0], target[1], target[2]) = (isHeld[other] ? 0 : values.X, isHeld[other + 1] ? 0 : values.Y, isHeld[other + 2] ? 0 : values.Z);
                if (row == column && isHeld[own + axis])
                {
                    target[axis] = 1;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int, int, int)[] EntriesOf(Front front)
    {
        var (graph, found) = (matrix.Graph, new List<(int, int, int)>());
        for (var column = 0; column < front.Count; column++)
        {
            var node = Tree.Order[front.First + column];
            for (var block = graph.Starts[node]; block < graph.Starts[node + 1]; block++)
            {
                if (Tree.Rank[graph.Columns[block]] is var rank && rank >= front.First + column)
                {
                    found.Add((block, front.PlaceOf(rank), column));
                }
            }
        }

        return [.. found];
    }
}
