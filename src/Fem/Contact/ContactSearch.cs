using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Contact;

/// <summary>
/// Cuts two surfaces into the patches where a face of one lies over a face of the other. Integrating over these, and not over either
/// mesh's own points, is what carries a uniform pressure across meshes that do not match.
/// </summary>
internal static class ContactSearch
{
    /// <summary>Dunavant's rule of degree 4 on a triangle: each weight goes with the three points (a, a, 1 − 2a).</summary>
    private static readonly (double A, double Weight)[] Rule = [(0.445948490915965, 0.223381589678011), (0.091576213509771, 0.109951743655322)];

    public static IEnumerable<ContactPatch> Patches(Mesh mesh, ContactPair pair, Workers workers)
    {
        var masters = pair.Master.Select(face => new Facet(mesh, face)).ToArray();
        var found = new List<ContactPatch>[pair.Slave.Count];
        workers.For(found.Length, i => found[i] = PatchesOn(new Facet(mesh, pair.Slave[i]), masters, pair, mesh.Tolerance));
        return found.SelectMany(patches => patches);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<ContactPatch> PatchesOn(Facet slave, Facet[] masters, ContactPair pair, double tolerance)
    {
        var patches = new List<ContactPatch>();
        foreach (var master in masters)
        {
            var offset = master.Centre - slave.Centre;
            var (apart, near) = (offset.Dot(slave.Normal), slave.Radius + master.Radius);
            if (master.Normal.Dot(slave.Normal) > -0.3 || Math.Abs(apart) > pair.Reach + near || (offset - slave.Normal * apart).Length > near)
            {
                continue;
            }

            var points = PointsOf(Overlap(slave, master), slave, master, tolerance);
            if (points.Exists(point => point.Gap <= pair.Reach))
            {
                patches.Add(new ContactPatch([.. slave.Nodes, .. master.Nodes], slave.Normal, [.. points], pair.Law));
            }
        }

        return patches;
    }

    /// <summary>The master face seen along the slave's normal, cut by the slave's four sides (Sutherland and Hodgman).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<Vec3> Overlap(Facet slave, Facet master)
    {
        List<Vec3> polygon = [.. master.Quad.Corners.Select(corner => corner - slave.Normal * (corner - slave.Centre).Dot(slave.Normal))];
        for (var side = 0; side < 4; side++)
        {
            var start = slave.Quad.Corners[side];
            var inward = slave.Normal.Cross(slave.Quad.Corners[(side + 1) % 4] - start);
            List<Vec3> kept = [];
            for (var i = 0; i < polygon.Count; i++)
            {
                var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Count]);
                var (here, next) = ((from - start).Dot(inward), (to - start).Dot(inward));
                if (here > 0)
                {
                    kept.Add(from);
                }

                if (here > 0 != next > 0)
                {
                    kept.Add(from + (to - from) * (here / (here - next)));
                }
            }

            polygon = kept;
        }

        return polygon;
    }

    /// <summary>One point for each triangle of a fan, carrying the triangle's mean gap and mean shape functions.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static List<ContactPoint> PointsOf(List<Vec3> polygon, Facet slave, Facet master, double tolerance)
    {
        var points = new List<ContactPoint>();
        Vec3 hub = default;
        polygon.ForEach(corner => hub += corner * (1.0 / polygon.Count));
        for (var i = 0; i < polygon.Count; i++)
        {
            var (b, c) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var area = (b - hub).Cross(c - hub).Length / 2;
            if (area < 1e-10 * slave.Radius * slave.Radius)
            {
                continue;
            }

            var (weights, gap) = (new double[8], 0.0);
            foreach (var (a, weight) in Rule)
            {
                foreach (var corner in (ReadOnlySpan<Vec3>)[hub, b, c])
                {
                    var at = (hub + b + c) * a + corner * (1 - 3 * a);
                    var (onSlave, onMaster) = (slave.Quad.Pierce(at, slave.Normal), master.Quad.Pierce(at, slave.Normal));
                    gap += weight * (master.Quad.At(onMaster.Xi, onMaster.Eta) - slave.Quad.At(onSlave.Xi, onSlave.Eta)).Dot(slave.Normal);
                    for (var node = 0; node < 4; node++)
                    {
                        weights[node] -= weight * Quad.Shape(node, onSlave.Xi, onSlave.Eta);
                        weights[4 + node] += weight * Quad.Shape(node, onMaster.Xi, onMaster.Eta);
                    }
                }
            }

            // Facets of curved surfaces may cut through each other where the true ones only touch, which must not start a force.
            points.Add(new ContactPoint(area, gap < tolerance ? 0 : gap, weights));
        }

        return points;
    }

    private sealed class Facet
    {
        public Facet(Mesh mesh, Face face)
        {
            (Nodes, Quad) = (mesh.NodesOf(face), mesh.QuadOf(face));
            (Centre, Normal) = (Quad.Centre, Quad.Normal);
            Radius = Quad.Corners.Max(corner => (corner - Centre).Length);
        }

        public int[] Nodes { get; }

        public Quad Quad { get; }

        public Vec3 Centre { get; }

        public Vec3 Normal { get; }

        public double Radius { get; }
    }
}
