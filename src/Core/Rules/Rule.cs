using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Core.Rules;

/// <summary>Which way a change to a rule makes some check easier to pass.</summary>
internal enum Looser
{
    Higher,
    Lower,
    EitherWay,
}

/// <summary>A basic value that a method sets and that a design may override by <see cref="Name"/>. Those declared here are the bracket's.</summary>
internal sealed class Rule
{
    /// <summary>No override is smaller: it keeps every ratio finite.</summary>
    public const double Min = 0.01;

    public static readonly Rule AnchorTension = new("anchorTension", 2000, new("σs0", Unit.Stress, "アンカーの許容引張応力度（基本値）", "Anchor tension, basic allowable"));
    public static readonly Rule AnchorShear = new("anchorShear", 2000, new("τs0", Unit.Stress, "アンカーの許容せん断応力度（基本値）", "Anchor shear, basic allowable"));
    public static readonly Rule AnchorYield = new("anchorYield", 2000, new("σsy", Unit.Stress, "アンカーの降伏点", "Anchor yield stress"));
    public static readonly Rule CombinedLimit = new("combinedLimit", 10, new("Ka", Unit.None, "合成応力度の制限値", "Limit on combined stress"));
    public static readonly Rule ConcreteCompression = new("concreteCompression", 100, new("σc0", Unit.Stress, "コンクリートの許容圧縮応力度（基本値）", "Concrete compression, basic allowable"));
    public static readonly Rule BondConcrete = new("bondConcrete", 100, new("τo0", Unit.Stress, "樹脂とコンクリートの許容付着応力度（基本値）", "Resin to concrete bond, basic allowable"));
    public static readonly Rule PunchingShear = new("punchingShear", 100, new("τp0", Unit.Stress, "許容押抜きせん断応力度（基本値）", "Punching shear, basic allowable"));
    public static readonly Rule BondBar = new("bondBar", 100, new("τba", Unit.Stress, "樹脂と鉄筋の許容付着応力度", "Resin to bar bond, allowable"));
    public static readonly Rule WasherBearing = new("washerBearing", 2000, new("σba", Unit.Stress, "座金の許容支圧応力度", "Washer bearing, allowable"));
    public static readonly Rule AnchorIncrease = new("anchorIncrease", 10, new("ks", Unit.None, "地震時の割増係数（アンカー）", "Seismic increase, anchors"));
    public static readonly Rule PlateIncrease = new("plateIncrease", 10, new("km", Unit.None, "地震時の割増係数（鋼板）", "Seismic increase, plates"));
    public static readonly Rule ConcreteIncrease = new("concreteIncrease", 10, new("kc", Unit.None, "地震時の割増係数（圧縮・付着）", "Seismic increase, compression and bond"));
    public static readonly Rule PunchingIncrease = new("punchingIncrease", 10, new("kp", Unit.None, "地震時の割増係数（押抜きせん断）", "Seismic increase, punching shear"));

    // A lower ratio relieves the anchors and a higher one the concrete.
    public static readonly Rule ModularRatio = new("modularRatio", 100, new("n", Unit.None, "ヤング係数比", "Modular ratio"), Looser.EitherWay);
    public static readonly Rule DrillOversize = new("drillOversize", 100, new("Δφ", Unit.Mm, "削孔径の割増し", "Drilled hole less bar diameter"));
    public static readonly Rule MinEmbedmentDiameters = new("minEmbedmentDiameters", 100, new("nD", Unit.None, "最小定着長（鉄筋径の倍数）", "Least embedment, in bar diameters"), Looser.Lower);
    public static readonly Rule MinPlateThickness = new("minPlateThickness", 100, new("tmin", Unit.Mm, "最小板厚", "Least plate thickness"), Looser.Lower);
    public static readonly Rule MaxHoleOversize = new("maxHoleOversize", 100, new("Δmax", Unit.Mm, "孔径の拡大量の上限", "Greatest hole oversize"));

    public static readonly IReadOnlyList<Rule> All =
    [
        AnchorTension, AnchorShear, AnchorYield, CombinedLimit, ConcreteCompression, BondConcrete, PunchingShear, BondBar, WasherBearing,
        AnchorIncrease, PlateIncrease, ConcreteIncrease, PunchingIncrease, ModularRatio, DrillOversize, MinEmbedmentDiameters,
        MinPlateThickness, MaxHoleOversize,
    ];

    public static readonly IReadOnlyList<Rule> ByConcreteClass = [ConcreteCompression, BondConcrete, PunchingShear];

    public static readonly IReadOnlyList<Rule> ByAnchorGrade = [AnchorTension, AnchorShear, AnchorYield];

    private readonly Looser looser;

    public Rule(string name, double max, Symbol symbol, Looser looser = Looser.Higher) =>
        (Name, Max, Symbol, this.looser) = (name, max, symbol, looser);

    public string Name { get; }

    /// <summary>An override above this is taken for a slip of units.</summary>
    public double Max { get; }

    public Symbol Symbol { get; }

    public bool IsLooser(double value, double than) => looser switch
    {
        Looser.Higher => value > than,
        Looser.Lower => value < than,
        _ => value != than,
    };
}
