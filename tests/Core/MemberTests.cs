using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected values are worked by hand, in the tests themselves, from the parallel-axis theorem and beam tables.</summary>
public class MemberTests
{
    private const string Groove = "{'type':'fullPenetration'}";
    private const string Fillet = "{'type':'fillet','size':10}";

    private static readonly string Flange = Plate(0, 690, 600, 690, Groove);

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(30);

    [Fact]
    public void A_T_section_is_worst_at_the_tip_of_its_web()
    {
        var result = Check([Flange, Plate(300, 80, 300, 680, Fillet)], "{'at':{'x':300,'y':700,'z':300},'force':{'y':-400}}");

        // Two areas of 12,000 at 690 and 380: the centroid is at 535.
        var inertia = 2 * 12_000.0 * 155 * 155 + 600 * 20.0 * 20 * 20 / 12 + 20 * 600.0 * 600 * 600 / 12;
        var (sigma, tau) = (120e6 * 455 / inertia, 400e3 / (12_000 + 120));
        Near.Equal(sigma, result.Row("member.normal").Demand);
        Near.Equal(tau, result.Row("member.shear").Demand);
        Near.Equal(Math.Pow(sigma / 140, 2) + Math.Pow(tau / 80, 2), result.Row("member.combined").Demand);
        Near.Equal(10 * double.Hypot(sigma, tau) / (10 / Math.Sqrt(2)), result.Row("weld.stress").Demand);
        Assert.Equal("2", result.Row("member.normal").Item);
    }

    [Fact]
    public void A_pi_section_carries_torsion_as_a_couple_in_its_webs()
    {
        var result = Check([Flange, Plate(200, 80, 200, 680, Groove), Plate(400, 80, 400, 680, Groove)], "{'at':{'x':350,'y':700,'z':300},'force':{'y':-400}}");

        // Sideways the flange has a stiffness of 12,000 at 690 and the webs one of 240 at 380, which puts the centre at ys.
        var ys = (12_000 * 690 + 240 * 380) / 12_240.0;
        var torsion = 24_000 * 100 * 100 + 12_000 * Math.Pow(690 - ys, 2) + 240 * (Math.Pow(ys - 380, 2) + 30_000) + 120 * 30_000;
        var turn = 20e6 / torsion;
        Near.Equal(double.Hypot(400e3 / 24_120 + turn * 100, 0.01 * turn * (ys - 80)), result.Row("member.shear").Demand);
        Assert.Equal("3", result.Row("member.shear").Item);

        var centroid = (690 + 2 * 380) / 3.0;
        var inertia = 12_000 * Math.Pow(690 - centroid, 2) + 400_000 + 24_000 * Math.Pow(centroid - 380, 2) + 2 * 360e6;
        Near.Equal(120e6 * (centroid - 80) / inertia, result.Row("member.normal").Demand);
    }

    [Fact]
    public void An_angle_bends_about_its_principal_axes()
    {
        var result = Check([Flange, Plate(10, 80, 10, 680, Groove)], "{'at':{'x':0,'y':0,'z':0},'moment':{'x':100}}");

        // The centroid is at (155, 535), and the web's tip has corners at (0, 80) and (20, 80).
        var (ix, iy, ixy) = (24_000.0 * 155 * 155 + 360.4e6, 24_000.0 * 145 * 145 + 360.4e6, 24_000.0 * 145 * 155);
        var atTip = 100e6 * (iy * -455 - ixy * -135) / (ix * iy - ixy * ixy);
        Near.Equal(-atTip, result.Row("member.normal").Demand);
        Assert.True(-atTip > 1.15 * 100e6 * 455 / ix, "Leaving out the product of inertia would be unsafe.");
    }

    [Fact]
    public void A_fillet_takes_the_weak_axis_moment_as_a_couple() =>
        Near.Equal(2e6 / 20 / 600 / (10 / Math.Sqrt(2)), Check([Plate(300, 80, 300, 680, Fillet)], "{'at':{'x':0,'y':0,'z':0},'moment':{'y':2}}").Row("weld.stress").Demand);

    [Fact]
    public void A_groove_weld_has_the_allowables_of_the_weaker_plate()
    {
        var design = Design([Plate(300, 80, 300, 680, Groove).Replace("SM400", "SM570", StringComparison.Ordinal)], "{'at':{'x':300,'y':380,'z':0},'force':{'y':120}}");
        var row = design.Check().Row("weld.stress");
        Near.Equal(10, row.Demand);
        Near.Equal(120, row.Limit);
    }

