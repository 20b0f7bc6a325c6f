using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>An anchor as drilled, with its offsets from the group's centroid.</summary>
internal sealed record PlacedAnchor(int Index, string Id, Term X, Term Y, Term Embedment, Term Dx, Term Dy)
{
    public Point At => new(X.Value, Y.Value);

    public Point Offset => new(Dx.Value, Dy.Value);
}

/// <summary>The centroid and second moments of equal anchors at their surveyed positions.</summary>
internal sealed class AnchorGroup
{
    public static readonly Text PositionsTopic = new("アンカー位置", "Anchor positions");
    public static readonly Text Topic = new("アンカー群の諸元", "Anchor group properties");

    /// <summary>The minor second moment over the major: offsets under 1/100,000 of the group's length are no lever arm.</summary>
    private const double FlatRatio = 1e-10;

    private static readonly Symbol XSymbol = new("x", Unit.Mm, "位置 x", "Position, x");
    private static readonly Symbol YSymbol = new("y", Unit.Mm, "位置 y", "Position, y");
    private static readonly Symbol EmbedmentSymbol = new("Le", Unit.Mm, "定着長", "Embedment");
    private static readonly Symbol CountSymbol = new("na", Unit.None, "アンカー本数", "Number of anchors");
    private static readonly Symbol CentroidXSymbol = new("xg", Unit.Mm, "図心 x", "Centroid, x");
    private static readonly Symbol CentroidYSymbol = new("yg", Unit.Mm, "図心 y", "Centroid, y");
    private static readonly Symbol DxSymbol = new("dx", Unit.Mm, "図心からの距離 x", "Offset from the centroid, x");
    private static readonly Symbol DySymbol = new("dy", Unit.Mm, "図心からの距離 y", "Offset from the centroid, y");
    private static readonly Symbol SxxSymbol = new("Sxx", Unit.Mm2, "二次モーメント x", "Second moment, x");
    private static readonly Symbol SyySymbol = new("Syy", Unit.Mm2, "二次モーメント y", "Second moment, y");
    private static readonly Symbol SxySymbol = new("Sxy", Unit.Mm2, "相乗モーメント", "Product moment");
    private static readonly Symbol PolarSymbol = new("J", Unit.Mm2, "極二次モーメント", "Polar second moment");

    public AnchorGroup(IReadOnlyList<Anchor> anchors, Working inputs, Working properties)
    {
        var given = Array.ConvertAll([.. anchors], anchor =>
        {
            var row = inputs.Under(PositionsTopic).Row(anchor.Id);
            return (anchor.Id, X: row.Given(XSymbol, anchor.At.X), Y: row.Given(YSymbol, anchor.At.Y), Embedment: row.Given(EmbedmentSymbol, anchor.Embedment));
        });

        var working = properties.Under(Topic);
        Count = working.Let(CountSymbol, anchors.Count);
        CentroidX = working.Let(CentroidXSymbol, Sum(given, anchor => anchor.X) / Count);
        CentroidY = working.Let(CentroidYSymbol, Sum(given, anchor => anchor.Y) / Count);
        Anchors = new PlacedAnchor[given.Length];
        for (var i = 0; i < given.Length; i++)
        {
            var (id, x, y, embedment) = given[i];
            Anchors[i] = new PlacedAnchor(i, id, x, y, embedment, working.Row(id).Let(DxSymbol, x - CentroidX), working.Row(id).Let(DySymbol, y - CentroidY));
        }

        Sxx = working.Let(SxxSymbol, Sum(Anchors, anchor => Square(anchor.Dx)));
        Syy = working.Let(SyySymbol, Sum(Anchors, anchor => Square(anchor.Dy)));
        Sxy = working.Let(SxySymbol, Sum(Anchors, anchor => anchor.Dx * anchor.Dy));
        Polar = working.Let(PolarSymbol, Sxx + Syy);
    }

    public PlacedAnchor[] Anchors { get; }

    public Term Count { get; }

    public Term CentroidX { get; }

    public Term CentroidY { get; }

    public Point Centroid => new(CentroidX.Value, CentroidY.Value);

    public Term Sxx { get; }

    public Term Syy { get; }

    public Term Sxy { get; }

    public Term Polar { get; }

    /// <summary>The direction of the line on which every anchor lies, if there is one.</summary>
    public Point? Line => Sxx.Value * Syy.Value - Sxy.Value * Sxy.Value > FlatRatio * Polar.Value * Polar.Value
        ? null
        : (Sxx.Value >= Syy.Value ? new Point(Sxx.Value, Sxy.Value) : new Point(Sxy.Value, Syy.Value)).Unit;

    public bool HasLeverArm(Term secondMoment) => secondMoment.Value > FlatRatio * Polar.Value;
}
