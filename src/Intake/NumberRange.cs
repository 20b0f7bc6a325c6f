using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Intake;

/// <summary>The values that a field may take, ends included.</summary>
internal sealed record NumberRange(double Min, double Max, Unit Unit)
{
    /// <summary>For each of our units, those it is often mistaken for, and the factor that turns them into it.</summary>
    private static readonly Dictionary<Unit, (string Name, double Factor)[]> Slips = new()
    {
        [Unit.Mm] = [("m", 1000), ("cm", 10)],
        [Unit.Mm2] = [("cm²", 100), ("m²", 1e6)],
        [Unit.Kn] = [("N", 1e-3)],
        [Unit.KnPerM] = [("N/m", 1e-3)],
        [Unit.KnPerM2] = [("N/m²", 1e-3)],
        [Unit.KnM] = [("N·mm", 1e-6)],
        [Unit.Stress] = [("kgf/cm²", 0.0980665), ("kN/m²", 1e-3), ("N/m²", 1e-6)],
        [Unit.Degree] = [("rad", 180 / Math.PI)],
    };

    /// <summary>What a caller may give in place of a rule's value.</summary>
    public static NumberRange Of(Rule rule) => new(Rule.Min, rule.Max, rule.Symbol.Unit);

    public bool Contains(double value) => value >= Min && value <= Max;

    public Text Explain(string name, string written, double value)
    {
        var unit = Unit == Unit.None ? "" : $" {Unit.Sign}";
        var message = new Text(
            $"{name} = {written} は範囲外です（{Min:#,0.###} ～ {Max:#,0.###}{unit}）。",
            $"{name} = {written} is outside its range, {Min:#,0.###} to {Max:#,0.###}{unit}.");
        var (other, factor) = Slips.GetValueOrDefault(Unit, []).FirstOrDefault(slip => Contains(value * slip.Factor));
        return other is null ? message : message + new Text(
            $"単位を {other} としていませんか（その場合は {value * factor:0.###}{unit}）。",
            $" Is it in {other}? That would be {value * factor:0.###}{unit}.");
    }
}
