using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Piers;

internal static class PierRules
{
    public static readonly Rule QuickRepairStrain = new("quickRepairStrain", 1, new("ε0", Unit.None, "ボルトのひずみの限界値（容易に補修できる）", "Limit on bolt strain, easy repair"));
    public static readonly Rule LongRepairStrain = new("longRepairStrain", 1, new("ε0", Unit.None, "ボルトのひずみの限界値（長期間の補修）", "Limit on bolt strain, lengthy repair"));
    public static readonly Rule CombinedFactor = new("combinedFactor", 2, new("k", Unit.None, "合成応力の割増し係数（暫定値）", "Factor on the combined stress (provisional)"));
    public static readonly Rule Alpha = new("alpha", 1, new("α", Unit.None, "コンクリートの低減係数（出典は 0.8～0.9）", "Reduction for the concrete (0.8 to 0.9 in the source)"));
    public static readonly Rule CrushingStrain = new("crushingStrain", 1, new("εcu", Unit.None, "コンクリートのひずみの限界値", "Limit on concrete strain"));
    public static readonly Rule PeakStrain = new("peakStrain", 1, new("εc0", Unit.None, "コンクリートの応力度が最大となるひずみ", "Strain at the concrete's peak stress"));

    public static readonly Edition Edition = new(
        "pierAnchorage",
        new("アンカー部の終局挙動を考慮した鋼製橋脚の保有水平耐力の照査", "Lateral capacity of a steel pier with the ultimate behaviour of its anchorage"),
        new("鋼製橋脚の耐震設計に関する指針の 1-5 章「橋脚アンカー部」（書名は不明）", "Chapter 1-5, 「橋脚アンカー部」, of a guideline on the seismic design of steel piers (the book is not identified)"),
        new Dictionary<Rule, RuleValue[]>
        {
            [QuickRepairStrain] = [new(0.01, Clause("5.7"))],
            [LongRepairStrain] = [new(0.03, Clause("5.7"))],
            [CombinedFactor] = [new(1.1, Clause("5.7"))],
            [Alpha] = [new(0.85, Clause("5.7") with { Mark = Mark.Inferred })],
            [CrushingStrain] = [new(0.0035, Clause("5.7"))],
            [PeakStrain] = [new(0.002, Source.Added)],
        });

    public static Source Clause(string number) => new(Mark.Published, new($"「橋脚アンカー部」{number}", $"Pier anchorage guideline, {number}"));

    /// <returns>Null if no damage is allowed.</returns>
    public static Rule? StrainLimit(Damage damage) => damage switch { Damage.QuickRepair => QuickRepairStrain, Damage.LongRepair => LongRepairStrain, _ => null };

    public static IEnumerable<Rule> ReadBy(PierDesign design)
    {
        Rule[] ofBolts = StrainLimit(design.Damage) is { } strain ? [strain, CombinedFactor] : [];
        return design.Model == PierModel.Pile ? ofBolts : [.. ofBolts, Alpha, PeakStrain, .. design.Damage == Damage.None ? (Rule[])[] : [CrushingStrain]];
    }
}
