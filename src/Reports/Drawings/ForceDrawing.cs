using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Drawings;

/// <summary>One run's anchor forces, with the neutral axis and the compressed zone.</summary>
internal static class ForceDrawing
{
    /// <summary>Among more anchors than this, a label that held the id as well would reach to the next anchor.</summary>
    private const int MaxTagged = 24;

    public static Figure Of(BracketDesign design, BracketRun run, Point centroid)
    {
        var plate = new PlateSketch(design, design.BasePlate.Outline, 400, 26);
        var (sketch, view, contact) = (plate.Sketch, plate.View, run.Contact.Solution);
        var zone = Array.ConvertAll(contact.Zone, corner => corner + centroid);
        if (zone.Length > 2)
        {
            sketch.Add(new Polygon(view.Map(zone), null, Ink.Light));
        }

        plate.DrawStandingPlates(null);
        plate.DrawPlate();
        plate.DrawAnchors(index => run.Anchors[index].Tension.Value > 0);
        DrawShears(plate, run);

        var axis = view.Map(run.Contact.NeutralAxis is var (start, end) ? [start, end] : []);
        sketch.Avoid(axis);
        plate.LabelAnchors((tag, index) => $"{(run.Anchors.Length > MaxTagged ? "" : $"{tag}: ")}{Figures.Rounded(Math.Round(run.Anchors[index].Force.Value, 1))}");
        if (axis is [var from, var to] && from.DistanceTo(to) > 0.1)
        {
            var beyond = (to - from).Unit * 9;
            sketch.Line(from - beyond, to + beyond, Pen.Heavy with { Dashed = true });
            sketch.Annotate(new Text("中立軸", "neutral axis").In(design.Header.Language), to + beyond, 1);
        }

        if (zone.Length > 2)
        {
            plate.MarkPoint(contact.Centre + centroid, $"C = {Figures.Of(run.Contact.Compression.ToExpression())} kN");
        }

        var concrete = zone.Length == 0 ? new Text("プレートは全面で壁から離れる。", "The plate lifts off the wall altogether. ")
            : design.ForceModel == ForceModel.Contact ? new Text("網掛けは圧縮域。", "The compressed zone is shaded. ")
            : new Text("網掛けは接触解の圧縮域で、コンクリートの照査にだけ用いる。", "The shaded zone is the contact solution's, used for the concrete only. ");
        return plate.Finish(new Text(
            $"荷重ケース {run.Id.Name.Ja} のアンカー力。数値は軸力 (kN)、黒丸は引張、矢印はせん断力の向きと大きさの比。",
            $"Anchor forces in load case {run.Id.Name.En}. Figures are axial forces in kN, solid anchors are in tension, and arrows show the shears in proportion. ") + concrete);
    }

    private static void DrawShears(PlateSketch plate, BracketRun run)
    {
        var shears = Array.ConvertAll(run.Anchors, anchor => new Point(anchor.ShearX.Value, -anchor.ShearY.Value));
        var largest = shears.Max(shear => shear.Length);
        var room = Math.Clamp(0.3 * Math.Sqrt(plate.View.Frame.Width * plate.View.Frame.Height / shears.Length) - plate.WasherRadius / 2, 4, 20);
        foreach (var (anchor, shear) in run.Anchors.Zip(shears).Where(pair => pair.Second.Length > 1e-6))
        {
            var start = plate.View[anchor.Anchor.At] + shear.Unit * plate.WasherRadius;
            plate.Sketch.Arrow(start, start + shear * (room / largest), Pen.Line);
        }
    }
}
