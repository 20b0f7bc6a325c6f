using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Stiffeners;

/// <summary>The simple method (簡便法): the shear flow under a lateral load of a hundredth of the squash load.</summary>
internal sealed class SimpleMethod
{
    public static readonly Text SectionTopic = new("補強後の縦補剛材の断面", "Section of a strengthened stiffener");
    public static readonly Text Topic = new("簡便法によるせん断力", "Shear flow by the simple method");

    private static readonly Symbol AreaSymbol = new("A", Unit.Mm2, "断面積", "Area");
    private static readonly Symbol LevelSymbol = new("z", Unit.Mm, "板の外面から図心まで", "Plate's outer face to the centroid");
    private static readonly Symbol OwnSymbol = new("I0", Unit.Mm4, "自身の図心まわりの断面二次モーメント", "Second moment about its own centroid");

    public SimpleMethod(StiffenedPanel panel, RuleTerms rules, Working inputs, Working properties)
    {
        var (plate, added) = (inputs.Under(new("補剛板パネル", "Stiffened panel")), inputs.Under(new("増設フランジ", "Added flange")));
        var width = plate.Given(new("b", Unit.Mm, "板の全幅", "Plate's whole width"), panel.Plate.Width);
        var thickness = plate.Given(new("t", Unit.Mm, "板厚", "Plate's thickness"), panel.Plate.Thickness);
        var yield = plate.Given(new("σY", Unit.Stress, "降伏点", "Yield stress"), panel.Plate.Yield);
        var count = plate.Given(new("n", Unit.None, "縦補剛材の本数", "Stiffeners"), panel.Ribs.Count);
        var height = plate.Given(new("hs", Unit.Mm, "縦補剛材の高さ", "Stiffener's height"), panel.Ribs.Height);
        var rib = plate.Given(new("ts", Unit.Mm, "縦補剛材の板厚", "Stiffener's thickness"), panel.Ribs.Thickness);
        var flangeWidth = added.Given(new("bf", Unit.Mm, "フランジの幅（両側の合計）", "Flange's width, both sides together"), panel.Flange.Width);
        var flange = added.Given(new("tf", Unit.Mm, "フランジの板厚", "Flange's thickness"), panel.Flange.Thickness);
        var webHeight = added.Given(new("hw", Unit.Mm, "添接部の高さ", "Height of the added web"), panel.Flange.WebHeight);
        var web = added.Given(new("tw", Unit.Mm, "添接部の板厚（両側の合計）", "Its thickness, both sides together"), panel.Flange.WebThickness);

        var (section, working) = (properties.Under(SectionTopic), properties.Under(Topic));
        (Term Area, Term Level, Term Own)[] parts =
        [
            Part("plate", new("板", "Plate"), width / (count + 1), thickness, thickness / 2),
            Part("stiffener", new("縦補剛材", "Stiffener"), rib, height, thickness + height / 2),
            Part("flange", new("増設フランジ", "Added flange"), flangeWidth, flange, thickness + height - flange / 2),
            Part("web", new("添接部", "Added web"), web, webHeight, thickness + height - flange - webHeight / 2),
        ];
        Centroid = working.Let(new("zc", Unit.Mm, "断面の図心", "Centroid of the section"), Sum(parts, part => part.Area * part.Level) / Sum(parts, part => part.Area));
        Inertia = working.Let(new("I", Unit.Mm4, "断面二次モーメント", "Second moment of area"), Sum(parts, part => part.Own + part.Area * Square(part.Level - Centroid)));
        FirstMoment = working.Let(new("G", Unit.Mm3, "増設部分の断面一次モーメント", "First moment of what is added"), Abs(Sum(parts[2..], part => part.Area * (part.Level - Centroid))));
        SquashLoad = working.Let(new("PY", Unit.Kn, "補強前のパネルの全塑性軸方向力", "Squash load before strengthening"), (width * thickness + count * height * rib) * yield / Kilo);
        LateralLoad = working.Let(new("Q", Unit.Kn, "横荷重", "Lateral load"), rules[StiffenerRules.LateralShare] * SquashLoad);
        var shear = working.Let(new("V", Unit.Kn, "縦補剛材 1 本のせん断力", "Shear in one stiffener"), LateralLoad / (2 * rules[StiffenerRules.Sharing]));
        ShearFlow = working.Let(new("SH", Unit.NPerMm, "単位長さあたりの水平せん断力", "Shear flow along the bolts"), shear * Kilo * FirstMoment / Inertia);

        (Term, Term, Term) Part(string item, Text name, Term across, Term deep, Term level)
        {
            var row = section.Row(item, name);
            var area = row.Let(AreaSymbol, across * deep);
            return (area, row.Let(LevelSymbol, level), row.Let(OwnSymbol, area * Square(deep) / 12));
        }
    }

    public Term Centroid { get; }

    public Term Inertia { get; }

    public Term FirstMoment { get; }

    public Term SquashLoad { get; }

    public Term LateralLoad { get; }

    public Term ShearFlow { get; }
}
