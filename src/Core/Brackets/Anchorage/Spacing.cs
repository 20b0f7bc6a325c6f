using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>Each anchor's distance to its nearest neighbour and to the free edges.</summary>
internal sealed class Spacing
{
    public static readonly Text Topic = new("アンカーの間隔とせん断抵抗面積", "Anchor spacing and pull-out areas");

    private static readonly Text Method = new("配置から選んだ最も近いアンカー", "nearest anchor, found from the layout");
    private static readonly Symbol NeighbourXSymbol = new("xn", Unit.Mm, "最も近いアンカーの位置 x", "Nearest anchor, x");
    private static readonly Symbol NeighbourYSymbol = new("yn", Unit.Mm, "最も近いアンカーの位置 y", "Nearest anchor, y");
    private static readonly Symbol NearestSymbol = new("p", Unit.Mm, "最も近いアンカーまでの距離", "Distance to the nearest anchor");

    private static readonly Dictionary<Side, Symbol> EdgeSymbols = Enum.GetValues<Side>().ToDictionary(
        side => side,
        side => new Symbol($"c{side.ToString()[0]}", Unit.Mm, $"へりあき（{side.Name().Ja}）", $"Edge distance, {side.Name().En}"));

    private Spacing(BracketTerms bracket, PlacedAnchor anchor, Basis? basis)
    {
        Anchor = anchor;
        Row = bracket.Properties.Under(Topic).Row(anchor.Id);
        var nearest = NearestTo(anchor, bracket.Group.Anchors);
        var (x, y) = (Row.Solved(NeighbourXSymbol, nearest.X.Value, basis), Row.Solved(NeighbourYSymbol, nearest.Y.Value, basis));
        Nearest = Row.Let(NearestSymbol, Hypot(anchor.X - x, anchor.Y - y));
        ToEdges = [.. bracket.Edges];
        foreach (ref var edge in ToEdges.AsSpan())
        {
            edge.Distance = Row.Let(EdgeSymbols[edge.Side], ToPlateSide(bracket, anchor, edge.Side) + edge.Distance);
        }
    }

    public PlacedAnchor Anchor { get; }

    public Working Row { get; }

    public Term Nearest { get; }

    public (Side Side, Term Distance)[] ToEdges { get; }

    public static Spacing[] OfAll(BracketTerms bracket)
    {
        var basis = bracket.Properties.IsRecording ? new Basis(Method, bracket.Layout) : null;
        return Array.ConvertAll(bracket.Group.Anchors, anchor => new Spacing(bracket, anchor, basis));
    }

    public static Term ToPlateSide(BracketTerms bracket, PlacedAnchor anchor, Side side) => side switch
    {
        Side.Left => anchor.X,
        Side.Right => bracket.Width - anchor.X,
        Side.Top => bracket.Height - anchor.Y,
        _ => anchor.Y,
    };

    private static PlacedAnchor NearestTo(PlacedAnchor anchor, PlacedAnchor[] all)
    {
        var (nearest, least, at) = (anchor, double.MaxValue, anchor.At);
        foreach (var other in all)
        {
            if (other.At - at is var offset && offset.Dot(offset) < least && other.Index != anchor.Index)
            {
                (nearest, least) = (other, offset.Dot(offset));
            }
        }

        return nearest;
    }
}
