using System.Runtime.CompilerServices;

namespace BracketFunctions.Core.Geometry;

internal readonly record struct Circle(Point Centre, double Radius);

/// <summary>Anticlockwise from <paramref name="Start"/> to <paramref name="End"/>, in radians from +x.</summary>
internal readonly record struct Arc(Circle Circle, double Start, double End);

/// <summary>
/// The union of circles cut by a box. The chord that two circles share parts what each adds to it, so each owns what it covers of one
/// convex polygon, its power cell. The areas of those parts are exact.
/// </summary>
internal static class CircleUnion
{
    public static double Area(ReadOnlySpan<Circle> circles, Box box)
    {
        Span<Point> room = stackalloc Point[RoomFor(circles)];
        var twiceArea = 0.0;
        for (var i = 0; i < circles.Length; i++)
        {
            var cell = CellOf(circles, i, box, room);
            for (var corner = 0; corner < cell.Length; corner++)
            {
                twiceArea += TwiceCovered(cell[corner == 0 ? ^1 : corner - 1], cell[corner], circles[i].Radius);
            }
        }

        return twiceArea / 2;
    }

    /// <summary>The curved part of the outline: the arcs that are inside the box and in no other circle.</summary>
    public static List<Arc> Outline(ReadOnlySpan<Circle> circles, Box box)
    {
        var arcs = new List<Arc>();
        for (var i = 0; i < circles.Length; i++)
        {
            var (circle, cell) = (circles[i], CellOf(circles, i, box, new Point[RoomFor(circles)]).ToArray());
            var sides = cell.Select((from, corner) => (From: from, Along: cell[(corner + 1) % cell.Length] - from)).ToList();
            List<double> angles = [0, Math.Tau];
            foreach (var (from, along) in sides)
            {
                angles.AddRange(Crossings(from, along, circle.Radius) is var (enter, leave) ? [AngleOf(from + along * enter), AngleOf(from + along * leave)] : []);
            }

            angles.Sort();
            arcs.AddRange(angles.Zip(angles.Skip(1), (start, end) => new Arc(circle, start, end)).Where(arc => arc.End > arc.Start && cell.Length > 0 && IsInCell(arc)));

            bool IsInCell(Arc arc) => Math.SinCos((arc.Start + arc.End) / 2) is var (sin, cos) && sides.TrueForAll(side => side.Along.Cross(new Point(cos, sin) * circle.Radius - side.From) >= -1e-9 * circle.Radius * circle.Radius);
        }

        return arcs;

        static double AngleOf(Point point) => Math.Atan2(point.Y, point.X) is var angle && angle < 0 ? angle + Math.Tau : angle;
    }

    // Two polygons. A cut adds at most one corner, or a few more where rounding leaves several on its line.
    private static int RoomFor(ReadOnlySpan<Circle> circles) => 4 * (circles.Length + 4);

    /// <returns>Anticlockwise, about the circle's centre.</returns>
    private static Span<Point> CellOf(ReadOnlySpan<Circle> circles, int own, Box box, Span<Point> room)
    {
        var (centre, radius) = circles[own];
        var (left, bottom) = (Math.Max(box.MinX - centre.X, -2 * radius), Math.Max(box.MinY - centre.Y, -2 * radius));
        var (right, top) = (Math.Min(box.MaxX - centre.X, 2 * radius), Math.Min(box.MaxY - centre.Y, 2 * radius));
        var cell = room[..(room.Length / 2)];
        var spare = room[(room.Length / 2)..];
        (cell[0], cell[1], cell[2], cell[3]) = (new(left, bottom), new(right, bottom), new(right, top), new(left, top));
        var count = left < right && bottom < top ? 4 : 0;
        Span<int> order = stackalloc int[circles.Length];

        // Near neighbours go first, since once they have cut, few others do.
        foreach (var other in NearFirst(circles, own, order))
        {
            var towards = circles[other].Centre - centre;
            var squared = towards.Dot(towards);
            var limit = (squared + (radius - circles[other].Radius) * (radius + circles[other].Radius)) / 2;
            if (count == 0 || (limit > 0 && limit * limit >= radius * radius * squared))
            {
                continue;
            }

            if (squared == 0)
            {
                count = limit < 0 || (limit == 0 && other < own) ? 0 : count;
            }
            else if (Reaches(cell[..count], towards, limit))
            {
                count = Cut(cell[..count], towards, limit, spare);
                var cut = spare;
                spare = cell;
                cell = cut;
            }
        }

        return cell[..count];
    }

    /// <summary>The others: first those within about three quarters of a radius, then the rest.</summary>
    private static Span<int> NearFirst(ReadOnlySpan<Circle> circles, int own, Span<int> order)
    {
        var (centre, radius) = circles[own];
        var (near, far) = (0, circles.Length - 2);
        for (var other = 0; other < circles.Length; other++)
        {
            if (other != own)
            {
                var offset = circles[other].Centre - centre;
                var isNear = offset.Dot(offset) < 0.6 * radius * radius ? 1 : 0;
                order[near] = order[far] = other;
                (near, far) = (near + isNear, far - 1 + isNear);
            }
        }

        return order[..^1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Reaches(ReadOnlySpan<Point> polygon, Point towards, double limit)
    {
        var reaches = false;
        foreach (var corner in polygon)
        {
            reaches |= corner.Dot(towards) > limit;
        }

        return reaches;
    }

    /// <summary>Keeps the part where p · towards ≤ limit.</summary>
    private static int Cut(ReadOnlySpan<Point> polygon, Point towards, double limit, Span<Point> kept)
    {
        var (count, from) = (0, polygon[^1]);
        var fromBeyond = from.Dot(towards) - limit;
        foreach (var to in polygon)
        {
            var toBeyond = to.Dot(towards) - limit;
            if (fromBeyond * toBeyond < 0)
            {
                kept[count++] = from + (to - from) * (fromBeyond / (fromBeyond - toBeyond));
            }

            kept[count] = to;
            count += toBeyond <= 0 ? 1 : 0;
            (from, fromBeyond) = (to, toBeyond);
        }

        return count;
    }

    /// <summary>Twice the signed area that a circle about the origin covers of the triangle from there to a side.</summary>
    private static double TwiceCovered(Point from, Point to, double radius)
    {
        if (Math.Max(from.Dot(from), to.Dot(to)) <= radius * radius)
        {
            return from.Cross(to);
        }

        var along = to - from;
        if (Crossings(from, along, radius) is not ( < 1 and var enter, > 0 and var leave))
        {
            return Sector(from, to);
        }

        var (first, last) = (enter > 0 ? from + along * enter : from, leave < 1 ? from + along * leave : to);
        return (enter > 0 ? Sector(from, first) : 0) + first.Cross(last) + (leave < 1 ? Sector(last, to) : 0);

        double Sector(Point start, Point end) => radius * radius * Math.Atan2(start.Cross(end), start.Dot(end));
    }

    /// <summary>The multiples of a side at which its line enters and leaves a circle about the origin; null if it misses.</summary>
    private static (double Enter, double Leave)? Crossings(Point from, Point along, double radius)
    {
        var (squared, cross) = (along.Dot(along), from.Cross(along));
        var reach = radius * radius * squared - cross * cross;
        return reach <= 0 ? null : ((-from.Dot(along) - Math.Sqrt(reach)) / squared, (-from.Dot(along) + Math.Sqrt(reach)) / squared);
    }
}
