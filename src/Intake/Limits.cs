using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Intake;

/// <summary>How much a design may hold, and the range of each number. The ranges catch slips of units and keep every result finite.</summary>
internal static class Limits
{
    public const int IdLength = 200;
    public const int TextLength = 2000;
    public const int Tags = 100;
    public const int Analyses = 10;
    public const int Anchors = 200;
    public const int Plates = 100;
    public const int LoadCases = 200;
    public const int LoadsInCase = 20;

    public static readonly NumberRange Skew = new(10, 170, Unit.Degree);
    public static readonly NumberRange Inclination = new(-90, 90, Unit.Degree);
    public static readonly NumberRange Fck = new(10, 100, Unit.Stress);
    public static readonly NumberRange Yield = new(100, 1500, Unit.Stress);
    public static readonly NumberRange SteelModulus = new(150_000, 250_000, Unit.Stress);
    public static readonly NumberRange Edge = new(0, 1_000_000, Unit.Mm);
    public static readonly NumberRange PlateSide = new(50, 20_000, Unit.Mm);
    public static readonly NumberRange Thickness = new(3, 100, Unit.Mm);
    public static readonly NumberRange FilletSize = new(1, 100, Unit.Mm);
    public static readonly NumberRange Embedment = new(20, 5000, Unit.Mm);
    public static readonly NumberRange Protrusion = new(10, 1000, Unit.Mm);
    public static readonly NumberRange Tilt = new(-15, 15, Unit.Degree);
    public static readonly NumberRange Spacing = new(20, 20_000, Unit.Mm);
    public static readonly NumberRange Oversize = new(0, 40, Unit.Mm);
    public static readonly NumberRange Coordinate = new(-50_000, 50_000, Unit.Mm);
    public static readonly NumberRange StandOff = new(0, 50_000, Unit.Mm);
    public static readonly NumberRange Force = new(-1_000_000, 1_000_000, Unit.Kn);
    public static readonly NumberRange Moment = new(-1_000_000, 1_000_000, Unit.KnM);
    public static readonly NumberRange Tension = new(0, 1_000_000, Unit.Kn);
    public static readonly NumberRange Rating = new(0.1, 1_000_000, Unit.Kn);
}
