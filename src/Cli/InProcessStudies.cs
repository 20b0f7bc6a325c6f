using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Studies;

namespace BracketFunctions.Cli;

/// <summary>Runs a design's analyses one after another in this process, each on every core.</summary>
internal static class InProcessStudies
{
    /// <param name="export">Whether the files are wanted. The result names them either way, so that it is the same by every route.</param>
    /// <exception cref="CalculationException">One of them does not converge.</exception>
    public static (CheckResult Result, List<JobFile> Files) Run(CheckResult handChecks, bool export)
    {
        var (inputs, analyses, files) = (handChecks.Studies(), new List<AnalysisResult>(), new List<JobFile>());
        using var bar = new ProgressBar(new Text("解析", "Analysing").In(handChecks.Design.Header.Language));
        foreach (var (index, input) in inputs.Index())
        {
            bar.Show((double)index / inputs.Count);
            var study = Study.Begin(input);
            while (!study.IsFinished)
            {
                study.Advance(CancellationToken.None);
                bar.Show((index + study.Progress) / inputs.Count);
            }

            var exports = (export ? StudyFile.All : []).Select(file => Task.Run(() => new JobFile(file.NameFor(input, index), file.ContentType, study.Export(file)))).ToList();
            analyses.Add(new AnalysisResult(study.Conclude(), [.. StudyFile.All.Select(file => file.NameFor(input, index))]));
            files.AddRange(exports.Select(task => task.GetAwaiter().GetResult()));
        }

        return (handChecks.With(analyses), files);
    }
}
