namespace BracketFunctions.Core.Formulas;

/// <summary>What a quantity is called: its sign in formulas, its unit and its name. Compared by identity.</summary>
internal sealed class Symbol(string sign, Unit unit, string ja, string en)
{
    public string Sign { get; } = sign;

    public Unit Unit { get; } = unit;

    public Text Name { get; } = new(ja, en);

    /// <summary>A check's demand over its limit, which reports print with the check and not among the working.</summary>
    public bool IsRatio { get; init; }
}

/// <param name="Code">As written in JSON.</param>
/// <param name="Sign">As printed.</param>
internal sealed record Unit(string Code, string Sign)
{
    public static readonly Unit None = new("", "");
    public static readonly Unit Mm = new("mm", "mm");
    public static readonly Unit Mm2 = new("mm2", "mm²");
    public static readonly Unit Mm3 = new("mm3", "mm³");
    public static readonly Unit Mm4 = new("mm4", "mm⁴");
    public static readonly Unit Kn = new("kN", "kN");
    public static readonly Unit KnPerMm = new("kN/mm", "kN/mm");
    public static readonly Unit KnPerM = new("kN/m", "kN/m");
    public static readonly Unit KnPerM2 = new("kN/m2", "kN/m²");
    public static readonly Unit KnM = new("kNm", "kN·m");
    public static readonly Unit NPerMm = new("N/mm", "N/mm");
    public static readonly Unit Stress = new("N/mm2", "N/mm²");
    public static readonly Unit StressPerMm = new("N/mm3", "N/mm³");
    public static readonly Unit Radian = new("rad", "rad");
    public static readonly Unit Degree = new("deg", "°");
}
