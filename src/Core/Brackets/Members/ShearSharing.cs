using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>The shear stress in one plate, N/mm².</summary>
/// <param name="Along">The part along the plate, which is the same from end to end.</param>
/// <param name="AcrossAtFrom">The part across it, anticlockwise from its direction, at its first end.</param>
/// <param name="AtFrom">The magnitude at its first end.</param>
internal readonly record struct ShearStress(Term Along, Term AcrossAtFrom, Term AcrossAtTo, Term AtFrom, Term AtTo, Term Peak);

/// <summary>
/// The root section slides and turns in its plane as one rigid body (added). A plate's stress is its movement along itself, plus a
/// hundredth of that across it: so webs take the shear, torsion is shared out, and no section is singular.
/// </summary>
internal sealed class ShearSharing
{
    public static readonly Text Topic = new("基部断面のせん断剛性", "Shear stiffness of the root section");

    private static readonly Symbol ShareSymbol = new("λ", Unit.None, "板厚方向の剛性の比", "Stiffness across a plate over that along it");
    private static readonly Symbol ArmSymbol = new("ra", Unit.Mm, "板に沿う力の腕の長さ", "Lever arm of force along the plate");
    private static readonly Symbol ReachSymbol = new("rc", Unit.Mm, "板を横切る力の腕の長さ", "Lever arm of force across the plate");
    private static readonly Symbol XxSymbol = new("Kxx", Unit.Mm2, "並進剛性 x", "Sliding stiffness, x");
    private static readonly Symbol YySymbol = new("Kyy", Unit.Mm2, "並進剛性 y", "Sliding stiffness, y");
    private static readonly Symbol XySymbol = new("Kxy", Unit.Mm2, "並進の連成", "Coupling of the two slides");
    private static readonly Symbol XrSymbol = new("Kxr", Unit.Mm3, "x 並進と回転の連成", "Coupling of x and the turn");
    private static readonly Symbol YrSymbol = new("Kyr", Unit.Mm3, "y 並進と回転の連成", "Coupling of y and the turn");
    private static readonly Symbol RrSymbol = new("Krr", Unit.Mm4, "図心回りの回転剛性", "Turning stiffness about the centroid");
    private static readonly Symbol CentreXSymbol = new("us", Unit.Mm, "図心から剛心まで x", "Centroid to the centre of stiffness, x");
    private static readonly Symbol CentreYSymbol = new("vs", Unit.Mm, "図心から剛心まで y", "Centroid to the centre of stiffness, y");
    private static readonly Symbol TorsionSymbol = new("Js", Unit.Mm4, "剛心回りの回転剛性", "Turning stiffness about that centre");
    private static readonly Symbol TurnSymbol = new("ω", Unit.StressPerMm, "回転（応力度換算）", "Turn, as stress");
    private static readonly Symbol SlideXSymbol = new("δx", Unit.Stress, "図心の並進 x（応力度換算）", "Centroid's slide in x, as stress");
    private static readonly Symbol SlideYSymbol = new("δy", Unit.Stress, "図心の並進 y（応力度換算）", "Centroid's slide in y, as stress");
    private static readonly Symbol AlongSymbol = new("τL", Unit.Stress, "板に沿うせん断応力度", "Shear along the plate");
    private static readonly Symbol AcrossFromSymbol = new("τc1", Unit.Stress, "板を横切るせん断応力度（始点）", "Shear across it, first end");
    private static readonly Symbol AcrossToSymbol = new("τc2", Unit.Stress, "板を横切るせん断応力度（終点）", "Shear across it, second end");
    private static readonly Symbol FromSymbol = new("τ1", Unit.Stress, "始点のせん断応力度", "Shear stress at the first end");
    private static readonly Symbol ToSymbol = new("τ2", Unit.Stress, "終点のせん断応力度", "Shear stress at the second end");
    private static readonly Symbol PeakSymbol = new("τm", Unit.Stress, "せん断応力度", "Shear stress");

    private readonly (PlateTerms Plate, Term Arm, Term Reach)[] parts;
    private readonly Term share;
    private readonly Term xx;
    private readonly Term yy;
    private readonly Term xy;
    private readonly Term centreX;
    private readonly Term centreY;
    private readonly Term torsion;

    public ShearSharing(RootSection section, Working properties)
    {
        var working = properties.Under(Topic);
        share = working.Let(ShareSymbol, 0.01);
        parts = Array.ConvertAll(section.Parts, part => (
            part.Plate,
            working.Row(part.Plate.Id).Let(ArmSymbol, part.U * part.Plate.Ly - part.V * part.Plate.Lx),
            working.Row(part.Plate.Id).Let(ReachSymbol, part.U * part.Plate.Lx + part.V * part.Plate.Ly)));
        xx = working.Let(XxSymbol, Over((p, _, _) => Square(p.Lx) + share * Square(p.Ly)));
        yy = working.Let(YySymbol, Over((p, _, _) => Square(p.Ly) + share * Square(p.Lx)));
        xy = working.Let(XySymbol, Over((p, _, _) => (1 - share) * p.Lx * p.Ly));
        var xr = working.Let(XrSymbol, Over((p, arm, reach) => p.Lx * arm - share * p.Ly * reach));
        var yr = working.Let(YrSymbol, Over((p, arm, reach) => p.Ly * arm + share * p.Lx * reach));
        var rr = working.Let(RrSymbol, Over((p, arm, reach) => Square(arm) + share * (Square(reach) + Square(p.Length) / 12)));
        centreX = working.Let(CentreXSymbol, (xx * yr - xy * xr) / Determinant);
        centreY = working.Let(CentreYSymbol, (xy * yr - yy * xr) / Determinant);
        torsion = working.Let(TorsionSymbol, rr - centreX * yr + centreY * xr);

        Term Over(Func<PlateTerms, Term, Term, Term> each) => Sum(parts, part => part.Plate.Area * each(part.Plate, part.Arm, part.Reach));
    }

    private Term Determinant => xx * yy - Square(xy);

    /// <param name="twist">About the section's centroid, kN·m.</param>
    public ShearStress[] Stresses(Triple force, Term twist, Working working)
    {
        var turn = working.Let(TurnSymbol, (twist * Kilo - centreX * force.Y + centreY * force.X) * Kilo / torsion);
        var slideX = working.Let(SlideXSymbol, (yy * force.X - xy * force.Y) * Kilo / Determinant + centreY * turn);
        var slideY = working.Let(SlideYSymbol, (xx * force.Y - xy * force.X) * Kilo / Determinant - centreX * turn);
        return Array.ConvertAll(parts, part =>
        {
            var (plate, row) = (part.Plate, working.Row(part.Plate.Id));
            var along = row.Let(AlongSymbol, slideX * plate.Lx + slideY * plate.Ly + turn * part.Arm);
            var sideways = slideY * plate.Lx - slideX * plate.Ly;
            var acrossFrom = row.Let(AcrossFromSymbol, share * (sideways + turn * (part.Reach - plate.Length / 2)));
            var acrossTo = row.Let(AcrossToSymbol, share * (sideways + turn * (part.Reach + plate.Length / 2)));
            var (atFrom, atTo) = (row.Let(FromSymbol, Hypot(along, acrossFrom)), row.Let(ToSymbol, Hypot(along, acrossTo)));
            return new ShearStress(along, acrossFrom, acrossTo, atFrom, atTo, row.Let(PeakSymbol, Max(atFrom, atTo)));
        });
    }
}
