using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Studies.Shear;

/// <summary>
/// Meshes the half y ≥ 0 of a column of anchors in a plate. The column runs down the x axis from the top hole at the origin, and the
/// concrete's face is z = 0. The shank's bricks lie in layers parallel to that face, which can shear any distance and keep their volume.
/// </summary>
internal sealed class ShearMesher
{
    public const int Plate = 0;

    private readonly ShearInput input;
    private readonly ShearJoint joint;
    private readonly Mesh mesh;
    private readonly HalfTurn turn;
    private readonly int quarter;

    /// <summary>Through the plate, above the shear zone.</summary>
    private readonly double[] bearingHeights;

    private ShearMesher(ShearInput input)
    {
        (this.input, joint) = (input, input.Joint);
        quarter = input.Mesh switch { MeshSize.Coarse => 2, MeshSize.Standard => 3, _ => 5 };
        mesh = new Mesh(10 * joint.Diameter);
        turn = new HalfTurn(mesh, 4 * quarter);

        // The lowest layer is about as thick as the bricks beside it are wide, whatever the plate's thickness.
        var (depth, lowest) = (joint.PlateThickness - joint.ShearZone, 0.25 * joint.Diameter / quarter);
        var layers = Math.Clamp((int)Math.Ceiling(depth / lowest), 2, 2 * quarter);
        bearingHeights = Divisions.Between(joint.ShearZone, joint.PlateThickness, layers, growth: Math.Max(1, Math.Pow(depth / layers / lowest, 1.7)));
    }

    /// <summary>The part that is an anchor's shank with the core of its washer and nut.</summary>
    public static int Shank(int anchor) => 1 + 2 * anchor;

    /// <summary>The part that is the rest of its washer and nut.</summary>
    public static int Head(int anchor) => 2 + 2 * anchor;

    public static double HoleX(ShearInput input, int anchor) => -anchor * input.Pitch;

    public static Mesh Build(ShearInput input)
    {
        var mesher = new ShearMesher(input);
        for (var anchor = 0; anchor < input.Leads.Length; anchor++)
        {
            mesher.AddAnchor(anchor);
        }

        mesher.AddPlate();
        return mesher.mesh;
    }

    private void AddAnchor(int anchor)
    {
        var (thread, radius, centre) = (joint.Thread, joint.Diameter / 2, HoleX(input, anchor) + input.Leads[anchor]);
        var seat = joint.PlateThickness + thread.WasherThickness;
        var (washer, nut) = (Divisions.Between(joint.PlateThickness, seat, quarter / 2), Divisions.Between(seat, seat + 0.8 * thread.Diameter, (quarter + 1) / 2, growth: 2));
        var heights = Divisions.Join(Divisions.Between(0, joint.ShearZone, quarter - 1), bearingHeights, washer, nut);
        turn.AddCylinder(Shank(anchor), Shank(anchor), centre, radius, Divisions.Between(0, 1, (quarter + 1) / 2), heights);

        Vec3 Flats(int station) => turn.Polar(thread.NutAcrossFlats / 2, station);
        turn.AddRing(Shank(anchor), Head(anchor), centre, j => turn.Polar(radius, j), Flats, Divisions.Between(0, 1, (quarter + 1) / 2), Divisions.Join(washer, nut));
        turn.AddRing(Shank(anchor), Head(anchor), centre, Flats, j => turn.Polar(thread.WasherRadius, j), Divisions.Between(0, 1, quarter / 2), washer);
    }

    /// <summary>Fine round each hole, coarser out to a square, and coarse between the squares and beside them.</summary>
    private void AddPlate()
    {
        var (count, surround) = (input.Leads.Length, ShearJoint.Surround(joint.Thread, joint.Oversize));
        var halfSide = count == 1 ? 2 * surround : input.Pitch < 4.5 * surround ? input.Pitch / 2 : 2 * surround;
        var heights = Divisions.Join(Divisions.Between(0, joint.ShearZone, quarter / 2), bearingHeights);
        List<double> xs = [halfSide];
        for (var anchor = 0; anchor < count; anchor++)
        {
            var centre = HoleX(input, anchor);
            if (!mesh.IsZero(xs[^1] - centre - halfSide))
            {
                AddBox([xs[^1], centre + halfSide], Divisions.Between(0, halfSide, quarter), heights);
                xs.Add(centre + halfSide);
            }

            turn.AddRing(Plate, Plate, centre, j => turn.Polar((joint.Diameter + joint.Oversize) / 2, j), j => turn.Polar(surround, j), Divisions.Between(0, 1, quarter + 1, growth: 2), heights);
            turn.AddRing(Plate, Plate, centre, j => turn.Polar(surround, j), j => turn.OnSquare(halfSide, j), Divisions.Between(0, 1, quarter - 1, growth: 2), heights);
            xs.AddRange(Divisions.Between(centre + halfSide, centre - halfSide, 2 * quarter)[1..]);
        }

        // Wide enough to bring every anchor's force down from the top edge without yielding.
        if (1.75 * count * joint.Thread.Diameter is var halfWidth && halfWidth > 1.1 * halfSide)
        {
            AddBox([.. xs], [halfSide, halfWidth], heights);
        }
    }

    private void AddBox(double[] xs, double[] ys, double[] zs) => mesh.AddBlock(Plate, Plate, xs.Length - 1, ys.Length - 1, zs.Length - 1, (i, j, k) => new Vec3(xs[i], ys[j], zs[k]));
}
