using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Walkways;

internal sealed class WalkwayCalculation
{
    private readonly WalkwayDesign design;
    private readonly WalkwayTerms given;
    private readonly WalkwayResistance resistance;

    public WalkwayCalculation(WalkwayDesign design, Working working)
    {
        var (inputs, properties) = (working.Under(Pages.Inputs), working.Under(Pages.Properties));
        (this.design, given) = (design, new WalkwayTerms(design, inputs));
        Actions = new WalkwayActions(design.Walkway, given, inputs, properties);
        Cone = new ConeArea(given, properties);
        resistance = new WalkwayResistance(given, Cone.Area, design.Bearing, properties);
        Checks = WalkwayChecks.Of(given, Actions, resistance, properties);
    }

    public WalkwayActions Actions { get; }

    public ConeArea Cone { get; }

    public IReadOnlyList<CheckRow> Checks { get; }

    public CheckResult Result() => new(design, design.Rules.Edition, Checks)
    {
        NotChecked = WalkwayNotices.NotChecked,
        Warnings = [.. WalkwayNotices.Warnings(design, Cone), .. RuleNotices.Loosened(given.Rules.Applied)],
        Assumptions = [.. WalkwayNotices.Assumptions(design)],
        Rules = given.Rules.Applied,
        Values =
        [
            ("concreteStrength", resistance.Concrete), ("concreteModulus", resistance.Modulus), ("bodyStrength", resistance.Body), ("barStrength", resistance.Bar),
            ("effectiveEmbedment", Cone.EffectiveEmbedment), ("clearDistance", Cone.ClearDistance), ("overlapArea", Cone.Overlap), ("coneArea", Cone.Area),
            ("deadLoadKnPerM", Actions.DeadLine), ("liveLoadKnPerM", Actions.LiveLine), ("reaction", Actions.Reaction), ("moment", Actions.Moment), ("shear", Actions.Shear),
            ("steelArea", Actions.SteelArea), ("neutralAxis", Actions.NeutralAxis), ("anchorTension", Actions.AnchorTension), ("anchorShear", Actions.AnchorShear),
            ("steelTension", resistance.SteelTension), ("coneTension", resistance.ConeTension), ("steelShear", resistance.SteelShear), ("bearingShear", resistance.BearingShear),
        ],
    };
}
