using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Bonded;

internal sealed class BondedCalculation
{
    public static readonly Text LowerTopic = new("下限値のコーン破壊強度による耐力", "Capacity at the lower cone strength");
    public static readonly Text MeanTopic = new("平均値のコーン破壊強度による耐力", "Capacity at the mean cone strength");

    public static readonly CheckKind Capacity = new("bonded.capacity", CheckClass.Strength, Unit.Kn, new("引抜き耐力", "Pull-out capacity"), Source.Added)
    {
        Method = new("論文に安全率はない。入力された安全率を引張力に乗じ、下限値の耐力と比べる。", "The paper has no safety factor. The tension is multiplied by the one given, and held against the lower capacity."),
    };

    private static readonly Symbol LowerSymbol = new("σ1", Unit.Stress, "コーン破壊強度（下限値）", "Cone strength, lower");
    private static readonly Symbol MeanSymbol = new("σ2", Unit.Stress, "コーン破壊強度（平均値）", "Cone strength, mean");

    private readonly BondedDesign design;
    private readonly RuleTerms rules;
    private readonly (Term Lower, Term Mean) cones;

    public BondedCalculation(BondedDesign design, Working working, int fewestRows = 0)
    {
        var (inputs, properties) = (working.Under(Pages.Inputs), working.Under(Pages.Properties));
        var (given, lower, mean) = (inputs.Under(new("アンカーとコンクリート", "Anchor and concrete")), properties.Under(LowerTopic), properties.Under(MeanTopic));
        var bar = new BarTerms(
            given.Given(new("d", Unit.Mm, "公称径", "Nominal diameter"), design.Diameter),
            given.Given(new("l", Unit.Mm, "埋込み長", "Embedment"), design.Embedment),
            given.GivenIfAny(new("u", Unit.Mm, "アンボンド長", "Unbonded length"), design.UnbondedLength > 0 ? design.UnbondedLength : null),
            given.Given(new("τb", Unit.Stress, "付着強度", "Bond strength"), design.BondStrength));

        (this.design, rules) = (design, new RuleTerms(RuleSet.Of(BondedRules.Edition), design.Fck is null ? [] : BondedRules.Edition.Values.Keys, inputs));
        cones = given.GivenIfAny(new("σck", Unit.Stress, "コンクリートの圧縮強度", "Concrete strength"), design.Fck) is { } fck
            ? (lower.Let(LowerSymbol, rules[BondedRules.LowerCone] * Term.Sqrt(fck)), mean.Let(MeanSymbol, rules[BondedRules.MeanCone] * Term.Sqrt(fck)))
            : (given.Given(LowerSymbol, design.ConeStrength!.Lower), given.Given(MeanSymbol, design.ConeStrength.Mean));
        Lower = new PullOut(bar, cones.Lower, new("Pu1", Unit.Kn, "耐力（下限値）", "Capacity, lower"), lower, fewestRows);
        Mean = new PullOut(bar, cones.Mean, new("Pu2", Unit.Kn, "耐力（平均値）", "Capacity, mean"), mean, fewestRows);
        Checks = design.Demand is { } demand ? [Check(demand, inputs.Under(new("作用", "Demand")), properties.Under(Capacity.Name))] : [];
    }

    public PullOut Lower { get; }

    public PullOut Mean { get; }

    public IReadOnlyList<CheckRow> Checks { get; }

    public CheckResult Result() => new(design, BondedRules.Edition, Checks)
    {
        NotChecked = [.. BondedNotices.NotChecked(design)],
        Warnings = [.. BondedNotices.Warnings(design)],
        Assumptions = [.. BondedNotices.Assumptions(design)],
        Rules = rules.Applied,
        Values = [("lower", Describe(Lower, cones.Lower)), ("mean", Describe(Mean, cones.Mean))],
    };

    private static Datum Describe(PullOut pullOut, Term cone) => Datum.Of(
        ("coneStrength", cone),
        ("capacity", pullOut.Capacity),
        ("mode", pullOut.Mode.Word()),
        ("stages", Datum.ListOf(pullOut.Stages, stage => Datum.Of(("unbondedLength", stage.From), ("depth", stage.To), ("failure", stage.Failure.Word()), ("load", stage.Load)))));

    private CheckRow Check(BondedDemand demand, Working given, Working working)
    {
        var factored = given.Given(new("ν", Unit.None, "安全率", "Safety factor"), demand.SafetyFactor) * given.Given(new("T", Unit.Kn, "引張力", "Tension"), demand.Tension);
        return Capacity.Compare(working, working.Let(new("Td", Unit.Kn, "安全率を乗じた引張力", "Factored tension"), factored), Lower.Capacity);
    }
}
