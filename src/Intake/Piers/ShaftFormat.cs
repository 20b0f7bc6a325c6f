using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Piers;

internal static class ShaftFormat
{
    private const int MostPoints = 200;

    /// <summary>In kN and in mm. A smaller first step would be a stiffness that no pier has, and is probably in other units.</summary>
    private const double LeastStep = 0.01;

    public static Shaft Read(Field field)
    {
        field.HasFields("axialLoad", "height", "yieldForce", "curve", "displacementLimit");
        var (axialLoad, yieldForce) = (field["axialLoad"].Needed(Limits.Tension), field["yieldForce"].Needed(Limits.Rating));
        var curve = ReadCurve(field["curve"].Required(), axialLoad);
        if (curve.Length > 1 && yieldForce > curve[^1].Force)
        {
            field["yieldForce"].Refuse("inconsistent", new("降伏水平力が曲線の最後の水平力を超えています。", "The yield force is above the curve's last force."));
        }

        return new Shaft(axialLoad, field["height"].Needed(new NumberRange(500, 200_000, Unit.Mm)), yieldForce, curve, field["displacementLimit"].Number(new NumberRange(1, 20_000, Unit.Mm)));
    }

    public static Members Write(Shaft shaft) => new()
    {
        ["axialLoad"] = shaft.AxialLoad,
        ["height"] = shaft.Height,
        ["yieldForce"] = shaft.YieldForce,
        ["curve"] = shaft.Curve.Select(point => new Members { ["force"] = point.Force, ["displacement"] = point.Displacement }),
        ["displacementLimit"] = shaft.DisplacementLimit,
    };

    /// <summary>The origin may be left out.</summary>
    private static CurvePoint[] ReadCurve(Field field, double axialLoad)
    {
        var (curve, items, faults) = (new List<CurvePoint> { default }, field.Items(1, MostPoints), field.FaultCount);
        foreach (var (index, item) in items.Index().Where(item => item.Item.HasFields("force", "displacement")))
        {
            var point = new CurvePoint(item["force"].Needed(Limits.Tension), item["displacement"].Needed(new NumberRange(0, 20_000, Unit.Mm)));
            if (index == 0 && point == default)
            {
                continue;
            }

            // A level stretch has one solution only if P–δ tells its ends apart.
            var leastRise = curve.Count == 1 || axialLoad == 0 ? LeastStep : 0;
            if (point.Displacement < curve[^1].Displacement + LeastStep || point.Force < curve[^1].Force + leastRise)
            {
                item.Refuse("outOfOrder", new(
                    "曲線は原点から終局状態までを順に並べます。変位は増え続け、水平力は減らないようにしてください（最初の区間と、軸力が 0 のときは増加）。",
                    "The curve runs from the origin to the ultimate state. Its displacement must rise, and its force must not fall (and must rise in the first stretch, or if there is no axial load)."));
            }

            curve.Add(point);
        }

        if (items.Count > 0 && curve.Count == 1 && field.FaultCount == faults)
        {
            field.Refuse("tooFew", new("原点のほかに 1 点以上必要です。", "The curve needs a point besides the origin."));
        }

        return [.. curve];
    }
}
