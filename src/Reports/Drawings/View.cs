using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Reports.Drawings;

/// <summary>Places millimetres (y up) on the page (points, y down) at a round drawing scale.</summary>
/// <param name="Denominator">The n of 1:n.</param>
internal sealed record View(Box Model, double Denominator, Point TopLeft)
{
    private const double PointsPerMm = 72 / 25.4;

    private static readonly double[] Steps = [1, 1.2, 1.5, 1.8, 2, 2.5, 3, 4, 5, 6, 8];

    public double Factor => PointsPerMm / Denominator;

    /// <summary>What the model covers on the page.</summary>
    public Box Frame => new(TopLeft.X, TopLeft.Y, TopLeft.X + Model.Width * Factor, TopLeft.Y + Model.Height * Factor);

    public Text Scale => new($"縮尺 {Ratio}、単位 mm。", $"Scale {Ratio}, in mm.");

    private string Ratio => Denominator < 1 ? $"{1 / Denominator:0.#}:1" : $"1:{Denominator:0.#}";

    public Point this[Point point] => TopLeft + new Point(point.X - Model.MinX, Model.MaxY - point.Y) * Factor;

    /// <summary>The largest round scale at which a size in millimetres fits a size in points.</summary>
    public static double ScaleFor(double modelWidth, double modelHeight, double width, double height, bool enlarge = false)
    {
        var needed = PointsPerMm * Math.Max(modelWidth / width, modelHeight / height);
        var reductions = Enumerable.Range(0, 6).SelectMany(power => Steps.Select(step => step * Math.Pow(10, power)));
        return (enlarge ? Steps.Reverse().Select(step => 1 / step) : []).Concat(reductions).First(scale => scale >= needed);
    }

    /// <summary>Centred across a drawing's width, with the same margin on every side at least.</summary>
    public static View Fit(Box model, double width, double maxHeight, double margin, bool enlarge = false)
    {
        var scale = ScaleFor(model.Width, model.Height, width - 2 * margin, maxHeight - 2 * margin, enlarge);
        return new View(model, scale, new Point((width - model.Width * PointsPerMm / scale) / 2, margin));
    }

    public Point[] Map(IEnumerable<Point> points) => [.. points.Select(point => this[point])];

    public Circle Map(Circle circle) => new(this[circle.Centre], circle.Radius * Factor);
}
