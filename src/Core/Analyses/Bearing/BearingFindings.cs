using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Analyses.Bearing;

/// <param name="Play">What the filler leaves of the oversize, mm.</param>
/// <param name="Worst">The path with the most strain.</param>
/// <param name="Capacity">The least of any path that was tried, kN.</param>
internal sealed record FillerOutcome(GapFiller Filler, double Play, BearingPath Worst, double Capacity);

/// <summary>One run of a bracket's load case, with each filler.</summary>
/// <param name="Filler">The design's own.</param>
internal sealed record LoadOutcome(RunForces Run, LoadedGroup Group, GapFiller Filler, FillerOutcome[] Fillers)
{
    public FillerOutcome Designed => Fillers.Single(outcome => outcome.Filler == Filler);

    public double Ratio => Group.Load / Designed.Capacity;
}

/// <param name="Studies">One anchor for the method of curves; the even and the uneven column for the solid one.</param>
/// <param name="Even">With every anchor centred. On a bracket, this and the next are under the governing load.</param>
internal sealed record BearingFindings(BearingAnalysis Analysis, Hole Hole, IReadOnlyList<ShearSolution> Studies, string[] AnchorIds, BearingPath Even, BearingPath Uneven) : IFindings
{
    public static readonly CheckKind Capacity = new(
        "unevenBearing.capacity", CheckClass.Strength, Unit.Kn, new("片利き時のせん断耐力（FEM）", "Shear capacity with uneven bearing (FEM)"), Source.Added)
    {
        Items = ItemKind.Analysis,
        Method = new(
            "面内荷重を、所定の移動量までにアンカー群が支える最大の荷重と比べる。耐力は安全率を含まない終局値で、アンカーは破断しないものとしている。許容応力度の照査に代わるものではない。",
            "The in-plane load against the most that the anchors carry within the travel. That is an ultimate value with no factor of safety, for anchors that never break. It does not replace the allowable-stress checks."),
    };

    public static readonly CheckKind Strain = new(
        "unevenBearing.strain", CheckClass.Strength, Unit.None, new("片利き時のアンカーの平均塑性ひずみ（FEM）", "Mean plastic strain with uneven bearing (FEM)"), Source.Added)
    {
        Items = ItemKind.Analysis,
        Method = new(
            "最も厳しいアンカーの ∫εp dV /（As・d）を、入力された制限値と比べる。設計荷重があればその荷重時、なければ、または支えられなければ移動量の終点の値とする。",
            "The worst anchor's ∫εp dV / (As·d) against the limit that was given: at the design load, or at the end of the travel if there is none or it is not carried."),
    };

    /// <summary>Empty unless the design is a bracket.</summary>
    public IReadOnlyList<LoadOutcome> Loads { get; init; } = [];

    /// <summary>The load nearest its capacity.</summary>
    public LoadOutcome? Governing { get; init; }

    public double Play => BearingAnalysis.Play(Hole.Oversize, Hole.Filler);

    /// <summary>Of the mean strains at the end. Null if the centred anchors have not yielded by then.</summary>
    public double? StrainRatio => Even.Final.MeanStrain > 0 ? Uneven.Final.MeanStrain / Even.Final.MeanStrain : null;

    public IEnumerable<CheckRow> Checks(string item)
    {
        foreach (var load in Loads)
        {
            yield return Capacity.Compare(Working.None, load.Group.Load, load.Designed.Capacity, item) with { Run = load.Run.Run };
        }

        IEnumerable<(BearingPath Path, RunId? Run)> judged = Loads.Count == 0 ? [(Uneven, null)] : Loads.Select(load => (load.Designed.Worst, (RunId?)load.Run.Run));
        foreach (var (path, run) in Analysis.StrainLimit is null ? [] : judged)
        {
            yield return Strain.Compare(Working.None, path.Judged.MeanStrain, Analysis.StrainLimit!.Value, item) with { Run = run };
        }
    }

    public IEnumerable<Notice> Warnings(string item) => BearingNotices.Warnings(this, item);

    public IEnumerable<Notice> NotChecked(string item) => BearingNotices.NotChecked(this, item);
}
