using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Export;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;
using BracketFunctions.Studies.Panels;
using BracketFunctions.Studies.Shear;
using BracketFunctions.Studies.Washers;

namespace BracketFunctions.Studies;

/// <summary>A finite-element study, done an increment at a time so that its caller can show progress, save it or stop.</summary>
internal abstract class Study(StaticAnalysis analysis)
{
    public virtual bool IsFinished => Analysis.IsFinished;

    /// <summary>0 to 1.</summary>
    public double Progress => IsFinished ? 1 : Analysis.LoadFactor;

    protected StaticAnalysis Analysis { get; } = analysis;

    protected Effort Effort => new(Model.Mesh.Nodes.Count, Model.Mesh.Bricks.Count, Model.Equations, Analysis.Increments, Analysis.Iterations);

    protected Model Model => Analysis.Structure.Model;

    /// <summary>At the nodes, once it has finished, as is the next.</summary>
    protected double[] Mises => field ??= NodalResults.Nearest(Analysis.Structure, point => point.Stress.Mises);

    protected double[] PlasticStrain => field ??= NodalResults.Nearest(Analysis.Structure, point => point.PlasticStrain);

    public static Study Begin(StudyInput input, Workers? workers = null) => input switch
    {
        WasherInput washer => new WasherStudy(new WasherModel(washer), workers ?? Workers.All),
        ShearInput shear => new ShearStudy(new ShearModel(shear), workers ?? Workers.All),
        PanelInput panel => new PanelStudy(new PanelModel(panel), workers ?? Workers.All),
        _ => throw new ArgumentException($"No study is registered for the type {input.Type}.", nameof(input)),
    };

    /// <exception cref="CalculationException">It does not converge. There is then no solution.</exception>
    public virtual void Advance(CancellationToken cancellation)
    {
        try
        {
            Analysis.Advance(cancellation);
        }
        catch (ConvergenceException failure)
        {
            var percent = $"{failure.LoadFactor * 100:0.#}%";
            throw new CalculationException(new(
                $"解析は荷重の {percent} まで進みましたが、その先は収束しませんでした（増分 {Analysis.Increments} 回、反復 {Analysis.Iterations} 回）。",
                $"The analysis reached {percent} of its load and would not converge beyond it, after {Analysis.Increments} increments and {Analysis.Iterations} iterations."));
        }
    }

    /// <summary>Only while it is unfinished. A checkpoint is for the same input and the same engine version.</summary>
    public virtual void Save(Stream checkpoint) => Analysis.Save(checkpoint);

    public virtual void Restore(Stream checkpoint) => Analysis.Restore(checkpoint);

    /// <summary>Only once it has finished.</summary>
    public abstract Solution Conclude();

    /// <summary>Only once it has finished.</summary>
    public byte[] Export(StudyFile file) => file == StudyFile.Deck
        ? Deck()
        : VtuFile.Write(Model.Mesh, Analysis.Displacement, new Dictionary<string, double[]> { ["misesStress"] = Mises, ["plasticStrain"] = PlasticStrain });

    protected abstract byte[] Deck();

    /// <param name="values">One for each node of the mesh.</param>
    protected Plot PlotOf(List<Face> faces, int acrossAxis, int upAxis, double[] values)
    {
        var corners = faces.ConvertAll(Model.Mesh.NodesOf);
        var nodes = corners.SelectMany(face => face).Distinct().Order().ToArray();
        return new Plot(
            Array.ConvertAll(nodes, node =>
            {
                var (at, moved) = (Model.Mesh.Nodes[node], Vec3.At(Analysis.Displacement, node));
                return new PlotNode((float)at[acrossAxis], (float)at[upAxis], (float)moved[acrossAxis], (float)moved[upAxis], (float)values[node]);
            }),
            [.. corners.Select(face => Array.ConvertAll(face, node => Array.BinarySearch(nodes, node)))]);
    }
}
