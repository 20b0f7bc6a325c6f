using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>What every view from in front of the wall has: the base plate, its standing plates and its anchors.</summary>
internal sealed class PlateSketch
{
    private const int LongestLabel = 8;

    private readonly BracketDesign design;

    public PlateSketch(BracketDesign design, Box shown, double maxHeight, double margin)
    {
        this.design = design;
        View = View.Fit(shown, Paper.Body.Width, maxHeight, margin);
        Sketch = new Sketch(Paper.Body.Width, View.Frame.MaxY + margin);
    }

    public View View { get; }

    public Sketch Sketch { get; }

    public double WasherRadius => Math.Max(1, design.Anchors.Thread.WasherRadius * View.Factor);

    /// <summary>The caller's ids if all are short enough for a drawing; else numbers, which the table of positions has too.</summary>
    public static string[] Tags(IEnumerable<string> ids) =>
        ids.All(id => id.Length <= LongestLabel) ? [.. ids] : [.. ids.Select((_, index) => $"{index + 1}")];

    public void DrawPlate() => DrawOutline(design.BasePlate.Outline.Corners, Pen.Line with { Width = 1 }, null);

    public void DrawStandingPlates(Ink? fill)
    {
        foreach (var plate in design.Plates)
        {
            DrawOutline(plate.Footprint.Corners, Pen.Hair, fill);
        }
    }

    /// <param name="filled">Which anchors to draw solid, by index.</param>
    public void DrawAnchors(Func<int, bool> filled)
    {
        foreach (var (index, anchor) in design.Anchors.Positions.Index())
        {
            Sketch.Add(new Disc(new Circle(View[anchor.At], WasherRadius), Pen.Hair, Ink.White));
            Sketch.Add(new Disc(View.Map(new Circle(anchor.At, design.Hole.Diameter / 2)), Pen.Line with { Width = 0.5 }, filled(index) ? Ink.Black : Ink.White));
            Sketch.Reserve(View[anchor.At], WasherRadius * 0.8);
        }
    }

    public void LabelAnchors(Func<string, int, string> label)
    {
        foreach (var (index, tag) in Tags(design.Anchors.Positions.Select(anchor => anchor.Id)).Index())
        {
            Sketch.Annotate(label(tag, index), View[design.Anchors.Positions[index].At], WasherRadius * 0.8);
        }
    }

    public void MarkPoint(Point at, string name)
    {
        var centre = View[at];
        Sketch.Line(centre - new Point(4, 0), centre + new Point(4, 0), Pen.Line);
        Sketch.Line(centre - new Point(0, 4), centre + new Point(0, 4), Pen.Line);
        Sketch.Reserve(centre, 2);
        Sketch.Annotate(name, centre, 2);
    }

    public Figure Finish(Text caption) => new(
        Sketch.Finish(),
        caption + View.Scale + (Sketch.IsCrowded ? new Text("図に入らない値は表を参照。", " Labels that do not fit are in the tables.") : Text.Plain("")));

    private void DrawOutline(Point[] corners, Pen pen, Ink? fill)
    {
        Sketch.Add(new Polygon(View.Map(corners), pen, fill));
        Sketch.Avoid(View.Map(corners.Append(corners[0])));
    }
}
