using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Stiffeners;

internal sealed class StiffenerCalculation
{
    public static readonly Text BoltsTopic = new("ボルトの許容力と簡便法による間隔", "Allowable force, and pitch by the simple method");

    public static readonly CheckKind Slip = new("bolt.slip", CheckClass.Strength, Unit.Kn, new("高力ボルトのすべり", "Slip of the bolts"), StiffenerRules.Paper)
    {
        Method = new("簡便法による力と、三角形分布があればそれによる最大の力の、大きい方を照査する。", "The larger of the simple method's force and, if there is a triangle, the largest force under it."),
    };

    public static readonly CheckKind Pitch = new("bolt.pitch", CheckClass.Detailing, Unit.Mm, new("ボルトの間隔", "Pitch of the bolts"), StiffenerRules.Paper);
    public static readonly CheckKind EndDistance = new("bolt.endDistance", CheckClass.Detailing, Unit.Mm, new("ボルトの縁端距離", "End distance of the first bolt"), StiffenerRules.Paper);

    private readonly StiffenerDesign design;
    private readonly RuleTerms rules;
    private readonly Term simplePitch;
    private readonly Term simpleForce;

    public StiffenerCalculation(StiffenerDesign design, Working working)
    {
        var (inputs, properties) = (working.Under(Pages.Inputs), working.Under(Pages.Properties));
        (this.design, rules) = (design, new RuleTerms(design.Rules, design.Rules.Edition.Values.Keys, inputs));
        Simple = new SimpleMethod(design.Panel, rules, inputs, properties);
        var (given, bolts) = (inputs.Under(new("高力ボルト", "Bolts")), properties.Under(BoltsTopic));
        var faces = given.Given(new("nf", Unit.None, "摩擦面の数", "Friction faces"), design.Bolts.Faces);
        var end = given.Given(new("e", Unit.Mm, "フランジ端から 1 本目まで", "Flange's end to the first bolt"), design.Bolts.EndDistance);
        var pitch = given.Given(new("p", Unit.Mm, "中心間隔", "Pitch"), design.Bolts.Pitch);
        Allowable = bolts.Let(new("ρa", Unit.Kn, "地震時の許容力", "Allowable force in an earthquake"), rules[StiffenerRules.Increase] * faces * rules[StiffenerRules.PerFace]);
        simplePitch = bolts.Let(new("ps", Unit.Mm, "簡便法で許される間隔", "Pitch that the simple method allows"), Min(Allowable * Kilo / Simple.ShearFlow, rules[StiffenerRules.MaxPitch]));
        var demand = simpleForce = bolts.Let(new("ρs", Unit.Kn, "簡便法によるボルトの作用力", "Bolt force by the simple method"), Simple.ShearFlow * pitch / Kilo);

        var checks = properties.Under(new("照査", "Checks"));
        if (design.ShearFlow is { } triangle)
        {
            var flow = inputs.Under(new("せん断力の三角形分布", "Triangle of shear flow"));
            var peak = flow.Given(new("S0", Unit.NPerMm, "フランジ端での最大値", "Peak, at the flange's end"), triangle.Peak);
            Forces = BoltShares.Under(peak, flow.Given(new("Lb", Unit.Mm, "分布の長さ", "Length"), triangle.Length), end, pitch, properties.Under(BoltShares.Topic));
            demand = checks.Let(new("ρ", Unit.Kn, "最大のボルトの作用力", "Largest bolt force"), Max(simpleForce, Greatest(Forces, force => force)));
        }

        Checks = [Slip.Compare(checks, demand, Allowable), Pitch.Compare(checks, pitch, rules[StiffenerRules.MaxPitch]), EndDistance.Compare(checks, rules[StiffenerRules.MinEndDistance], end)];
    }

    public SimpleMethod Simple { get; }

    public Term Allowable { get; }

    /// <summary>Under the triangle; none if there is none.</summary>
    public Term[] Forces { get; } = [];

    public IReadOnlyList<CheckRow> Checks { get; }

    public Datum BoltForces => Datum.ListOf(Forces.Where(force => force.Value > 0), force => force);

    public CheckResult Result() => new(design, design.Rules.Edition, Checks)
    {
        NotChecked = design.ShearFlow is null ? [StiffenerNotices.EndPeak, StiffenerNotices.Others] : [StiffenerNotices.Others],
        Warnings = [.. StiffenerNotices.Warnings(design), .. RuleNotices.Loosened(rules.Applied)],
        Assumptions = [.. StiffenerNotices.Assumptions, .. RuleNotices.IfUnverified(rules.Applied)],
        Rules = rules.Applied,
        Values =
        [
            ("allowable", Allowable),
            ("simple", Datum.Of(
                ("squashLoad", Simple.SquashLoad), ("lateralLoad", Simple.LateralLoad), ("inertia", Simple.Inertia), ("firstMoment", Simple.FirstMoment),
                ("shearFlowNPerMm", Simple.ShearFlow), ("boltForce", simpleForce), ("pitch", simplePitch))),
            .. design.ShearFlow is null ? [] : new[] { ("boltForces", BoltForces) },
        ],
    };
}
