using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Core;

/// <summary>The method of curves, on a curve simple enough to work by hand: 100 kN/mm up to 100 kN, then level, with 2 % of strain for each further mm.</summary>
public class BearingTests
{
    private static readonly ShearStep[] Steps = [new(0, [default]), new(1, [new(100, 0, 0)]), new(20, [new(100, 0.38, 1)])];
    private static readonly Point[] Row = [new(0, 0), new(200, 0), new(400, 0)];

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(40);

    [Fact]
    public void In_a_column_one_anchor_works_alone_until_the_others_gaps_close()
    {
        var path = Tracer([new(0, 0), new(0, -200), new(0, -400)], new(0, -250)).Trace([new(0, 5), default, default]);
        Assert.Equal([0, 5, 5], path.Contacts.Select(slip => Math.Round(slip!.Value, 2)));
        Near.Equal(5.75, path.AtLoad!.Slip, 1e-5);
        Near.Equal(0.095, path.AtLoad.MeanStrain, 1e-4);
        Near.Equal(300, path.Capacity, 1e-5);
    }

    /// <summary>The plate pivots on the left anchor until the right one has crossed its 5 mm, when the middle has moved half as far.</summary>
    [Fact]
    public void A_row_turns_until_a_second_anchor_bears()
    {
        var path = Tracer(Row, new(0, -100)).Trace([new(0, 5), default, default]);
        Near.Equal(2.5, path.Contacts[2]!.Value, 0.01);
        Assert.All(path.Curve.Where(point => point.X < 2.49), point => Near.Equal(0, point.Y, 0, 0.01));
        Near.Equal(-5 / 400.0, path.AtLoad!.Rotation, 1e-3);
        Assert.Equal([50, 0, 50], path.AtLoad.Anchors.Select(anchor => Math.Round(anchor.Force, 2)));
    }

