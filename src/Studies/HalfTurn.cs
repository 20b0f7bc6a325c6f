using BracketFunctions.Fem;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Studies;

/// <summary>Meshes the half y ≥ 0 of round and polygonal prisms that stand along z on the x axis.</summary>
/// <param name="around">The divisions of the half turn, a multiple of 4. Stations count them from +x.</param>
internal sealed class HalfTurn(Mesh mesh, int around)
{
    private readonly int quarter = around / 4;

    public Vec3 Polar(double radius, int station) => new(radius * double.CosPi((double)station / around), radius * double.SinPi((double)station / around), 0);

    /// <summary>On a regular polygon of the given inradius, whose first side's normal is at an angle in half turns.</summary>
    public Vec3 OnPolygon(double inradius, int sides, double firstNormal, int station) =>
        Polar(inradius / double.CosPi(Math.IEEERemainder((double)station / around - firstNormal, 2.0 / sides)), station);

    /// <summary>Evenly spaced round a square.</summary>
    public Vec3 OnSquare(double halfSide, int station) => OnRim((i, j) => new Vec3(i - quarter, j, 0) * (halfSide / quarter), station);

    /// <summary>A block between two curves, through a list of heights.</summary>
    /// <param name="shares">Of the way from the inner curve to the outer.</param>
    public void AddRing(int body, int part, double centreX, Func<int, Vec3> inner, Func<int, Vec3> outer, double[] shares, double[] heights) =>
        mesh.AddBlock(body, part, shares.Length - 1, around, heights.Length - 1, (i, j, k) => inner(j) + (outer(j) - inner(j)) * shares[i] + new Vec3(centreX, 0, heights[k]));

    /// <summary>A square core, swelled towards a circle so that its corner bricks keep their shape, inside a ring.</summary>
    public void AddCylinder(int body, int part, double centreX, double radius, double[] ringShares, double[] heights)
    {
        mesh.AddBlock(body, part, 2 * quarter, quarter, heights.Length - 1, (i, j, k) => Core(i, j) + new Vec3(centreX, 0, heights[k]));
        AddRing(body, part, centreX, station => OnRim(Core, station), station => Polar(radius, station), ringShares, heights);

        Vec3 Core(int i, int j)
        {
            var (u, v) = ((double)(i - quarter) / quarter, (double)j / quarter);
            return new Vec3(u * (1 - 0.16 * v * v), v * (1 - 0.16 * u * u), 0) * (0.62 * radius);
        }
    }

    /// <summary>Round three sides of a grid that is two quarters long and one high.</summary>
    private Vec3 OnRim(Func<int, int, Vec3> grid, int station) =>
        station <= quarter ? grid(2 * quarter, station) : station <= 3 * quarter ? grid(3 * quarter - station, quarter) : grid(0, around - station);
}
