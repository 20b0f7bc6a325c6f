using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>The root of a top plate that is turned to line up with its chain (WG report 4-3).</summary>
internal sealed class LugRoot
{
    public static readonly CheckKind Normal = new(
        "lug.normal", CheckClass.Strength, Unit.Stress, new("トッププレートの垂直応力度", "Lug normal stress"), Source.Example1(Mark.Published))
    {
        Method = new(
            "WG報告の M = VR·h に、水平力の偏心によるモーメントと作用モーメントの大きさを加える（追加）。",
            "To the WG report's M = VR·h are added the magnitudes of the horizontal forces' moment about the mid-length and of any applied moment."),
    };

    public static readonly CheckKind Shear = new(
        "lug.shear", CheckClass.Strength, Unit.Stress, new("トッププレートのせん断応力度", "Lug shear stress"), Source.Example1(Mark.Published));

    private static readonly Text Topic = BracketNames.Lug;
    private static readonly Symbol LengthSymbol = new("Lt", Unit.Mm, "トッププレートの長さ", "Lug's length");
    private static readonly Symbol ThicknessSymbol = new("tt", Unit.Mm, "トッププレートの板厚", "Lug's thickness");
    private static readonly Symbol MiddleSymbol = new("yt", Unit.Mm, "トッププレート中央の高さ", "Height of the lug's mid-length");
    private static readonly Symbol AreaSymbol = new("At", Unit.Mm2, "断面積", "Area of the root");
    private static readonly Symbol ModulusSymbol = new("Zt", Unit.Mm3, "断面係数", "Section modulus");
    private static readonly Symbol HorizontalSymbol = new("HF", Unit.Kn, "水平力", "Horizontal force");
    private static readonly Symbol MomentSymbol = new("Mt", Unit.KnM, "曲げモーメント", "Bending moment");
    private static readonly Symbol SigmaSymbol = new("σt", Unit.Stress, "垂直応力度", "Normal stress");
    private static readonly Symbol TauSymbol = new("τt", Unit.Stress, "平均せん断応力度", "Mean shear stress");

    private readonly SteelTerms steel;
    private readonly Term? middle;
    private readonly Term area;
    private readonly Term modulus;

    public LugRoot(BracketTerms bracket, Lug lug)
    {
        var (length, thickness) = (bracket.Given(LengthSymbol, lug.Length), bracket.Given(ThicknessSymbol, lug.Thickness));
        middle = lug.Y is { } y ? bracket.Given(MiddleSymbol, y) : default(Term?);
        steel = new SteelTerms("lug", Topic, lug.Steel, thickness, bracket.Properties);
        var working = bracket.Properties.Under(Topic);
        area = working.Let(AreaSymbol, thickness * length);
        modulus = working.Let(ModulusSymbol, thickness * Square(length) / 6);
    }

    public CheckRow[] Check(Resultant load, Allowables allowables, Working run)
    {
        var working = run.Under(Topic);
        var (loads, y) = (load.Loads, middle ?? working.Let(MiddleSymbol, load.Loads[0].At.Y));
        var offCentre = Hypot(Sum(loads, part => part.Force.X * (part.At.Y - y)), Sum(loads, part => part.Force.Z * (part.At.Y - y)));
        var bending = (Abs(Sum(loads, part => part.Force.Y * part.At.Z)) + offCentre) / Kilo;
        if (load.HasAppliedMoments)
        {
            bending += Hypot(Sum(loads, part => part.Applied.X), Sum(loads, part => part.Applied.Y));
        }

        var horizontal = working.Let(HorizontalSymbol, Hypot(load.Force.X, load.Force.Z));
        var moment = working.Let(MomentSymbol, bending);
        var limits = allowables.Of(steel);
        return
        [
            Normal.Compare(working, working.Let(SigmaSymbol, horizontal * Kilo / area + moment * Mega / modulus), limits.Normal),
            Shear.Compare(working, working.Let(TauSymbol, Abs(load.Force.Y) * Kilo / area), limits.Shear),
        ];
    }
}
