using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>One standing plate's dimensions, direction and area, as terms.</summary>
internal sealed class PlateTerms
{
    public static readonly Text InputTopic = new("立板", "Standing plates");

    private static readonly Symbol FromXSymbol = new("x1", Unit.Mm, "始点 x", "From, x");
    private static readonly Symbol FromYSymbol = new("y1", Unit.Mm, "始点 y", "From, y");
    private static readonly Symbol ToXSymbol = new("x2", Unit.Mm, "終点 x", "To, x");
    private static readonly Symbol ToYSymbol = new("y2", Unit.Mm, "終点 y", "To, y");
    private static readonly Symbol ThicknessSymbol = new("t", Unit.Mm, "板厚", "Thickness");
    private static readonly Symbol FilletSymbol = new("S", Unit.Mm, "すみ肉のサイズ", "Fillet size");
    private static readonly Symbol LengthSymbol = new("L", Unit.Mm, "長さ", "Length");
    private static readonly Symbol CosSymbol = new("cx", Unit.None, "方向余弦 x", "Direction cosine, x");
    private static readonly Symbol SinSymbol = new("cy", Unit.None, "方向余弦 y", "Direction cosine, y");
    private static readonly Symbol AreaSymbol = new("A", Unit.Mm2, "断面積", "Area");
    private static readonly Symbol MidXSymbol = new("xm", Unit.Mm, "中心 x", "Centre, x");
    private static readonly Symbol MidYSymbol = new("ym", Unit.Mm, "中心 y", "Centre, y");

    public PlateTerms(StandingPlate plate, BracketTerms bracket)
    {
        Id = plate.Id;
        var (given, slab) = (bracket.Inputs.Under(InputTopic).Row(Id), plate.Footprint);
        var (x1, y1) = (given.Given(FromXSymbol, slab.From.X), given.Given(FromYSymbol, slab.From.Y));
        var (x2, y2) = (given.Given(ToXSymbol, slab.To.X), given.Given(ToYSymbol, slab.To.Y));
        Thickness = given.Given(ThicknessSymbol, slab.Thickness);
        Fillet = plate.FilletSize is { } size ? given.Given(FilletSymbol, size) : default(Term?);
        Footprint = [x1, y1, x2, y2, Thickness];
        Steel = new SteelTerms($"plates/{Id}", Text.Plain(Id), plate.Steel, Thickness, bracket.Properties);

        Row = bracket.Properties.Under(RootSection.Topic).Row(Id);
        Length = Row.Let(LengthSymbol, Hypot(x2 - x1, y2 - y1));
        Lx = Row.Let(CosSymbol, (x2 - x1) / Length);
        Ly = Row.Let(SinSymbol, (y2 - y1) / Length);
        Area = Row.Let(AreaSymbol, Thickness * Length);
        MidX = Row.Let(MidXSymbol, (x1 + x2) / 2);
        MidY = Row.Let(MidYSymbol, (y1 + y2) / 2);
    }

    public string Id { get; }

    public Working Row { get; }

    public Term[] Footprint { get; }

    public SteelTerms Steel { get; }

    public Term Thickness { get; }

    public Term? Fillet { get; }

    public Term Length { get; }

    public Term Lx { get; }

    public Term Ly { get; }

    public Term Area { get; }

    public Term MidX { get; }

    public Term MidY { get; }
}
