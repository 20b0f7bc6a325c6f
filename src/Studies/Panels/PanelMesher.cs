using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Studies.Panels;

/// <summary>Half the length of one strip, without its deflections: x from the diaphragm, y from the stiffener's middle, z from the plate's outer face.</summary>
internal sealed class PanelMesher
{
    public const int Existing = 0;
    public const int Added = 1;

    /// <summary>A very long panel gets longer bricks, so that its cost stays bounded.</summary>
    private const int MostBaysLong = 8;

    public PanelMesher(PanelInput input)
    {
        var (panel, (plate, ribs, flange)) = (input.Panel, input.Panel);
        var (fineness, layers) = input.Mesh switch { MeshSize.Coarse => (1.0, 2), MeshSize.Standard => (1.6, 2), _ => (2.6, 4) };
        var (rib, under) = (ribs.Thickness / 2, panel.Depth - flange.Thickness);
        var (web, tip, foot) = (rib + flange.WebThickness / 2, rib + flange.Width / 2, under - flange.WebHeight);

        // The flange takes up its force over about the stiffener's height, so the bricks are short there.
        var (across, up, near) = (panel.Strip / 10 / fineness, ribs.Height / 4 / fineness, Math.Min(ribs.Height, panel.HalfFlange / 2));
        var along = Math.Max(panel.Strip, panel.HalfFlange / MostBaysLong) / 9 / fineness;
        Sections = Divisions.Join(
            Divide(0, flange.EndGap, Math.Min(along, Math.Max(up / 3, flange.EndGap / 8))),
            Divisions.Between(flange.EndGap, flange.EndGap + near, (int)Math.Ceiling(Math.Max(6 * fineness, near / along)), growth: 4),
            Divide(flange.EndGap + near, plate.Length / 2, along));
        var side = Divisions.Join(Divisions.Between(0, rib, layers / 2), Divide(rib, web, across), Divide(web, tip, across), Divide(tip, panel.Strip / 2, across));
        double[] ys = [.. side.Skip(1).Reverse().Select(y => -y), .. side];
        var zs = Divisions.Join(Divisions.Between(0, plate.Thickness, layers), Divide(plate.Thickness, foot, up), Divide(foot, under, up), Divisions.Between(under, panel.Depth, layers / 2));

        Mesh = new Mesh(plate.Length);
        foreach (var (y0, y1) in ys.Zip(ys.Skip(1)))
        {
            foreach (var (z0, z1) in zs.Zip(zs.Skip(1)))
            {
                var (y, z) = (Math.Abs(y0 + y1) / 2, (z0 + z1) / 2);
                var isExisting = z < plate.Thickness || y < rib;
                if (isExisting || (z > under ? y < tip : z > foot && y < web))
                {
                    var xs = isExisting ? Sections : Array.FindAll(Sections, x => x >= flange.EndGap);
                    Mesh.AddBlock(0, isExisting ? Existing : Added, xs.Length - 1, 1, 1, (i, j, k) => new Vec3(xs[i], j == 0 ? y0 : y1, k == 0 ? z0 : z1));
                }
            }
        }
    }

    public Mesh Mesh { get; }

    /// <summary>The x of each plane of nodes.</summary>
    public double[] Sections { get; }

    private static double[] Divide(double from, double to, double size) => to - from < 1e-6 ? [from] : Divisions.Between(from, to, (int)Math.Ceiling((to - from) / size - 0.2) is > 0 and var count ? count : 1);
}
