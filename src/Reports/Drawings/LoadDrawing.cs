using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;

namespace BracketFunctions.Reports.Drawings;

/// <summary>Plan and side elevation at one scale: the wall, the anchors in it, the skew, and the components of one run's loads.</summary>
internal sealed class LoadDrawing
{
    private const int MaxLoads = 3;
    private const double Margin = 46;
    private const double LongestArrow = 36;

    private readonly BracketDesign design;
    private readonly Sketch sketch;
    private readonly View plan;
    private readonly View side;
    private readonly (int Number, Vector At, Vector Force)[] loads;
    private readonly bool numbered;

    private LoadDrawing(BracketDesign design, BracketRun run)
    {
        this.design = design;
        numbered = run.Load.Loads.Length > 1;
        loads = [.. run.Load.Loads.Select((load, index) => (index + 1, Resultant.Values(load.At), Force: Resultant.Values(load.Force)))
            .OrderByDescending(load => load.Force.LargestComponent).Take(MaxLoads)];

        // Both views are drawn as (along the wall, out of it); the plan turns that downwards and the elevation to the right.
        var (plate, depth) = (design.BasePlate, design.Anchors.Positions.Max(anchor => anchor.Embedment));
        var planModel = Box.Around([new(0, depth), new(plate.Width, -plate.Thickness), .. loads.Select(load => new Point(load.At.X, -load.At.Z))]);
        var sideModel = Box.Around([new(-depth, 0), new(plate.Thickness, plate.Height), .. loads.Select(load => new Point(load.At.Z, load.At.Y))]);
        var width = Paper.Body.Width;
        var scale = View.ScaleFor(planModel.Width + sideModel.Width, Math.Max(planModel.Height, sideModel.Height), width - 4 * Margin, 230);
        (plan, side) = (new View(planModel, scale, default), new View(sideModel, scale, default));
        var (gap, height) = ((width - plan.Frame.Width - side.Frame.Width) / 4, Math.Max(plan.Frame.Height, side.Frame.Height));
        plan = plan with { TopLeft = new Point(gap, Margin + (height - plan.Frame.Height) / 2) };
        side = side with { TopLeft = new Point(plan.Frame.MaxX + 2 * gap, Margin + (height - side.Frame.Height) / 2) };
        sketch = new Sketch(width, height + 2 * Margin + 10);
    }

    public static Figure Of(BracketDesign design, BracketRun run)
    {
        var drawing = new LoadDrawing(design, run);
        drawing.Draw();
        var some = run.Load.Loads.Length > MaxLoads ? new Text($"大きい順に {MaxLoads} 個の荷重を示す。", $"The {MaxLoads} largest loads are shown. ") : Text.Plain("");
        return new Figure(drawing.sketch.Finish(), new Text(
            $"荷重ケース {run.Id.Name.Ja} の作用点と力の成分 (kN)。",
            $"Where the loads of case {run.Id.Name.En} act, and their components in kN. ") + some + drawing.plan.Scale);
    }

    private void Draw()
    {
        var (language, plate, anchors) = (design.Header.Language, design.BasePlate, design.Anchors.Positions);
        Point InPlan(double x, double z) => plan[new Point(x, -z)];
        Point InSide(double y, double z) => side[new Point(z, y)];

        sketch.Write(new Text("平面図（x 右、z 下）", "Plan (x right, z down)").In(language), new Point(plan.Frame.Centre.X, 8));
        sketch.Write(new Text("側面図（z 右、y 上）", "Side elevation (z right, y up)").In(language), new Point(side.Frame.Centre.X, 8));
        DrawSection(InPlan, plate.Width, anchors.Select(anchor => (anchor.At.X, anchor.Embedment)));
        DrawSection(InSide, plate.Height, anchors.Select(anchor => (anchor.At.Y, anchor.Embedment)));

        var first = loads[0].At;
        var skewLabel = DrawSkew(InPlan(first.X, first.Z));
        var (wall, point, level) = (InSide(first.Y, 0), InSide(first.Y, first.Z), side.Frame.MaxY + Margin - 2);
        sketch.Line(wall with { Y = side.Frame.MaxY + 16 }, wall with { Y = level + 3 }, Pen.Rule);
        sketch.Line(point, point with { Y = level + 3 }, Pen.Rule);
        sketch.Avoid(point, point with { Y = level });
        sketch.Dimension(wall with { Y = level }, point with { Y = level }, first.Z);

        List<(string Text, Point At)> notes = [.. skewLabel];
        var perKn = LongestArrow / Math.Max(Load.Negligible, loads.Max(load => load.Force.LargestComponent));
        foreach (var (number, at, force) in loads)
        {
            (string Name, double Value, Point From, Point Way)[] components =
            [
                ("fx", force.X, InPlan(at.X, at.Z), new(1, 0)), ("fz", force.Z, InPlan(at.X, at.Z), new(0, 1)),
                ("fz", force.Z, InSide(at.Y, at.Z), new(1, 0)), ("fy", force.Y, InSide(at.Y, at.Z), new(0, -1)),
            ];
            foreach (var (name, value, from, way) in components)
            {
                sketch.Add(new Disc(new Circle(from, 1.8), null, Ink.Black));
                if (Math.Abs(value) > Load.Negligible)
                {
                    var tip = from + way * (Math.Sign(value) * Math.Max(9, Math.Abs(value) * perKn));
                    sketch.Arrow(from, tip, Pen.Heavy);
                    notes.Add(($"{(numbered ? $"#{number} " : "")}{name} = {Figures.Rounded(value)}", tip));
                }
            }
        }

        notes.ForEach(note => sketch.Annotate(note.Text, note.At, 2));
    }

    private void DrawSection(Func<double, double, Point> place, double length, IEnumerable<(double At, double Embedment)> anchors)
    {
        var (from, to, thickness) = (place(0, 0), place(length, 0), design.BasePlate.Thickness);
        var beyond = (to - from).Unit * 14;
        foreach (var (at, embedment) in anchors.Distinct())
        {
            sketch.Line(place(at, 0), place(at, -embedment), new Pen(Math.Max(0.5, design.Anchors.Bar.Diameter * plan.Factor), Ink.Mid));
        }

        sketch.Face(from - beyond, to + beyond, (place(0, -1) - from).Unit);
        sketch.Add(new Polygon([from, to, place(length, thickness), place(0, thickness)], Pen.Line, Ink.Dark));
    }

    /// <summary>The bridge's axis through the load point, at θ from +x. On the page z runs down, so the angle runs clockwise.</summary>
    private (string, Point)[] DrawSkew(Point through)
    {
        var angle = double.DegreesToRadians(design.SkewDeg);
        var axis = new Point(Math.Cos(angle), Math.Sin(angle));
        sketch.Line(through - axis * 40, through + axis * 44, Pen.Dash);
        sketch.Avoid(through - axis * 40, through + axis * 44);
        sketch.Line(through, through + new Point(24, 0), Pen.Hair);
        var arc = Sketch.Along(new Arc(new Circle(through, 17), 0, angle));
        sketch.Add(new Polyline(arc, Pen.Hair));
        return [($"θ = {Figures.Exact(design.SkewDeg)}°", arc[arc.Length / 3]), (new Text("橋軸", "bridge axis").In(design.Header.Language), through - axis * 34)];
    }
}
