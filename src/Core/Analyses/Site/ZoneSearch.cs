using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Site;

/// <summary>Checks a bracket with one anchor moved to the corners of square cells, and quarters a cell wherever a failure could hide in it.</summary>
internal sealed class ZoneSearch(BracketDesign design, int index, RelocationAnalysis input)
{
    /// <summary>In place of a check's id, where the anchor cannot stand at all.</summary>
    public const string Layout = "layout";

    /// <summary>mm, taken off the distance to the nearest cell that fails.</summary>
    public const double Margin = 0.5;

    /// <summary>Places are counted in the side of the smallest cell, of which a pitch has this many.</summary>
    private const int Finest = 16;

    private readonly Dictionary<(int X, int Y), Sample?> samples = [];
    private readonly Point origin = design.Anchors.Positions[index].At;
    private readonly double unit = input.Pitch / Finest;

    public double?[][] Map()
    {
        var (count, stride) = ((int)(input.Radius / input.Step + Ratios.Slack), (int)Math.Round(input.Step / unit));
        var places = Enumerable.Range(-count, 2 * count + 1).Select(step => step * stride).ToArray();
        return Array.ConvertAll(places, y => Array.ConvertAll(places, x => IsWithinRadius((x, y)) ? At((x, y))?.Governing.Ratio : null));
    }

    /// <summary>The cells that are surely safe, joined along their rows.</summary>
    public List<Box> Zone()
    {
        List<Box> strips = [];
        foreach (var cell in Cells().Where(cell => cell.Corners.All(IsWithinRadius) && IsSafe(cell)))
        {
            var box = Box.Around([PlaceOf(cell.Corners[0]), PlaceOf(cell.Corners[3])]);
            if (strips.Count > 0 && strips[^1].MinY == box.MinY && strips[^1].MaxX == box.MinX)
            {
                strips[^1] = strips[^1] with { MaxX = box.MaxX };
            }
            else
            {
                strips.Add(box);
            }
        }

        return strips;
    }

    /// <summary>Nearest cell first, so the first of the smallest size that fails settles it.</summary>
    public (double Radius, string? LimitedBy) SafeRadius()
    {
        var room = Trials.Room(design, index, origin);
        var (reach, limit) = room < input.Radius + Margin ? (room, Layout) : (input.Radius + Margin, null);
        var cells = new PriorityQueue<Cell, double>(Cells().Select(cell => (cell, cell.Distance)));
        while (cells.TryDequeue(out var cell, out var distance) && distance * unit < reach)
        {
            if (cell.Size > 1)
            {
                cells.EnqueueRange((IsSafe(cell) ? [] : cell.Quarters).Select(quarter => (quarter, quarter.Distance)));
            }
            else if (cell.Corners.Select(At).Select(sample => sample is null ? Layout : sample.Governing.Passes ? null : sample.Governing.Kind.Id).Max(StringComparer.Ordinal) is { } failure)
            {
                (reach, limit) = (distance * unit, failure);
            }
        }

        return (limit is null ? input.Radius : Math.Max(0, Math.Floor((reach - Margin) * 10) / 10), limit);
    }

    private IEnumerable<Cell> Cells()
    {
        var count = (int)Math.Ceiling((input.Radius + Margin) / input.Pitch);
        return from y in Enumerable.Range(-count, 2 * count) from x in Enumerable.Range(-count, 2 * count) select new Cell(x * Finest, y * Finest, Finest);
    }

    /// <summary>
    /// A ratio can jump, as when an anchor joins a pull-out group, and may pass 1 just before it does. So each check must stay
    /// within its limit even if it rose above its highest corner by as much again as its corners differ.
    /// </summary>
    private bool IsSafe(Cell cell)
    {
        if (Array.ConvertAll(cell.Corners, corner => At(corner)?.Ratios) is not [{ } a, { } b, { } c, { } d] || b.Length != a.Length || c.Length != a.Length || d.Length != a.Length)
        {
            return false;
        }

        for (var i = 0; i < a.Length; i++)
        {
            if (!Ratios.Passes(2 * Math.Max(Math.Max(a[i], b[i]), Math.Max(c[i], d[i])) - Math.Min(Math.Min(a[i], b[i]), Math.Min(c[i], d[i]))))
            {
                return false;
            }
        }

        return Trials.Room(design, index, (PlaceOf(cell.Corners[0]) + PlaceOf(cell.Corners[3])) * 0.5) >= cell.Size * unit / Math.Sqrt(2);
    }

    private bool IsWithinRadius((int X, int Y) place) => double.Hypot(place.X, place.Y) * unit <= input.Radius + Trials.Touching;

    private Point PlaceOf((int X, int Y) place) => origin + new Point(place.X, place.Y) * unit;

    private Sample? At((int X, int Y) place)
    {
        if (!samples.TryGetValue(place, out var sample))
        {
            var moved = design.Anchors.Positions.ToArray();
            moved[index] = moved[index] with { At = PlaceOf(place) };
            var result = Trials.Room(design, index, moved[index].At) < -Trials.Touching ? null : Trials.Check(design with { Anchors = design.Anchors with { Positions = moved } });
            samples[place] = sample = result is null ? null : new Sample(result.Governing!, [.. result.Checks.Select(row => row.Ratio)]);
        }

        return sample;
    }

    private sealed record Sample(CheckRow Governing, double[] Ratios);

    private readonly record struct Cell(int X, int Y, int Size)
    {
        /// <summary>The first and the last are opposite.</summary>
        public (int X, int Y)[] Corners => [(X, Y), (X + Size, Y), (X, Y + Size), (X + Size, Y + Size)];

        public Cell[] Quarters => [new(X, Y, Size / 2), new(X + Size / 2, Y, Size / 2), new(X, Y + Size / 2, Size / 2), new(X + Size / 2, Y + Size / 2, Size / 2)];

        /// <summary>From the anchor to its nearest point.</summary>
        public double Distance => double.Hypot(Math.Clamp(0, X, X + Size), Math.Clamp(0, Y, Y + Size));
    }
}
