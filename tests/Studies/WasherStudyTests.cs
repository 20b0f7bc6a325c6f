using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Results;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Export;
using BracketFunctions.Reports;
using BracketFunctions.Studies;
using BracketFunctions.Studies.Washers;
using static BracketFunctions.Tests.Fem.Models;

namespace BracketFunctions.Tests.Studies;

public class WasherStudyTests
{
    /// <summary>A shank that does not harden, pulled far past its yield.</summary>
    internal static readonly JsonNode Collapsing = Designs.Washer("M48", 3, "'mesh':'coarse','eccentricity':0,'hardening':0,'stress':1000,'plateThickness':60,'rotationLimitRad':0.05");

    public static TheoryData<string> Cases => Repository.Names("tests/Cases/Studies");

    public static MatrixTheoryData<string, int, bool> EverySize => new(ScrewThread.All.Select(thread => thread.Name), [3, 5, 10], [false, true]);

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_standard_mesh_matches_the_reference(string name)
    {
        var @case = Designs.Case($"Studies/{name}");
        var result = JsonNode.Parse(@case["design"]!.Render(ResultFile.Json))!;
        Expectations.Hold(@case, result);

        // The WG report 3-2-3 finds yielding only in the model that is off centre.
        Assert.Equal(name.EndsWith("off5", StringComparison.Ordinal), result["warnings"]!.AsArray().Any(warning => (string?)warning!["code"] == "washer.yields"));
    }

    /// <summary>
    /// Within 5 % on the coarse mesh. Once the washer yields, CalculiX's brick is the stiffer there, since it does not smooth the
    /// change of volume; the measures that are local to the washer are then compared on the standard mesh, below.
    /// </summary>
    [Theory]
    [InlineData(60, true)]
    [InlineData(200, false)]
    public Task CalculiX_gives_the_same_answer_on_the_exported_deck(int stress, bool locally) => CompareWithCalculixAsync($"'mesh':'coarse','stress':{stress}", locally);

    [Fact(Explicit = true)]
    public Task CalculiX_agrees_on_a_yielding_washer_on_the_standard_mesh() => CompareWithCalculixAsync("'mesh':'standard'", locally: true);

    private static async Task CompareWithCalculixAsync(string fields, bool locally)
    {
        using var scratch = new Scratch();
        var ccx = Programs.Optional("ccx", "washer");
        ccx.Environment["OMP_NUM_THREADS"] = "2";
        var study = Finish(Study.Begin(InputOf(Designs.Washer("M20", 10, fields))));
        await File.WriteAllBytesAsync(scratch["washer.inp"], study.Export(StudyFile.Deck));
        await ccx.RunAsync(scratch.Folder);

        var (ours, printed) = ((WasherFindings)study.Conclude(), await File.ReadAllTextAsync(scratch["washer.dat"]));
        var (travel, corners) = (WasherModel.Sinking(CalculixResults.Displacements(printed, "NUT_TOP")), CalculixResults.Displacements(printed, "NUT_CORNERS"));
        Near.Equal(travel, ours.NutTravel, 0.05);
        if (locally)
        {
            Near.Equal(travel - WasherModel.Sinking(CalculixResults.Displacements(printed, "HOLE_EDGE")), ours.SeatClosure, 0.05);
            Near.Equal(Math.Abs(corners[1].Z - corners[0].Z) / (30 / double.CosPi(1.0 / 6)), ours.NutTilt, 0.05);
        }
    }

    [Fact]
    public void Neither_threads_nor_a_checkpoint_change_a_bit()
    {
        var input = InputOf(Designs.Washer("M20", 10));
        var (first, second, checkpoint) = (Study.Begin(input, new Workers(3)), Study.Begin(input, new Workers(2)), new MemoryStream());
        first.Advance(CancellationToken.None);
        first.Save(checkpoint);
        checkpoint.Position = 0;
        second.Restore(checkpoint);
        Assert.Equal(0.5, second.Progress);
        Assert.Equal(JsonSerializer.Serialize(Finish(Study.Begin(input, Workers.One)).Conclude()), JsonSerializer.Serialize(Finish(second).Conclude()));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(10)]
    public void An_unloaded_anchor_has_no_contact_force(int oversize)
    {
        var analysis = new WasherModel(InputOf(Designs.Washer("M20", oversize, "'mesh':'coarse','eccentricity':0")) with { Stress = 0 }).Model.Solve();
        Assert.NotEmpty(analysis.Structure.Patches);
        Assert.All(analysis.Structure.Patches, patch => Assert.Equal(0, patch.Thrust));
    }

    [Fact]
    public void A_washer_that_turns_too_far_stops_there_and_fails()
    {
        var result = Designs.Washer("M24", 10, "'mesh':'coarse','rotationLimitRad':0.002").Check();
        var findings = (WasherFindings)result.Analyses[0].Findings;
        Assert.Equal((Verdict.Fail, "washer.stability"), (result.Verdict, result.Governing!.Kind.Id));
        Assert.InRange(result.Governing.Ratio, 1, 1.05);
        Assert.InRange(findings.LoadFactor, 0.1, 0.9);
        Near.Equal(70.5 * findings.LoadFactor, findings.Reaction, 1e-4);
        Assert.Contains(result.Warnings, warning => warning.Code == "washer.stoppedEarly");
    }

