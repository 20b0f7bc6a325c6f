using static BracketFunctions.Core.Rules.Mark;
using static BracketFunctions.Core.Rules.Source;

namespace BracketFunctions.Core.Rules;

internal readonly record struct RuleValue(double Value, Source Source);

/// <summary>A named set of basic values. A released edition never changes: new values make a new edition.</summary>
/// <param name="Values">One value for a rule, or one for each of <see cref="ConcreteClasses"/>.</param>
/// <param name="Document">Where the method is set out: what "published" and "inferred" refer to.</param>
internal sealed record Edition(string Name, Text Title, Text Document, IReadOnlyDictionary<Rule, RuleValue[]> Values)
{
    /// <summary>Design strengths σck, N/mm². A strength between or above takes the class below it.</summary>
    public static readonly IReadOnlyList<int> ConcreteClasses = [21, 24, 27, 30];

    public static readonly Edition H24 = new(
        "h24",
        new("道路橋示方書（平成24年）による許容応力度法", "Allowable-stress design to the 2012 Specifications for Highway Bridges"),
        new Text("WG報告：", "WG report: ") + ReportTitle,
        new Dictionary<Rule, RuleValue[]>
        {
            [Rule.AnchorTension] = [new(200, WasherStudy(Published))],
            [Rule.AnchorShear] = [new(115, Example1(Inferred))],
            [Rule.AnchorYield] = [new(345, Example2(Published))],
            [Rule.CombinedLimit] = [new(1.2, Example1(Published))],
            [Rule.ConcreteCompression] = [new(7, Specifications), new(8, Specifications), new(9, Example2(Inferred)), new(10, Specifications)],
            [Rule.BondConcrete] = [new(1.4, Specifications), new(1.6, Specifications), new(1.7, Example2(Published)), new(1.8, Specifications)],
            [Rule.PunchingShear] = [new(0.85, Specifications), new(0.9, Specifications), new(0.95, Example2(Inferred)), new(1, Specifications)],
            [Rule.BondBar] = [new(11, Example2(Published))],
            [Rule.WasherBearing] = [new(210, WasherStudy(Published))],
            [Rule.AnchorIncrease] = [new(1.7, Example2(Published))],
            [Rule.PlateIncrease] = [new(1.5, Example1(Inferred))],
            [Rule.ConcreteIncrease] = [new(1.5, Example2(Published))],

            // The shear key example uses 1.5; the restrainer example's 1.0 is the safer of the two.
            [Rule.PunchingIncrease] = [new(1, Example1(Published))],
            [Rule.ModularRatio] = [new(15, Example2(Published))],
            [Rule.DrillOversize] = [new(10, Example2(Published))],
            [Rule.MinEmbedmentDiameters] = [new(15, Example2(Published))],
            [Rule.MinPlateThickness] = [new(22, Example2(Published))],
            [Rule.MaxHoleOversize] = [new(10, HoleStudy(Published))],
        });

    /// <summary>Those that a design's <c>rules</c> may name. Each kind without that field declares its own one.</summary>
    public static readonly IReadOnlyList<Edition> All = [H24];

    /// <summary>The index of a strength's class; −1 below the lowest.</summary>
    public static int ClassOf(double fck) => ConcreteClasses.Count(strength => strength <= fck) - 1;
}
