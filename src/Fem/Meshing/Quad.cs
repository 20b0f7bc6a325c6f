namespace BracketFunctions.Fem.Meshing;

/// <summary>A bilinear patch through four corners, anticlockwise about its normal, with ξ and η from −1 to 1.</summary>
internal readonly record struct Quad(Vec3[] Corners)
{
    public const double Gauss = 0.57735026918962576;

    public static readonly (double Xi, double Eta)[] GaussPoints = [(-Gauss, -Gauss), (Gauss, -Gauss), (Gauss, Gauss), (-Gauss, Gauss)];

    public Vec3 Centre => At(0, 0);

    public Vec3 Normal => AreaVector(0, 0).Unit;

    public double Area => 4 * AreaVector(0, 0).Length;

    public static double Shape(int corner, double xi, double eta) => (corner is 1 or 2 ? 1 + xi : 1 - xi) * (corner >= 2 ? 1 + eta : 1 - eta) / 4;

    public Vec3 At(double xi, double eta) =>
        Corners[0] * Shape(0, xi, eta) + Corners[1] * Shape(1, xi, eta) + Corners[2] * Shape(2, xi, eta) + Corners[3] * Shape(3, xi, eta);

    /// <summary>The normal, as long as the area that a unit of ξ by a unit of η covers.</summary>
    public Vec3 AreaVector(double xi, double eta) => AlongXi(eta).Cross(AlongEta(xi));

    /// <summary>Where a line through a point meets the patch, by Newton's method.</summary>
    public (double Xi, double Eta) Pierce(Vec3 point, Vec3 direction)
    {
        var (xi, eta) = (0.0, 0.0);
        for (var iteration = 0; iteration < 20; iteration++)
        {
            var (a, b, miss) = (AlongXi(eta), AlongEta(xi), point - At(xi, eta));
            var determinant = a.Cross(b).Dot(direction);
            var (dXi, dEta) = (miss.Cross(b).Dot(direction) / determinant, a.Cross(miss).Dot(direction) / determinant);
            (xi, eta) = (xi + dXi, eta + dEta);
            if (Math.Abs(dXi) + Math.Abs(dEta) < 1e-8)
            {
                break;
            }
        }

        return (xi, eta);
    }

    private Vec3 AlongXi(double eta) => (Corners[1] - Corners[0]) * ((1 - eta) / 4) + (Corners[2] - Corners[3]) * ((1 + eta) / 4);

    private Vec3 AlongEta(double xi) => (Corners[3] - Corners[0]) * ((1 - xi) / 4) + (Corners[2] - Corners[1]) * ((1 + xi) / 4);
}
