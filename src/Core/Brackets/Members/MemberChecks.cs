using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Members;

/// <summary>One standing plate in one run.</summary>
internal sealed record StressedPlate(PlateTerms Plate, Working Row, NormalStress Normal, ShearStress Shear, SteelAllowables Limits)
{
    public Trial Trial(Term demand, Term limit) => new(Plate.Id, Row, demand, limit);
}

/// <summary>The bracket's own steel: its root section, welds and base plate. The WG report checks none of it, so all is added.</summary>
internal sealed class MemberChecks
{
    public static readonly Text Topic = new("基部断面の応力度", "Stresses in the root section");

    public static readonly CheckKind Normal = new("member.normal", CheckClass.Strength, Unit.Stress, new("部材の垂直応力度", "Member normal stress"), Source.Added)
    {
        Items = ItemKind.Plate,
        Method = new(
            "立板の基部を一つの断面とし、軸力と二軸曲げによる応力度を、断面相乗モーメントを含めて各板の隅角部で求める。",
            "The standing plates form one section. Axial force and bending about both axes, with the product of inertia, are taken at each plate's corners."),
    };

    public static readonly CheckKind Shear = new("member.shear", CheckClass.Strength, Unit.Stress, new("部材のせん断応力度", "Member shear stress"), Source.Added)
    {
        Items = ItemKind.Plate,
        Method = new(
            "断面は面内で剛体として並進・回転する。応力度は、板に沿う変位と、板を横切る変位の λ 倍に比例する。",
            "The section slides and turns in its plane as a rigid body. Stress follows the movement along a plate, and λ times that across it."),
    };

    public static readonly CheckKind Combined = new("member.combined", CheckClass.Strength, Unit.None, new("部材の合成応力度", "Member combined stress"), Source.Added)
    {
        Items = ItemKind.Plate,
        Method = new("板ごとに、最大の垂直応力度と最大のせん断応力度を組み合わせる。", "Each plate's greatest normal stress is paired with its greatest shear stress."),
    };

    public static readonly CheckKind Thickness = new("member.thickness", CheckClass.Detailing, Unit.Mm, new("部材の最小板厚", "Least member thickness"), Source.Example2(Mark.Published))
    { Items = ItemKind.Plate };

    private static readonly Symbol[] MomentSymbols =
        [.. "xyz".Select(axis => new Symbol($"MG{axis}", Unit.KnM, $"断面図心の {axis} 軸回りモーメント", $"Moment about {axis} at the section's centroid"))];

    private static readonly Symbol IndexSymbol = new("Km", Unit.None, "合成応力度", "Combined stress index");

    private readonly BracketTerms bracket;
    private readonly SteelTerms baseSteel;
    private readonly RootSection section;
    private readonly ShearSharing sharing;
    private readonly BasePlateBending basePlate;

    public MemberChecks(BracketTerms bracket)
    {
        this.bracket = bracket;
        baseSteel = new SteelTerms("basePlate", BracketNames.BasePlate, bracket.Design.BasePlate.Steel, bracket.Thickness, bracket.Properties);
        section = new RootSection(bracket);
        sharing = new ShearSharing(section, bracket.Properties);
        basePlate = new BasePlateBending(bracket, section);
    }

    public CheckRow[] Check(Resultant load, LoadedAnchor[] anchors, Allowables allowables, Working run)
    {
        var plates = Stresses(load, allowables, run);
        var (limit, baseLimits) = (bracket.Rules[Rule.CombinedLimit], allowables.Of(baseSteel));
        return
        [
            Normal.WorstOf(plates, p => p.Trial(p.Normal.Peak, p.Limits.Normal)),
            Shear.WorstOf(plates, p => p.Trial(p.Shear.Peak, p.Limits.Shear)),
            Combined.WorstOf(plates, p => p.Trial(p.Row.Let(IndexSymbol, Square(p.Normal.Peak / p.Limits.Normal) + Square(p.Shear.Peak / p.Limits.Shear)), limit)),
            Welds.Check(plates, baseLimits, run.Under(Topic)),
            basePlate.Check(anchors, baseLimits, run),
        ];
    }

    public StressedPlate[] Stresses(Resultant load, Allowables allowables, Working run)
    {
        var working = run.Under(Topic);
        var (dx, dy, force) = (bracket.Group.CentroidX - section.CentroidX, bracket.Group.CentroidY - section.CentroidY, load.Force);
        Triple moment = new(
            working.Let(MomentSymbols[0], load.Moment.X + dy * force.Z / Kilo),
            working.Let(MomentSymbols[1], load.Moment.Y - dx * force.Z / Kilo),
            working.Let(MomentSymbols[2], load.Moment.Z + (dx * force.Y - dy * force.X) / Kilo));
        var bending = new NormalStresses(section, force.Z, moment, working);
        var normal = Array.ConvertAll(section.Parts, part => bending.In(part, working.Row(part.Plate.Id)));
        var shear = sharing.Stresses(force, moment.Z, working);
        return [.. section.Parts.Select((part, i) => new StressedPlate(part.Plate, working.Row(part.Plate.Id), normal[i], shear[i], allowables.Of(part.Plate.Steel)))];
    }

    public CheckRow[] Details()
    {
        var working = bracket.Properties.Under(Welds.DetailsTopic);
        var plates = Array.ConvertAll(section.Parts, part => part.Plate);
        return
        [
            Thickness.WorstOf(plates, p => new Trial(p.Id, working.Row(p.Id), bracket.Rules[Rule.MinPlateThickness], p.Thickness)),
            .. Welds.Details(plates, bracket.Thickness, working),
        ];
    }
}
