using System.Text;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Export;
using BracketFunctions.Reports;
using BracketFunctions.Studies;
using static BracketFunctions.Tests.Fem.Models;

namespace BracketFunctions.Tests.Studies;

/// <summary>The solid models of uneven bearing.</summary>
public class ShearStudyTests(ITestOutputHelper output)
{
    private const string TopEarly = "'offsets':[{'x':0,'y':5},{'x':0,'y':0},{'x':0,'y':0}]";

    public static TheoryData<string> Cases => Repository.Names("tests/Cases/Bearing");

    public static TheoryData<string> Threads => [.. ScrewThread.All.Select(thread => thread.Name)];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_published_column_is_matched_on_the_coarse_mesh(string name) => Match(name, "coarse");

    [Theory(Explicit = true)]
    [MemberData(nameof(Cases))]
    public void The_published_column_is_matched(string name) => Match(name, "standard");

    [Fact]
    public void Curves_and_solid_agree() => CompareMethods("M48", "coarse");

    [Theory(Explicit = true)]
    [InlineData("M30")]
    [InlineData("M48")]
    public void Curves_and_solid_agree_on_the_standard_mesh(string thread) => CompareMethods(thread, "standard");

    [Theory]
    [InlineData("M14")]
    [InlineData("M22")]
    public void A_small_anchor_reaches_20_mm(string thread) => Reaches(Designs.Three(thread));

    [Theory(Explicit = true)]
    [MemberData(nameof(Threads))]
    public void Every_anchor_reaches_20_mm(string thread) => Reaches(Designs.Three(thread, fields: "'mesh':'standard'"));

    [Theory(Explicit = true)]
    [InlineData("M14", 13, "'plateThickness':6")]
    [InlineData("M14", 0, "'plateThickness':100,'travel':30")]
    [InlineData("M30", 5, "'friction':0.8,'travel':30")]
    [InlineData("M30", 10, "'friction':0,'shearZone':1")]
    [InlineData("M30", 3, "'plateThickness':9,'shearZone':15")]
    [InlineData("M30", 10, "'anchorSteel':[{'plasticStrain':0,'stress':900},{'plasticStrain':0.1,'stress':1100}]")]
    [InlineData("M30", 10, "'otherSteel':[{'plasticStrain':0,'stress':450},{'plasticStrain':1,'stress':900}]")]
    [InlineData("M48", 40, "'travel':25")]
    [InlineData("M48", 5, "'plateThickness':16")]
    public void Unusual_joints_can_be_solved(string thread, double oversize, string fields) =>
        Reaches(Designs.Three(thread, fields: $"'mesh':'standard',{fields}").With("/holeOversize", $"{oversize}"));

    /// <summary>Within 10 % of the peak. The deck's C3D8 locks and reads high, so it is swapped for C3D8R, which like our brick does not.</summary>
    [Fact]
    public async Task CalculiX_gives_the_same_curve_on_the_exported_deck()
    {
        using var scratch = new Scratch();
        var ccx = Programs.Optional("ccx", "anchor");
        var study = Finish(Study.Begin(Designs.Three("M30", fields: "'mesh':'coarse','travel':6").Study()));
        File.WriteAllText(scratch["anchor.inp"], Encoding.UTF8.GetString(study.Export(StudyFile.Deck)).Replace("TYPE=C3D8", "TYPE=C3D8R", StringComparison.Ordinal));
        await ccx.RunAsync(scratch.Folder);

        var (ours, theirs) = (new ShearCurve(((ShearSolution)study.Conclude()).Steps), CalculixResults.Reactions(File.ReadAllText(scratch["anchor.dat"]), "ROOT1"));
        Assert.Equal(1, theirs[^1].LoadFactor);
        Assert.All(theirs, point => Near.Equal(point.Force.X / 500, ours.Resist(6 * point.LoadFactor, 0).Force, 0, 0.1 * ours.Peak));
    }

    [Fact]
    public void Neither_threads_nor_checkpoints_change_a_bit()
    {
        var input = Designs.Three("M30", fields: "'mesh':'coarse','travel':6").Study();
        var study = Study.Begin(input, new Workers(3));
        for (study.Advance(CancellationToken.None); !study.IsFinished; study.Advance(CancellationToken.None))
        {
            var checkpoint = new MemoryStream();
            study.Save(checkpoint);
            (study, checkpoint.Position) = (Study.Begin(input, new Workers(2)), 0);
            study.Restore(checkpoint);
        }

        Assert.Equal(JsonSerializer.Serialize(Finish(Study.Begin(input, Workers.One)).Conclude()), JsonSerializer.Serialize(study.Conclude()));
    }

    private static void Match(string name, string mesh)
    {
        var @case = Designs.Case($"Bearing/{name}");
        Expectations.Hold(@case, JsonNode.Parse(@case["design"]!.With("/analyses/0/mesh", $"'{mesh}'").Render(ResultFile.Json))!);
    }

    private static double ForceAt(Point[] curve, double slip) => Math.Max(1, Array.FindIndex(curve, point => point.X >= slip - 1e-9)) is var i
        ? double.Lerp(curve[i - 1].Y, curve[i].Y, (slip - curve[i - 1].X) / (curve[i].X - curve[i - 1].X))
        : 0;

    private void Reaches(JsonNode design)
    {
        var solution = (ShearSolution)Finish(Study.Begin(design.Study())).Conclude();
        var (steps, joint) = (solution.Steps, solution.Input.Joint);
        output.WriteLine($"{joint.Thread.Name}: peak {steps.Max(step => step.Anchors[0].Force):0.0} kN, at the end {steps[^1].Anchors[0]}, {solution.Effort}");
        Assert.Equal(solution.Input.Travel, steps[^1].Slip);
        Assert.All(steps.Zip(steps.Skip(1)), pair => Assert.True(pair.Second.Anchors[0].MeanStrain >= pair.First.Anchors[0].MeanStrain));

        // An upper bound: the whole section at the steel's highest stress.
        Assert.All(steps.Skip(1), step => Assert.InRange(step.Anchors[0].Force, 1e-3, joint.AnchorSteel[^1].Stress * joint.Thread.StressArea / 1000));
    }

    private void CompareMethods(string thread, string mesh)
    {
        var (curves, solid) = (Find("curves"), Find("solid"));
        foreach (var (name, quick, full) in new[] { ("even", curves.Even, solid.Even), ("uneven", curves.Uneven, solid.Uneven) })
        {
            var worst = quick.Curve.Concat(full.Curve).Max(point => Math.Abs(ForceAt(quick.Curve, point.X) - ForceAt(full.Curve, point.X))) / full.Final.Force;
            output.WriteLine($"{thread} {name}: within {worst:P1}; force {quick.Final.Force:0}, {full.Final.Force:0}; mean {quick.Final.MeanStrain:P1}, {full.Final.MeanStrain:P1}; peak {quick.Final.PeakStrain:P0}, {full.Final.PeakStrain:P0}");
            Assert.InRange(worst, 0, 0.1);
            Near.Equal(full.Final.MeanStrain, quick.Final.MeanStrain, 0.1);
        }

        BearingFindings Find(string method) => (BearingFindings)Designs.Three(thread, fields: $"'mesh':'{mesh}','method':'{method}',{TopEarly}").Check().Analyses[0].Findings;
    }
}