    /// <summary>Two anchors at (100, 350) and (500, 350), each pulled with 50 kN, on a 25 mm plate.</summary>
    [Theory]
    [InlineData("300 50 300 650", 190.0, 2 * (28 + 190))]
    [InlineData("300 320 300 380", 190.0, 2 * (30 + 20))]
    [InlineData("0 460 600 460, 0 140 600 140", 100.0 * 200 * 200 / (300 * 300), 100 + 128)]
    [InlineData("250 460 350 460", 180.27756377319946, 56)]
    public void The_base_plate_bends_as_its_best_strip(string plates, double leverArm, double width)
    {
        var sides = plates.Split(", ").Select(plate => Array.ConvertAll(plate.Split(' '), int.Parse)).Select(p => Plate(p[0], p[1], p[2], p[3], Groove));
        var result = Check([.. sides], "{'at':{'x':300,'y':350,'z':0},'force':{'z':100}}");
        Near.Equal(6 * 50e3 * leverArm / (width * 25 * 25), result.Row("basePlate.bending").Demand);
    }

    [Fact]
    public void Every_anchor_on_a_strip_loads_it()
    {
        var result = Check([Plate(580, 50, 580, 650, Groove)], "{'at':{'x':300,'y':350,'z':0},'force':{'z':100}}");
        Near.Equal(6 * 50e3 * (470 + 70) / (2 * (28 + 70) * 25.0 * 25), result.Row("basePlate.bending").Demand);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_stresses_in_any_section_balance_the_loads(int seed)
    {
        var design = (BracketDesign)RandomDesigns.Bracket(seed, withPlates: true).Accepted().Design;
        var calculation = new BracketCalculation(design, Working.None);
        var run = calculation.Run(design.Runs().First());
        var stressed = new MemberChecks(calculation.Terms).Stresses(run.Load, run.Allowables, Working.None);

        // Two Gauss points each way integrate a linear stress, and its moment, exactly.
        var forces = new List<(Point At, Point Shear, double Normal)>();
        foreach (var (slab, (_, _, normal, shear, _)) in design.Plates.Select(plate => plate.Footprint).Zip(stressed))
        {
            foreach (var (along, across) in new[] { (-1, -1), (-1, 1), (1, -1), (1, 1) }.Select(p => (p.Item1 / Math.Sqrt(3), p.Item2 / Math.Sqrt(3))))
            {
                var at = slab.From + (slab.To - slab.From) * ((1 + along) / 2) - calculation.Terms.Group.Centroid + slab.Along.Normal * (across * slab.Thickness / 2);
                var sideways = (shear.AcrossAtFrom.Value * (1 - along) + shear.AcrossAtTo.Value * (1 + along)) / 2;
                var weight = slab.Length * slab.Thickness / 4 / 1000;
                forces.Add((at, (slab.Along * shear.Along.Value + slab.Along.Normal * sideways) * weight, (normal.Middle.Value + normal.Along.Value * along + normal.Across.Value * across) * weight));
            }
        }

        var (force, moment) = (run.Forces().Force, run.Forces().Moment);
        Near.Equal(force.X, forces.Sum(f => f.Shear.X), floor: 1e-6);
        Near.Equal(force.Y, forces.Sum(f => f.Shear.Y), floor: 1e-6);
        Near.Equal(force.Z, forces.Sum(f => f.Normal), floor: 1e-6);
        Near.Equal(moment.X, forces.Sum(f => f.Normal * f.At.Y) / 1000, floor: 1e-6);
        Near.Equal(moment.Y, -forces.Sum(f => f.Normal * f.At.X) / 1000, floor: 1e-6);
        Near.Equal(moment.Z, forces.Sum(f => f.At.Cross(f.Shear)) / 1000, floor: 1e-6);
    }

    private static string Plate(int x1, int y1, int x2, int y2, string weld) =>
        $"{{'from':{{'x':{x1},'y':{y1}}},'to':{{'x':{x2},'y':{y2}}},'thickness':20,'grade':'SM400','weld':{weld}}}";

    private static JsonNode Design(string[] plates, string load) => Designs.Seat()
        .With("/anchors/positions", "[{'x':100,'y':350},{'x':500,'y':350}]").With("/plates", $"[{string.Join(',', plates)}]").With("/loadCases/0/loads/0", load);

    private static CheckResult Check(string[] plates, string load) => Design(plates, load).Check();
}
