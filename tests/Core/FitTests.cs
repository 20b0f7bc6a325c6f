using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>M30 anchors that protrude 100 mm, through a 32 mm plate. The expected values are the geometry of docs/site.md, worked in each test.</summary>
public class FitTests
{
    private static readonly JsonNode Bracket = Designs.Example("seat-extension").With("/anchors/protrusion", "100");

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(10);

    [Fact]
    public void One_tilted_anchor_needs_the_offset_of_its_tip() => Near.Equal(100 * Tan(2) + Ellipse(2), Needed(Tilted(Bracket, 0, 0, -2)));

    [Fact]
    public void Two_that_lean_apart_need_twice_that() => Near.Equal(200 * Tan(2) + Ellipse(2), Needed(Tilted(Tilted(Bracket, 0, -2, 0), 2, 2, 0)));

    [Fact]
    public void Anchors_that_all_lean_alike_need_only_their_offset_within_the_plate() =>
        Near.Equal(32 * Tan(3) + Ellipse(3), Needed(Enumerable.Range(0, 9).Aggregate(Bracket, (design, index) => Tilted(design, index, 3, 0))));

    [Fact]
    public void A_long_anchor_counts_only_as_far_as_the_plate_is_on_the_others() =>
        Near.Equal(132 * Tan(2) + Ellipse(2), Needed(Tilted(Bracket, 0, 2, 0).With("/anchors/positions/0/protrusion", "300")));

    [Theory]
    [InlineData(2, true, "pass")]
    [InlineData(4, false, "pass")]
    [InlineData(7, false, "fail")]
    [InlineData(15, false, "fail")]
    public void The_result_says_whether_it_fits_and_whether_the_washers_allow_the_oversize(double tilt, bool fits, string washers)
    {
        var design = Tilted(Bracket, 0, tilt, 0);
        var result = design.Check();
        Assert.Equal((fits, washers), (result.Verdict == Verdict.Pass, (string?)design.Values()["fitWashers"]));
        Assert.Equal(fits ? ["fit.tiltAssumed"] : ["fit.oversizeNeeded", "fit.tiltAssumed"], result.Warnings.Codes().Where(code => code.StartsWith("fit.", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(null, "protrusionRequired")]
    [InlineData("30", "protrusionTooShort")]
    public void A_tilt_needs_a_protrusion_through_the_plate(string? protrusion, string code) =>
        Assert.Equal(code, Assert.Single(Tilted(Bracket, 0, 1, 0).With("/anchors/protrusion", protrusion).Refusal().Errors).Code);

    [Fact]
    public void A_tilt_that_is_not_a_number_is_never_taken_as_square()
    {
        Assert.Equal("/anchors/positions/0/tiltDeg/x", Assert.Single(Bracket.With("/anchors/positions/0/tiltDeg", "{'x':null,'y':0}").Refusal().Errors).Pointer);
        var unmeasured = Bracket.With("/anchors/positions/0/tiltDeg", "{}").Check();
        Assert.DoesNotContain(unmeasured.Checks, row => row.Kind.Id == "fit.hole");
        Assert.Contains("fit.hole", unmeasured.NotChecked.Codes());
        Assert.DoesNotContain("fit.hole", Bracket.With("/anchors/positions/0/tiltDeg", "{'x':0}").Check().NotChecked.Codes());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_enclosing_circle_holds_every_point_and_no_centre_near_by_does_better(int seed)
    {
        var random = new Random(seed);
        var points = Enumerable.Range(0, 3 * seed).Select(_ => new Point(random.Next(-9, 20), random.Next(-5, 5))).ToList();
        var circle = EnclosingCircle.Of(points);
        Assert.All(points, point => Assert.True(point.DistanceTo(circle.Centre) <= circle.Radius));
        Assert.All(Enumerable.Range(0, 360), turn => Assert.True(points.Max((circle.Centre + new Point(Math.Cos(turn), Math.Sin(turn)) * 1e-3).DistanceTo) >= circle.Radius - 1e-9));
    }

    private static double Tan(double degrees) => double.TanPi(degrees / 180);

    private static double Ellipse(double degrees) => 30 / double.CosPi(degrees / 180) - 30;

    private static JsonNode Tilted(JsonNode design, int index, double x, double y) => design.With($"/anchors/positions/{index}/tiltDeg", $"{{'x':{x},'y':{y}}}");

    private static double Needed(JsonNode design) => design.Values()["fitOversize"].Number();
}
