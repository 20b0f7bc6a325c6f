using System.Globalization;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Reports;

/// <summary>Numbers as a report prints them. Rounding happens here and nowhere else, and never changes how a comparison reads.</summary>
internal static class Figures
{
    private const int Significant = 4;
    private const int AsGiven = 12;

    /// <summary>Below this a number is what rounding left of a zero.</summary>
    private const double Nothing = 5e-10;

    public static string Rounded(double value, int digits = Significant)
    {
        if (Math.Abs(value) < Nothing)
        {
            return "0";
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value))) + 1;
        var decimals = Math.Clamp(digits - magnitude, magnitude <= Significant ? 1 : 0, 15);

        // Through decimal, so that 200.35 rounds up as it does by hand, though the nearest double lies just below it.
        var text = (magnitude < 20 ? (IFormattable)(decimal)Math.Abs(value) : Math.Abs(value)).ToString($"N{decimals}", CultureInfo.InvariantCulture);
        return (value < 0 ? "−" : "") + (decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text);
    }

    public static string Exact(double value) => Rounded(value, AsGiven);

    /// <summary>Inputs print in full. Gradients and solved values get more digits, since later lines take differences of them.</summary>
    public static string Of(Expression expression) => expression switch
    {
        Constant or Quantity { IsGiven: true } => Exact(expression.Value),

        // A product of inertia that symmetry makes zero is a difference of very large numbers.
        Quantity { Value: > -1e-3 and < 1e-3, Symbol.Unit: var unit } when unit == Unit.Mm2 || unit == Unit.Mm3 || unit == Unit.Mm4 => "0",
        Quantity { Basis: not null } => Rounded(expression.Value, Significant + 1),
        Quantity { Symbol.Unit: var unit } when IsGradient(unit) => Rounded(expression.Value, Significant + 1),
        _ => Rounded(expression.Value),
    };

    public static bool IsGradient(Unit unit) => unit == Unit.StressPerMm || unit == Unit.KnPerMm;

    public static string WithUnit(string figure, Unit unit) => unit == Unit.None || unit == Unit.Degree ? figure + unit.Sign : $"{figure} {unit.Sign}";

    /// <summary>With as many digits as it takes for a failure to show.</summary>
    public static (string Demand, string Limit) Compared(double demand, double limit)
    {
        var digits = Significant;
        while (!Ratios.Passes(demand / limit) && Rounded(demand, digits) == Rounded(limit, digits) && digits < AsGiven)
        {
            digits++;
        }

        return (Rounded(demand, digits), Rounded(limit, digits));
    }

    public static string Ratio(double ratio)
    {
        var decimals = 3;
        while (!Ratios.Passes(ratio) && Math.Round(ratio, decimals) <= 1)
        {
            decimals++;
        }

        return ratio.ToString($"N{decimals}", CultureInfo.InvariantCulture);
    }

    public static string Status(double ratio) => Ratios.Passes(ratio) ? "OK" : "NG";
}
