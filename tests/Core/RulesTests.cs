using BracketFunctions.Core.Rules;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected limits are the products of the basic values and factors in docs/method.md.</summary>
public class RulesTests
{
    [Theory]
    [InlineData("seatExtension", null, 200, 8)]
    [InlineData("seatExtension", "'seismic'", 200, 8)]
    [InlineData("jacking", null, 200, 8)]
    [InlineData("jacking", "'seismic'", 340, 12)]
    [InlineData("restrainer", null, 340, 12)]
    [InlineData("damper", "'normal'", 200, 8)]
    [InlineData("shearKey", null, 340, 12)]
    [InlineData("lateralRestraint", null, 340, 12)]
    public void The_use_and_the_condition_set_the_increase(string use, string? condition, double steel, double concrete)
    {
        var result = Designs.Seat().With("/use", $"'{use}'").With("/loadCases/0/condition", condition).Check();
        Near.Equal(steel, result.Row("anchor.tension").Limit);
        Near.Equal(concrete, result.Row("concrete.bearing").Limit);
        Near.Equal(0.9, result.Row("pullout.single").Limit);
    }

    [Theory]
    [InlineData(21, 7)]
    [InlineData(23.99, 7)]
    [InlineData(24, 8)]
    [InlineData(29, 9)]
    [InlineData(60, 10)]
    public void A_strength_takes_the_class_below_it(double fck, double limit) => Near.Equal(limit, Designs.Seat().With("/concrete/fck", $"{fck}").Check().Row("concrete.bearing").Limit);

    [Fact]
    public void Steel_is_never_increased_past_its_yield()
    {
        var result = Designs.Example("restrainer").With("/rules/overrides", "{'anchorIncrease':2,'plateIncrease':2}").Check();
        Near.Equal(345, result.Row("anchor.tension").Limit);
        Near.Equal(345 / Math.Sqrt(3), result.Row("anchor.shear").Limit);
        Near.Equal(355, result.Row("lug.normal").Limit);
    }

    [Theory]
    [InlineData(40, "SM490YB", 315)]
    [InlineData(41, "SM490Y", 292.5)]
    [InlineData(76, "sm 570", 360)]
    public void A_thicker_plate_has_lower_allowables(double thickness, string grade, double limit) =>
        Near.Equal(limit, Designs.Example("restrainer").With("/lug/thickness", $"{thickness}").With("/lug/grade", $"'{grade}'").Check().Row("lug.normal").Limit);

    [Theory]
    [InlineData(24, 0.8, "overridden")]
    [InlineData(27, 0.95, "inferred")]
    [InlineData(30, 1.0, "unverified")]
    public void An_override_by_class_leaves_the_other_classes(double fck, double limit, string mark)
    {
        var result = Designs.Seat().With("/concrete/fck", $"{fck}").With("/rules/overrides/punchingShear", "{'24':0.8}").Check();
        Near.Equal(limit, result.Row("pullout.group").Limit);
        Assert.Equal(Enum.Parse<Mark>(mark, ignoreCase: true), result.Rules.Single(rule => rule.Rule == Rule.PunchingShear).Source.Mark);
    }

    [Fact]
    public void Every_override_that_lowers_some_ratio_warns()
    {
        var design = Designs.Example("restrainer");
        var standard = design.Check();
        foreach (var (rule, factor) in standard.Rules.SelectMany(rule => new[] { (rule, 0.9), (rule, 1.1) }))
        {
            var result = design.With($"/rules/overrides/{rule.Rule.Name}", $"{rule.Value * factor}").Check();
            var eased = result.Checks.Zip(standard.Checks).Any(pair => pair.First.Ratio < pair.Second.Ratio * (1 - 1e-9));

            // A higher yield eases nothing until an allowable reaches it, and warns all the same.
            Assert.Equal(eased || (rule.Rule == Rule.AnchorYield && factor > 1), result.Warnings.Any(warning => warning.Code == "rules.loosened"));
        }
    }
}
