using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;
using static BracketFunctions.Studies.Shear.ShearMesher;

namespace BracketFunctions.Studies.Shear;

/// <summary>The shear study's materials, supports, contacts and increments. N and mm.</summary>
internal sealed class ShearModel
{
    /// <summary>The penalty times the anchor's diameter, N/mm². The steel's full bearing stress then sinks in by a thousandth of that diameter.</summary>
    private const double Penalty = 2e6;

    private readonly Mesh mesh;
    private readonly ShearJoint joint;

    public ShearModel(ShearInput input)
    {
        (Input, joint, mesh) = (input, input.Joint, Build(input));
        var anchors = Enumerable.Range(0, input.Leads.Length).ToList();
        var (anchorSteel, otherSteel) = (Steel(joint.AnchorSteel), Steel(joint.OtherSteel));
        Model = new Model(mesh, [new("PLATE", otherSteel), .. anchors.SelectMany(i => new Part[] { new($"SHANK{i + 1}", anchorSteel), new($"HEAD{i + 1}", otherSteel) })])
        {
            Kinematics = Kinematics.FiniteStrain,
        };

        Roots = [.. anchors.Select(anchor => mesh.NodesWhere(p => mesh.IsZero(p.Z), Shank(anchor)).ToArray())];
        var top = mesh.Nodes.Max(node => node.X);
        Model.Hold(mesh.NodesWhere(p => mesh.IsZero(p.Y)), Axes.Y);
        Model.Hold(mesh.NodesWhere(p => mesh.IsZero(p.Z), Plate), Axes.Z);
        Model.Hold(mesh.NodesWhere(p => mesh.IsZero(p.X - top), Plate), Axes.X, _ => new Vec3(-input.Travel, 0, 0));
        Model.Hold(Roots.SelectMany(root => root), Axes.All);
        anchors.ForEach(AddContacts);
    }

    public ShearInput Input { get; }

    public Model Model { get; }

    /// <summary>Each anchor's nodes on the concrete's face.</summary>
    public int[][] Roots { get; }

    /// <summary>Short increments after each gap closes, to catch the knee of the curve, and then ones in proportion to the anchor.</summary>
    public Stepping Stepping()
    {
        var (drift, share) = (new double[Model.Forces.Length], joint.Diameter / Input.Travel);
        mesh.NodesWhere(_ => true, Plate).ForEach(node => drift[3 * node] = -Input.Travel);
        return new Stepping(Math.Min(0.1, 0.02 * share), SmallestIncrement: 2e-5 * share)
        {
            FirstIncrement = Math.Min(0.02, 0.0015 * share),
            Growth = 1.5,
            Landings = [.. Input.Leads.Select(lead => (joint.Oversize / 2 - lead) / Input.Travel).Where(at => at > 1e-9)],
            Drift = drift,
        };
    }

    private static VonMises Steel(FlowPoint[] curve) =>
        new(StudySteel.Modulus, StudySteel.Poisson, new Hardening(Array.ConvertAll(curve, point => (point.PlasticStrain, point.Stress))));

    private void AddContacts(int anchor)
    {
        var (hole, radius, top) = (HoleX(Input, anchor), joint.Diameter / 2, joint.PlateThickness);
        var law = new ContactLaw(Penalty / joint.Diameter, joint.Friction, Penalty / joint.Diameter / 10);
        var reach = 0.04 * joint.Diameter;
        var flank = mesh.FacesWhere(p => Spans(p.Z, joint.ShearZone, top) && mesh.IsZero(From(hole + Input.Leads[anchor], p) - radius), Shank(anchor));
        var wall = mesh.FacesWhere(p => mesh.IsZero(From(hole, p) - radius - joint.Oversize / 2), Plate);
        Model.Contacts.Add(new ContactPair($"SHANK_HOLE{anchor + 1}", flank, wall, law, reach));

        var near = 2 * ShearJoint.Surround(joint.Thread, joint.Oversize);
        var seat = mesh.FacesWhere(p => mesh.IsZero(p.Z - top), Plate).FindAll(face => From(hole, mesh.QuadOf(face).Centre) < near);
        Model.Contacts.Add(new ContactPair($"WASHER_PLATE{anchor + 1}", mesh.FacesWhere(p => mesh.IsZero(p.Z - top), Head(anchor)), seat, law, reach));

        static double From(double centreX, Vec3 point) => double.Hypot(point.X - centreX, point.Y);
    }

    private bool Spans(double value, double from, double to) => value > from - mesh.Tolerance && value < to + mesh.Tolerance;
}
