using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Holes;

/// <summary>A rigid washer over an oversized hole (WG report 3-2).</summary>
internal sealed class WasherChecks
{
    public static readonly CheckKind Bearing = new(
        "washer.bearing", CheckClass.Detailing, Unit.Stress, new("座金の支圧応力度", "Washer bearing stress"), Source.WasherStudy(Mark.Published))
    {
        Method = new(
            "引張力は設計荷重ではなく、WG報告と同じく有効断面積に 200 N/mm² を乗じた値とする。",
            "As in the WG report, the tension is 200 N/mm² on the stress area and not the design load."),
    };

    public static readonly CheckKind Seating = new("washer.seat", CheckClass.Detailing, Unit.Mm, new("座金の掛かり", "Washer seat"), Source.Added)
    {
        Method = new(
            "アンカーが孔壁に接する位置まで偏っても、座金が孔を覆うことを確認する。",
            "The washer must still cover the hole when the anchor stands hard against the hole's wall."),
    };

    public static readonly CheckKind Oversize = new(
        "hole.oversize", CheckClass.Detailing, Unit.Mm, new("孔径の拡大量", "Hole oversize"), Source.HoleStudy(Mark.Published))
    {
        Method = new("WG報告の検討範囲を上限とする。", "The limit is where the WG report's study ends."),
    };

    /// <summary>The stress at which the study pulls its anchors. It does not follow an override of the anchors' allowable.</summary>
    private const double StudyStress = 200;

    private static readonly Text Topic = new("座金", "Washer");
    private static readonly Symbol HoleSymbol = new("r2", Unit.Mm, "孔の半径", "Hole radius");
    private static readonly Symbol TensionSymbol = new("P", Unit.Kn, "座金の照査に用いる引張力", "Tension for the washer");
    private static readonly Symbol AreaSymbol = new("Aw", Unit.Mm2, "支圧面積", "Bearing area");
    private static readonly Symbol StressSymbol = new("σb", Unit.Stress, "支圧応力度", "Bearing stress");
    private static readonly Symbol ReachSymbol = new("rreq", Unit.Mm, "必要な座金の半径", "Washer radius needed");

    public WasherChecks(HoleTerms hole, RuleTerms rules, Working properties)
    {
        var working = properties.Under(Topic);
        HoleRadius = working.Let(HoleSymbol, (hole.ThreadDiameter + hole.Oversize) / 2);
        Tension = working.Let(TensionSymbol, StudyStress * hole.StressArea / Kilo);
        BearingArea = working.Let(AreaSymbol, Pi * (Square(hole.WasherRadius) - Square(Max(hole.BoreRadius, HoleRadius))));
        BearingStress = working.Let(StressSymbol, Tension * Kilo / BearingArea);
        var reach = working.Let(ReachSymbol, HoleRadius + hole.Oversize / 2);
        Seat = hole.WasherRadius.Value - reach.Value;
        Checks =
        [
            Bearing.Compare(working, BearingStress, rules[Rule.WasherBearing]),
            Seating.Compare(working, reach, hole.WasherRadius),
            Oversize.Compare(working, hole.Oversize, rules[Rule.MaxHoleOversize]),
        ];
    }

    public Term HoleRadius { get; }

    public Term Tension { get; }

    public Term BearingArea { get; }

    public Term BearingStress { get; }

    /// <summary>The washer's least overlap on the plate, mm; negative if the hole can show.</summary>
    public double Seat { get; }

    public CheckRow[] Checks { get; }
}
