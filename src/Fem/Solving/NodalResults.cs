using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Solving;

/// <summary>Values at the nodes from those at the Gauss points, averaged over the bricks that meet there.</summary>
internal static class NodalResults
{
    /// <summary>Each brick gives a corner the value of its nearest point, so that no node shows more than some point really has.</summary>
    public static double[] Nearest(Structure structure, Func<PointResult, double> value) => Average(structure, (solid, corner) => value(solid.ResultAt(corner)));

    /// <summary>Each brick carries its points' trend on to its corners, which is the more accurate at a surface while it is elastic.</summary>
    public static double[] Extrapolated(Structure structure, Func<PointResult, double> value) => Average(structure, (solid, corner) =>
        Enumerable.Range(0, BrickShape.Points).Sum(point => value(solid.ResultAt(point)) * BrickShape.Shape(point, BrickShape.Corners[corner] * (1 / Quad.Gauss))));

    private static double[] Average(Structure structure, Func<Solid, int, double> atCorner)
    {
        var (sums, counts) = (new double[structure.Model.Mesh.Nodes.Count], new int[structure.Model.Mesh.Nodes.Count]);
        foreach (var solid in structure.Solids)
        {
            for (var corner = 0; corner < solid.Nodes.Length; corner++)
            {
                sums[solid.Nodes[corner]] += atCorner(solid, corner);
                counts[solid.Nodes[corner]]++;
            }
        }

        return [.. sums.Select((sum, node) => sum / counts[node])];
    }
}
