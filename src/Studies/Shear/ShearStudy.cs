using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Export;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Studies.Shear;

/// <summary>Pushes the plate along its anchors, and notes each one's force and strain after every increment.</summary>
internal sealed class ShearStudy(ShearModel shear, Workers workers) : Study(new StaticAnalysis(shear.Model, shear.Stepping(), workers))
{
    private List<ShearStep> steps = [new(0, new AnchorState[shear.Roots.Length])];

    public override void Advance(CancellationToken cancellation)
    {
        base.Advance(cancellation);
        if (Analysis.Increments == steps.Count)
        {
            steps.Add(new ShearStep(Analysis.LoadFactor * shear.Input.Travel, [.. shear.Roots.Select(StateOf)]));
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
        steps = JsonSerializer.Deserialize<List<ShearStep>>(checkpoint)!;
    }

    public override Solution Conclude() =>
        new ShearSolution(shear.Input, Effort, [.. steps], PlotOf(Model.Mesh.FacesWhere(p => Model.Mesh.IsZero(p.Y)), acrossAxis: 2, upAxis: 0, PlasticStrain));

    protected override byte[] Deck() => CalculixDeck.Write(
        Model,
        $"BracketFunctions {Engine.Version}: {shear.Roots.Length} x {shear.Input.Joint.Thread.Name} sheared in +{shear.Input.Joint.Oversize} holes, half model, N and mm",
        shear.Roots.Index().ToDictionary(root => $"ROOT{root.Index + 1}", root => root.Item),
        shear.Stepping(),
        loadFactor: 1);

    /// <summary>The model is half of the whole.</summary>
    private AnchorState StateOf(int[] root, int anchor)
    {
        var joint = shear.Input.Joint;
        var shank = Analysis.Structure.Solids.Where((_, brick) => Model.Mesh.Bricks[brick].Part == ShearMesher.Shank(anchor)).ToList();
        return new AnchorState(
            2 * root.Sum(node => Analysis.Structure.InternalForces[3 * node]) / 1000,
            2 * shank.Sum(solid => solid.PlasticVolume()) / (joint.Thread.StressArea * joint.Diameter),
            shank.Max(solid => Enumerable.Range(0, BrickShape.Points).Max(solid.PlasticStrainAt)));
    }
}
