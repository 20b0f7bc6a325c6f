using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Stiffeners;

/// <summary>From the panel's two solutions to its ultimate load, the triangle of shear flow, and the bolt check under that.</summary>
internal sealed class PanelFindings : IFindings
{
    public static readonly CheckKind Slip = new(
        StiffenerCalculation.Slip.Id, CheckClass.Strength, Unit.Kn, new("高力ボルトのすべり（FEM）", "Slip of the bolts (FEM)"), StiffenerRules.Paper)
    {
        Items = ItemKind.Analysis,
        Method = StiffenerCalculation.Slip.Method,
    };

    /// <summary>The load levels that the paper plots.</summary>
    private static readonly double[] PublishedLevels = [0.39, 0.6, 0.8, 0.9, 1, 1.08];

    private readonly StiffenerCalculation underTriangle;

    public PanelFindings(StiffenerDesign design, IReadOnlyList<PanelSolution> solutions)
    {
        (Design, Solutions, Weaker) = (design, solutions, solutions.MinBy(solution => solution.Peak().LoadRatio)!);
        (Worst, WorstStep) = solutions.SelectMany(solution => solution.Rising().Select(step => (solution, step))).MaxBy(each => LargestBoltForce(each.solution, each.step));

        // The peak itself depends on the interval, so the triangle is fitted to two forces that do not: the worst bolt's, and all that the flange takes up.
        var (force, whole) = (LargestBoltForce(Worst, WorstStep), WorstStep.FlangeForces.Max(Math.Abs));
        var share = BoltShares.EndOf(0, design.Bolts.EndDistance, design.Bolts.Pitch).Value;
        var length = Math.Ceiling(Math.Min(share / (1 - Math.Sqrt(Math.Max(0, 1 - force / whole))), design.Panel.HalfFlange));
        share = Math.Min(share, length);
        Triangle = new Triangle(Math.Ceiling(1000 * force / (share * (1 - share / (2 * length)))), length);
        underTriangle = Recalculate(Working.None);
    }

    public StiffenerDesign Design { get; }

    /// <summary>Bowed inward, then outward.</summary>
    public IReadOnlyList<PanelSolution> Solutions { get; }

    public PanelSolution Weaker { get; }

    /// <summary>The solution in which a bolt is loaded most before the peak, at <see cref="WorstStep"/>.</summary>
    public PanelSolution Worst { get; }

    public PanelStep WorstStep { get; }

    /// <summary>Rounded up to whole numbers, so that it can be given as a design's own <c>shearFlow</c>.</summary>
    public Triangle Triangle { get; }

    public Datum BoltForces => underTriangle.BoltForces;

    public IEnumerable<Notice> Covers => [StiffenerNotices.EndPeak];

    public IEnumerable<(string Name, Datum Value)> Values => [("boltForces", BoltForces)];

    /// <summary>Of the worst solution: the paper's levels as far as it gets, the worst one, and its peak.</summary>
    public IEnumerable<PanelStep> Levels() =>
        PublishedLevels.Select(Worst.AtLoad).OfType<PanelStep>().Append(WorstStep).Append(Worst.Peak()).DistinctBy(step => step.LoadRatio).OrderBy(step => step.LoadRatio);

    /// <summary>The hand calculation, with this triangle in place of any that was given.</summary>
    public StiffenerCalculation Recalculate(Working working) => new(Design with { ShearFlow = Triangle }, working);

    /// <summary>The most that the flange's force changes over any one bolt's share, kN.</summary>
    public double LargestBoltForce(PanelSolution solution, PanelStep step)
    {
        var (largest, from) = (0.0, 0.0);
        for (var bolt = 0; from < Design.Panel.HalfFlange; bolt++)
        {
            var to = BoltShares.EndOf(bolt, Design.Bolts.EndDistance, Design.Bolts.Pitch).Value;
            (largest, from) = (Math.Max(largest, Math.Abs(solution.FlangeForce(step, to) - solution.FlangeForce(step, from))), to);
        }

        return largest;
    }

    public IEnumerable<CheckRow> Checks(string item) => [Slip.Compare(Working.None, underTriangle.Checks[0].Demand, underTriangle.Allowable, item)];

    public IEnumerable<Notice> NotChecked(string item) => Solutions.Any(solution => solution.Peak() == solution.Steps[^1])
        ? [new("panel.peak", new(
            $"解析 {item}：最大荷重：終了時にも荷重が増加しており、それ以上の荷重でのボルトの作用力は不明です。strainRatio を大きくしてください。",
            $"Analysis {item}: the peak load. The load was still rising at the end, so the bolt forces at higher loads are not known. Raise strainRatio."))]
        : [];

    public IEnumerable<Notice> Warnings(string item) => MeshDoubt.Of(item, Worst.Input.Mesh, Checks(item).Single().Ratio, coarse: 0.05, standard: 0.02) is { } doubt ? [doubt] : [];
}
