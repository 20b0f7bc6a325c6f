using BracketFunctions.Core.Analyses;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Studies.Washers;

/// <summary>
/// Meshes the half y ≥ 0 of a bolt with its nut, a washer and a plate. The hole's centre is the origin and the plate's top is z = 0.
/// Bricks are smallest where the three press on each other.
/// </summary>
internal sealed class WasherMesher
{
    public const int Shank = 0;
    public const int Nut = 1;
    public const int Washer = 2;
    public const int Plate = 3;

    private readonly WasherInput input;
    private readonly Mesh mesh;
    private readonly double density;

    /// <summary>Divisions of the half turn: a multiple of 12, so that nodes fall on the corners of both the hexagon and the square.</summary>
    private readonly int around;

    private WasherMesher(WasherInput input)
    {
        (this.input, mesh) = (input, new Mesh(input.PlateWidth));
        density = input.Mesh switch { MeshSize.Coarse => 0.5, MeshSize.Standard => 1, _ => 1.5 };
        around = Count(24);
    }

    public static Mesh Build(WasherInput input)
    {
        var mesher = new WasherMesher(input);
        mesher.AddBoltAndNut();
        mesher.AddWasher();
        mesher.AddPlate();
        return mesher.mesh;
    }

    private int Count(int standard) => (int)Math.Ceiling(standard * density);

    private Vec3 Polar(double radius, int station) => new(radius * double.CosPi((double)station / around), radius * double.SinPi((double)station / around), 0);

    /// <summary>On a regular polygon of the given inradius, whose first side's normal is at an angle in half turns.</summary>
    private Vec3 OnPolygon(double inradius, int sides, double firstNormal, int station) =>
        Polar(inradius / double.CosPi(Math.IEEERemainder((double)station / around - firstNormal, 2.0 / sides)), station);

    /// <summary>A block between two curves, through a list of heights.</summary>
    private void AddRing(int body, int part, double centreX, Func<int, Vec3> inner, Func<int, Vec3> outer, double[] shares, double[] heights) =>
        mesh.AddBlock(body, part, shares.Length - 1, around, heights.Length - 1, (i, j, k) => inner(j) + (outer(j) - inner(j)) * shares[i] + new Vec3(centreX, 0, heights[k]));

    private void AddBoltAndNut()
    {
        var (radius, seat, centre) = (input.Thread.Diameter / 2.0, input.Thread.WasherThickness, input.Eccentricity);
        var nutHeights = Divisions.Between(seat, seat + input.NutHeight, Count(5), growth: 5);
        var heights = Divisions.Join(
            Divisions.Between(-input.PlateThickness - input.ShankBelowPlate, -input.PlateThickness, Count(3)),
            Divisions.Between(-input.PlateThickness, 0, Count(5), growth: 0.5),
            Divisions.Between(0, seat, Count(2), growth: 0.6),
            nutHeights);

        // A square core, swelled towards a circle so that its corner bricks keep their shape, inside a ring.
        var quarter = around / 4;
        Vec3 Core(int i, int j)
        {
            var (u, v) = ((double)(i - quarter) / quarter, (double)j / quarter);
            return new Vec3(u * (1 - 0.16 * v * v), v * (1 - 0.16 * u * u), 0) * (0.62 * radius);
        }

        Vec3 CoreRim(int station) => station <= quarter ? Core(2 * quarter, station) : station <= 3 * quarter ? Core(3 * quarter - station, quarter) : Core(0, around - station);

        mesh.AddBlock(Shank, Shank, 2 * quarter, quarter, heights.Length - 1, (i, j, k) => Core(i, j) + new Vec3(centre, 0, heights[k]));
        AddRing(Shank, Shank, centre, CoreRim, j => Polar(radius, j), Divisions.Between(0, 1, Count(2), growth: 0.7), heights);
        AddRing(Shank, Nut, centre, j => Polar(radius, j), j => OnPolygon(input.Thread.NutAcrossFlats / 2, 6, 1.0 / 6, j), Divisions.Between(0, 1, Count(5), growth: 0.7), nutHeights);
    }

    private void AddWasher() => AddRing(
        Washer,
        Washer,
        input.Eccentricity,
        j => Polar(input.Thread.WasherBore / 2, j),
        j => Polar(input.Thread.WasherRadius, j),
        Divisions.Between(0, 1, Count(8)),
        Divisions.Between(0, input.Thread.WasherThickness, Count(4)));

    private void AddPlate()
    {
        // Fine out to a circle that holds the washer, and coarse from there to the square.
        var reach = Math.Max(input.Thread.WasherRadius, input.HoleRadius + 0.25 * input.Thread.WasherRadius);
        Vec3 Beyond(int j) => Polar(reach, j) + new Vec3(input.Eccentricity * Math.Max(0, double.CosPi((double)j / around)), 0, 0);
        var heights = Divisions.Between(-input.PlateThickness, 0, Count(6), growth: Math.Min(1, 0.12 * input.Thread.Diameter / input.PlateThickness));
        AddRing(Plate, Plate, 0, j => Polar(input.HoleRadius, j), Beyond, Divisions.Between(0, 1, Count(6), growth: 2.5), heights);
        AddRing(Plate, Plate, 0, Beyond, j => OnPolygon(input.PlateWidth / 2, 4, 0, j), Divisions.Between(0, 1, Count(5), growth: 4), heights);
    }
}
