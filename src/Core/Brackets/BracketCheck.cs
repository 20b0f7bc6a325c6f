using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

/// <summary>Runs every load case of a bracket and gathers the result.</summary>
internal static class BracketCheck
{
    public static readonly CheckKind Recheck = new(
        "shortcut.recheck", CheckClass.Strength, Unit.None, new("簡便法の再照査", "Recheck of the shortcut"), Source.Added)
    {
        Method = new(
            "簡便法で不合格の設計が合格とならないよう、同じ設計を接触モデルと実際のアンカー間隔で照査し、強度照査の比の最大値を 1 と比べる。",
            "So that a shortcut cannot pass what fails, the same design is checked with the contact model and the true spacings. Its highest strength ratio is held to 1."),
    };

    private const int UsualRows = 64;

    public static CheckResult Run(BracketDesign design)
    {
        var calculation = new BracketCalculation(design, Working.None);
        var runs = new List<RunForces>();
        var checks = Rows(design, calculation, runs);
        var (group, rules) = (calculation.Terms.Group, calculation.Terms.Rules.Applied);
        SteelStrength[] steels = design is { Lug: null, Plates: [] } ? [] : [.. design.CheckedPlates().Select(plate => plate.Strength).Distinct()];
        return new CheckResult(design, design.Rules.Edition, checks)
        {
            Runs = runs,
            NotChecked = BracketOmissions.Of(design),
            Warnings = BracketWarnings.Of(calculation, runs),
            Assumptions = BracketAssumptions.Of(design, rules, steels),
            Rules = rules,
            Steels = steels,
            Values =
            [
                ("centroidX", group.CentroidX.Value), ("centroidY", group.CentroidY.Value),
                ("sxx", group.Sxx.Value), ("syy", group.Syy.Value), ("sxy", group.Sxy.Value),
                ("holeDiameter", design.Hole.Diameter), ("washerDiameter", design.Anchors.Thread.WasherDiameter), .. calculation.Fit?.Values ?? [],
            ],
        };
    }

    /// <summary>The same rows and verdict with nothing else, for a search that checks thousands of variants.</summary>
    public static CheckResult RowsOf(BracketDesign design) =>
        new(design, design.Rules.Edition, Rows(design, new BracketCalculation(design, Working.None), null)) { NotChecked = [], Warnings = [], Assumptions = [], Rules = [], Values = [] };

    /// <summary>The strength rows of the same design without its shortcuts.</summary>
    public static IEnumerable<CheckRow> ExactRows(BracketDesign design)
    {
        var exact = new BracketCalculation(design.WithoutShortcuts(), Working.None);
        return design.Runs().SelectMany(id => exact.Run(id).Checks);
    }

    /// <param name="forces">Takes each run's, if they are wanted.</param>
    private static List<CheckRow> Rows(BracketDesign design, BracketCalculation calculation, List<RunForces>? forces)
    {
        var checks = new List<CheckRow>(UsualRows);
        foreach (var run in design.Runs().Select(calculation.Run))
        {
            checks.AddRange(run.Checks);
            forces?.Add(run.Forces());
        }

        if (design.UsesShortcut)
        {
            checks.Add(Recheck.Compare(Working.None, ExactRows(design).Highest()!.Ratio, 1));
        }

        checks.AddRange(calculation.Details);
        return checks;
    }
}
