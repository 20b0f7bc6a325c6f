using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Tests.Reports;

public class FormulaTests
{
    private static readonly Working Page = Working.Record();
    private static readonly Term A = Page.Given(new Symbol("a", Unit.None, "", ""), 1200.5);
    private static readonly Term B = Page.Given(new Symbol("b", Unit.None, "", ""), -2);

    [Fact]
    public void Brackets_appear_where_the_meaning_needs_them()
    {
        (Term Formula, string Symbols, string Numbers)[] cases =
        [
            (A - (B - A), "a − (b − a)", "1,200.5 − (−2 − 1,200.5)"),
            (A / (B * A), "a / (b·a)", "1,200.5 / (−2 × 1,200.5)"),
            (Square(B) + B, "b² + b", "(−2)² + (−2)"),
            (-(A + B) * Kilo, "−(a + b) × 10³", "−(1,200.5 + (−2)) × 10³"),
            (Square(Sum([A, A], term => term)), "(Σa)²", "(1,200.5 + 1,200.5)²"),
            (IfBelow(B, 0, Pi * A, B), "π·a", "π × 1,200.5"),
        ];
        Assert.All(cases, each => Assert.Equal((each.Symbols, each.Numbers), (FormulaText.Symbols(each.Formula.Expression!), FormulaText.Numbers(each.Formula.Expression!))));
    }

    [Theory]
    [InlineData(340.136, 340, "340.1", "1.0004")]
    [InlineData(340.0034, 340, "340.003", "1.00001")]
    [InlineData(339.999, 340, "340", "1.000")]
    public void A_failure_is_never_rounded_into_a_pass(double demand, double limit, string printed, string ratio)
    {
        Assert.Equal((printed, "340"), Figures.Compared(demand, limit));
        Assert.Equal(ratio, Figures.Ratio(demand / limit));
    }
}
