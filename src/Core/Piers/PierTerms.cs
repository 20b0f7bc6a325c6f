using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Piers;

/// <summary>A pier base's inputs, and what follows from them without any load.</summary>
internal sealed class PierTerms
{
    public static readonly Text Topic = new("ボルトの諸元と限界値", "Bolt properties and limits");

    private static readonly Symbol AreaSymbol = new("A", Unit.Mm2, "ボルトの（等価）断面積", "Bolt's (equivalent) area");
    private static readonly Symbol PlaceSymbol = new("y", Unit.Mm, "プレート中心からの距離（浮き上がる側が正）", "From the plate's centre, towards the side that lifts");
    private static readonly Symbol CountSymbol = new("n", Unit.None, "本数", "Bolts");
    private static readonly Symbol LengthSymbol = new("Li", Unit.Mm, "区間の長さ", "Length of the segment");
    private static readonly Symbol SegmentAreaSymbol = new("Ai", Unit.Mm2, "区間の断面積", "Area of the segment");
    private static readonly Symbol ForceSymbol = new("H", Unit.Kn, "水平力", "Lateral force");
    private static readonly Symbol DeflectionSymbol = new("δ*", Unit.Mm, "基部固定での水平変位", "Deflection on a fixed base");

    public PierTerms(PierDesign design, Working working)
    {
        var (inputs, derived, bolts) = (working.Under(Pages.Inputs), working.Under(Pages.Properties).Under(Topic), design.Bolts);
        (Design, Rules) = (design, new RuleTerms(design.Rules, PierRules.ReadBy(design), inputs));
        var given = inputs.Under(new("アンカーボルト", "Anchor bolts"));
        Yield = given.Given(new("σsy", Unit.Stress, "降伏応力度", "Yield stress"), bolts.Yield);
        YieldStrain = derived.Let(new("εsy", Unit.None, "降伏ひずみ", "Yield strain"), Yield / given.Given(new("Es", Unit.Stress, "ヤング係数", "Young's modulus"), bolts.Modulus));
        TensionLength = given.Given(new("Lt", Unit.Mm, "引張時の有効長", "Effective length in tension"), bolts.TensionLength);
        CompressionLength = given.GivenIfAny(new("Lc", Unit.Mm, "圧縮時の有効長", "Effective length in compression"), design.Model == PierModel.Single ? null : bolts.CompressionLength);
        (Area, LeastArea) = given.GivenIfAny(AreaSymbol, bolts.Area) is { } area ? (area, area) : Equivalent(inputs.Under(new("ボルトの区間", "Bolt segments")), derived);
        Rows = [.. Numbered(inputs.Under(new("ボルトの列", "Bolt rows")), bolts.Rows, (row, each) => (row.Given(PlaceSymbol, each.Y), row.Given(CountSymbol, each.Count)))];
        Count = derived.Let(new("N", Unit.None, "全本数", "Bolts in all"), Sum(Rows, row => row.Count));
        CombinedLimit = PierRules.StrainLimit(design.Damage) is not { } strain ? Yield : derived.Let(
            new("σsa", Unit.Stress, "合成応力の限界値 k·f(ε0)", "Limit on the combined stress, k·f(ε0)"), Rules[PierRules.CombinedFactor] * bolts.Grade.Stress(Rules[strain], Yield, YieldStrain));

        var pier = inputs.Under(new("橋脚", "Pier"));
        AxialLoad = pier.Given(new("P", Unit.Kn, "軸圧縮力", "Axial compression"), design.Pier.AxialLoad);
        Height = pier.Given(new("l", Unit.Mm, "慣性力の作用高さ", "Height of the inertia force"), design.Pier.Height);
        pier.Given(new("Hy*", Unit.Kn, "躯体の降伏水平力", "Yield force of the shaft"), design.Pier.YieldForce);
        pier.GivenIfAny(new("δa", Unit.Mm, "水平変位の限界値", "Limit on the displacement"), design.Pier.DisplacementLimit);
        ShaftCapacity = Numbered(inputs.Under(new("基部固定での躯体の曲線", "The shaft's curve on a fixed base")), design.Pier.Curve, (row, point) =>
            (Force: row.Given(ForceSymbol, point.Force), row.Given(DeflectionSymbol, point.Displacement)))[^1].Force;
        ListFooting(inputs.Under(new("プレート、フーチング、アンカービーム", "Plate, footing and anchor beams")));
        Basis = working.IsRecording ? new Basis(new("増分解析", "incremental solution"), inputs.AllQuantities().Select(input => new Term(input))) : null;
    }

