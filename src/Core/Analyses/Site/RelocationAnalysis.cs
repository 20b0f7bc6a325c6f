using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Site;

/// <summary>Where each anchor may go, with the others in place. mm.</summary>
internal sealed record RelocationAnalysis(double Radius, double Step) : SiteAnalysis
{
    public const string TypeName = "relocation";
    public const double UsualRadius = 100;
    public const double UsualStep = 5;

    public override string Type => TypeName;

    /// <summary>Of the search, which is no coarser than usual however coarse the map is.</summary>
    public double Pitch => Step / Math.Ceiling(Step / UsualStep);

    public override double Variants(int anchors) => anchors * Math.PI * Math.Pow(Radius / Pitch + 2, 2);

    public override IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions)
    {
        var design = (BracketDesign)handChecks.Design;
        var anchors = new AnchorZone[design.Anchors.Positions.Count];

        // Where only a solid analysis fails the design, the hand checks' zone would be a false comfort.
        var isVoid = handChecks.Checks.Any(row => row.Kind.Items == ItemKind.Analysis && !row.Passes);
        Parallel.For(0, anchors.Length, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
        {
            var search = new ZoneSearch(design, index, this);
            var (radius, limit) = handChecks.Verdict == Verdict.Pass ? search.SafeRadius() : (0, handChecks.Governing!.Kind.Id);
            anchors[index] = new AnchorZone(design.Anchors.Positions[index], radius, limit, search.Map(), isVoid ? [] : search.Zone());
        });
        return new RelocationFindings(this, design, anchors);
    }
}

/// <param name="LimitedBy">A check's id, <see cref="ZoneSearch.Layout"/>, or null if nothing within the radius.</param>
/// <param name="Ratios">The governing ratio, in rows from the bottom up and centred on the anchor; null where it cannot stand, or beyond the radius.</param>
/// <param name="Zone">Where the design passes, in the plate's axes.</param>
internal sealed record AnchorZone(Anchor Anchor, double SafeRadius, string? LimitedBy, double?[][] Ratios, IReadOnlyList<Box> Zone);

internal sealed record RelocationFindings(RelocationAnalysis Input, BracketDesign Design, IReadOnlyList<AnchorZone> Anchors) : IFindings
{
    public IEnumerable<CheckRow> Checks(string item) => [];

    public IEnumerable<Notice> Warnings(string item) => [];

    public IEnumerable<Notice> NotChecked(string item) => Trials.NotRepeated(Design);
}
