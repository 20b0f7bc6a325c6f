using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Studies;

namespace BracketFunctions.Cli;

/// <summary>Runs a design's studies one after another in this process, each once and on every core.</summary>
internal static class InProcessStudies
{
    /// <param name="export">Whether the files are wanted. The result names them either way, so that it is the same by every route.</param>
    /// <exception cref="CalculationException">One of them does not converge.</exception>
    public static (CheckResult Result, List<JobFile> Files) Run(CheckResult handChecks, bool export)
    {
        var (plan, solutions, files) = (new StudyPlan(handChecks), new Dictionary<string, Solution>(), new List<JobFile>());
        var distinct = plan.Studies.GroupBy(study => study.Input.Key()).ToList();
        using var bar = new ProgressBar(new Text("解析", "Analysing").In(handChecks.Design.Header.Language));
        foreach (var alike in distinct)
        {
            var study = Finish(alike.First().Input, progress => bar.Show((solutions.Count + progress) / distinct.Count));
            var exports = (export ? StudyFile.All : []).Select(file => Task.Run(() => (File: file, Content: study.Export(file)))).ToList();
            solutions[alike.Key] = study.Conclude();
            files.AddRange(exports.Select(task => task.GetAwaiter().GetResult()).SelectMany(made => alike.Select(named => new JobFile(named.NameOf(made.File), made.File.ContentType, made.Content))));
        }

        return (plan.Conclude([.. plan.Studies.Select(study => solutions[study.Input.Key()])]), files);
    }

    public static Study Finish(StudyInput input, Action<double> showProgress)
    {
        var study = Study.Begin(input);
        while (!study.IsFinished)
        {
            showProgress(study.Progress);
            study.Advance(CancellationToken.None);
        }

        return study;
    }
}
