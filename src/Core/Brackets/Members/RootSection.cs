using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>A plate with its centre's offsets from the section's centroid.</summary>
internal sealed record SectionPart(PlateTerms Plate, Term U, Term V);

/// <summary>The standing plates where they meet the base plate, as one section of rectangles (added).</summary>
internal sealed class RootSection
{
    public static readonly Text Topic = new("基部断面の諸元", "Root section properties");

    private static readonly Symbol AreaSymbol = new("Am", Unit.Mm2, "基部の断面積", "Area of the section");
    private static readonly Symbol CentroidXSymbol = new("xG", Unit.Mm, "断面の図心 x", "Section's centroid, x");
    private static readonly Symbol CentroidYSymbol = new("yG", Unit.Mm, "断面の図心 y", "Section's centroid, y");
    private static readonly Symbol USymbol = new("u", Unit.Mm, "図心からの距離 x", "Offset from the centroid, x");
    private static readonly Symbol VSymbol = new("v", Unit.Mm, "図心からの距離 y", "Offset from the centroid, y");
    private static readonly Symbol IxSymbol = new("Ix", Unit.Mm4, "断面二次モーメント（x 軸回り）", "Second moment about x");
    private static readonly Symbol IySymbol = new("Iy", Unit.Mm4, "断面二次モーメント（y 軸回り）", "Second moment about y");
    private static readonly Symbol IxySymbol = new("Ixy", Unit.Mm4, "断面相乗モーメント", "Product of inertia");

    public RootSection(BracketTerms bracket)
    {
        var plates = bracket.Design.Plates.Select(plate => new PlateTerms(plate, bracket)).ToArray();
        var working = bracket.Properties.Under(Topic);
        Area = working.Let(AreaSymbol, Sum(plates, p => p.Area));
        CentroidX = working.Let(CentroidXSymbol, Sum(plates, p => p.Area * p.MidX) / Area);
        CentroidY = working.Let(CentroidYSymbol, Sum(plates, p => p.Area * p.MidY) / Area);
        Parts = Array.ConvertAll(plates, p => new SectionPart(p, p.Row.Let(USymbol, p.MidX - CentroidX), p.Row.Let(VSymbol, p.MidY - CentroidY)));
        Ix = working.Let(IxSymbol, Over((p, _, v) => Square(v) + (Square(p.Length * p.Ly) + Square(p.Thickness * p.Lx)) / 12));
        Iy = working.Let(IySymbol, Over((p, u, _) => Square(u) + (Square(p.Length * p.Lx) + Square(p.Thickness * p.Ly)) / 12));
        Ixy = working.Let(IxySymbol, Over((p, u, v) => u * v + (Square(p.Length) - Square(p.Thickness)) * p.Lx * p.Ly / 12));

        Term Over(Func<PlateTerms, Term, Term, Term> mean) => Sum(Parts, part => part.Plate.Area * mean(part.Plate, part.U, part.V));
    }

    public static Symbol[] OffsetSymbols => [USymbol, VSymbol];

    public SectionPart[] Parts { get; }

    public Term Area { get; }

    public Term CentroidX { get; }

    public Term CentroidY { get; }

    public Term Ix { get; }

    public Term Iy { get; }

    public Term Ixy { get; }
}
