namespace BracketFunctions.Core.Geometry;

/// <summary>A value that varies linearly over the plane.</summary>
internal readonly record struct Plane(double AtOrigin, double SlopeX, double SlopeY)
{
    public double At(Point point) => AtOrigin + SlopeX * point.X + SlopeY * point.Y;

    /// <summary>Writes the part of a convex polygon where the value is negative, and returns its number of corners.</summary>
    /// <param name="part">Needs room for one corner more than the polygon has.</param>
    public int ClipNegative(ReadOnlySpan<Point> polygon, Span<Point> part)
    {
        var count = 0;
        for (var i = 0; i < polygon.Length; i++)
        {
            var (from, to) = (polygon[i], polygon[(i + 1) % polygon.Length]);
            var (here, next) = (At(from), At(to));
            if (here < 0)
            {
                part[count++] = from;
            }

            if (here < 0 != next < 0)
            {
                // Measured from the negative end, so that a thin sliver keeps its digits.
                part[count++] = here < 0 ? from + (to - from) * (here / (here - next)) : to + (from - to) * (next / (next - here));
            }
        }

        return count;
    }
}
