using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Piers;

/// <param name="Run">Null where the bolts are symmetric, so that one sense of the load stands for both.</param>
internal sealed record PierRun(RunId? Run, Pushover Pushover, Working Page);

internal sealed class PierCalculation
{
    public static readonly CheckKind NoDamage = new("pier.noDamage", CheckClass.Strength, Unit.Kn, new("躯体の耐力まで損傷しないこと", "No damage up to the shaft's capacity"), PierRules.Clause("5.5"))
    {
        Method = new(
            "躯体の曲線の最後の水平力を終局水平耐力と比べる。アンカー部より先に躯体が終局に達すれば比は 1 であり、余裕は限界状態の表に示す。",
            "The last force of the shaft's curve is held against the ultimate force. If the shaft is the first to give out the ratio is 1, and the table of limits shows what the anchorage has to spare."),
    };

    public static readonly CheckKind Level1 = new("pier.level1", CheckClass.Strength, Unit.Kn, new("レベル 1 地震動で損傷しないこと", "No damage in a level 1 earthquake"), PierRules.Clause("5.4") with { Mark = Mark.Added })
    {
        Method = new(
            "レベル 1 の水平力を、損傷を許容しない場合の限界（5.7）と比べる。5.4 が参照する各公団の許容応力度の照査に代わるものではない。",
            "The level 1 force is held against the no-damage limits of 5.7. This does not replace the owners' allowable stresses, to which 5.4 refers."),
    };

    public static readonly CheckKind Force = new("pier.force", CheckClass.Strength, Unit.Kn, new("保有水平耐力", "Lateral capacity"), PierRules.Clause("5.6"));
    public static readonly CheckKind Displacement = new("pier.displacement", CheckClass.Strength, Unit.Mm, new("最大応答変位", "Peak displacement"), PierRules.Clause("5.6"));

    public static readonly CheckKind ResidualDisplacement = new("pier.residual", CheckClass.Strength, Unit.Mm, new("残留変位", "Residual displacement"), PierRules.Clause("5.7"))
    {
        Method = new("指針に算定式がないため、残留変位も制限値も入力値である。", "The guideline gives no formula for it, so both it and its limit are inputs."),
    };

    private readonly List<CheckRow> checks = [];

    public PierCalculation(PierDesign design, Working working)
    {
        Terms = new PierTerms(design, working);
        var (given, demand, properties) = (working.Under(Pages.Inputs).Under(new("地震時の応答", "Seismic demand")), design.Demand, working.Under(Pages.Properties));
        var level1 = given.GivenIfAny(new("H1", Unit.Kn, "レベル 1 の水平力", "Level 1 force"), demand.Level1Force);
        var force = given.GivenIfAny(new("Hd", Unit.Kn, "レベル 2 の水平力", "Level 2 force"), demand.Force);
        var displacement = given.GivenIfAny(new("δd", Unit.Mm, "最大応答変位", "Peak displacement"), demand.Displacement);
        RunId?[] runs = design.Bolts.IsSymmetric ? [null] : [new("H", false), new("H", true)];
        Runs = [.. runs.Select(run => new PierRun(run, new Pushover(Terms, run is { Reversed: true } ? -1 : 1).Trace(), run is null ? properties : working.Begin(run)))];
        foreach (var (run, pushover, page) in Runs)
        {
            var (ultimate, place) = (new UltimateState(Terms, pushover, page), page.Under(new("照査", "Checks")));
            var undamaged = place.Solved(new("H0", Unit.Kn, "損傷しない限界の水平力", "Force at the no-damage limit"), pushover.First(Sets.NoDamage)!.State.Force, Terms.Basis);
            (CheckKind Kind, Term? Demand, Term Limit)[] pairs =
            [
                (NoDamage, design.Damage == Damage.None ? Terms.ShaftCapacity : null, ultimate.Force),
                (Level1, level1, undamaged),
                (Force, force, ultimate.Force),
                (Displacement, displacement, ultimate.Displacement),
            ];
            checks.AddRange(pairs.Where(pair => pair.Demand is not null).Select(pair => pair.Kind.Compare(place, pair.Demand!.Value, pair.Limit) with { Run = run }));
        }

        if (demand.Residual is { } residual)
        {
            checks.Add(ResidualDisplacement.Compare(
                properties.Under(ResidualDisplacement.Name),
                given.Given(new("δR", Unit.Mm, "残留変位", "Residual displacement"), residual.Displacement),
                given.Given(new("δRa", Unit.Mm, "残留変位の制限値", "Limit on the residual displacement"), residual.Limit)));
        }
    }

    public PierTerms Terms { get; }

    public IReadOnlyList<PierRun> Runs { get; }

    public IReadOnlyList<CheckRow> Checks => checks;

    /// <summary>Whether the base carries its axial load with something to spare, so that there is a curve to trace.</summary>
    public static bool Stands(PierDesign design) => new PierTerms(design, Working.None) is var terms && new Pushover(terms, 1).Rest is not null && new Pushover(terms, -1).Rest is not null;

    public CheckResult Result() => new(Terms.Design, PierRules.Edition, checks)
    {
        NotChecked = [.. PierNotices.NotChecked(Terms.Design)],
        Warnings = [.. PierNotices.Warnings(Runs), .. RuleNotices.Loosened(Terms.Rules.Applied)],
        Assumptions = [.. PierNotices.Assumptions(Terms.Design)],
        Rules = Terms.Rules.Applied,
        Values = [("boltArea", Terms.Area), .. PierValues.Of(Runs[0].Pushover), .. Runs.Skip(1).Select(run => ("reversed", Datum.Of([.. PierValues.Of(run.Pushover)])))],
    };
}
