using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>The length of uniform bond that each anchor needs, at the hole's wall and at the bar (WG report 4-3).</summary>
internal sealed class BondLength(BracketTerms bracket)
{
    public static readonly CheckKind OnConcrete = new(
        "bond.concrete", CheckClass.Strength, Unit.Mm, new("樹脂とコンクリートの付着", "Bond of resin to concrete"), Source.Example2(Mark.Published))
    { Items = ItemKind.Anchor };

    public static readonly CheckKind OnBar = new(
        "bond.bar", CheckClass.Strength, Unit.Mm, new("樹脂と鉄筋の付着", "Bond of resin to bar"), Source.Example2(Mark.Published))
    {
        Items = ItemKind.Anchor,
        Method = new(
            "WG報告は削孔径を用いているが、付着面は鉄筋の表面なので鉄筋径を用いる。",
            "The WG report uses the drilled diameter here. This bond acts on the bar, so the bar's diameter is used."),
    };

    private static readonly Text Topic = new("削孔", "Drilled hole");
    private static readonly Symbol DrilledSymbol = new("φ", Unit.Mm, "削孔径", "Drilled diameter");
    private static readonly Symbol ConcreteSymbol = new("Lc", Unit.Mm, "必要定着長（コンクリート側）", "Length needed at the concrete");
    private static readonly Symbol BarSymbol = new("Lb", Unit.Mm, "必要定着長（鉄筋側）", "Length needed at the bar");

    private readonly Term drilled = bracket.Properties.Under(Topic).Let(DrilledSymbol, bracket.BarDiameter + bracket.Rules[Rule.DrillOversize]);

    public CheckRow[] Check(LoadedAnchor[] anchors, Allowables allowables) =>
    [
        Check(OnConcrete, ConcreteSymbol, anchors, allowables.Bond, drilled),
        Check(OnBar, BarSymbol, anchors, bracket.Rules[Rule.BondBar], bracket.BarDiameter),
    ];

    private static CheckRow Check(CheckKind kind, Symbol length, LoadedAnchor[] anchors, Term bond, Term diameter) =>
        kind.WorstOf(anchors, a => a.Trial(a.Row.Let(length, a.Tension * Kilo / (bond * Pi * diameter)), a.Anchor.Embedment));
}
