using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected values are those printed in the WG report 4-3. docs/verification.md says why the others differ.</summary>
public class PublishedExampleTests
{
    private static readonly CheckResult RestrainerAsPrinted = Designs.Case("restrainer-as-printed")["design"]!.Check();

    [Fact]
    public void The_restrainer_gives_every_printed_anchor_force()
    {
        double[] newtons = [272575, 213765, 195977, 178189, 147713, 2733, -52480, -70268, -88055, -107350];
        Assert.All(newtons.Zip(RestrainerAsPrinted.Runs[0].Anchors), pair => Near.Equal(pair.First, pair.Second.Tension * 1000, 0, floor: 1));
    }

    [Theory]
    [InlineData("anchor.tension", 333.8)]
    [InlineData("anchor.shear", 69.2)]
    [InlineData("anchor.combined", 1.1)]
    [InlineData("pullout.single", 0.7)]
    [InlineData("lug.normal", 89.3)]
    [InlineData("lug.shear", 16.8)]
    public void The_restrainer_gives_its_printed_stresses(string check, double printed) => Near.Printed(printed, RestrainerAsPrinted.Row(check).Demand, 1);

    [Fact]
    public void The_restrainer_fails_the_checks_that_the_report_leaves_out() =>
        Assert.Equal(["concrete.bearing", "bond.concrete", "pullout.single"], Designs.Example("restrainer").Check().Checks.Where(row => !row.Passes).Select(row => row.Kind.Id));

    [Fact]
    public void The_shear_key_gives_its_printed_components_torsion_and_area()
    {
        var result = Designs.Example("shear-key").Check();
        var (along, across) = (result.Runs[0], result.Runs[2]);
        Near.Printed(737.237, along.Force.Z, 3);
        Near.Printed(516, along.Force.X, 0);
        Near.Printed(360.4269, across.Force.X, 4);
        Near.Printed(252, -across.Force.Z, 0);
        Near.Printed(330.282104, along.Moment.X, 6);
        Near.Printed(231.266019, -along.Moment.Z, 6);
        Near.Printed(80.929, -along.Anchors[6].ShearY, 3);
        Near.Printed(572075, along.Anchors[0].Tension * 1000 / result.Row("pullout.single").Demand, 0);
        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    /// <summary>Column 3 of the section table, the only one that is neither stale nor short of a row in tension.</summary>
    [Fact]
    public void Bending_the_shear_key_sideways_gives_the_printed_section_stresses()
    {
        var result = Designs.Example("shear-key").With("/loadCases", "[{'id':'H2','loads':[{'at':{'x':650,'y':325,'z':0},'moment':{'y':-216.25614}}]}]").Check();
        Near.Printed(50.3, result.Row("anchor.tension").Demand, 1);
        Near.Printed(1.8, result.Row("concrete.bearing").Demand, 1);
    }
}
