namespace BracketFunctions.Core.Geometry;

/// <summary>A rectangle at any angle, given by its centre line and thickness: the footprint of a standing plate.</summary>
internal readonly record struct Slab(Point From, Point To, double Thickness)
{
    public double Length => From.DistanceTo(To);

    public Point Along => (To - From).Unit;

    /// <summary>Anticlockwise.</summary>
    public Point[] Corners
    {
        get
        {
            var half = Along.Normal * (Thickness / 2);
            return [From - half, To - half, To + half, From + half];
        }
    }

    public Point NearestTo(Point point)
    {
        var (along, offset) = (Along, point - From);
        return From + along * Math.Clamp(offset.Dot(along), 0, Length)
            + along.Normal * Math.Clamp(offset.Dot(along.Normal), -Thickness / 2, Thickness / 2);
    }

    public double DistanceTo(Point point) => NearestTo(point).DistanceTo(point);

    /// <summary>How deep the two run into each other (by separating axes); zero or less if they touch or stand apart.</summary>
    public double Penetration(Slab other)
    {
        var (least, apart) = (double.PositiveInfinity, (other.From + other.To - From - To) * 0.5);
        foreach (var axis in (ReadOnlySpan<Point>)[Along, Along.Normal, other.Along, other.Along.Normal])
        {
            least = Math.Min(least, HalfExtent(axis) + other.HalfExtent(axis) - Math.Abs(apart.Dot(axis)));
        }

        return least;
    }

    private double HalfExtent(Point axis) => (Math.Abs((To - From).Dot(axis)) + Thickness * Math.Abs(Along.Cross(axis))) / 2;
}
