using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Walkways;

/// <summary>The effective projected area (有効水平投影面積) of one anchor in the tension row.</summary>
internal sealed class ConeArea
{
    public static readonly Text Topic = new("有効水平投影面積", "Effective projected area");

    public static readonly Text Method = new(
        "2017 年の正誤表により、群効果は隣り合うアンカーの外縁間の距離 s − Da が 2·le 未満のときに考慮する。重なりの式は設計例の数値から逆算した。へりあきによる欠損は設計例になく、円の和集合から求める（追加）。",
        "By the errata of 2017, the group effect applies when the clear distance s − Da is under 2·le. The overlap's formula is inferred from the example's figure. The example has no free edge: what one cuts off is found from the union of the circles (added).");

    public ConeArea(WalkwayTerms given, Working properties)
    {
        var (working, s, count) = (properties.Under(Topic), given.Pitch, given.TensionCount);
        EffectiveEmbedment = working.Let(new("le", Unit.Mm, "有効埋込み長さ", "Effective embedment"), given.Embedment - given.Diameter);
        ClearDistance = working.Let(new("s0", Unit.Mm, "隣り合うアンカーの外縁間の距離", "Clear distance between anchors"), s - given.Diameter);
        var r = working.Let(new("r", Unit.Mm, "投影円の半径", "Radius of the projection"), EffectiveEmbedment + given.Diameter / 2);
        var alone = working.Let(new("A0", Unit.Mm2, "単独のアンカーの投影面積", "Projected area of a lone anchor"), Pi * EffectiveEmbedment * (EffectiveEmbedment + given.Diameter));
        Overlap = working.Let(
            new("Al", Unit.Mm2, "隣り合う投影円の重なり", "Overlap of two neighbours"),
            IfBelow(ClearDistance, 2 * EffectiveEmbedment, 2 * Square(r) * AcosDegrees(s / (2 * r)) * Pi / 180 - s / 2 * Sqrt(4 * Square(r) - Square(s)), 0));

        // On one line, a circle overlaps a further one only within its neighbour, so this holds at any pitch.
        var row = count * alone - (count - 1) * Overlap;
        Circles = [.. Enumerable.Range(0, (int)count.Value).Select(i => new Circle(new Point(i * s.Value, 0), r.Value))];
        if (given.EdgeDistance is { } edge)
        {
            IsCut = edge.Value < r.Value;
            var beyond = IsCut ? CircleUnion.Area(Circles, Box.Everywhere with { MinY = edge.Value }) : 0;
            row -= working.Solved(new("Ae", Unit.Mm2, "縁端の外になる面積", "Area beyond the free edge"), beyond, new Basis(new("円の和集合", "union of circles"), [edge, r, s, count]));
        }

        Area = working.Let(new("Ac", Unit.Mm2, "1 本あたりの有効水平投影面積", "Effective projected area of each anchor"), row / count);
    }

    public Term EffectiveEmbedment { get; }

    public Term ClearDistance { get; }

    public Term Overlap { get; }

    public Term Area { get; }

    /// <summary>Along the x axis. The free edge, if any, is above them.</summary>
    public Circle[] Circles { get; }

    public bool IsCut { get; }
}
