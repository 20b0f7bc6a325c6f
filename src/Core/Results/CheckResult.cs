using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Results;

internal enum Verdict
{
    Pass,
    Fail,
    NotChecked,
}

/// <summary>A warning, an assumption or something not checked, under a stable code.</summary>
internal sealed record Notice(string Code, Text Message);

/// <summary>kN. Tension is positive; shear is what the plate puts on the anchor.</summary>
internal readonly record struct AnchorForce(string Id, double Tension, double ShearX, double ShearY);

/// <param name="Force">The resultant load, kN.</param>
/// <param name="Moment">Its moment about the anchors' centroid at the wall, kN·m.</param>
/// <param name="Residual">The worst of the six equilibrium errors, relative to the largest load.</param>
internal sealed record RunForces(RunId Run, bool Increased, Vector Force, Vector Moment, double Residual, IReadOnlyList<AnchorForce> Anchors)
{
    public (Point From, Point To)? NeutralAxis { get; init; }
}

internal sealed record CheckResult(Design Design, Edition Edition, IReadOnlyList<CheckRow> Checks)
{
    public IReadOnlyList<RunForces> Runs { get; init; } = [];

    public required IReadOnlyList<Notice> NotChecked { get; init; }

    public required IReadOnlyList<Notice> Warnings { get; init; }

    public required IReadOnlyList<Notice> Assumptions { get; init; }

    public required IReadOnlyList<AppliedRule> Rules { get; init; }

    public IReadOnlyList<SteelStrength> Steels { get; init; } = [];

    public required IReadOnlyList<(string Name, Datum Value)> Values { get; init; }

    public IReadOnlyList<AnalysisResult> Analyses { get; init; } = [];

    public Verdict Verdict => Checks.Count == 0 ? Verdict.NotChecked : Checks.All(row => row.Passes) ? Verdict.Pass : Verdict.Fail;

    /// <summary>The worst failure; else the strength check nearest its limit, since detailing rows often sit exactly on theirs.</summary>
    public CheckRow? Governing => Checks.Highest(row => !row.Passes) ?? Checks.Highest(row => row.Kind.Class == CheckClass.Strength) ?? Checks.Highest();

    /// <summary>With the analyses' findings added, in the design's order.</summary>
    public CheckResult With(IReadOnlyList<AnalysisResult> analyses) => this with
    {
        Analyses = analyses,
        Checks = [.. Checks, .. analyses.SelectMany((analysis, i) => analysis.Findings.Checks($"{i + 1}"))],
        NotChecked =
        [
            .. NotChecked.Except(analyses.SelectMany(analysis => analysis.Findings.Covers)),
            .. analyses.SelectMany((analysis, i) => analysis.Findings.NotChecked($"{i + 1}")).Distinct(),
        ],
        Values = [.. Values.Concat(analyses.SelectMany(analysis => analysis.Findings.Values)).DistinctBy(value => value.Name)],
        Warnings = [.. Warnings, .. analyses.SelectMany((analysis, i) => analysis.Findings.Warnings($"{i + 1}"))],
    };

    /// <summary>The hand checks of a design whose analyses did not finish, saying so.</summary>
    public CheckResult WithoutAnalyses() => this with
    {
        NotChecked = [new("analyses", new("解析：完了していません。この判定は手計算の照査だけのものです。", "The analyses: they did not finish, so this verdict covers the hand checks only.")), .. NotChecked],
    };
}
