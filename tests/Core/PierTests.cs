using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Piers;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>The guideline has no worked example. Figures are closed forms, or come from the separate program that gave tests/Cases.</summary>
public class PierTests
{
    public static TheoryData<int> Seeds => RandomDesigns.Seeds(40);

    [Theory]
    [InlineData("SS400", 235, 235.0, 294.4)]
    [InlineData("S35C", 305, 305.0, 382.4)]
    [InlineData("S45C", 345, 379.9, 543.1)]
    public void The_three_steels_harden_as_calculated(string grade, double yield, double atOne, double atThree)
    {
        var steel = BoltSteel.All.Single(steel => steel.Name == grade);
        Near.Printed(atOne, steel.Stress(0.01, yield, yield / 2e5).Value, 1);
        Near.Printed(atThree, steel.Stress(0.03, yield, yield / 2e5).Value, 1);
    }

    [Theory]
    [InlineData("pile", 0.0005, 12_536.3, 0.079)]
    [InlineData("pile", 0.004, 27_717.7, -1.366)]
    [InlineData("pile", 0.02, 36_046.5, -2.451)]
    [InlineData("double", 0.001, 26_901.9, 0.943)]
    [InlineData("double", 0.02, 51_459.7, 23.979)]
    [InlineData("single", 0.002, 40_937.8, 1.795)]
    [InlineData("single", 0.012, 47_573.9, 12.822)]
    public void The_moment_at_a_rotation_is_as_calculated(string model, double rotation, double moment, double uplift)
    {
        var state = new Anchorage(new PierTerms((PierDesign)Pier(model).Accepted().Design, Working.None), 1).At(rotation)!.Value;
        Near.Printed(moment, state.Moment / 1e6, 1);
        Near.Printed(uplift, state.Uplift, 3);
    }

    [Theory]
    [InlineData("pile", "none", "ultimate", "combinedYield", 1755.1, 35.53)]
    [InlineData("pile", "none", "yield", "boltYield", 1765.8, 35.76)]
    [InlineData("pile", "quickRepair", "ultimate", "boltStrain", 2600.6, 72.63)]
    [InlineData("pile", "longRepair", "ultimate", "boltStrain", 3167.2, 145.17)]
    [InlineData("double", "none", "ultimate", "combinedYield", 3905.2, 101.58)]
    [InlineData("double", "longRepair", "yield", "shaftYield", 3200, 62.70)]
    [InlineData("double", "longRepair", "ultimate", "shaftUltimate", 4600, 267.02)]
    [InlineData("single", "quickRepair", "noDamage", "combinedYield", 3813.9, 97.80)]
    [InlineData("single", "quickRepair", "ultimate", "concreteStrain", 4544.0, 281.60)]
    public void Each_point_has_its_event(string model, string damage, string point, string happening, double force, double displacement)
    {
        var found = Pier(model).With("/damage", $"'{damage}'").Values()[point]!;
        Assert.Equal(happening, (string?)found["event"]);
        Near.Printed(force, found["force"].Number(), 1);
        Near.Printed(displacement, found["displacement"].Number(), 2);
    }

    [Fact]
    public void With_no_damage_allowed_the_anchorage_must_outlast_the_shaft()
    {
        var design = Pier("double").With("/damage", "'none'");
        Near.Equal(4600 / 3905.2, design.Check().Row("pier.noDamage").Ratio, 1e-4);
        Assert.Equal(Verdict.Pass, design.With("/bolts/area", "9000").With("/concrete/fck", "40").Check().Verdict);
    }

    [Theory]
    [InlineData("/footingShear", "{'area':1e7,'allowable':1}", "footingShear", "pier.footingShear")]
    [InlineData("/anchorBeam", "{'lever':200,'sectionModulus':1e6,'yield':235}", "anchorBeam", "pier.anchorBeam")]
    [InlineData("/pier/displacementLimit", "90", "displacement", "pier.displacementLimit")]
    public void A_limit_is_checked_when_its_input_is_given_and_listed_when_not(string field, string input, string happening, string omission)
    {
        var (without, with) = (Pier("double"), Pier("double").With(field, input));
        Assert.Contains(omission, without.Check().NotChecked.Codes());
        Assert.DoesNotContain(omission, with.Check().NotChecked.Codes());
        Assert.Equal(happening, (string?)with.Values()["ultimate"]!["event"]);
        var limit = with.Values()["limits"]!.AsArray().Single(limit => (string?)limit!["event"] == happening)!;
        Near.Equal(limit["limit"].Number(), limit["value"].Number());
    }

