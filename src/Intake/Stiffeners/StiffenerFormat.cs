using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Stiffeners;

internal static class StiffenerFormat
{
    public static readonly DesignFormat Format = new(
        StiffenerDesign.KindName, ["panel", "stiffeners", "addedFlange", "bolts", "shearFlow"], Read, design => Write((StiffenerDesign)design), StiffenerFields.Names)
    {
        Analyses = [PanelFormat.Format],
    };

    private const int MostStiffeners = 50;

    private static readonly Vocabulary<FrictionGrade> Grades = new(StiffenerRules.Grades, grade => grade.Name);
    private static readonly NumberRange Side = new(20, 2000, Unit.Mm);

    private static StiffenerDesign? Read(Field root, DesignHeader header)
    {
        var (panel, field, flow) = (ReadPanel(root["panel"].Required(), root["stiffeners"].Required(), root["addedFlange"].Required()), root["bolts"].Required(), root["shearFlow"]);
        var (bolts, sharing) = (ReadBolts(field, panel), root["stiffeners"]["sharing"].Count(1, panel.Ribs.Count > 0 ? panel.Ribs.Count : MostStiffeners));
        var allowable = field["allowablePerFace"].Number(new NumberRange(1, StiffenerRules.PerFace.Max, Unit.Kn));
        var triangle = flow.HasFields("peakNPerMm", "length") ? new Triangle(flow["peakNPerMm"].Needed(new NumberRange(1, 100_000, Unit.NPerMm)), flow["length"].Needed(Limits.Spacing)) : null;
        var analyses = AnalysesFormat.Read(root["analyses"], Format.Analyses, new AnalysisSubject(Hole: null, IsBracket: false));
        if (analyses.Count > 0)
        {
            PanelFormat.RefuseWhatCannotBeMeshed(root["addedFlange"], panel);
        }

        return bolts is null ? null
            : new StiffenerDesign(panel, bolts, triangle, RuleSet.Of(bolts.Grade.Edition, (StiffenerRules.PerFace, allowable), (StiffenerRules.Sharing, sharing == 1 ? null : sharing)))
            {
                Header = header,
                Analyses = analyses,
            };
    }

    private static StiffenedPanel ReadPanel(Field plate, Field ribs, Field flange)
    {
        plate.HasFields("width", "thickness", "length", "yield");
        ribs.HasFields("count", "height", "thickness", "sharing");
        flange.HasFields("width", "thickness", "webHeight", "webThickness", "endGap");
        var panel = new StiffenedPanel(
            new Panel(plate["width"].Needed(Limits.PlateSide), plate["thickness"].Needed(Limits.Thickness), plate["length"].Needed(Limits.PlateSide), plate["yield"].Needed(Limits.Yield)),
            new Ribs(ribs["count"].Required().Count(1, MostStiffeners) ?? 0, ribs["height"].Needed(Side), ribs["thickness"].Needed(Limits.Thickness)),
            new AddedFlange(
                flange["width"].Needed(Side),
                flange["thickness"].Needed(Limits.Thickness),
                flange["webHeight"].Needed(Side with { Min = 0 }),
                flange["webThickness"].Needed(new NumberRange(0, 200, Unit.Mm)),
                flange["endGap"].Needed(Side with { Min = 0 })));
        if (panel.Flange.Thickness + panel.Flange.WebHeight > panel.Ribs.Height)
        {
            flange["webHeight"].Refuse("inconsistent", new("フランジの板厚と添接部の高さの和が、縦補剛材の高さを超えています。", "The flange's thickness and the added web's height come to more than the stiffener's height."));
        }

        if (panel.Flange.Width + panel.Ribs.Thickness >= panel.Strip)
        {
            flange["width"].Refuse("inconsistent", new($"フランジが縦補剛材の間隔 {panel.Strip:0.#} mm に収まりません。", $"The flanges do not fit between stiffeners {panel.Strip:0.#} mm apart."));
        }

        if (panel.Flange.WebThickness > panel.Flange.Width)
        {
            flange["webThickness"].Refuse("inconsistent", new("添接部の板厚がフランジの幅を超えています。", "The added web is thicker than the flange is wide."));
        }

        if (panel.HalfFlange <= 0)
        {
            flange["endGap"].Refuse("inconsistent", new("両端の隙間を除くと、フランジの長さが残りません。", "The two end gaps leave no length for the flange."));
        }

        return panel;
    }

    private static FlangeBolts? ReadBolts(Field field, StiffenedPanel panel)
    {
        field.HasFields("grade", "size", "faces", "endDistance", "pitch", "allowablePerFace");
        var (grade, size, faces) = (field["grade"].Required().Word(Grades), field["size"].Required().Word(AnchorHoleFormat.Threads), field["faces"].Required().Count(1, 2));
        var (end, pitch) = (field["endDistance"].Needed(Side with { Min = 10 }), field["pitch"].Needed(Side));
        if (size is { Diameter: not StiffenerRules.Diameter } && !field["allowablePerFace"].IsGiven)
        {
            field["size"].Refuse("overridesRequired", new(
                $"許容力が分かっているのは M22 だけです。{size.Name} には allowablePerFace を入力してください。", $"Only the allowable force of M22 is known. For {size.Name}, give allowablePerFace."));
        }

        if (pitch <= size?.Diameter)
        {
            field["pitch"].Refuse("holesOverlap", new("間隔がボルトの径以下で、孔が重なります。", "The pitch is no more than the bolt's diameter, so the holes overlap."));
        }

        if (panel.HalfFlange > 0 && end > panel.HalfFlange)
        {
            field["endDistance"].Refuse("inconsistent", new("1 本目のボルトがフランジの中央を越えています。", "The first bolt is past the middle of the flange."));
        }

        return grade is null || size is null || faces is null ? null : new FlangeBolts(grade, size, faces.Value, end, pitch);
    }

    private static Members Write(StiffenerDesign design)
    {
        var ((plate, ribs, flange), bolts) = (design.Panel, design.Bolts);
        return new()
        {
            ["panel"] = new Members { ["width"] = plate.Width, ["thickness"] = plate.Thickness, ["length"] = plate.Length, ["yield"] = plate.Yield },
            ["stiffeners"] = new Members { ["count"] = (double)ribs.Count, ["height"] = ribs.Height, ["thickness"] = ribs.Thickness, ["sharing"] = design.Rules.Given(StiffenerRules.Sharing) },
            ["addedFlange"] = new Members
            {
                ["width"] = flange.Width,
                ["thickness"] = flange.Thickness,
                ["webHeight"] = flange.WebHeight,
                ["webThickness"] = flange.WebThickness,
                ["endGap"] = flange.EndGap,
            },
            ["bolts"] = new Members
            {
                ["grade"] = bolts.Grade.Name,
                ["size"] = bolts.Size.Name,
                ["faces"] = (double)bolts.Faces,
                ["endDistance"] = bolts.EndDistance,
                ["pitch"] = bolts.Pitch,
                ["allowablePerFace"] = design.Rules.Given(StiffenerRules.PerFace),
            },
            ["shearFlow"] = new Members { ["peakNPerMm"] = design.ShearFlow?.Peak, ["length"] = design.ShearFlow?.Length }.UnlessEmpty(),
        };
    }
}
