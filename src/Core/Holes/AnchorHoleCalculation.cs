using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Holes;

internal sealed class AnchorHoleCalculation
{
    private static readonly Notice AnchorNotChecked = new("anchor", new(
        "アンカー本体と定着部：荷重がないため照査していません。",
        "The anchor and its anchorage: this kind of design has no loads."));

    private readonly AnchorHoleDesign design;
    private readonly RuleTerms rules;
    private readonly WasherChecks washer;

    public AnchorHoleCalculation(AnchorHoleDesign design, Working working)
    {
        this.design = design;
        var (inputs, properties) = (working.Under(Pages.Inputs), working.Under(Pages.Properties));
        var hole = new HoleTerms(design.Hole, inputs);

        // An override that no check here reads is listed all the same, so that the result shows everything the caller asked for.
        var overridden = Rule.All.Except(Rule.ByConcreteClass).Where(design.Rules.Overrides.ContainsKey);
        rules = new RuleTerms(design.Rules, overridden.Union([Rule.WasherBearing, Rule.MaxHoleOversize]), inputs);
        washer = new WasherChecks(hole, rules, properties);
        Bending = WasherBending.Of(hole, washer, properties);
    }

    public IReadOnlyList<CheckRow> Checks => washer.Checks;

    public WasherBending? Bending { get; }

    public CheckResult Result()
    {
        List<(string, Datum)> values =
        [
            ("hole", design.Hole.Diameter),
            ("tension", washer.Tension.Value),
            ("bearingArea", washer.BearingArea.Value),
            ("bearingStress", washer.BearingStress.Value),
            ("seat", washer.Seat),
        ];
        if (Bending is not null)
        {
            values.AddRange(("radialBendingStress", Bending.Radial.Value), ("hoopBendingStress", Bending.Hoop.Value));
        }

        return new CheckResult(design, design.Rules.Edition, Checks)
        {
            NotChecked = [AnchorNotChecked, .. HoleNotices.NotChecked(design.Hole)],
            Warnings = [.. HoleNotices.UnderShear(design.Hole), .. RuleNotices.Loosened(rules.Applied)],
            Assumptions = [HoleNotices.StandardWasher],
            Rules = rules.Applied,
            Values = values,
        };
    }
}
