namespace BracketFunctions.Tests.Core;

public class NoticeTests
{
    [Theory]
    [InlineData("hole.unevenBearing", "/basePlate/holeOversize", "5.5")]
    [InlineData("edge.shearBreakout", "/concrete/edges/bottom", "300")]
    [InlineData("pullout.spacingAssumed", "/anchors/pulloutSpacing", "180")]
    [InlineData("model.notInEquilibrium", "/forceModel", "'uncoupled'")]
    [InlineData("loads.smallStandOff", "/loadCases/0/loads/0/at/z", "0.3")]
    [InlineData("lug.thin", "/lug", "{'length':600,'thickness':19,'grade':'SM400'}")]
    [InlineData("weld.underWasher", "/plates", "[{'from':{'x':160,'y':50},'to':{'x':160,'y':600},'thickness':22,'grade':'SM400','weld':{'type':'fillet','size':8}}]")]
    [InlineData("loads.reverseTogether", "/loadCases/0/loads", "[{'at':{'x':0,'y':0,'z':50},'force':{'z':1},'reversible':true},{'at':{'x':0,'y':0,'z':50},'force':{'z':2},'reversible':true}]")]
    public void One_change_brings_one_warning(string code, string place, string json) => Assert.Equal([code], Warnings(Designs.Seat().With(place, json)));

    [Theory]
    [InlineData("/basePlate", "{'width':600,'height':700,'thickness':25,'grade':'SM400','holeOversize':10,'gapFiller':'resin'}")]
    [InlineData("/concrete/edges/bottom", "400")]
    [InlineData("/anchors/pulloutSpacing", "170")]
    [InlineData("/forceModel", "'anchorGroup'")]
    public void A_harmless_change_brings_none(string place, string json) => Assert.Empty(Warnings(Designs.Seat().With(place, json)));

    [Fact]
    public void A_wide_hole_without_shear_does_not_warn() =>
        Assert.Empty(Warnings(Designs.Seat().With("/basePlate/holeOversize", "10").With("/loadCases/0/loads/0/force", "{'z':50}")));

    [Fact]
    public void A_yield_above_the_grade_warns() => Assert.Equal(
        ["rules.yieldAboveGrade"],
        Warnings(Designs.Seat().With("/anchors/grade", "'SD295'").With("/rules/overrides", "{'anchorTension':180,'anchorShear':100,'anchorYield':345}")));

    [Fact]
    public void What_is_not_checked_is_said()
    {
        var (bare, full) = (Designs.Example("restrainer").Check(), Designs.Example("seat-extension").Check());
        Assert.Superset(new HashSet<string> { "member", "weld", "basePlate.bending", "lug.outOfPlane", "device.rating", "edge.shearBreakout" }, bare.NotChecked.Select(n => n.Code).ToHashSet());
        Assert.Superset(new HashSet<string> { "member.buckling", "fatigue", "prying", "basePlate.compressedSide" }, full.NotChecked.Select(n => n.Code).ToHashSet());
        Assert.DoesNotContain(full.NotChecked, notice => full.Checks.Any(row => row.Kind.Id == notice.Code));
    }

    [Fact]
    public void Sides_without_an_edge_are_listed_as_an_assumption() =>
        Assert.EndsWith("left, right, bottom.", Designs.Seat().Check().Assumptions.Single(notice => notice.Code == "edges.none").Message.En);

    private static IEnumerable<string> Warnings(JsonNode design) => design.Check().Warnings.Select(warning => warning.Code);
}
