using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>The welds of the standing plates to the base plate (added). Each takes the lower allowables of the two plates.</summary>
internal static class Welds
{
    public static readonly Text DetailsTopic = new("立板と溶接の構造細目", "Detailing of plates and welds");

    public static readonly CheckKind Stress = new("weld.stress", CheckClass.Strength, Unit.Stress, new("溶接部の応力度", "Weld stress"), Source.Added)
    {
        Items = ItemKind.Plate,
        Method = new(
            "完全溶込み開先溶接は、垂直応力度とせん断応力度のうち比の大きい方で照査する。両側すみ肉溶接は、板の両端でのど厚（S/√2）上の合応力度を許容せん断応力度と比べる。",
            "A full-penetration weld is held to the worse of its normal and shear stress. For fillets on both faces, the resultant on the throat (S/√2) at each end is held to the allowable shear stress."),
    };

    public static readonly CheckKind MinSize = new("weld.minSize", CheckClass.Detailing, Unit.Mm, new("すみ肉の最小サイズ", "Least fillet size"), Source.Specifications)
    { Items = ItemKind.Plate };

    public static readonly CheckKind MaxSize = new("weld.maxSize", CheckClass.Detailing, Unit.Mm, new("すみ肉の最大サイズ", "Greatest fillet size"), Source.Added)
    { Items = ItemKind.Plate };

    private const double SmallestFillet = 6;

    private static readonly Symbol BaseNormalSymbol = new("σBa", Unit.Stress, "ベースプレートの許容垂直応力度", "Base plate's allowable normal stress");
    private static readonly Symbol BaseShearSymbol = new("τBa", Unit.Stress, "ベースプレートの許容せん断応力度", "Base plate's allowable shear stress");
    private static readonly Symbol AtFromSymbol = new("q1", Unit.NPerMm, "すみ肉1条の力（始点）", "Force on one fillet, first end");
    private static readonly Symbol AtToSymbol = new("q2", Unit.NPerMm, "すみ肉1条の力（終点）", "Force on one fillet, second end");
    private static readonly Symbol StressSymbol = new("fw", Unit.Stress, "溶接部の応力度", "Stress in the weld");
    private static readonly Symbol LimitSymbol = new("fwa", Unit.Stress, "溶接部の許容応力度", "Allowable stress in the weld");
    private static readonly Symbol LeastSymbol = new("Smin", Unit.Mm, "最小サイズ", "Least size");
    private static readonly Symbol GreatestSymbol = new("Smax", Unit.Mm, "最大サイズ", "Greatest size");

    public static CheckRow Check(StressedPlate[] plates, SteelAllowables basePlate, Working working)
    {
        var (normal, shear) = (working.Let(BaseNormalSymbol, basePlate.Normal), working.Let(BaseShearSymbol, basePlate.Shear));
        return Stress.WorstOf(plates, plate =>
        {
            var lower = new SteelAllowables(Min(plate.Limits.Normal, normal), Min(plate.Limits.Shear, shear));
            var (stress, limit) = plate.Plate.Fillet is { } size ? (OnThroat(plate, size), lower.Shear) : Worse(plate, lower);
            return plate.Trial(plate.Row.Let(StressSymbol, stress), plate.Row.Let(LimitSymbol, limit));
        });
    }

    public static CheckRow[] Details(PlateTerms[] plates, Term baseThickness, Working working)
    {
        var fillets = plates.Where(p => p.Fillet is not null).Select(p => (p.Id, Row: working.Row(p.Id), p.Thickness, Size: p.Fillet!.Value)).ToArray();
        return fillets.Length == 0 ? [] :
        [
            MinSize.WorstOf(fillets, f => new Trial(f.Id, f.Row, f.Row.Let(LeastSymbol, Max(SmallestFillet, Sqrt(2 * Max(f.Thickness, baseThickness)))), f.Size)),
            MaxSize.WorstOf(fillets, f => new Trial(f.Id, f.Row, f.Size, f.Row.Let(GreatestSymbol, Min(f.Thickness, baseThickness) - 1))),
        ];
    }

    private static (Term Stress, Term Limit) Worse(StressedPlate plate, SteelAllowables limits)
    {
        var (normal, shear) = (plate.Normal.Peak / limits.Normal, plate.Shear.Peak / limits.Shear);
        return (IfBelow(normal, shear, plate.Shear.Peak, plate.Normal.Peak), IfBelow(normal, shear, limits.Shear, limits.Normal));
    }

    private static Term OnThroat(StressedPlate plate, Term size)
    {
        var (normal, thickness) = (plate.Normal, plate.Plate.Thickness);
        var atFrom = plate.Row.Let(AtFromSymbol, PerLength(normal.Middle - normal.Along, plate.Shear.AtFrom));
        var atTo = plate.Row.Let(AtToSymbol, PerLength(normal.Middle + normal.Along, plate.Shear.AtTo));
        return Max(atFrom, atTo) / (size / Root2);

        // Half the plate's force, and its weak-axis moment σw·t²/6 as a couple over the thickness.
        Term PerLength(Term sigma, Term tau) => thickness * Hypot(Abs(sigma) / 2 + Abs(normal.Across) / 6, tau / 2);
    }
}
