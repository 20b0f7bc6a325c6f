using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>The paper gives neither d nor the strengths. These are fitted: d = 51 mm, σ = 10.1 and 16.9 kgf/cm², τb = 134 kgf/cm².</summary>
public class BondedTests
{
    private const double KnPerTonne = 9.80665;

    private static readonly JsonNode Fitted = Designs.Case("bonded-7d")["design"]!;

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(30);

    /// <summary>Maeno et al., table 1. Its first row has no unbonded length, and is reproduced from a start of 0.1d.</summary>
    [Theory]
    [InlineData(5, 0.1, 23.4, "cone", 35.1, "cone")]
    [InlineData(7, 2, 40.8, "cone", 54.7, "bond")]
    [InlineData(7.5, 2.5, 49.2, "cone", 54.7, "bond")]
    [InlineData(10, 5, 54.7, "bond", 54.7, "bond")]
    public void The_published_loads_and_modes_are_reproduced(double embedment, double unbonded, double lower, string lowerMode, double mean, string meanMode)
    {
        var values = Bar(embedment, unbonded).Values();
        Near.Printed(lower, values["lower"]!["capacity"].Number() / KnPerTonne, 1);
        Near.Printed(mean, values["mean"]!["capacity"].Number() / KnPerTonne, 1);
        Assert.Equal((lowerMode, meanMode), ((string?)values["lower"]!["mode"], (string?)values["mean"]!["mode"]));
    }

    /// <summary>An independent calculation, in tonnes.</summary>
    [Fact]
    public void The_stages_follow_one_another()
    {
        var stages = Bar(5, 0.1).Values()["lower"]!["stages"]!.AsArray();
        Assert.Equal(["cone", "cone", "cone", "bond"], stages.Select(stage => (string?)stage!["failure"]));
        Assert.All(stages.Zip([7.54, 12.95, 20.98, 23.42]), pair => Near.Printed(pair.Second, pair.First!["load"].Number() / KnPerTonne, 2));
    }

    /// <summary>Closed form: τb·π·d·(l − u) is 5.47 t, where the paper's condition 11 would allow a cone of 9.90 t.</summary>
    [Fact]
    public void A_bar_that_would_slip_gets_no_cone_from_its_tip()
    {
        var lower = Bar(3, 2.5).Values()["lower"]!;
        Near.Printed(5.47, lower["capacity"].Number() / KnPerTonne, 2);
        Assert.Equal("bond", (string?)lower["mode"]);
    }

    /// <summary>The expected capacity comes from trying 20,000 depths of cone in each stage, with no tangent formula.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_capacity_is_that_of_a_search_and_the_bound_lies_below_any_short_start(int seed)
    {
        var random = new Random(seed);
        var (l, bond) = (51 * (2 + 23 * random.NextDouble()), 0.5 + 25 * random.NextDouble());
        var design = Fitted.With("/embedment", $"{l}").With("/bondStrength", $"{bond}");
        var (u, most) = (1 + (l - 3) * Math.Pow(random.NextDouble(), 3), 0.0);
        var found = Capacity(u);
        while (u < l - 1e-6)
        {
            var (stress, depth) = Enumerable.Range(1, 20_000).Select(i => u + (l - u) * i / 20_000).Select(x => (0.99047 * x * (x + 51) / (51 * (x - u)), x)).Min();
            (most, u) = (Math.Max(most, Math.PI * 51 * (l - u) * Math.Min(stress, bond) / 1000), stress > bond ? l : depth);
        }

        Near.Equal(most, found, 0.005);
        Assert.All([1e-9, 1e-6, 1e-4], start => Assert.True(Capacity(0) <= Capacity(start) * (1 + 1e-6)));

        double Capacity(double unbonded) => design.With("/unbondedLength", $"{unbonded}").Values()["lower"]!["capacity"].Number();
    }

    [Fact]
    public void A_demand_is_held_against_the_lower_capacity_from_the_concretes_strength()
    {
        var design = Fitted.With("/coneStrength", null).With("/concrete/fck", "25").With("/tension", "130").With("/safetyFactor", "3");
        var (result, values) = (design.Check(), design.Values());
        Near.Equal(0.188 * 5, values["lower"]!["coneStrength"].Number());
        Near.Equal(0.313 * 5, values["mean"]!["coneStrength"].Number());
        Assert.Equal((390, values["lower"]!["capacity"].Number(), Verdict.Fail), (result.Row("bonded.capacity").Demand, result.Row("bonded.capacity").Limit, result.Verdict));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(10, 5)]
    [InlineData(20, 2, "bonded.outsideTests")]
    [InlineData(12, 7, "bonded.outsideTests")]
    [InlineData(5.5, 0.5, "bonded.shortUnbonded")]
    public void It_warns_outside_what_was_tested(double embedment, double unbonded, params string[] warnings) => Assert.Equal(warnings, Bar(embedment, unbonded).Check().Warnings.Codes());

    private static JsonNode Bar(double embedment, double unbonded) => Fitted.With("/embedment", $"{51 * embedment}").With("/unbondedLength", $"{51 * unbonded}");
}
