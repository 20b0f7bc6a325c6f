using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected values are worked by hand from the formulas in docs/method.md.</summary>
public class AnchorageTests
{
    /// <summary>Two anchors 400 apart, 100 from the plate's top, each pulled with 50 kN.</summary>
    private static readonly JsonNode Pair = Designs.Seat()
        .With("/anchors/positions", "[{'x':100,'y':600},{'x':500,'y':600}]")
        .With("/loadCases/0/loads/0", "{'at':{'x':300,'y':600,'z':0},'force':{'z':100}}");

    [Theory]
    [InlineData("{}", 360)]
    [InlineData("{'top':0}", 240)]
    [InlineData("{'top':0,'left':0}", 150)]
    [InlineData("{'top':100,'left':0}", 240)]
    public void A_free_edge_takes_its_arc_once_even_in_a_corner(string edges, double degrees)
    {
        var surface = Math.Sqrt(2) * Math.PI * 200 * 200 + 2 * Math.PI * 200 * 280;
        Near.Equal(50e3 / (surface * degrees / 360), Pair.With("/concrete/edges", edges).Check().Row("pullout.single").Demand);
    }

    [Fact]
    public void A_shallow_anchor_has_a_cone_no_wider_than_it_is_deep() =>
        Near.Equal(50e3 / (Math.Sqrt(2) * Math.PI * 80 * 80), Pair.With("/concrete/edges", null).With("/anchors/embedment", "80").Check().Row("pullout.single").Demand);

    [Fact]
    public void A_barely_loaded_anchor_lends_the_group_no_area()
    {
        var result = Pair.With("/concrete/edges", null).With("/forceModel", "'anchorGroup'").With("/loadCases/0/loads/0/at/x", "104").Check();
        Near.Equal(99e3 / (Math.PI * 480 * 480), result.Row("pullout.group").Demand);
    }

    [Fact]
    public void A_tie_goes_to_the_first_anchor() => Assert.Equal("1", Pair.Check().Row("anchor.tension").Item);

    [Fact]
    public void The_lug_takes_the_sum_of_three_moments()
    {
        var result = Pair.With("/lug", "{'length':600,'thickness':20,'grade':'SM400','y':500}")
            .With("/loadCases/0/loads/0", "{'at':{'x':300,'y':600,'z':200},'force':{'x':30,'y':-50,'z':40},'moment':{'x':-3,'y':4}}").Check();
        Near.Equal(50e3 / 12_000 + (10 + 5 + 5) * 1e6 / 1.2e6, result.Row("lug.normal").Demand);
        Near.Equal(50e3 / 12_000, result.Row("lug.shear").Demand);
    }

    [Theory]
    [InlineData(100, true)]
    [InlineData(99.99999, false)]
    public void A_check_is_judged_before_any_rounding(double rating, bool passes) =>
        Assert.Equal(passes ? Verdict.Pass : Verdict.Fail, Pair.With("/deviceRating", $"{rating}").Check().Verdict);

    [Fact]
    public void Loads_that_cancel_give_zeros_and_not_errors()
    {
        var result = Pair.With("/loadCases/0/loads", "[{'at':{'x':1,'y':2,'z':30},'force':{'y':9}},{'at':{'x':1,'y':2,'z':30},'force':{'y':9},'reversible':true}]").Check();
        Assert.All(result.Checks.Where(row => row.Run?.Reversed == true), row => Assert.Equal(0, row.Demand));
    }
}
