namespace BracketFunctions.Core.Geometry;

/// <summary>A point or a direction in the plane.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    public Point Unit => this * (1 / Length);

    /// <summary>Turned a quarter turn from +x towards +y.</summary>
    public Point Normal => new(-Y, X);

    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public double Dot(Point other) => X * other.X + Y * other.Y;

    public double Cross(Point other) => X * other.Y - Y * other.X;

    public double DistanceTo(Point other) => (this - other).Length;

    // The generated one prints Unit and Normal too, without end.
    public override string ToString() => FormattableString.Invariant($"({X}, {Y})");
}
