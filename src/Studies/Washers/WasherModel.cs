using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Studies.Washers.WasherMesher;

namespace BracketFunctions.Studies.Washers;

/// <summary>The washer study's materials, supports, load and contacts, and the rings of nodes at which it is measured. N and mm.</summary>
internal sealed class WasherModel
{
    /// <summary>The penalty times the bolt's diameter, N/mm²: 5 × 10⁶ N/mm³ for M20, and in proportion for other sizes.</summary>
    private const double Penalty = 1e8;

    private readonly Mesh mesh;

    public WasherModel(WasherInput input)
    {
        (Input, mesh) = (input, Build(input));
        var (bolt, other) = (Steel(input.BoltYield), Steel(StudySteel.OtherYield));
        Model = new Model(mesh, new("SHANK", bolt), new("NUT", other), new("WASHER", other), new("PLATE", other));
        Support();
        AddContacts();

        var (top, thread) = (input.Thread.WasherThickness + input.NutHeight, input.Thread);
        NutTop = Ring(Shank, input.Eccentricity, thread.Diameter / 2.0, top);
        HoleEdge = Ring(Plate, 0, input.HoleRadius, -input.PlateThickness);
        WasherBore = Ring(Washer, input.Eccentricity, thread.WasherBore / 2, thread.WasherThickness / 2);
        WasherRim = Ring(Washer, input.Eccentricity, thread.WasherRadius, thread.WasherThickness / 2);
        var acrossNut = mesh.NodesWhere(p => mesh.IsZero(p.Y) && mesh.IsZero(p.Z - top), Nut);
        NutCorners = [acrossNut.MinBy(node => mesh.Nodes[node].X), acrossNut.MaxBy(node => mesh.Nodes[node].X)];

        VonMises Steel(double yield) => new(StudySteel.Modulus, StudySteel.Poisson, Hardening.Linear(yield, input.Hardening));
    }

    public WasherInput Input { get; }

    public Model Model { get; }

    public List<int> FixedEnds { get; private set; } = [];

    /// <summary>Half circles of evenly spaced nodes, from +x round to −x.</summary>
    public int[] NutTop { get; }

    public int[] HoleEdge { get; }

    public int[] WasherBore { get; }

    public int[] WasherRim { get; }

    public int[] NutCorners { get; }

    /// <summary>The mean downward movement round a whole circle, of which the two ends of a half circle stand for half as much.</summary>
    public static double Sinking(IReadOnlyList<Vec3> moves) => -(moves.Sum(move => move.Z) - (moves[0].Z + moves[^1].Z) / 2) / (moves.Count - 1);

    public static double Sinking(int[] ring, double[] displacement) => Sinking(Array.ConvertAll(ring, node => Vec3.At(displacement, node)));

    public double NutTilt(double[] displacement) => Slope(NutCorners[0], NutCorners[1], displacement);

    /// <summary>The most that any of the washer's radial sections has turned.</summary>
    public double WasherRotation(double[] displacement) => WasherBore.Zip(WasherRim).Max(ends => Slope(ends.First, ends.Second, displacement));

    private double Slope(int from, int to, double[] displacement) =>
        Math.Abs(displacement[3 * to + 2] - displacement[3 * from + 2]) / (mesh.Nodes[to] - mesh.Nodes[from]).Length;

    private bool OnCylinder(Vec3 point, double centreX, double radius) => mesh.IsZero(double.Hypot(point.X - centreX, point.Y) - radius);

    private int[] Ring(int part, double centreX, double radius, double height) =>
        [.. mesh.NodesWhere(p => mesh.IsZero(p.Z - height) && OnCylinder(p, centreX, radius), part).OrderByDescending(node => mesh.Nodes[node].X)];

    private void Support()
    {
        FixedEnds = mesh.NodesWhere(p => mesh.IsZero(Math.Abs(p.X) - Input.PlateWidth / 2), Plate);
        Model.Hold(FixedEnds, Axes.All);
        Model.Hold(mesh.NodesWhere(p => mesh.IsZero(p.Y)), Axes.Y);

        bool AtEnd(Vec3 point) => mesh.IsZero(point.Z + Input.PlateThickness + Input.ShankBelowPlate);
        Model.Hold(mesh.NodesWhere(AtEnd, Shank), Axes.X | Axes.Y);
        var end = mesh.FacesWhere(AtEnd, Shank);
        var traction = Input.Pull * 1000 / 2 / end.Sum(face => mesh.QuadOf(face).Area);
        Model.Load(end, outward => outward * traction);
    }

    private void AddContacts()
    {
        var diameter = Input.Thread.Diameter;
        var law = new ContactLaw(Penalty / diameter, Input.Friction, Penalty / diameter / 10);
        bool AtSeat(Vec3 point) => mesh.IsZero(point.Z - Input.Thread.WasherThickness);
        bool AtPlate(Vec3 point) => mesh.IsZero(point.Z);
        bool NearWasher(Face face) => mesh.QuadOf(face).Corners.Any(p => double.Hypot(p.X - Input.Eccentricity, p.Y) < 1.1 * Input.Thread.WasherRadius);
        Model.Contacts.Add(new ContactPair("NUT_WASHER", mesh.FacesWhere(AtSeat, Nut), mesh.FacesWhere(AtSeat, Washer), law, mesh.Tolerance));
        Model.Contacts.Add(new ContactPair("WASHER_PLATE", mesh.FacesWhere(AtPlate, Washer), mesh.FacesWhere(AtPlate, Plate).FindAll(NearWasher), law, mesh.Tolerance));

        // Within the limit on rotation, the shank cannot move sideways by more than this.
        var reach = Input.RotationLimit * (Input.PlateThickness + Input.ShankBelowPlate + diameter) / 2;
        var flank = mesh.FacesWhere(p => p.Z <= mesh.Tolerance && p.Z >= -Input.PlateThickness - mesh.Tolerance && OnCylinder(p, Input.Eccentricity, diameter / 2.0), Shank)
            .FindAll(face => mesh.QuadOf(face).Corners.Any(p => Input.HoleRadius - double.Hypot(p.X, p.Y) < reach));
        if (flank.Count > 0)
        {
            Model.Contacts.Add(new ContactPair("SHANK_HOLE", flank, mesh.FacesWhere(p => OnCylinder(p, 0, Input.HoleRadius), Plate), law, reach));
        }
    }
}
