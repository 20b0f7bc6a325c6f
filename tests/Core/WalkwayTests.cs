using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

public class WalkwayTests
{
    private static readonly JsonNode Published = Designs.Case("walkway")["design"]!;

    /// <summary>JSCE Library 141, design example 1: 21 of its 28 values. The next two tests have the rest.</summary>
    [Theory]
    [InlineData("concreteStrength", 27.7, 1)]
    [InlineData("bodyStrength", 218, 0)]
    [InlineData("barStrength", 218, 0)]
    [InlineData("effectiveEmbedment", 60, 0)]
    [InlineData("clearDistance", 100, 0)]
    [InlineData("overlapArea", 976, 0)]
    [InlineData("coneArea", 14_348, 0)]
    [InlineData("deadLoadKnPerM", 1.0, 1)]
    [InlineData("liveLoadKnPerM", 2.22, 2)]
    [InlineData("moment", 2.69, 2)]
    [InlineData("neutralAxis", 97.1, 1)]
    [InlineData("steelArea", 774, 0)]
    [InlineData("bearingShear", 16.327, 3)]

    // The example carries rounded figures forward, which moves these by up to 0.1 %.
    [InlineData("concreteModulus", 26_850, null)]
    [InlineData("reaction", 6.44, null)]
    [InlineData("shear", 6.44, null)]
    [InlineData("anchorTension", 4.888, null)]
    [InlineData("anchorShear", 0.966, null)]
    [InlineData("steelTension", 19.174, null)]
    [InlineData("coneTension", 7.315, null)]
    [InlineData("steelShear", 11.070, null)]
    public void The_published_values_are_reproduced(string name, double printed, int? decimals) =>
        Near.Equal(printed, Published.Values()[name].Number(), decimals is null ? 0.001 : 0, decimals is { } places ? 0.5001 * Math.Pow(10, -places) : 0);

    [Fact]
    public void The_published_ratios_and_least_pitch_are_reproduced()
    {
        var result = Published.Check();
        Assert.All([("anchor.tension", 0.80), ("anchor.shear", 0.10), ("anchor.combined", 0.91)], row => Near.Printed(row.Item2, result.Row(row.Item1).Ratio, 2));
        Assert.Equal(100, result.Row("scope.pitch").Demand);
    }

    [Theory]
    [InlineData(1.0, 0, 1.00)]
    [InlineData(0, 3.5, 2.22)]
    [InlineData(1.0, 3.5, 3.22)]
    public void The_published_reactions_from_one_side_are_reproduced(double dead, double live, double printed) => Near.Printed(
        printed, Published.With("/walkway/spans", "[2000]").With("/walkway/deadLoadKnPerM", $"{dead}").With("/walkway/liveLoadKnPerM2", $"{live}").Values()["reaction"].Number(), 2);

    /// <summary>Before the correction, a pitch of 2·le = 120 had no group effect. It now ends at a clear distance of 120.</summary>
    [Fact]
    public void The_group_effect_goes_by_the_clear_distance()
    {
        Near.Equal(Math.PI * 60 * 80, Published.With("/anchors/pitch", "140").Values()["coneArea"].Number());
        Assert.InRange(Published.With("/anchors/pitch", "139").Values()["overlapArea"].Number(), 1, 50);
    }

    [Theory]
    [InlineData(30, null)]
    [InlineData(75, null)]
    [InlineData(120, 500.0)]
    [InlineData(120, 45.0)]
    [InlineData(50, 10.0)]
    public void The_cone_area_is_the_union_of_the_circles_less_the_holes(double pitch, double? edge)
    {
        var union = CircleUnion.Area([.. Enumerable.Range(0, 4).Select(i => new Circle(new Point(i * pitch, 0), 70))], Box.Everywhere with { MaxY = edge ?? double.PositiveInfinity });
        var design = Published.With("/anchors/pitch", $"{pitch}").With("/concrete/edgeDistance", edge is null ? null : $"{edge}");
        Near.Equal(union / 4 - Math.PI * 100, design.Values()["coneArea"].Number());
        Assert.Equal(edge < 70, design.Check().Warnings.Codes().Contains("walkway.nearEdge"));
    }

    [Fact]
    public void The_closed_form_is_the_brackets_cracked_section()
    {
        var values = Published.Values();
        var solver = new ContactSolver(new Box(-225, -280, 225, 40), [new(-180, 0), new(-60, 0), new(60, 0), new(180, 0)], 15 * 193.5);
        Near.Equal(solver.Solve(0, 0, values["moment"].Number() * 1e6).Compression / 4 * 1.8 / 1000, values["anchorTension"].Number());
    }

    /// <summary>Closed form: half of each span; and the design strength gives 15,641 N in bearing.</summary>
    [Fact]
    public void Unequal_spans_and_the_design_strength()
    {
        var values = Published.With("/walkway/spans", "[1500,3000]").With("/walkway/arms", "[100,400,700]").With("/bearingStrength", null).Values();
        Near.Equal(3.2225 * 2.25, values["reaction"].Number());
        Near.Equal(3.2225 * 2.25 * 0.4, values["moment"].Number());
        Near.Printed(15.641, values["bearingShear"].Number(), 3);
    }

    [Theory]
    [InlineData("scope.fck", "/concrete/fck", 18, 17.9)]
    [InlineData("scope.diameter", "/anchors/diameter", 8, 7.9)]
    [InlineData("scope.diameter", "/anchors/diameter", 25, 25.1)]
    [InlineData("scope.embedment", "/anchors/embedment", 30, 29.9)]
    [InlineData("scope.pitch", "/anchors/pitch", 100, 99.9)]
    public void A_limit_of_application_passes_on_it_and_fails_past_it(string id, string field, double on, double past)
    {
        var design = Published.With("/concrete/modulus", "22000");
        Assert.True(design.With(field, $"{on}").Check().Row(id).Passes);
        Assert.False(design.With(field, $"{past}").Check().Row(id).Passes);
        Assert.Equal(Verdict.Fail, design.With(field, $"{past}").Check().Verdict);
    }

    [Theory]
    [InlineData("consequence", 1, true)]
    [InlineData("consequence", 1.5, false)]
    [InlineData("longTerm", 1, true)]
    [InlineData("longTerm", 0.4, false)]
    public void Only_a_factor_that_lowers_a_ratio_is_called_loosened(string factor, double value, bool loosens)
    {
        var result = Published.With($"/factors/{factor}", $"{value}").Check();
        Assert.Equal((loosens, loosens), (result.Warnings.Codes().Contains("rules.loosened"), result.Row("anchor.combined").Ratio < Published.Check().Row("anchor.combined").Ratio));
    }

    [Theory]
    [InlineData(23.4, 22_000)]
    [InlineData(39, 28_000)]
    public void The_formula_for_the_modulus_holds_at_its_ends(double fck, double modulus) => Near.Equal(modulus, Published.With("/concrete/fck", $"{fck}").Values()["concreteModulus"].Number());
}
