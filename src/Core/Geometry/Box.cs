namespace BracketFunctions.Core.Geometry;

/// <summary>A rectangle along the axes. A side may be at infinity.</summary>
internal readonly record struct Box(double MinX, double MinY, double MaxX, double MaxY)
{
    public static readonly Box Everywhere =
        new(double.NegativeInfinity, double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);

    public double Width => MaxX - MinX;

    public double Height => MaxY - MinY;

    public Point Centre => new((MinX + MaxX) / 2, (MinY + MaxY) / 2);

    /// <summary>Anticlockwise.</summary>
    public Point[] Corners => [new(MinX, MinY), new(MaxX, MinY), new(MaxX, MaxY), new(MinX, MaxY)];

    public static Box Around(IReadOnlyCollection<Point> points) =>
        new(points.Min(p => p.X), points.Min(p => p.Y), points.Max(p => p.X), points.Max(p => p.Y));

    /// <summary>The distance to the nearest side; negative outside.</summary>
    public double Clearance(Point point) =>
        Math.Min(Math.Min(point.X - MinX, MaxX - point.X), Math.Min(point.Y - MinY, MaxY - point.Y));

    /// <summary>How far the outline is from a point inside, going in a unit direction.</summary>
    public double Reach(Point from, Point direction) => Math.Min(
        direction.X == 0 ? double.PositiveInfinity : ((direction.X > 0 ? MaxX : MinX) - from.X) / direction.X,
        direction.Y == 0 ? double.PositiveInfinity : ((direction.Y > 0 ? MaxY : MinY) - from.Y) / direction.Y);

    public bool Overlaps(Box other) => MinX < other.MaxX && other.MinX < MaxX && MinY < other.MaxY && other.MinY < MaxY;
}
