namespace BracketFunctions.Core.Geometry;

internal readonly record struct Circle(Point Centre, double Radius);

/// <summary>Anticlockwise from <paramref name="Start"/> to <paramref name="End"/>, in radians from +x.</summary>
internal readonly record struct Arc(Circle Circle, double Start, double End);

/// <summary>The union of circles cut by a box that holds their centres. The area is exact, by Green's theorem round the outline.</summary>
internal static class CircleUnion
{
    public static double Area(ReadOnlySpan<Circle> circles, Box box)
    {
        var twiceArea = 0.0;
        foreach (var ((centre, radius), start, end) in Outline(circles, box))
        {
            twiceArea += radius * (radius * (end - start)
                + centre.X * (Math.Sin(end) - Math.Sin(start)) - centre.Y * (Math.Cos(end) - Math.Cos(start)));
        }

        foreach (var side in Sides(box))
        {
            twiceArea += side.Offset * CoveredLength(side, circles);
        }

        return twiceArea / 2;
    }

    /// <summary>The curved part of the outline: the arcs that are inside the box and in no other circle.</summary>
    public static List<Arc> Outline(ReadOnlySpan<Circle> circles, Box box)
    {
        var sides = Sides(box);
        var arcs = new List<Arc>();
        var hidden = new List<(double Start, double End)>();
        for (var i = 0; i < circles.Length; i++)
        {
            var circle = circles[i];
            hidden.Clear();
            foreach (var side in sides)
            {
                Hide(hidden, side.Outward, (side.Offset - side.Outward.Dot(circle.Centre)) / circle.Radius);
            }

            for (var j = 0; j < circles.Length; j++)
            {
                if (j != i)
                {
                    Hide(hidden, circles[j].Centre - circle.Centre, CrossingCosine(circle, circles[j], otherComesFirst: j < i));
                }
            }

            foreach (var (start, end) in Gaps(hidden, 0, Math.Tau))
            {
                arcs.Add(new Arc(circle, start, end));
            }
        }

        return arcs;
    }

    /// <summary>The cosine of half the angle of a circle that another hides: 1 or more for none of it, −1 or less for all.</summary>
    private static double CrossingCosine(Circle circle, Circle other, bool otherComesFirst)
    {
        var distance = circle.Centre.DistanceTo(other.Centre);
        if (distance == 0)
        {
            return other.Radius > circle.Radius || (other.Radius == circle.Radius && otherComesFirst) ? -1 : 1;
        }

        return (distance * distance + (circle.Radius - other.Radius) * (circle.Radius + other.Radius)) / (2 * distance * circle.Radius);
    }

    private static void Hide(List<(double Start, double End)> hidden, Point towards, double cosine)
    {
        if (cosine >= 1)
        {
            return;
        }

        if (cosine <= -1)
        {
            hidden.Add((0, Math.Tau));
            return;
        }

        var half = Math.Acos(cosine);
        var start = Math.Atan2(towards.Y, towards.X) - half;
        start += start < 0 ? Math.Tau : 0;
        var end = start + 2 * half;
        hidden.Add((start, end));
        if (end > Math.Tau)
        {
            hidden.Add((0, end - Math.Tau));
        }
    }

    private static double CoveredLength(Side side, ReadOnlySpan<Circle> circles)
    {
        var chords = new List<(double Start, double End)>();
        foreach (var (centre, radius) in circles)
        {
            var distance = side.Offset - side.Outward.Dot(centre);
            if (distance < radius)
            {
                var half = Math.Sqrt((radius - distance) * (radius + distance));
                var middle = side.Outward.X == 0 ? centre.X : centre.Y;
                chords.Add((Math.Max(middle - half, side.From), Math.Min(middle + half, side.To)));
            }
        }

        if (chords.Count == 0)
        {
            return 0;
        }

        var (from, to) = (chords.Min(chord => chord.Start), chords.Max(chord => chord.End));
        return to - from - Gaps(chords, from, to).Sum(gap => gap.End - gap.Start);
    }

    private static IEnumerable<(double Start, double End)> Gaps(List<(double Start, double End)> intervals, double from, double to)
    {
        intervals.Sort();
        foreach (var (start, end) in intervals)
        {
            if (start > from)
            {
                yield return (from, start);
            }

            from = Math.Max(from, end);
        }

        if (from < to)
        {
            yield return (from, to);
        }
    }

    private static Side[] Sides(Box box)
    {
        Side[] all =
        [
            new(new Point(1, 0), box.MaxX, box.MinY, box.MaxY),
            new(new Point(0, 1), box.MaxY, box.MinX, box.MaxX),
            new(new Point(-1, 0), -box.MinX, box.MinY, box.MaxY),
            new(new Point(0, -1), -box.MinY, box.MinX, box.MaxX),
        ];
        return Array.FindAll(all, side => double.IsFinite(side.Offset));
    }

    /// <summary>The line Outward · p = Offset, between two values of the other coordinate.</summary>
    private readonly record struct Side(Point Outward, double Offset, double From, double To);
}
