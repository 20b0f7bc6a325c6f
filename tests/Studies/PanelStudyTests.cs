using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Export;
using BracketFunctions.Fem.Solving;
using BracketFunctions.Studies;
using BracketFunctions.Studies.Panels;
using static BracketFunctions.Tests.Fem.Models;

namespace BracketFunctions.Tests.Studies;

public class PanelStudyTests(ITestOutputHelper output)
{
    /// <summary>Closed form. Nearly straight, with almost nothing added to draw the load off centre, the net section squashes.</summary>
    [Fact]
    public void A_stocky_straight_panel_reaches_its_squash_load()
    {
        var design = Designs.Panel("'mesh':'coarse','overallDeflection':0.01,'localDeflection':0.01,'strainRatio':1.5").With("/panel/length", "500")
            .With("/addedFlange", "{'width':20,'thickness':3,'webHeight':0,'webThickness':0,'endGap':100}");
        var solution = Solve(design);
        output.WriteLine($"{solution.Peak().LoadRatio}");
        Near.Equal(1, solution.Peak().LoadRatio, 0.005);
        Near.Equal(solution.Steps[3].StrainRatio, solution.Steps[3].LoadRatio, 0.005);
    }

    [Fact]
    public void The_added_flange_is_in_equilibrium_and_carries_what_a_beam_would()
    {
        var input = (PanelInput)Designs.Panel("'mesh':'coarse','overallDeflection':0.01,'localDeflection':0.01,'strainRatio':1.5").Study();
        var (panel, study) = (new PanelModel(input), Study.Begin(input));
        var analysis = new StaticAnalysis(panel.Model, panel.Stepping(), Workers.All);
        analysis.Advance(CancellationToken.None);
        var solution = (PanelSolution)Finish(study).Conclude();
        var (step, added) = (solution.Steps[1], analysis.Structure.Solids.Where((_, brick) => panel.Model.Mesh.Bricks[brick].Part == PanelMesher.Added));

        // The stress at the Gauss points of the last slice, which the shear flow does not use.
        var byStress = -added.SelectMany(solid => Enumerable.Range(0, 8).Select(solid.ResultAt)).Where(point => point.At.X > panel.Sections[^2])
            .Sum(point => point.Stress.Xx * point.Volume) / (panel.Sections[^1] - panel.Sections[^2]) / 1000;
        Near.Equal(byStress, solution.ShearFlow(step).Sum(point => point.Flow) * PanelSolution.Interval / 1000, 0.002);

        // Plane sections, with the load 27.96 mm off the strengthened centroid: N = P·(Aadded/A − e·G/I). Shear lag in so short a panel adds a few per cent.
        var byBeam = step.LoadRatio * 13_420 * 0.353 * (3400.0 / 16_820 - 27.96 * 375_277 / 89.551e6);
        output.WriteLine($"{byStress} {byBeam} {solution.ShearFlow(step).Sum(point => point.Flow) * PanelSolution.Interval / 1000}");
        Near.Equal(byBeam, byStress, 0.05);
        Assert.All(solution.Rising().Skip(1), level => Assert.Equal(solution.ShearFlow(level).First(), solution.ShearFlow(level).MaxBy(point => point.Flow)));
    }

    [Fact]
    public Task CalculiX_gives_the_same_peak_on_the_exported_deck() => CompareAsync(Designs.Panel("'mesh':'coarse','strainRatio':1.8"));

    [Fact(Explicit = true)]
    public Task CalculiX_gives_the_same_peak_for_a_slender_panel() => CompareAsync(Designs.Panel("'mesh':'standard','strainRatio':1.5").With("/panel/thickness", "10"));

    [Fact(Explicit = true)]
    public void The_mesh_changes_the_findings_by_less_than_the_warning_allows()
    {
        var (coarse, standard, fine) = (Find("coarse"), Find("standard"), Find("fine"));
        Near.Equal(fine.Ratio, coarse.Ratio, 0.05);
        Near.Equal(fine.Ratio, standard.Ratio, 0.02);
        Near.Equal(fine.Peak, coarse.Peak, 0.01);

        (double Ratio, double Peak) Find(string mesh)
        {
            var result = Designs.Panel($"'mesh':'{mesh}'").Check();
            var findings = (PanelFindings)result.Analyses[0].Findings;
            output.WriteLine($"{mesh}: {findings.Weaker.Effort.Equations} {findings.Weaker.Peak().LoadRatio} {findings.Triangle} at {findings.WorstStep.LoadRatio}: {result.Row("bolt.slip").Demand}");
            return (result.Row("bolt.slip").Ratio, findings.Weaker.Peak().LoadRatio);
        }
    }