    public PierDesign Design { get; }

    public RuleTerms Rules { get; }

    public Term Yield { get; }

    public Term YieldStrain { get; }

    public Term TensionLength { get; }

    /// <summary>Null if the bolts take no compression.</summary>
    public Term? CompressionLength { get; }

    public Term Area { get; }

    /// <summary>On which the combined stress is taken.</summary>
    public Term LeastArea { get; }

    public (Term Y, Term Count)[] Rows { get; }

    public Term Count { get; }

    public Term CombinedLimit { get; }

    public Term AxialLoad { get; }

    public Term Height { get; }

    public Term ShaftCapacity { get; }

    /// <summary>Every input of the structure, since the solution rests on them all.</summary>
    public Basis? Basis { get; }

    /// <summary>Tension is positive.</summary>
    public Term BoltStrain(Term uplift) => IfBelow(uplift, 0, CompressionLength is { } length ? uplift / length : 0, uplift / TensionLength);

    public Term BoltStress(Term strain) => IfBelow(strain, 0, -Design.Bolts.Grade.Stress(-strain, Yield, YieldStrain), Design.Bolts.Grade.Stress(strain, Yield, YieldStrain));

    private static List<TTerms> Numbered<T, TTerms>(Working topic, T[] items, Func<Working, T, TTerms> each) => [.. items.Select((item, index) => each(topic.Row($"{index + 1}"), item))];

    private (Term Area, Term Least) Equivalent(Working topic, Working derived)
    {
        (Term Length, Term Area)[] segments = [.. Numbered(topic, Design.Bolts.Segments, (row, each) => (row.Given(LengthSymbol, each.Length), row.Given(SegmentAreaSymbol, each.Area)))];
        return (
            derived.Let(AreaSymbol, Sum(segments, segment => segment.Length) / Sum(segments, segment => segment.Length / segment.Area)),
            derived.Let(new("Amin", Unit.Mm2, "ボルトの最小断面積", "Bolt's least area"), Least(segments, segment => segment.Area)));
    }

    private void ListFooting(Working topic)
    {
        var concrete = Design.Model == PierModel.Pile ? null : Design.Concrete;
        topic.Given(new("B", Unit.Mm, "プレートの幅", "Plate's width"), Design.PlateWidth);
        topic.Given(new("D", Unit.Mm, "プレートの奥行き（曲げ方向）", "Plate's depth, along the load"), Design.PlateDepth);
        topic.GivenIfAny(new("σck", Unit.Stress, "コンクリートの設計基準強度", "Concrete strength"), concrete?.Fck);
        topic.GivenIfAny(new("Lcon", Unit.Mm, "コンクリートのばねの長さ", "Length of the concrete springs"), concrete?.SpringLength);
        topic.GivenIfAny(new("Af", Unit.Mm2, "フーチングのせん断抵抗面積", "Footing's area in shear"), Design.FootingShear?.Area);
        topic.GivenIfAny(new("τa", Unit.Stress, "フーチングの許容せん断応力度", "Footing's allowable shear stress"), Design.FootingShear?.Allowable);
        topic.GivenIfAny(new("eb", Unit.Mm, "アンカービームの曲げの腕の長さ", "Anchor beam's lever"), Design.AnchorBeam?.Lever);
        topic.GivenIfAny(new("Wb", Unit.Mm3, "アンカービームの断面係数", "Anchor beam's section modulus"), Design.AnchorBeam?.SectionModulus);
        topic.GivenIfAny(new("σby", Unit.Stress, "アンカービームの降伏応力度", "Anchor beam's yield stress"), Design.AnchorBeam?.Yield);
    }
}
