using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Export;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Studies.Panels;

/// <summary>Shortens the panel, and notes its load and the force along the added flange after every increment.</summary>
internal sealed class PanelStudy(PanelModel panel, Workers workers) : Study(new StaticAnalysis(panel.Model, panel.Stepping(), workers))
{
    /// <summary>It ends once the load has fallen to this share of its peak.</summary>
    private const double Remaining = 0.9;

    /// <summary>The planes of nodes from the flange's end on.</summary>
    private readonly double[] sections = Array.FindAll(panel.Sections, x => x >= panel.Input.Panel.Flange.EndGap);
    private List<PanelStep> steps = [];

    public override bool IsFinished => base.IsFinished || (steps.Count > 0 && steps[^1].LoadRatio < Remaining * steps.Max(step => step.LoadRatio));

    public override void Advance(CancellationToken cancellation)
    {
        base.Advance(cancellation);
        if (Analysis.Increments > steps.Count)
        {
            var (load, strip) = (-panel.Middle.Sum(node => Analysis.Structure.InternalForces[3 * node]), panel.Input.Panel);
            steps.Add(new PanelStep(Analysis.LoadFactor * panel.Input.StrainRatio, load / (strip.NetArea * strip.Plate.Yield), FlangeForces()));
        }
    }

    public override void Save(Stream checkpoint)
    {
        base.Save(checkpoint);
        JsonSerializer.Serialize(checkpoint, steps);
    }

    public override void Restore(Stream checkpoint)
    {
        base.Restore(checkpoint);
        steps = JsonSerializer.Deserialize<List<PanelStep>>(checkpoint)!;
    }

    public override Solution Conclude() => new PanelSolution(
        panel.Input,
        Effort,
        [0, .. sections.Zip(sections.Skip(1), (from, to) => (from + to) / 2 - sections[0])],
        [new(0, 0, new double[sections.Length]), .. steps],
        PlotOf(panel.Side, acrossAxis: 0, upAxis: 2, Mises));

    protected override byte[] Deck() => CalculixDeck.Write(
        Model,
        $"BracketFunctions {Engine.Version}: one strip of a stiffened panel, half its length, N and mm",
        new Dictionary<string, int[]> { ["MIDDLE"] = panel.Middle },
        panel.Stepping(),
        Analysis.LoadFactor);

    /// <summary>Nothing at the free end, then each slice of bricks: the forces on its near face sum to its mean axial force.</summary>
    private double[] FlangeForces()
    {
        var forces = new double[sections.Length];
        foreach (var (brick, solid) in Model.Mesh.Bricks.Zip(Analysis.Structure.Solids).Where(pair => pair.First.Part == PanelMesher.Added))
        {
            var near = brick.Nodes.Min(node => Model.Mesh.Nodes[node].X);
            forces[Array.IndexOf(sections, near) + 1] += brick.Nodes.Select((node, corner) => Model.Mesh.Nodes[node].X == near ? solid.Force[3 * corner] : 0).Sum() / 1000;
        }

        return forces;
    }
}
