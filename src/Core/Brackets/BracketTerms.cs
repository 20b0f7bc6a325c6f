using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

/// <summary>A bracket's dimensions and rules as terms, and the pages on which its load-free working is written.</summary>
internal sealed class BracketTerms
{
    public static readonly Text Topic = new("ブラケットとコンクリート", "Bracket and concrete");

    private static readonly Symbol SkewSymbol = new("θ", Unit.Degree, "斜角", "Skew angle");
    private static readonly Symbol FckSymbol = new("σck", Unit.Stress, "コンクリートの設計基準強度", "Design strength of the concrete");
    private static readonly Symbol WidthSymbol = new("B", Unit.Mm, "ベースプレートの幅", "Base plate's width");
    private static readonly Symbol HeightSymbol = new("H", Unit.Mm, "ベースプレートの高さ", "Base plate's height");
    private static readonly Symbol ThicknessSymbol = new("tb", Unit.Mm, "ベースプレートの板厚", "Base plate's thickness");
    private static readonly Symbol BarSymbol = new("D", Unit.Mm, "アンカーの鉄筋径", "Bar diameter");

    private static readonly Dictionary<Side, Symbol> EdgeSymbols = Enum.GetValues<Side>().ToDictionary(
        side => side,
        side => new Symbol($"e{side.ToString()[0]}", Unit.Mm, $"プレートから{side.Name().Ja}の自由縁まで", $"Plate to the free edge, {side.Name().En}"));

    public BracketTerms(BracketDesign design, Working working)
    {
        Design = design;
        Inputs = working.Under(Pages.Inputs);
        Properties = working.Under(Pages.Properties);

        var given = Inputs.Under(Topic);
        Skew = given.Given(SkewSymbol, design.SkewDeg);
        var fck = given.Given(FckSymbol, design.Concrete.Fck);
        Width = given.Given(WidthSymbol, design.BasePlate.Width);
        Height = given.Given(HeightSymbol, design.BasePlate.Height);
        Thickness = given.Given(ThicknessSymbol, design.BasePlate.Thickness);
        BarDiameter = given.Given(BarSymbol, design.Anchors.Bar.Diameter);
        Edges = design.Concrete.Edges.Count == 0 ? [] : [.. design.Concrete.Edges.Select(edge => (edge.Key, given.Given(EdgeSymbols[edge.Key], edge.Value)))];
        Hole = new HoleTerms(design.Hole, Inputs);
        Rules = RuleTerms.OfBracket(design.Rules, Inputs, fck);
        Group = new AnchorGroup(design.Anchors.Positions, Inputs, Properties);
    }

    public BracketDesign Design { get; }

    public Working Inputs { get; }

    public Working Properties { get; }

    public Term Skew { get; }

    public Term Width { get; }

    public Term Height { get; }

    public Term Thickness { get; }

    public Term BarDiameter { get; }

    public (Side Side, Term Distance)[] Edges { get; }

    public HoleTerms Hole { get; }

    public RuleTerms Rules { get; }

    public AnchorGroup Group { get; }

    /// <summary>The base plate's size and every anchor's position, on which each geometric search rests.</summary>
    public IEnumerable<Term> Layout => [Width, Height, .. Group.Anchors.Select(anchor => anchor.X), .. Group.Anchors.Select(anchor => anchor.Y)];

    /// <summary>One more input, for a part that a bracket may lack.</summary>
    public Term Given(Symbol symbol, double value) => Inputs.Under(Topic).Given(symbol, value);
}
