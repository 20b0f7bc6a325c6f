using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Solving;
using BracketFunctions.Studies.Washers;

namespace BracketFunctions.Studies;

/// <summary>A file that lets anyone look at a study, or repeat it in another program.</summary>
internal sealed record StudyFile(string Extension, string ContentType)
{
    public static readonly StudyFile Results = new("vtu", "application/xml");
    public static readonly StudyFile Deck = new("inp", "text/plain");
    public static readonly IReadOnlyList<StudyFile> All = [Results, Deck];

    /// <param name="index">The analysis's place in the design's list, from 0.</param>
    public string NameFor(StudyInput input, int index) => $"{input.Type}-{index + 1}.{Extension}";
}

/// <summary>A finite-element study, done an increment at a time so that its caller can show progress, save it or stop.</summary>
internal abstract class Study(StaticAnalysis analysis)
{
    public bool IsFinished => Analysis.IsFinished;

    /// <summary>0 to 1.</summary>
    public double Progress => IsFinished ? 1 : Analysis.LoadFactor;

    protected StaticAnalysis Analysis { get; } = analysis;

    protected Effort Effort => new(Model.Mesh.Nodes.Count, Model.Mesh.Bricks.Count, Model.Equations, Analysis.Increments, Analysis.Iterations);

    protected Model Model => Analysis.Structure.Model;

    public static Study Begin(StudyInput input, Workers? workers = null) => input switch
    {
        WasherInput washer => new WasherStudy(new WasherModel(washer), workers ?? Workers.All),
        _ => throw new ArgumentException($"No study is registered for the type {input.Type}.", nameof(input)),
    };

    /// <exception cref="CalculationException">It does not converge. There are then no findings.</exception>
    public void Advance(CancellationToken cancellation)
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
    public void Save(Stream checkpoint) => Analysis.Save(checkpoint);

    public void Restore(Stream checkpoint) => Analysis.Restore(checkpoint);

    /// <summary>Only once it has finished.</summary>
    public abstract Findings Conclude();

    /// <summary>Only once it has finished.</summary>
    public abstract byte[] Export(StudyFile file);
}
