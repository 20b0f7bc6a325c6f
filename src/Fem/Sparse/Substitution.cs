using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Fem.Sparse;

/// <summary>Solves with a factorisation: up the tree through L and D, and down it through Lᵀ.</summary>
internal sealed class Substitution(Multifrontal factors, Workers workers)
{
    private readonly FrontTree tree = factors.Tree;

    /// <summary>Each front's own part of the vector, then its border's.</summary>
    private readonly double[][] parts = [.. factors.Tree.Fronts.Select(front => new double[front.Size])];

    public void Solve(double[] side, double[] solution)
    {
        workers.For(tree.Branches.Count, branch => Array.ForEach(tree.Branches[branch], front => Forward(front, side)));
        tree.Trunk.ForEach(front => Forward(front, side));
        Backward(CollectionsMarshal.AsSpan(tree.Trunk), solution);
        workers.For(tree.Branches.Count, branch => Backward(tree.Branches[branch], solution));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Forward(Front front, double[] side)
    {
        var (part, columns) = (parts[front.Index], factors.Columns[front.Index]);
        Array.Clear(part);
        for (var i = 0; i < front.Count; i++)
        {
            Vec3.At(side, tree.Order[front.First + i]).AddTo(part, i);
        }

        foreach (var child in front.Children)
        {
            for (var i = 0; i < child.InParent.Length; i++)
            {
                Vec3.At(parts[child.Index], child.Count + i).AddTo(part, child.InParent[i]);
            }
        }

        for (var j = 0; j < front.Pivots; j++)
        {
            Vectors.AddScaled(-part[j], columns.AsSpan(j * part.Length + j + 1, part.Length - j - 1), part.AsSpan(j + 1));
            part[j] /= factors.Diagonal[3 * front.First + j];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Backward(ReadOnlySpan<Front> fronts, double[] solution)
    {
        var solved = MemoryMarshal.Cast<double, Vec3>(solution.AsSpan());
        for (var index = fronts.Length - 1; index >= 0; index--)
        {
            var front = fronts[index];
            var (part, columns) = (parts[front.Index], factors.Columns[front.Index]);
            var nodes = MemoryMarshal.Cast<double, Vec3>(part.AsSpan());
            for (var i = 0; i < front.Border.Length; i++)
            {
                nodes[front.Count + i] = solved[tree.Order[front.Border[i]]];
            }

            for (var j = front.Pivots - 1; j >= 0; j--)
            {
                part[j] -= Vectors.Dot(part.AsSpan(j + 1), columns.AsSpan(j * part.Length + j + 1));
            }

            for (var i = 0; i < front.Count; i++)
            {
                solved[tree.Order[front.First + i]] = nodes[i];
            }
        }
    }
}
