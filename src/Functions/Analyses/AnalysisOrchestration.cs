using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using static BracketFunctions.Functions.Orchestrations;

namespace BracketFunctions.Functions.Analyses;

/// <param name="JobId">The name of the job's folder of blobs. Nothing larger passes through the orchestration.</param>
/// <param name="Count">Of the studies that its analyses need.</param>
internal sealed record AnalysisPlan(string JobId, int Count);

internal sealed record SliceRequest(string JobId, int Index);

/// <summary>Stored as numbers in orchestration histories, so they never change.</summary>
internal enum SliceOutcome
{
    Done = 0,
    More = 1,
    Busy = 2,
    JobEnded = 3,
}

/// <summary>
/// Fans a job's studies out, each as a chain of slices, and then has the result written. Running instances are replayed by later
/// versions, so a change to the order of these calls needs a new orchestrator under a new name.
/// </summary>
internal static class AnalysisOrchestration
{
    [Function(nameof(RunAnalyses))]
    public static async Task RunAnalyses([OrchestrationTrigger] TaskOrchestrationContext context, AnalysisPlan plan)
    {
        try
        {
            await Task.WhenAll(Enumerable.Range(0, plan.Count).Select(index => RunSlicesAsync(context, new SliceRequest(plan.JobId, index))));
            await context.CallActivityAsync(nameof(AnalysisActivities.FinishAnalyses), plan, Retried);
        }
        catch (TaskFailedException)
        {
            await context.CallActivityAsync(nameof(AnalysisActivities.AbandonAnalyses), plan, Retried);
        }
    }

    private static async Task RunSlicesAsync(TaskOrchestrationContext context, SliceRequest request)
    {
        for (var wait = 1; await context.CallActivityAsync<SliceOutcome>(nameof(AnalysisActivities.RunSlice), request, Retried) is var outcome and (SliceOutcome.More or SliceOutcome.Busy);)
        {
            // Waiting here, and not in the activity, leaves the instance's activity slots to other work.
            await (outcome == SliceOutcome.Busy ? context.CreateTimer(TimeSpan.FromSeconds(wait), CancellationToken.None) : Task.CompletedTask);
            wait = outcome == SliceOutcome.Busy ? Math.Min(wait + 1, LongestWaitSeconds) : 1;
        }
    }
}
