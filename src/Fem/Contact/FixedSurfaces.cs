using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Contact;

/// <summary>Pairs two surfaces once, as they stand at the start. This serves while they slide little compared with their faces' size.</summary>
internal static class FixedSurfaces
{
    /// <summary>One for each slave face and master face that overlap.</summary>
    public static IEnumerable<ContactPatch> Patches(Mesh mesh, ContactPair pair, Workers workers)
    {
        var masters = pair.Master.Select(face => new Facet(mesh.NodesOf(face), mesh.Nodes)).ToArray();
        var found = new List<ContactPatch>[pair.Slave.Count];
        workers.For(found.Length, i => found[i] = PatchesOn(new Facet(mesh.NodesOf(pair.Slave[i]), mesh.Nodes), masters, pair, mesh.Tolerance));
        return found.SelectMany(patches => patches);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<ContactPatch> PatchesOn(Facet slave, Facet[] masters, ContactPair pair, double tolerance)
    {
        var patches = new List<ContactPatch>();
        foreach (var master in masters)
        {
            if (slave.Faces(master, pair.Reach)
                && slave.SamplesOver(master).Chunk(Facet.SamplesInATriangle).Select(triangle => MeanOf(triangle, tolerance)).ToArray() is var points
                && Array.Exists(points, point => point.Gap <= pair.Reach))
            {
                patches.Add(new ContactPatch([.. slave.Nodes, .. master.Nodes], slave.Normal, points, pair.Law));
            }
        }

        return patches;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ContactPoint MeanOf(Sample[] triangle, double tolerance)
    {
        var (weights, gap, area) = (new double[8], 0.0, triangle.Sum(sample => sample.Area));
        foreach (var sample in triangle)
        {
            var share = sample.Area / area;
            gap += share * sample.Gap;
            for (var node = 0; node < 4; node++)
            {
                weights[node] -= share * Quad.Shape(node, sample.OnSlave.Xi, sample.OnSlave.Eta);
                weights[4 + node] += share * Quad.Shape(node, sample.OnMaster.Xi, sample.OnMaster.Eta);
            }
        }

        // Facets of curved surfaces may cut through each other where the true ones only touch, which must not start a force.
        return new ContactPoint(area, gap < tolerance ? 0 : gap, weights);
    }
}