    [Fact]
    public void The_triangle_gives_the_worst_bolt_its_force_and_settles_the_peak_at_the_end()
    {
        var result = Designs.Panel().Check();
        var findings = (PanelFindings)result.Analyses[0].Findings;
        Assert.InRange(result.Row("bolt.slip").Demand / findings.LargestBoltForce(findings.Worst, findings.WorstStep), 1, 1.001);
        Near.Equal(findings.WorstStep.FlangeForces.Max(), findings.Triangle.Peak * findings.Triangle.Length / 2000, 0.01);
        Assert.Equal((Verdict.Fail, "1"), (result.Verdict, result.Governing!.Item));
        Assert.Equal(["stiffener.members"], result.NotChecked.Codes());
        Assert.All(findings.Solutions, solution => Assert.True(solution.Steps[^1].LoadRatio < 0.97 * solution.Peak().LoadRatio));

        var given = Designs.Example("stiffener-bolts").With("/shearFlow", $"{{'peakNPerMm':{findings.Triangle.Peak},'length':{findings.Triangle.Length}}}");
        Assert.Equal(given.Check().Row("bolt.slip").Demand, result.Row("bolt.slip").Demand);
    }

    [Theory]
    [InlineData("/panel/thickness", "9")]
    [InlineData("/panel/length", "5000")]
    [InlineData("/stiffeners/thickness", "8")]
    [InlineData("/addedFlange", "{'width':100,'thickness':12,'webHeight':0,'webThickness':0,'endGap':250}")]
    public void Other_proportions_are_carried_past_their_peak(string field, string value)
    {
        var solution = Solve(Designs.Panel().With(field, value));
        output.WriteLine(string.Join(" ", solution.Steps.Select(step => $"{step.LoadRatio:0.000}")));
        Assert.InRange(solution.Peak().LoadRatio, 0.3, 1.01);
        Assert.NotSame(solution.Peak(), solution.Steps[^1]);
    }

    [Fact]
    public void Neither_threads_nor_a_checkpoint_change_a_bit()
    {
        var input = Designs.Panel("'mesh':'coarse','strainRatio':1.5").Study();
        var (first, second, checkpoint) = (Study.Begin(input, new Workers(3)), Study.Begin(input, Workers.One), new MemoryStream());
        while (first.Progress < 0.8)
        {
            first.Advance(CancellationToken.None);
        }

        first.Save(checkpoint);
        checkpoint.Position = 0;
        second.Restore(checkpoint);
        Assert.Equal(JsonSerializer.Serialize(Finish(first).Conclude()), JsonSerializer.Serialize(Finish(second).Conclude()));
    }

    private static PanelSolution Solve(JsonNode design) => (PanelSolution)Finish(Study.Begin(design.Study())).Conclude();

    private async Task CompareAsync(JsonNode design)
    {
        using var scratch = new Scratch();
        var ccx = Programs.Optional("ccx", "panel");
        var study = Finish(Study.Begin(design.Study()));
        File.WriteAllBytes(scratch["panel.inp"], study.Export(StudyFile.Deck));
        await ccx.RunAsync(scratch.Folder);

        var (ours, theirs) = ((PanelSolution)study.Conclude(), CalculixResults.Reactions(File.ReadAllText(scratch["panel.dat"]), "MIDDLE"));
        var peak = theirs.Max(point => -point.Force.X) / (ours.Input.Panel.NetArea * ours.Input.Panel.Plate.Yield);
        output.WriteLine($"Ours {ours.Peak().LoadRatio}, CalculiX {peak}");
        Assert.Equal(1, theirs[^1].LoadFactor);
        Near.Equal(peak, ours.Peak().LoadRatio, 0.03);
    }
}
