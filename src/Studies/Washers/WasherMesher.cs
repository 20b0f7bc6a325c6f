using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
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
    private readonly HalfTurn turn;
    private readonly double density;

    /// <summary>Divisions of the half turn: a multiple of 12, so that nodes fall on the corners of both the hexagon and the square.</summary>
    private readonly int around;

    private WasherMesher(WasherInput input)
    {
        (this.input, mesh) = (input, new Mesh(input.PlateWidth));
        density = input.Mesh switch { MeshSize.Coarse => 0.5, MeshSize.Standard => 1, _ => 1.5 };
        around = Count(24);
        turn = new HalfTurn(mesh, around);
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

    private void AddBoltAndNut()
    {
        var (radius, seat, centre) = (input.Thread.Diameter / 2.0, input.Thread.WasherThickness, input.Eccentricity);
        var nutHeights = Divisions.Between(seat, seat + input.NutHeight, Count(5), growth: 5);
        var heights = Divisions.Join(
            Divisions.Between(-input.PlateThickness - input.ShankBelowPlate, -input.PlateThickness, Count(3)),
            Divisions.Between(-input.PlateThickness, 0, Count(5), growth: 0.5),
            Divisions.Between(0, seat, Count(2), growth: 0.6),
            nutHeights);

        turn.AddCylinder(Shank, Shank, centre, radius, Divisions.Between(0, 1, Count(2), growth: 0.7), heights);
        turn.AddRing(Shank, Nut, centre, j => turn.Polar(radius, j), j => turn.OnPolygon(input.Thread.NutAcrossFlats / 2, 6, 1.0 / 6, j), Divisions.Between(0, 1, Count(5), growth: 0.7), nutHeights);
    }

    private void AddWasher() => turn.AddRing(
        Washer,
        Washer,
        input.Eccentricity,
        j => turn.Polar(input.Thread.WasherBore / 2, j),
        j => turn.Polar(input.Thread.WasherRadius, j),
        Divisions.Between(0, 1, Count(8)),
        Divisions.Between(0, input.Thread.WasherThickness, Count(4)));

    private void AddPlate()
    {
        // Fine out to a circle that holds the washer, and coarse from there to the square.
        var reach = Math.Max(input.Thread.WasherRadius, input.HoleRadius + 0.25 * input.Thread.WasherRadius);
        Vec3 Beyond(int j) => turn.Polar(reach, j) + new Vec3(input.Eccentricity * Math.Max(0, double.CosPi((double)j / around)), 0, 0);
        var heights = Divisions.Between(-input.PlateThickness, 0, Count(6), growth: Math.Min(1, 0.12 * input.Thread.Diameter / input.PlateThickness));
        turn.AddRing(Plate, Plate, 0, j => turn.Polar(input.HoleRadius, j), Beyond, Divisions.Between(0, 1, Count(6), growth: 2.5), heights);
        turn.AddRing(Plate, Plate, 0, Beyond, j => turn.OnPolygon(input.PlateWidth / 2, 4, 0, j), Divisions.Between(0, 1, Count(5), growth: 4), heights);
    }
}
