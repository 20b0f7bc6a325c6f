using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>The least dimensions of the anchors and the base plate.</summary>
internal static class Detailing
{
    public static readonly CheckKind Embedment = new(
        "embedment.minimum", CheckClass.Detailing, Unit.Mm, new("最小定着長", "Least embedment"), Source.Example2(Mark.Published))
    { Items = ItemKind.Anchor };

    public static readonly CheckKind Thickness = new(
        "plate.thickness", CheckClass.Detailing, Unit.Mm, new("ベースプレートの最小板厚", "Least base plate thickness"), Source.Example2(Mark.Published));

    public static readonly CheckKind EdgeDistance = new(
        "plate.edgeDistance", CheckClass.Detailing, Unit.Mm, new("座金とプレート端の離れ", "Washer within the plate"), Source.Added)
    { Items = ItemKind.Anchor };

    public static readonly CheckKind Clearance = new(
        "washer.clearance", CheckClass.Detailing, Unit.Mm, new("座金どうしの離れ", "Clearance between washers"), Source.Added)
    { Items = ItemKind.Anchor };

    private static readonly Text Topic = new("構造細目", "Detailing");
    private static readonly Symbol LeastSymbol = new("Lmin", Unit.Mm, "最小定着長", "Least embedment");
    private static readonly Symbol WasherSymbol = new("Dw", Unit.Mm, "座金の外径", "Washer's diameter");
    private static readonly Symbol ToSideSymbol = new("e", Unit.Mm, "プレート端までの距離", "Distance to the plate's side");

    public static CheckRow[] Check(BracketTerms bracket, Spacing[] spacings)
    {
        var working = bracket.Properties.Under(Topic);
        var least = working.Let(LeastSymbol, bracket.Rules[Rule.MinEmbedmentDiameters] * bracket.BarDiameter);
        var washer = working.Let(WasherSymbol, 2 * bracket.Hole.WasherRadius);
        return
        [
            Embedment.WorstOf(spacings, s => Trial(s, least, s.Anchor.Embedment)),
            Thickness.Compare(working, bracket.Rules[Rule.MinPlateThickness], bracket.Thickness),
            EdgeDistance.WorstOf(spacings, s => Trial(s, bracket.Hole.WasherRadius, working.Row(s.Anchor.Id).Let(ToSideSymbol, ToNearestSide(s)))),
            Clearance.WorstOf(spacings, s => Trial(s, washer, s.Nearest)),
        ];

        Trial Trial(Spacing s, Term demand, Term limit) => new(s.Anchor.Id, working.Row(s.Anchor.Id), demand, limit);

        Term ToNearestSide(Spacing s) => Min(Min(To(s, Side.Left), To(s, Side.Right)), Min(To(s, Side.Bottom), To(s, Side.Top)));

        Term To(Spacing s, Side side) => Spacing.ToPlateSide(bracket, s.Anchor, side);
    }
}
