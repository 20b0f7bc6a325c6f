using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets;

internal readonly record struct SteelAllowables(Term Normal, Term Shear);

/// <summary>The allowable stresses, with or without the seismic increase. Steel is never increased past its yield.</summary>
internal sealed class Allowables
{
    public static readonly Text BasicTopic = new("許容応力度（割増しなし）", "Allowable stresses, not increased");
    public static readonly Text IncreasedTopic = new("許容応力度（地震時）", "Allowable stresses, seismic");

    private static readonly Symbol TensionSymbol = new("σa", Unit.Stress, "アンカーの許容引張応力度", "Allowable anchor tension");
    private static readonly Symbol ShearSymbol = new("τa", Unit.Stress, "アンカーの許容せん断応力度", "Allowable anchor shear");
    private static readonly Symbol CompressionSymbol = new("σca", Unit.Stress, "コンクリートの許容圧縮応力度", "Allowable compression");
    private static readonly Symbol BondSymbol = new("τoa", Unit.Stress, "樹脂とコンクリートの許容付着応力度", "Allowable bond to concrete");
    private static readonly Symbol PunchingSymbol = new("τpa", Unit.Stress, "許容押抜きせん断応力度", "Allowable punching shear");
    private static readonly Symbol SteelNormalSymbol = new("σma", Unit.Stress, "鋼板の許容垂直応力度", "Allowable normal stress");
    private static readonly Symbol SteelShearSymbol = new("τma", Unit.Stress, "鋼板の許容せん断応力度", "Allowable shear stress");

    private readonly RuleTerms rules;
    private readonly Working working;
    private readonly Dictionary<SteelTerms, SteelAllowables> steels = [];

    public Allowables(RuleTerms rules, bool increased, Working properties)
    {
        (this.rules, Increased) = (rules, increased);
        working = properties.Under(increased ? IncreasedTopic : BasicTopic);
        var yield = rules[Rule.AnchorYield];
        AnchorTension = working.Let(TensionSymbol, Min(Increase(Rule.AnchorIncrease, rules[Rule.AnchorTension]), yield));
        AnchorShear = working.Let(ShearSymbol, Min(Increase(Rule.AnchorIncrease, rules[Rule.AnchorShear]), yield / Root3));
        Compression = working.Let(CompressionSymbol, Increase(Rule.ConcreteIncrease, rules[Rule.ConcreteCompression]));
        Bond = working.Let(BondSymbol, Increase(Rule.ConcreteIncrease, rules[Rule.BondConcrete]));
        Punching = working.Let(PunchingSymbol, Increase(Rule.PunchingIncrease, rules[Rule.PunchingShear]));
    }

    public bool Increased { get; }

    public Term AnchorTension { get; }

    public Term AnchorShear { get; }

    public Term Compression { get; }

    public Term Bond { get; }

    public Term Punching { get; }

    public SteelAllowables Of(SteelTerms steel)
    {
        if (!steels.TryGetValue(steel, out var allowables))
        {
            var row = steel.RowIn(working);
            steels[steel] = allowables = new SteelAllowables(
                row.Let(SteelNormalSymbol, Min(Increase(Rule.PlateIncrease, steel.Normal), steel.Yield)),
                row.Let(SteelShearSymbol, Min(Increase(Rule.PlateIncrease, steel.Shear), steel.Yield / Root3)));
        }

        return allowables;
    }

    private Term Increase(Rule factor, Term basic) => Increased ? rules[factor] * basic : basic;
}
