using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

public class StiffenerTests
{
    private const double KnPerKgf = 9.80665e-3;

    private static readonly JsonNode StandIn = Designs.Example("stiffener-bolts");

    /// <summary>The paper's 11,340 kgf on the first bolt, against its 14,400. The bolt that it names, F8T, is allowed 11,700.</summary>
    [Theory]
    [InlineData("F10T", 14_400, 0.788)]
    [InlineData("F8T", 11_700, 0.969)]
    public void The_published_bolt_check_is_reproduced(string grade, double allowable, double ratio)
    {
        var peak = 11_340 * KnPerKgf * 1000 / (115 - 115.0 * 115 / 800);
        var row = StandIn.With("/bolts/grade", $"'{grade}'").With("/shearFlow/peakNPerMm", $"{peak}").Check().Row("bolt.slip");
        Near.Equal(allowable * KnPerKgf, row.Limit);
        Near.Printed(ratio, row.Ratio, 3);
    }

    /// <summary>An independent calculation: 8,955.1 cm⁴, 375.28 cm³, and a third of the flow when three stiffeners share the load.</summary>
    [Fact]
    public void The_section_is_as_calculated_and_sharing_is_a_loosening()
    {
        var (alone, shared) = (StandIn.Values()["simple"]!, StandIn.With("/stiffeners/sharing", "3"));
        Near.Printed(8955.1, alone["inertia"].Number() / 1e4, 1);
        Near.Printed(375.28, alone["firstMoment"].Number() / 1e3, 2);
        Near.Equal(alone["shearFlowNPerMm"].Number() / 3, shared.Values()["simple"]!["shearFlowNPerMm"].Number());
        Assert.Equal(["rules.loosened"], shared.Check().Warnings.Codes());
    }

    [Theory]
    [InlineData(40, 150, 400)]
    [InlineData(10, 140, 1400)]
    [InlineData(40, 150, 60)]
    [InlineData(60, 75, 700)]
    public void The_bolts_take_the_whole_triangle_and_the_worst_is_checked(double end, double pitch, double length)
    {
        var design = StandIn.With("/bolts/endDistance", $"{end}").With("/bolts/pitch", $"{pitch}").With("/shearFlow", $"{{'peakNPerMm':3000,'length':{length}}}");
        var forces = design.Values()["boltForces"]!.AsArray().Select(force => force.Number()).ToList();
        Near.Equal(3 * length / 2, forces.Sum());
        Assert.Equal(forces.Max(), design.Check().Row("bolt.slip").Demand);
    }

    [Fact]
    public void Without_a_triangle_the_simple_method_is_checked_and_the_peak_is_not()
    {
        var result = StandIn.With("/shearFlow", null).Check();
        Near.Equal(371.748 * 0.15, result.Row("bolt.slip").Demand, 1e-5);
        Assert.Contains("bolt.endPeak", result.NotChecked.Codes());
        Assert.Equal(result.Row("bolt.slip").Demand, StandIn.With("/shearFlow/peakNPerMm", "10").Check().Row("bolt.slip").Demand);
    }

    [Theory]
    [InlineData("bolt.pitch", "/bolts/pitch", "151")]
    [InlineData("bolt.endDistance", "/bolts/endDistance", "39")]
    [InlineData("bolt.slip", "/bolts/faces", "1")]
    public void One_step_past_a_limit_fails(string id, string field, string value)
    {
        var result = StandIn.With(field, value).Check();
        Assert.Equal((Verdict.Fail, id), (result.Verdict, result.Governing!.Kind.Id));
    }

    [Fact]
    public void Another_size_takes_its_own_allowable_and_says_what_is_still_that_of_M22()
    {
        var result = StandIn.With("/bolts/size", "'M24'").With("/bolts/allowablePerFace", "55").Check();
        Near.Equal(1.5 * 2 * 55, result.Row("bolt.slip").Limit);
        Assert.Equal(["stiffener.otherSize", "rules.loosened"], result.Warnings.Codes());
    }
}
