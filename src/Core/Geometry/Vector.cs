namespace BracketFunctions.Core.Geometry;

/// <summary>In wall axes: x to the right, y up, z out of the wall.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double LargestComponent => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));
}
