using BracketFunctions.Core.Brackets.Anchorage;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Brackets;

/// <summary>One run with every step on the way to its checks.</summary>
internal sealed record BracketRun(
    RunId Id, Working Page, Allowables Allowables, Resultant Load, Contact Contact, LoadedAnchor[] Anchors, Equilibrium Equilibrium, ConeGroup Cones, CheckRow[] Checks)
{
    public RunForces Forces() => new(
        Id,
        Allowables.Increased,
        Resultant.Values(Load.Force),
        Resultant.Values(Load.Moment),
        Equilibrium.Residual,
        Array.ConvertAll(Anchors, a => new AnchorForce(a.Anchor.Id, a.Force.Value, a.ShearX.Value, a.ShearY.Value)))
    { NeutralAxis = Contact.NeutralAxis };
}

/// <summary>A bracket's calculation in the order of a hand calculation: what needs no load once, then any run on demand.</summary>
internal sealed class BracketCalculation
{
    private readonly BracketDesign design;
    private readonly Working working;
    private readonly Dictionary<string, (Allowables Allowables, LoadTerms[] Loads)> loadCases = [];
    private readonly MergedCones merged;
    private readonly ContactSolver solver;
    private readonly BondLength bond;
    private readonly LugRoot? lug;
    private readonly DeviceRating? device;
    private readonly MemberChecks? members;

    public BracketCalculation(BracketDesign design, Working working)
    {
        (this.design, this.working) = (design, working);
        Terms = new BracketTerms(design, working);
        Spacings = Spacing.OfAll(Terms);
        SinglePullout = new SinglePullout(Terms, Spacings);
        solver = Contact.SolverFor(Terms);
        (bond, merged) = (new BondLength(Terms), new MergedCones(Terms.Group.Anchors, design.Wall));
        lug = design.Lug is null ? null : new LugRoot(Terms, design.Lug);
        device = design.DeviceRating is { } rating ? new DeviceRating(Terms, rating) : null;
        members = design.Plates.Count == 0 ? null : new MemberChecks(Terms);

        var increasing = design.LoadCases.Count(design.IncreasesAllowables);
        var basic = increasing < design.LoadCases.Count ? new Allowables(Terms.Rules, false, Terms.Properties) : null;
        var increased = increasing > 0 ? new Allowables(Terms.Rules, true, Terms.Properties) : null;
        foreach (var loadCase in design.LoadCases)
        {
            loadCases[loadCase.Id] = ((design.IncreasesAllowables(loadCase) ? increased : basic)!, LoadTerms.Of(loadCase, Terms));
        }

        Fit = Fit.Of(Terms);
        Details =
        [
            .. Detailing.Check(Terms, Spacings), .. new WasherChecks(Terms.Hole, Terms.Rules, Terms.Properties).Checks, .. members?.Details() ?? [],
            .. Fit is null ? [] : new[] { Fit.Check },
        ];
    }

    public BracketTerms Terms { get; }

    public Spacing[] Spacings { get; }

    public SinglePullout SinglePullout { get; }

    public Fit? Fit { get; }

    public CheckRow[] Details { get; }

    public BracketRun Run(RunId id)
    {
        var (allowables, loads) = loadCases[id.LoadCase];
        var page = working.Begin(id);
        var load = new Resultant(loads, id.Reversed, Terms.Group, page);
        var contact = new Contact(solver, Terms, load, page);
        var anchors = AnchorForces.Of(design.ForceModel, Terms.Group, load, contact, page);
        var equilibrium = new Equilibrium(anchors, design.ForceModel == ForceModel.Contact ? contact : null, load, design.BasePlate, page);

        var (bearing, steel, bonds) = (contact.Check(allowables), AnchorSteel.Check(anchors, Terms, allowables), bond.Check(anchors, allowables));
        var (single, cones) = (SinglePullout.Check(anchors, allowables), new GroupPullout(Terms, merged, anchors, page));
        CheckRow[] checks =
        [
            bearing, .. steel, .. bonds, single, cones.Check(allowables),
            .. lug?.Check(load, allowables, page) ?? [],
            .. device is null ? [] : new[] { device.Check(load, page) },
            .. members?.Check(load, anchors, allowables, page) ?? [],
        ];
        foreach (var row in checks)
        {
            row.Run = id;
        }

        return new BracketRun(id, page, allowables, load, contact, anchors, equilibrium, cones.Worse, checks);
    }
}
