using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Drawings;

/// <summary>The base plate with its numbered anchors and standing plates, dimensioned from the origin.</summary>
internal static class LayoutDrawing
{
    private const double Margin = 46;
    private const double OrdinatePitch = 7.6;

    public static Figure Of(BracketDesign design, Point centroid)
    {
        var plate = new PlateSketch(design, design.BasePlate.Outline, 440, Margin);
        var (sketch, view, frame) = (plate.Sketch, plate.View, plate.View.Frame);
        var positions = design.Anchors.Positions.Select(anchor => anchor.At).ToList();

        var across = Ordinates(positions.Select(at => at.X), x => view[new Point(x, 0)].X, frame.MinX, frame.MaxX, (x, line, text) =>
        {
            var highest = view[positions.Where(at => at.X == x).Append(new Point(x, 0)).MaxBy(at => at.Y)];
            sketch.Add(new Polyline([highest, new(line, frame.MaxY + 4), new(text, frame.MaxY + 12), new(text, frame.MaxY + 15)], Pen.Rule));
            sketch.Write(Figures.Rounded(x), new Point(text + 2.4, frame.MaxY + 17), Align.Right, upright: true);
        });
        var up = Ordinates(positions.Select(at => at.Y), y => view[new Point(0, y)].Y, frame.MinY, frame.MaxY, (y, line, text) =>
        {
            var furthest = view[positions.Where(at => at.Y == y).Append(new Point(0, y)).MaxBy(at => at.X)];
            sketch.Add(new Polyline([furthest, new(frame.MinX - 4, line), new(frame.MinX - 12, text), new(frame.MinX - 15, text)], Pen.Rule));
            sketch.Write(Figures.Rounded(y), new Point(frame.MinX - 17, text + 2.4), Align.Right);
        });

        plate.DrawStandingPlates(Ink.Mid);
        plate.DrawPlate();
        plate.DrawAnchors(_ => false);
        DimensionOutline(sketch, frame, design.BasePlate);
        plate.LabelAnchors((tag, _) => tag);
        plate.MarkPoint(centroid, "G");
        foreach (var (tag, standing) in PlateSketch.Tags(design.Plates.Select(p => p.Id)).Zip(design.Plates))
        {
            var slab = standing.Footprint;
            sketch.Annotate($"{tag} t={Figures.Exact(slab.Thickness)}", view[slab.From + (slab.To - slab.From) * 0.4], slab.Thickness * view.Factor / 2 + 1);
        }

        return plate.Finish(across && up
            ? new("ベースプレートとアンカー配置（正面）。寸法は左下隅からの座標、G はアンカー群の図心。", "The base plate and its anchors, from in front. Dimensions run from the bottom left corner; G is the anchors' centroid. ")
            : new("ベースプレートとアンカー配置（正面）。座標は表を参照、G はアンカー群の図心。", "The base plate and its anchors, from in front. The table has every coordinate; G is the anchors' centroid. "));
    }

    private static void DimensionOutline(Sketch sketch, Box frame, BasePlate plate)
    {
        var (above, beside) = (frame.MinY - 16, frame.MaxX + 22);
        sketch.Dimension(new Point(frame.MinX, above), new Point(frame.MaxX, above), plate.Width);
        sketch.Dimension(new Point(beside, frame.MinY), new Point(beside, frame.MaxY), plate.Height);
        foreach (var (x, y) in new[] { (frame.MinX, frame.MinY), (frame.MaxX, frame.MaxY) })
        {
            sketch.Line(new Point(x, frame.MinY - 2), new Point(x, above - 3), Pen.Hair);
            sketch.Line(new Point(frame.MaxX + 2, y), new Point(beside + 3, y), Pen.Hair);
        }
    }

    /// <summary>Draws each distinct coordinate, its figure moved as little as keeps it clear of the next. False if there are too many.</summary>
    private static bool Ordinates(IEnumerable<double> coordinates, Func<double, double> onPage, double from, double to, Action<double, double, double> draw)
    {
        var values = coordinates.Append(0).Distinct().OrderBy(onPage).ToList();
        (from, to) = (from - 4, to + 4);
        if ((values.Count - 1) * OrdinatePitch > to - from)
        {
            return false;
        }

        // Figures that would collide are pooled, and each pool is centred on its members.
        List<(double Start, int Count)> pools = [];
        foreach (var value in values)
        {
            var pool = (Start: onPage(value), Count: 1);
            while (pools.Count > 0 && pools[^1] is var last && last.Start + last.Count * OrdinatePitch > pool.Start)
            {
                var start = (last.Start * last.Count + (pool.Start - last.Count * OrdinatePitch) * pool.Count) / (last.Count + pool.Count);
                pool = (start, last.Count + pool.Count);
                pools.RemoveAt(pools.Count - 1);
            }

            pools.Add(pool);
        }

        var places = pools.SelectMany(pool => Enumerable.Range(0, pool.Count).Select(i => pool.Start + i * OrdinatePitch));
        foreach (var (i, (value, place)) in values.Zip(places).Index())
        {
            draw(value, onPage(value), Math.Clamp(place, from + i * OrdinatePitch, to - (values.Count - 1 - i) * OrdinatePitch + 1e-9));
        }

        return true;
    }
}