    [Fact]
    public void A_stable_washer_does_not_rescue_a_failed_hand_check()
    {
        var result = Designs.Washer("M20", 10).Check();
        Assert.True(result.Row("washer.stability").Passes);
        Assert.Equal(Verdict.Fail, result.Verdict);
    }

    [Theory]
    [InlineData("M14", 13.9, "'plateWidth':51,'plateThickness':3,'nutHeight':3,'shankBelowPlate':3")]
    [InlineData("M14", 0, "'plateWidth':1000,'plateThickness':100,'nutHeight':100,'shankBelowPlate':200")]
    [InlineData("M48", 40, "'plateWidth':160")]
    [InlineData("M48", 40, "'plateThickness':3")]
    [InlineData("M22", 0.01, "'plateWidth':51,'friction':0.05,'stress':1")]
    public void Extreme_shapes_can_be_solved(string thread, double oversize, string fields)
    {
        var findings = (WasherFindings)Designs.Washer(thread, oversize, $"'mesh':'coarse',{fields}").Check().Analyses[0].Findings;
        Near.Equal(findings.Input.Pull * findings.LoadFactor, findings.Reaction, 1e-3);
    }

    [Fact]
    public void A_collapse_gives_no_number() => Assert.Contains("would not converge", Assert.Throws<CalculationException>(Collapsing.Check).Message);

    /// <summary>The stresses are those of tests/Cases: 245.9 in the shear key, and under the contact model 314.4 in the restrainer.</summary>
    [Theory]
    [InlineData("seat-extension", 200, 25)]
    [InlineData("shear-key", 245.937, 32)]
    [InlineData("restrainer", 314.373, 32)]
    public void A_bracket_lends_its_plate_and_its_highest_anchor_stress(string name, double stress, double thickness)
    {
        var input = InputOf(Designs.Case(name)["design"]!.With("/analyses", "[{'type':'washer'}]"));
        Near.Equal(stress, input.Stress, 1e-5);
        Assert.Equal((thickness, 2.5), (input.PlateThickness, input.Eccentricity));
    }

    [Fact]
    public void The_ParaView_file_holds_the_mesh_and_its_results()
    {
        var study = Finish(Study.Begin(InputOf(Designs.Washer("M20", 5))));
        var findings = (WasherFindings)study.Conclude();
        var arrays = XDocument.Load(new MemoryStream(study.Export(StudyFile.Results))).Descendants("DataArray").ToDictionary(array => (string)array.Attribute("Name")!, array =>
        {
            // A header of four 32-bit numbers takes 24 characters.
            var unpacked = new MemoryStream();
            new ZLibStream(new MemoryStream(Convert.FromBase64String(array.Value[24..])), CompressionMode.Decompress).CopyTo(unpacked);
            return unpacked.ToArray();
        });
        Assert.Equal(findings.Effort.Nodes - 1, MemoryMarshal.Cast<byte, int>(arrays["connectivity"]).ToArray().Max());
        Assert.Equal((findings.Effort.Elements, 24 * findings.Effort.Nodes), (arrays["types"].Length, arrays["displacement"].Length));
        Assert.InRange(MemoryMarshal.Cast<byte, double>(arrays["misesStress"]).ToArray().Max(), 100, findings.Bolt.PeakStress);
    }

    [Theory(Explicit = true)]
    [MemberData(nameof(EverySize))]
    public void Every_size_carries_its_load_or_fails_for_stability(string thread, int oversize, bool againstWall)
    {
        var result = Designs.Washer(thread, oversize, $"'eccentricity':{(againstWall ? oversize / 2.0 : 0)}").Check();
        var findings = (WasherFindings)result.Analyses[0].Findings;
        Near.Equal(findings.Input.Pull * findings.LoadFactor, findings.Reaction, 1e-3);
        Assert.True(findings.LoadFactor == 1 || !result.Row("washer.stability").Passes);
    }

    [Fact(Explicit = true)]
    public void Displacements_and_means_settle_as_the_mesh_is_refined()
    {
        var found = Array.ConvertAll(["coarse", "standard", "fine"], mesh => (WasherFindings)Designs.Washer("M20", 10, $"'mesh':'{mesh}'").Check().Analyses[0].Findings);
        Func<WasherFindings, double>[] measures = [f => f.NutTravel, f => f.SeatClosure, f => f.NutTilt];
        Assert.All(measures, measure => Assert.True(Math.Abs(measure(found[2]) - measure(found[1])) < Math.Abs(measure(found[1]) - measure(found[0]))));
        Near.Equal(found[2].Washer.MeanStress, found[1].Washer.MeanStress, 0.02);
    }

    private static WasherInput InputOf(JsonNode design) => (WasherInput)design.Study();
}
