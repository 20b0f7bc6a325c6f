using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Site;

/// <summary>Every bar and thread with which the layout passes, each at its shortest embedment in whole millimetres.</summary>
internal sealed record SizingAnalysis(int Shortest, int Longest) : SiteAnalysis
{
    public const string TypeName = "sizing";

    /// <summary>kg/mm³.</summary>
    private const double Density = 7.85e-6;

    public override string Type => TypeName;

    public override double Variants(int anchors) => Bar.All.Count * ScrewThread.All.Count * Math.Log2(Longest);

    public override IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions)
    {
        var design = (BracketDesign)handChecks.Design;
        var longest = Bar.All.SelectMany(bar => ScrewThread.All.Where(thread => thread.Diameter <= bar.Diameter).Select(thread => Try(design, bar, thread, Longest))).OfType<AnchorSize>().ToList();
        List<AnchorSize> options = [.. longest.Where(size => size.Passes).Select(size => Shorten(design, size)).OrderBy(size => size.Mass).ThenBy(size => size.Governing.Ratio)];
        return options.Count > 0 || longest.Count == 0 ? new SizingFindings(this, design, options, [], null) : new SizingFindings(
            this, design, [], [.. longest[0].Failures.Where(kind => longest.TrueForAll(size => size.Failures.Contains(kind)))], longest.MinBy(size => size.Governing.Ratio));
    }

    /// <returns>Null if the layout has no room for it.</returns>
    private static AnchorSize? Try(BracketDesign design, Bar bar, ScrewThread thread, int embedment)
    {
        Anchor[] positions = [.. design.Anchors.Positions.Select(anchor => anchor with { Embedment = embedment })];
        var variant = design with { Anchors = design.Anchors with { Bar = bar, Thread = thread, Embedment = embedment, Positions = positions } };
        var fits = variant.Hole.Diameter < thread.WasherDiameter && positions.Index().All(anchor => Trials.Room(variant, anchor.Index, anchor.Item.At) >= -Trials.Touching);
        return !fits || Trials.Check(variant) is not { } result ? null : new AnchorSize(
            bar, thread, embedment, Density * positions.Length * Math.PI / 4 * bar.Diameter * bar.Diameter * embedment,
            result.Governing!, [.. result.Checks.Where(row => !row.Passes).Select(row => row.Kind).Distinct()]);
    }

    /// <summary>By bisection, which only ever keeps a length that it has seen pass.</summary>
    private AnchorSize Shorten(BracketDesign design, AnchorSize passing)
    {
        for (var failing = Shortest - 1; passing.Embedment - failing > 1;)
        {
            var middle = (failing + passing.Embedment) / 2;
            (passing, failing) = Try(design, passing.Bar, passing.Thread, middle) is { Passes: true } shorter ? (shorter, failing) : (passing, middle);
        }

        return passing;
    }
}

/// <param name="Mass">Of all the anchors' embedded lengths, kg.</param>
internal sealed record AnchorSize(Bar Bar, ScrewThread Thread, int Embedment, double Mass, CheckRow Governing, IReadOnlyList<CheckKind> Failures)
{
    public bool Passes => Failures.Count == 0;
}

/// <param name="Unsatisfiable">The checks that every size fails, even at the longest embedment.</param>
/// <param name="Nearest">If no size passes, the one that fails by least.</param>
internal sealed record SizingFindings(SizingAnalysis Input, BracketDesign Design, IReadOnlyList<AnchorSize> Options, IReadOnlyList<CheckKind> Unsatisfiable, AnchorSize? Nearest) : IFindings
{
    private static readonly Notice WallDepth = new("sizing.wallDepth", new(
        "候補の定着長が躯体の厚さに収まるか：厚さの入力がありません。", "Whether the pier is thick enough for an option's embedment: its thickness is not an input."));

    public IEnumerable<CheckRow> Checks(string item) => [];

    public IEnumerable<Notice> Warnings(string item) => [];

    public IEnumerable<Notice> NotChecked(string item) => [WallDepth, .. Trials.NotRepeated(Design)];
}