    /// <summary>Two rows, no axial load, elastic: each bolt carries M/(n·2y), so the beam yields at H = σ·W/e · n·2y/l, and the footing at τ·A · 2y/l.</summary>
    [Theory]
    [InlineData("/anchorBeam", "{'lever':200,'sectionModulus':5e5,'yield':235}", 235 * 5e5 / 200 * 6 * 0.26 / 1000)]
    [InlineData("/footingShear", "{'area':4e6,'allowable':0.9}", 0.9 * 4e6 * 0.26 / 1000)]
    public void The_added_formulas_give_their_closed_forms(string field, string input, double force) => Near.Equal(
        force, Pier("pile").With("/pier/axialLoad", "0").With("/bolts/rows", "[{'y':-1300,'count':6},{'y':1300,'count':6}]").With(field, input).Values()["ultimate"]!["force"].Number());

    [Fact]
    public void Each_demand_is_held_against_its_point()
    {
        var result = Pier("pile").With("/demand", "{'force':2700,'displacement':60,'level1Force':1000,'residual':{'displacement':40,'limit':100}}").Check();
        Assert.Equal(["pier.level1", "pier.force", "pier.displacement", "pier.residual"], result.Checks.Select(row => row.Kind.Id));
        Assert.All(result.Checks.Zip([1000 / 1755.1, 2700 / 2600.6, 60 / 72.63, 0.4]), pair => Near.Equal(pair.Second, pair.First.Ratio, 1e-4));
    }

    [Fact]
    public void A_threaded_bolt_has_its_equivalent_area_and_is_stressed_at_the_thread()
    {
        var threaded = Pier("pile").With("/bolts/area", null).With("/bolts/segments", "[{'length':2000,'area':5000},{'length':500,'area':4000}]").Values();
        var plain = Pier("pile").With("/bolts/area", $"{2500 / 0.525}").Values();
        Near.Equal(2500 / 0.525, threaded["boltArea"].Number());
        Near.Equal(plain["yield"]!["force"].Number(), threaded["yield"]!["force"].Number());
        Assert.InRange(threaded["noDamage"]!["force"].Number() / plain["noDamage"]!["force"].Number(), 0.6, 0.9);
    }

    [Fact]
    public void Lopsided_bolts_are_checked_in_both_senses()
    {
        var design = Pier("single").With("/demand", "{'force':3500}");
        var (strongSide, weakSide) = (design.With("/bolts/rows/0/count", "1").Check(), design.With("/bolts/rows/5/count", "1").Check());
        Assert.Equal([(false, true), (true, false)], strongSide.Checks.Select(row => (row.Run!.Reversed, row.Passes)));
        Near.Equal(weakSide.Checks[0].Ratio, strongSide.Checks[1].Ratio);
    }

    [Fact]
    public void Past_a_peak_the_force_falls_and_a_yielded_shaft_unloads_elastically()
    {
        var design = Pier("double").With("/damage", "'longRepair'").With("/bolts/grade", "'SS400'").With("/bolts/area", "2500").With("/concrete/fck", "80")
            .With("/pier/height", "20000").With("/pier/yieldForce", "800").With("/pier/curve", "[{'force':800,'displacement':40},{'force':4000,'displacement':840}]");
        var path = new PierCalculation((PierDesign)design.Accepted().Design, Working.None).Runs[0].Pushover.Path;
        var falling = path.Where(state => state.Force < 0.99 * state.PeakForce).ToList();
        Assert.NotEmpty(falling);
        Assert.All(falling, state => Near.Equal(800.0 / 40, (state.PeakForce - state.Force) / (state.PeakDeflection - state.Deflection), 1e-6));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_step_is_in_equilibrium_and_no_limit_is_passed_before_the_ultimate_point(int seed)
    {
        var random = new Random(seed);
        var design = (PierDesign)Pier(random.GetItems(["pile", "double", "single"], 1)[0]).With("/damage", $"'{random.GetItems(["none", "quickRepair", "longRepair"], 1)[0]}'")
            .With("/bolts/grade", $"'{BoltSteel.All[seed % 3].Name}'").With("/bolts/area", $"{random.Next(2500, 12_000)}").With("/bolts/rows/0/count", $"{random.Next(3, 9)}")
            .With("/pier/axialLoad", $"{random.Next(0, 7000)}").With("/pier/height", $"{random.Next(4000, 40_000)}").Accepted().Design;
        foreach (var pushover in new PierCalculation(design, Working.None).Runs.Select(run => run.Pushover))
        {
            Assert.All(pushover.Path, state => Near.Equal(state.Base.Moment / 1000, state.Force * design.Pier.Height + design.Pier.AxialLoad * state.Displacement, 1e-9, 1e-3));
            var before = pushover.Path.TakeWhile(state => state != pushover.First(Sets.Ultimate)!.State).ToList();
            Assert.DoesNotContain(pushover.Limits, limit => limit.Sets.HasFlag(Sets.Ultimate) && before.Exists(state => limit.Measure(state) > limit.Value * (1 + 1e-9)));
        }
    }

    private static JsonNode Pier(string model) => Designs.Case($"pier-{model}")["design"]!;
}
