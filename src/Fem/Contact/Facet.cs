using System.Runtime.CompilerServices;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Contact;

/// <summary>A point of integration where a slave face lies over a master face, with its place on each.</summary>
internal readonly record struct Sample(double Area, double Gap, (double Xi, double Eta) OnSlave, (double Xi, double Eta) OnMaster);

/// <summary>
/// A face of a contact surface. Integrating over the overlaps of two faces, and not over either mesh's own points, is what carries a
/// uniform pressure across meshes that do not match.
/// </summary>
internal sealed class Facet
{
    public const int SamplesInATriangle = 6;

    /// <summary>Dunavant's rule of degree 4 on a triangle: each weight goes with the three points (a, a, 1 − 2a).</summary>
    private static readonly (double A, double Weight)[] Rule = [(0.445948490915965, 0.223381589678011), (0.091576213509771, 0.109951743655322)];

    private readonly Quad quad;
    private readonly Vec3 centre;
    private readonly double radius;

    /// <param name="positions">Of all nodes.</param>
    public Facet(int[] nodes, IReadOnlyList<Vec3> positions)
    {
        (Nodes, quad) = (nodes, new Quad(Array.ConvertAll(nodes, node => positions[node])));
        (centre, Normal) = (quad.Centre, quad.Normal);
        radius = quad.Corners.Max(corner => (corner - centre).Length);
    }

    public int[] Nodes { get; }

    public Vec3 Normal { get; }

    /// <summary>Whether a master face is turned towards this one, and near enough to be worth cutting against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Faces(Facet master, double reach)
    {
        var offset = master.centre - centre;
        var (apart, near) = (offset.Dot(Normal), radius + master.radius);
        return master.Normal.Dot(Normal) <= -0.3 && Math.Abs(apart) <= reach + near && (offset - Normal * apart).Length <= near;
    }

    /// <summary>Triangle by triangle, over a fan that covers the overlap. Gaps are along this face's normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<Sample> SamplesOver(Facet master)
    {
        var (samples, polygon) = (new List<Sample>(), Overlap(master));
        Vec3 hub = default;
        polygon.ForEach(corner => hub += corner * (1.0 / polygon.Count));
        for (var i = 0; i < polygon.Count; i++)
        {
            var (b, c) = (polygon[i], polygon[(i + 1) % polygon.Count]);
            var area = (b - hub).Cross(c - hub).Length / 2;
            foreach (var (a, weight) in area < 1e-10 * radius * radius ? [] : Rule)
            {
                foreach (var corner in (ReadOnlySpan<Vec3>)[hub, b, c])
                {
                    var at = (hub + b + c) * a + corner * (1 - 3 * a);
                    var (onSlave, onMaster) = (quad.Pierce(at, Normal), master.quad.Pierce(at, Normal));
                    samples.Add(new Sample(area * weight, (master.quad.At(onMaster.Xi, onMaster.Eta) - quad.At(onSlave.Xi, onSlave.Eta)).Dot(Normal), onSlave, onMaster));
                }
            }
        }

        return samples;
    }

    /// <summary>The master face seen along this one's normal, cut by its four sides (Sutherland and Hodgman).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<Vec3> Overlap(Facet master)
    {
        List<Vec3> polygon = [.. Array.ConvertAll(master.quad.Corners, corner => corner - Normal * (corner - centre).Dot(Normal))];
        for (var side = 0; side < 4; side++)
        {
            var start = quad.Corners[side];
            var inward = Normal.Cross(quad.Corners[(side + 1) % 4] - start);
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
}
