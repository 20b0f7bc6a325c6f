using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Studies.Panels;

/// <summary>The panel study's steel, supports, initial deflection and increments. N and mm.</summary>
internal sealed class PanelModel
{
    private readonly Mesh mesh;
    private readonly StiffenedPanel panel;

    public PanelModel(PanelInput input)
    {
        var mesher = new PanelMesher(input);
        (Input, panel, mesh, Sections) = (input, input.Panel, mesher.Mesh, mesher.Sections);
        var steel = new VonMises(input.Modulus, StudySteel.Poisson, new Hardening((0, panel.Plate.Yield)));
        Model = new Model(mesh, new Part("EXISTING", steel), new Part("ADDED", steel)) { Kinematics = Kinematics.LargeRotation };
        Middle = [.. mesh.NodesWhere(p => mesh.IsZero(p.X - Sections[^1]))];
        Side = mesh.FacesWhere(p => mesh.IsZero(p.Y)).FindAll(face => mesh.QuadOf(face).AreaVector(0, 0).Y > 0);

        var shortening = input.StrainRatio * panel.Plate.Yield / input.Modulus * Sections[^1];
        Model.Hold(Middle, Axes.X, _ => new Vec3(-shortening, 0, 0));
        SupportEnd();
        KeepStraight(-panel.Strip / 2);
        KeepStraight(panel.Strip / 2);
        Deflect();
    }

    public PanelInput Input { get; }

    public Model Model { get; }

    public double[] Sections { get; }

    /// <summary>The nodes on the plane of symmetry at mid-length.</summary>
    public int[] Middle { get; }

    /// <summary>The stiffener's middle plane.</summary>
    public List<Face> Side { get; }

    /// <summary>A tenth of the yield strain at a time.</summary>
    public Stepping Stepping() => new(0.1 / Input.StrainRatio, SmallestIncrement: 2e-4 / Input.StrainRatio);

    /// <summary>The end stays plane, and turns about the centroid of its section, which stays where it is.</summary>
    private void SupportEnd()
    {
        var end = mesh.NodesWhere(p => mesh.IsZero(p.X));
        var centroid = panel.Plate.Thickness / 2 + panel.Ribs.Height * panel.Ribs.Thickness * panel.Depth / 2 / panel.NetArea;
        var tip = end.Single(node => mesh.IsZero(mesh.Nodes[node].Y) && mesh.IsZero(mesh.Nodes[node].Z - panel.Depth));
        Model.Ties.AddRange(end.Where(node => node != tip).Select(node => new Tie(node, tip, Axis: 0, (mesh.Nodes[node].Z - centroid) / (panel.Depth - centroid))));
        Model.Hold(end.Where(node => mesh.IsZero(mesh.Nodes[node].Z - panel.Plate.Thickness / 2)), Axes.Z);
        Model.Hold(end.Where(node => mesh.IsZero(mesh.Nodes[node].Y)), Axes.Y);
    }

    /// <summary>A plane of symmetry that may move sideways as a whole, since nothing in a pier keeps a wall from widening.</summary>
    private void KeepStraight(double y)
    {
        var edge = mesh.NodesWhere(p => mesh.IsZero(p.Y - y));
        Model.Ties.AddRange(edge.Skip(1).Select(node => new Tie(node, edge[0], Axis: 1, Factor: 1)));
    }

    /// <summary>The local waves are about as long as a bay is wide, and odd in number so that mid-length is a plane of symmetry.</summary>
    private void Deflect()
    {
        var waves = 2 * Math.Floor(panel.Plate.Length / panel.Strip / 2) + 1;
        for (var node = 0; node < mesh.Nodes.Count; node++)
        {
            var at = mesh.Nodes[node];
            var local = at.Z < panel.Plate.Thickness + mesh.Tolerance ? double.SinPi(waves * at.X / panel.Plate.Length) * double.SinPi(at.Y / panel.Strip) : 0;
            mesh.Nodes[node] = at + new Vec3(0, 0, Input.OverallDeflection * double.SinPi(at.X / panel.Plate.Length) + Input.LocalDeflection * local);
        }
    }
}
