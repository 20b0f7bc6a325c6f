namespace BracketFunctions.Core.Geometry;

/// <summary>The smallest circle round some points, by Welzl's incremental method.</summary>
internal static class EnclosingCircle
{
    private const double Rounding = 1e-9;

    public static Circle Of(IEnumerable<Point> unordered)
    {
        // Far points first, so that few of the later ones fall outside.
        var points = unordered.Distinct().OrderByDescending(point => point.Length).ToArray();
        var circle = new Circle(points[0], 0);
        for (var i = 1; i < points.Length; i++)
        {
            circle = Holds(circle, points[i]) ? circle : ThroughOne(points.AsSpan(0, i), points[i]);
        }

        // Measured again, so that rounding can leave no point outside.
        return circle with { Radius = points.Max(circle.Centre.DistanceTo) };
    }

    private static bool Holds(Circle circle, Point point) => circle.Centre.DistanceTo(point) <= circle.Radius + Rounding;

    private static Circle ThroughOne(ReadOnlySpan<Point> points, Point a)
    {
        var circle = new Circle(a, 0);
        for (var i = 0; i < points.Length; i++)
        {
            circle = Holds(circle, points[i]) ? circle : ThroughTwo(points[..i], a, points[i]);
        }

        return circle;
    }

    private static Circle ThroughTwo(ReadOnlySpan<Point> points, Point a, Point b)
    {
        var circle = new Circle((a + b) * 0.5, a.DistanceTo(b) / 2);
        foreach (var c in points)
        {
            var (u, v) = (b - a, c - a);
            if (!Holds(circle, c) && u.Cross(v) != 0)
            {
                var toCentre = (u.Normal * v.Dot(v) - v.Normal * u.Dot(u)) * (0.5 / u.Cross(v));
                circle = new Circle(a + toCentre, toCentre.Length);
            }
        }

        return circle;
    }
}