    /// <summary>Four anchors at 100·√2 from their centre, each at 100 kN.</summary>
    [Fact]
    public void Torsion_alone_is_carried_up_to_its_plastic_limit()
    {
        var tracer = Tracer([new(0, 0), new(200, 0), new(0, 200), new(200, 200)], default, torsion: 10);
        Near.Equal(4 * 100 * 0.1 * Math.Sqrt(2), 10 * tracer.Trace(new Point[4]).Capacity / tracer.Group.Load, 1e-5);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void With_no_play_and_no_yield_each_anchor_takes_its_share_by_hand(int seed)
    {
        var result = RandomDesigns.Bracket(seed).Accepted().Design.Check();
        var (run, bracket) = (result.Runs[0], (BracketFunctions.Core.Brackets.BracketDesign)result.Design);
        var group = new LoadedGroup([.. bracket.Anchors.Positions.Select(anchor => anchor.At)], new Point(run.Force.X, run.Force.Y), run.Moment.Z);
        var state = new PathTracer(group, new ShearCurve(Steps), 0, 20, load: 10).Trace(new Point[run.Anchors.Count]).AtLoad!;
        Assert.All(run.Anchors.Index(), anchor =>
        {
            Near.Equal(double.Hypot(anchor.Item.ShearX, anchor.Item.ShearY), group.HandForce(anchor.Index), 1e-6);
            Near.Equal(group.HandForce(anchor.Index) * 10 / group.Load, state.Anchors[anchor.Index].Force, 1e-3, 1e-3);
        });
    }

    [Fact]
    public void The_search_finds_that_a_plate_cannot_turn_away_from_the_middle_anchor()
    {
        var (worst, _) = OffsetSearch.Run(Tracer(Row, new(0, -150)));
        Assert.Equal([-5, 5, -5], worst.Offsets.Select(offset => offset.Y));
        Near.Equal(0.02 * 9.25, worst.AtLoad!.MeanStrain, 1e-3);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void On_any_bracket_the_worst_offsets_are_no_better_than_centred_ones(int seed)
    {
        var findings = (BearingFindings)Conclude(RandomDesigns.Bracket(seed), "").Analyses[0].Findings;
        Assert.InRange(findings.Governing!.Designed.Capacity, 50, 1.001 * findings.Even.Capacity);
        Assert.True(findings.Uneven.AtLoad is null || findings.Uneven.AtLoad.MeanStrain >= 0.999 * findings.Even.AtLoad!.MeanStrain - 1e-6);
        Assert.All(findings.Loads.SelectMany(load => load.Fillers), filler => Assert.InRange(filler.Capacity, 0, 100.001 * findings.AnchorIds.Length));
    }

    [Fact]
    public void A_filler_takes_away_the_strain_that_an_empty_hole_causes()
    {
        var result = Conclude(Designs.Seat(), ",'strainLimit':0.01");
        var fillers = ((BearingFindings)result.Analyses[0].Findings).Loads.Single().Fillers;
        Assert.Equal([(GapFiller.None, 5), (GapFiller.Insert, 1), (GapFiller.Resin, 0)], fillers.Select(filler => (filler.Filler, filler.Play)));

        // 400 kN on eight anchors, with no play.
        Near.Equal(0.5, fillers[2].Worst.AtLoad!.Slip, 0.01);
        Assert.Equal(0, fillers[2].Worst.AtLoad!.MeanStrain);
        Assert.Equal((Verdict.Fail, "unevenBearing.strain"), (result.Verdict, result.Governing!.Kind.Id));
        Assert.Contains(result.Warnings, warning => warning.Code == "unevenBearing.yields");
        Assert.Equal(Verdict.Pass, Conclude(Designs.Seat().With("/basePlate/gapFiller", "'resin'"), ",'strainLimit':0.01").Verdict);
    }

    [Fact]
    public void A_load_that_is_not_carried_fails_and_strain_with_no_limit_is_not_checked()
    {
        var design = Designs.Seat().With("/loadCases/0/loads/0/force/y", "-900");
        var result = Conclude(design, "");
        Assert.InRange(result.Row("unevenBearing.capacity").Ratio, 900 / 800.0 - 1e-6, 1.2);
        Assert.Contains(result.NotChecked, notice => notice.Code == "unevenBearing.strain");
        Assert.False((bool)JsonNode.Parse(ResultFile.Json.Render(result, ""))!["analyses"]![0]!["loadCases"]![0]!["fillers"]![0]!["carried"]!);
    }

    [Fact]
    public void An_offset_outside_its_hole_is_refused()
    {
        var fault = Designs.Three("M30", fields: "'offsets':[{'x':4,'y':4},{'x':0,'y':0},{'x':0,'y':0}]").Refusal().Errors.Single();
        Assert.Equal(("/analyses/0/offsets/0", "outsideHole"), (fault.Pointer, fault.Code));
    }

    [Fact]
    public void The_stored_form_keeps_every_field()
    {
        var design = Designs.Three("M30", "row", """
            'mesh':'fine','travel':12,'friction':0,'plateThickness':20,'shearZone':3,'strainLimit':0.3,'offsets':[{'x':1,'y':2},{'x':0,'y':0},{'x':0,'y':-5}],
            'anchorSteel':[{'plasticStrain':0,'stress':400}],'otherSteel':[{'plasticStrain':0,'stress':300},{'plasticStrain':1,'stress':500}]
            """);
        Assert.True(JsonNode.DeepEquals(design["analyses"], JsonNode.Parse(design.Accepted().Input.Span)!["analyses"]));
    }

    private static PathTracer Tracer(Point[] positions, Point shear, double torsion = 0) =>
        new LoadedGroup(positions, shear, torsion) is var group ? new PathTracer(group, new ShearCurve(Steps), clearance: 5, travel: 20, group.Load) : null!;

    private static CheckResult Conclude(JsonNode bracket, string fields)
    {
        var plan = new StudyPlan(bracket.With("/analyses", $"[{{'type':'unevenBearing'{fields}}}]").Accepted().Design.Check());
        return plan.Conclude([new ShearSolution((ShearInput)plan.Studies[0].Input, new Effort(0, 0, 0, 0, 0), Steps, new Plot([], []))]);
    }
}
