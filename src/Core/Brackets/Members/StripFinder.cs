using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>What sets a strip's width to one side.</summary>
internal enum StripLimit
{
    Spread,
    PlateSide,
    Support,
    Neighbour,
    Washer,
}

internal readonly record struct HalfWidth(double Width, StripLimit SetBy);

/// <summary>A strip of the base plate that carries an anchor's pull to the standing plates.</summary>
/// <param name="Direction">A unit vector along the strip.</param>
/// <param name="Support">Where its centre line meets a face.</param>
/// <param name="FarSupport">The other face, further along the direction; null for a cantilever.</param>
/// <param name="Loaders">The indices of the anchors within its width and span.</param>
internal sealed record Strip(Point Direction, Point Support, Point? FarSupport, HalfWidth Left, HalfWidth Right, int[] Loaders);

/// <summary>Finds the strips that can carry each anchor (added). Any one of them is a load path in equilibrium.</summary>
internal sealed class StripFinder(Box basePlate, IReadOnlyList<Slab> plates, IReadOnlyList<Point> anchors, double washerRadius)
{
    /// <summary>mm. Keeps a layout that sits exactly on a boundary from depending on rounding.</summary>
    private const double Hair = 1e-6;

    private readonly Point[] points = [.. anchors];
    private readonly (Point From, Point To, double Thickness)[] faces = [.. plates.SelectMany(FacesOf)];

    /// <summary>Scratch for one search after another.</summary>
    private readonly List<Face> met = [];

    /// <summary>The strip along a unit direction; null if it meets no standing plate either way.</summary>
    public Strip? Along(Point anchor, Point direction)
    {
        var (behind, ahead) = (FirstFace(anchor, direction * -1), FirstFace(anchor, direction));
        if ((behind ?? ahead) is not { } either)
        {
            return null;
        }

        ReadOnlySpan<Face> nearer = behind is null || ahead is null ? [either]
            : ahead.Distance > behind.Distance + Hair ? [behind]
            : behind.Distance > ahead.Distance + Hair ? [ahead]
            : [behind, ahead];
        var (left, right) = (WidthTo(anchor, direction.Normal, nearer), WidthTo(anchor, direction.Normal * -1, nearer));
        var from = -(behind?.Distance ?? basePlate.Reach(anchor, direction * -1));
        var to = ahead?.Distance ?? basePlate.Reach(anchor, direction);
        return new Strip(
            direction,
            anchor + direction * (behind is null ? to : from),
            behind is not null && ahead is not null ? anchor + direction * to : null,
            left,
            right,
            Within(anchor, direction, new Box(from, -right.Width, to, left.Width)));
    }

    /// <summary>The last resort: a cantilever one washer wide, from the nearest point of any standing plate.</summary>
    public Strip ToNearest(Point anchor)
    {
        var support = plates.Select(plate => plate.NearestTo(anchor)).MinBy(anchor.DistanceTo);
        var direction = (anchor - support).Unit;
        var extent = new Box(-anchor.DistanceTo(support), -washerRadius, basePlate.Reach(anchor, direction), washerRadius);
        var half = new HalfWidth(washerRadius, StripLimit.Washer);
        return new Strip(direction, support, null, half, half, Within(anchor, direction, extent));
    }

    private static IEnumerable<(Point From, Point To, double Thickness)> FacesOf(Slab plate) =>
        plate.Corners is var corners ? corners.Select((from, i) => (from, corners[(i + 1) % corners.Length], plate.Thickness)) : [];

    private int[] Within(Point anchor, Point direction, Box extent)
    {
        Span<int> within = stackalloc int[points.Length];
        var count = 0;
        for (var i = 0; i < points.Length; i++)
        {
            if (extent.Clearance(new Point((points[i] - anchor).Dot(direction), (points[i] - anchor).Dot(direction.Normal))) >= -Hair)
            {
                within[count++] = i;
            }
        }

        return [.. within[..count]];
    }

    private HalfWidth WidthTo(Point anchor, Point side, ReadOnlySpan<Face> nearer)
    {
        var least = new HalfWidth(double.PositiveInfinity, default);
        Limit(washerRadius + Math.Min(nearer[0].Distance, nearer[^1].Distance), StripLimit.Spread);
        Limit(basePlate.Reach(anchor, side), StripLimit.PlateSide);
        foreach (var face in nearer)
        {
            Limit(Math.Max((face.From - anchor).Dot(side), (face.To - anchor).Dot(side)) + face.Thickness, StripLimit.Support);
        }

        foreach (var other in points)
        {
            var offset = other - anchor;
            Limit(offset.Dot(side) > Math.Abs(offset.Cross(side)) + Hair ? offset.Dot(side) / 2 : double.PositiveInfinity, StripLimit.Neighbour);
        }

        return least;

        void Limit(double width, StripLimit setBy) => least = width < least.Width ? new HalfWidth(width, setBy) : least;
    }

    private Face? FirstFace(Point anchor, Point direction)
    {
        var least = double.PositiveInfinity;
        met.Clear();
        foreach (var (from, to, thickness) in faces)
        {
            var (sideOfFrom, sideOfTo) = (direction.Cross(from - anchor), direction.Cross(to - anchor));

            // The corners run anticlockwise, so a face that looks at the anchor crosses the ray from its left to its right.
            if (sideOfFrom >= -Hair && sideOfTo <= Hair && sideOfFrom - sideOfTo > Hair
                && (from + (to - from) * (sideOfFrom / (sideOfFrom - sideOfTo)) - anchor).Dot(direction) is > 0 and var distance && distance <= least + Hair)
            {
                met.Add(new Face(from, to, thickness, distance));
                least = Math.Min(least, distance);
            }
        }

        // Where the ray meets the joint of two faces, the shorter run is the safer, and does not depend on the order of the plates.
        Face? first = null;
        foreach (var face in met)
        {
            first = face.Distance <= least + Hair && (first is null || face.Run < first.Run) ? face : first;
        }

        return first;
    }

    private sealed record Face(Point From, Point To, double Thickness, double Distance)
    {
        public double Run => From.DistanceTo(To) + Thickness;
    }
}
