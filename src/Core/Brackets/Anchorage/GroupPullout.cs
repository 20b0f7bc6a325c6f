using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>The anchors that pull out together, as circles of their own embedment.</summary>
internal sealed record ConeGroup(Circle[] Circles, Term Area, Term Stress);

/// <summary>Pull-out of the anchors as a group. The WG report 4-3 makes this check but does not give its area, so the area is added.</summary>
internal sealed class GroupPullout
{
    public static readonly CheckKind Kind = new(
        "pullout.group", CheckClass.Strength, Unit.Stress, new("引抜きせん断応力度（群）", "Pull-out of the group"), Source.Added)
    {
        Method = new(
            "抵抗面積は、定着長を半径とする円の和集合を自由縁で切った投影面積とする。引張力が最大値の 0.001 倍を超えるアンカー（群1）と 0.499 倍を超えるアンカー（群2）のうち、厳しい方で照査する。",
            "The area is the union of circles of each anchor's embedment, cut at the free edges and projected on the wall. The worse of two groups governs: anchors with over 0.001 of the largest tension (1), and those with over 0.499 of it (2)."),
    };

    public static readonly Text Topic = new("アンカー群の引抜き", "Group pull-out");

    private static readonly Text Method = new("円の和集合の厳密な面積", "exact area of the merged circles");
    private static readonly Symbol PeakSymbol = new("Tmax", Unit.Kn, "最大引張力", "Largest tension");
    private static readonly Symbol WorstSymbol = new("τg", Unit.Stress, "引抜きせん断応力度（群）", "Pull-out shear stress of the group");

    // The second group keeps a barely loaded anchor from lending its circle to the rest.
    private static readonly Tier[] Tiers = [new(1, 0.001), new(2, 0.499)];

    private readonly BracketTerms bracket;
    private readonly MergedCones cones;
    private readonly Working working;
    private readonly Term stress;

    public GroupPullout(BracketTerms bracket, MergedCones cones, LoadedAnchor[] anchors, Working run)
    {
        (this.bracket, this.cones) = (bracket, cones);
        working = run.Under(Topic);
        var peak = working.Let(PeakSymbol, Greatest(anchors, anchor => anchor.Tension));
        var (all, leading) = (Pull(Tiers[0], anchors, peak), Pull(Tiers[1], anchors, peak));
        stress = working.Let(WorstSymbol, Max(all.Stress, leading.Stress));
        Worse = leading.Stress.Value > all.Stress.Value ? leading : all;
    }

    /// <summary>For each group, the flag in an anchor's row that says whether it belongs.</summary>
    public static IEnumerable<Symbol> MemberSymbols => Tiers.Select(tier => tier.Member);

    public ConeGroup Worse { get; }

    public CheckRow Check(Allowables allowables) => Kind.Compare(working, stress, allowables.Punching);

    private ConeGroup Pull(Tier tier, LoadedAnchor[] anchors, Term peak)
    {
        var (counts, members) = (new Term[anchors.Length], new bool[anchors.Length]);
        for (var i = 0; i < anchors.Length; i++)
        {
            counts[i] = anchors[i].Row.Let(tier.Member, IfBelow(tier.Share * peak, anchors[i].Tension, 1, 0));
            members[i] = counts[i].Value > 0;
        }

        var merged = cones.Of(members);
        var basis = working.IsRecording
            ? new Basis(Method, [.. counts, .. anchors.Select(a => a.Anchor.Embedment), .. bracket.Edges.Select(edge => edge.Distance), .. bracket.Layout])
            : null;
        var force = working.Let(tier.Force, Sum(anchors, a => counts[a.Anchor.Index] * a.Tension));
        var area = working.Solved(tier.Area, merged.Area, basis);
        return new ConeGroup(merged.Circles, area, working.Let(tier.Stress, IfBelow(0, area, force * Kilo / area, 0)));
    }

    private sealed class Tier(int number, double share)
    {
        public double Share { get; } = share;

        public Symbol Member { get; } = new($"g{number}", Unit.None, $"群{number}への所属（1 または 0）", $"In group {number} (1 or 0)");

        public Symbol Force { get; } = new($"Tg{number}", Unit.Kn, $"群{number}の引張力", $"Tension in group {number}");

        public Symbol Area { get; } = new($"Ag{number}", Unit.Mm2, $"群{number}の抵抗面積", $"Resisting area of group {number}");

        public Symbol Stress { get; } = new($"τg{number}", Unit.Stress, $"群{number}のせん断応力度", $"Shear stress of group {number}");
    }
}
