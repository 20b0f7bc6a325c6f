using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.Azure.Functions.Worker;

namespace BracketFunctions.Functions.Analyses;

/// <summary>An activity that was running at a crash runs again, so each starts from what storage says.</summary>
internal sealed class AnalysisActivities(JobStore store, StudyStore studies, StudySlices slices, JobEndings endings, CheckJobs jobs)
{
    [Function(nameof(RunSlice))]
    public async Task<SliceOutcome> RunSlice([ActivityTrigger] SliceRequest request)
    {
        if (await OpenAsync(request.JobId) is not var (job, design))
        {
            return SliceOutcome.JobEnded;
        }

        using var trace = job.Resume(nameof(RunSlice));
        return await slices.RunAsync(job, design, request.Index);
    }

    [Function(nameof(FinishAnalyses))]
    public async Task FinishAnalyses([ActivityTrigger] AnalysisPlan plan)
    {
        if (await OpenAsync(plan.JobId) is not var (job, design))
        {
            return;
        }

        using var trace = job.Resume(nameof(FinishAnalyses));
        var studyPlan = new StudyPlan(design.Check());
        var inputs = studyPlan.Studies.Select(study => study.Input).ToList();
        if ((await Task.WhenAll(inputs.Select(studies.IsDoneAsync))).Contains(false))
        {
            // They were done under the engine version before this one.
            await endings.FailAsync(job, Problems.EngineChanged with { Language = design.Header.Language });
            return;
        }

        var solutions = await Task.WhenAll(inputs.Select(studies.ReadSolutionAsync));
        var files = await Task.WhenAll(studyPlan.Studies.SelectMany(study => StudyFile.All.Select(file => studies.ReadFileAsync(study, file))));
        await endings.SucceedAsync(job, design, () => studyPlan.Conclude(solutions), files);
    }

    [Function(nameof(AbandonAnalyses))]
    public Task AbandonAnalyses([ActivityTrigger] AnalysisPlan plan) => jobs.FailAsync(JobId.Parse(plan.JobId)!, Problems.Internal);

    /// <returns>Null if the job has ended, or is gone.</returns>
    private async Task<(Job, Core.Design)?> OpenAsync(string jobId) =>
        await endings.UnlessEndedAsync(await store.FindAsync(JobId.Parse(jobId)!)) is { } job ? (job, ((Accepted)await store.ReadInputAsync(job.Id)).Design) : null;
}
