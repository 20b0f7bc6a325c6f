using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Forces;

/// <summary>The base plate as a cracked reinforced-concrete section, bent about both axes at once, in one run.</summary>
internal sealed class Contact
{
    public static readonly Text Topic = new("接触解", "Contact solution");

    public static readonly CheckKind Bearing = new(
        "concrete.bearing", CheckClass.Strength, Unit.Stress, new("コンクリートの圧縮応力度", "Concrete bearing stress"), Source.Example2(Mark.Published))
    {
        Method = new(
            "WG報告のRC断面計算を二軸曲げに拡張（追加）。アンカー力のモデルによらず、接触解の最も圧縮される隅角部で照査する。",
            "The WG report's cracked section, extended to both axes at once (added). Whatever the force model, it is taken from the contact solution, at the corner pressed hardest."),
    };

    private static readonly Text Method = new("反復計算による接触解", "contact solution, by iteration");
    private static readonly Symbol LevelSymbol = new("s0", Unit.Stress, "図心での応力度（引張が正）", "Stress at the centroid, tension positive");
    private static readonly Symbol SlopeXSymbol = new("sx", Unit.StressPerMm, "応力度の勾配 x", "Stress gradient, x");
    private static readonly Symbol SlopeYSymbol = new("sy", Unit.StressPerMm, "応力度の勾配 y", "Stress gradient, y");
    private static readonly Symbol CompressionSymbol = new("C", Unit.Kn, "コンクリートの圧縮合力", "Compression in the concrete");
    private static readonly Symbol CentreXSymbol = new("dxC", Unit.Mm, "図心から圧縮合力まで x", "Its offset from the centroid, x");
    private static readonly Symbol CentreYSymbol = new("dyC", Unit.Mm, "図心から圧縮合力まで y", "Its offset from the centroid, y");
    private static readonly Symbol CornerXSymbol = new("xk", Unit.Mm, "最も圧縮される隅角部 x", "Corner pressed hardest, x");
    private static readonly Symbol CornerYSymbol = new("yk", Unit.Mm, "最も圧縮される隅角部 y", "Corner pressed hardest, y");
    private static readonly Symbol PeakSymbol = new("σc", Unit.Stress, "最大圧縮応力度", "Peak compressive stress");

    private readonly BracketTerms bracket;
    private readonly Working working;
    private readonly Term modularRatio;
    private readonly Term level;
    private readonly Term slopeX;
    private readonly Term slopeY;

    public Contact(ContactSolver solver, BracketTerms bracket, Resultant load, Working run)
    {
        (this.bracket, modularRatio) = (bracket, bracket.Rules[Rule.ModularRatio]);
        working = run.Under(Topic);
        Solution = solver.Solve(load.Force.Z.Value * Kilo, -load.Moment.Y.Value * Mega, load.Moment.X.Value * Mega);
        var basis = working.IsRecording
            ? new Basis(Method, [load.Force.Z, load.Moment.X, load.Moment.Y, modularRatio, bracket.Hole.StressArea, .. bracket.Layout])
            : null;
        level = working.Solved(LevelSymbol, Solution.Stress.AtOrigin, basis);
        slopeX = working.Solved(SlopeXSymbol, Solution.Stress.SlopeX, basis);
        slopeY = working.Solved(SlopeYSymbol, Solution.Stress.SlopeY, basis);
        Compression = working.Solved(CompressionSymbol, Solution.Compression / Kilo, basis);
        CentreX = working.Solved(CentreXSymbol, Solution.Centre.X, basis);
        CentreY = working.Solved(CentreYSymbol, Solution.Centre.Y, basis);
        PeakStress = Solution.Zone.Length == 0 ? working.Solved(PeakSymbol, 0, basis) : AtCorner();
    }

    /// <summary>In N and mm, about the anchors' centroid.</summary>
    public ContactSolution Solution { get; }

    public Term Compression { get; }

    public Term CentreX { get; }

    public Term CentreY { get; }

    public Term PeakStress { get; }

    public Term[] Unknowns => [level, slopeX, slopeY, Compression, CentreX, CentreY];

    /// <summary>In the plate's axes, with the compressed zone to its left. Null if it does not cross the plate.</summary>
    public (Point From, Point To)? NeutralAxis
    {
        get
        {
            var (zone, stress, centroid) = (Solution.Zone, Solution.Stress, bracket.Group.Centroid);
            var rounding = 1e-6 * new Point(stress.SlopeX, stress.SlopeY).Length;
            for (var i = 0; i < zone.Length; i++)
            {
                var (from, to) = (zone[i], zone[(i + 1) % zone.Length]);
                if (Math.Abs(stress.At(from)) < rounding && Math.Abs(stress.At(to)) < rounding && from.DistanceTo(to) > 1e-3)
                {
                    return (from + centroid, to + centroid);
                }
            }

            return null;
        }
    }

    public static ContactSolver SolverFor(BracketTerms bracket)
    {
        var (plate, centroid) = (bracket.Design.BasePlate, bracket.Group.Centroid);
        return new ContactSolver(
            new Box(-centroid.X, -centroid.Y, plate.Width - centroid.X, plate.Height - centroid.Y),
            bracket.Group.Anchors.Select(anchor => anchor.Offset),
            bracket.Rules[Rule.ModularRatio].Value * bracket.Hole.StressArea.Value);
    }

    public Term Tension(PlacedAnchor anchor) => modularRatio * bracket.Hole.StressArea * Max(StressAt(anchor.Dx, anchor.Dy), 0) / Kilo;

    public CheckRow Check(Allowables allowables) => Bearing.Compare(working, PeakStress, allowables.Compression);

    private Term StressAt(Term dx, Term dy) => level + slopeX * dx + slopeY * dy;

    private Term AtCorner()
    {
        var x = working.Let(CornerXSymbol, IfBelow(slopeX, 0, bracket.Width, 0));
        var y = working.Let(CornerYSymbol, IfBelow(slopeY, 0, bracket.Height, 0));
        return working.Let(PeakSymbol, -StressAt(x - bracket.Group.CentroidX, y - bracket.Group.CentroidY));
    }
}
