using System.Diagnostics;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Analyses;
using BracketFunctions.Functions.Queues;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Reports;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Jobs;

/// <summary>The start of a check, the same by HTTP and by queue. Every step is safe to repeat, also by several workers at once.</summary>
internal sealed class CheckJobs(JobStore store, JobEndings endings, RecoveryQueue recovery, TimeProvider clock, ILogger<CheckJobs> logger) : IRecoverable
{
    /// <summary>Runs a submission to its end under an id, or hands it to an orchestration. A refused one ends as a failed job.</summary>
    /// <returns>Null if the id belongs to other input.</returns>
    public async Task<Job?> SubmitAsync(JobId id, Submission submission, DurableTaskClient durable)
    {
        // Sent before the first write, so that no crash can leave a job that nobody will come back to.
        var reminder = await recovery.RemindAsync(new Reminder(id.Value, 0));
        var job = await store.ClaimAsync(new Job(id, submission.InputSha256, clock.GetUtcNow()) { TraceParent = Activity.Current?.Id }, submission.Input);
        var advanced = job.InputSha256 == submission.InputSha256 ? await AdvanceAsync(job, submission, durable) : null;
        await recovery.WithdrawAsync(reminder);
        return advanced;
    }

    public async Task<bool> RecoverAsync(JobId id, DurableTaskClient durable)
    {
        var job = await store.FindAsync(id);
        if (await endings.UnlessEndedAsync(job) is not null)
        {
            using var trace = job!.Resume("recovery");
            logger.Recovering(id.Value);
            await AdvanceAsync(job!, await store.ReadInputAsync(id), durable);
        }

        return job is not null;
    }

    public async Task FailAsync(JobId id, Problem problem)
    {
        if (await endings.UnlessEndedAsync(await store.FindAsync(id)) is { } job)
        {
            await endings.FailAsync(job, problem);
        }
    }

    private async Task<Job> AdvanceAsync(Job job, Submission submission, DurableTaskClient durable)
    {
        if (await endings.UnlessEndedAsync(job) is null)
        {
            return job;
        }

        if (submission is not Accepted { Design: var design })
        {
            return await endings.FailAsync(job, ((Refused)submission).Problem);
        }

        if (design.Analyses.Count == 0)
        {
            return await endings.SucceedAsync(job, design, design.Check);
        }

        JobFile handChecks;
        int studies;
        try
        {
            var result = design.Check();
            (handChecks, studies) = (JobFile.Of(ResultFile.HandChecks, result, job.InputSha256), new StudyPlan(result).Studies.Count);
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return await endings.FailAsync(job, endings.Explain(job, design, failure));
        }

        await store.AddFileAsync(job.Id, handChecks);
        await Orchestrations.EnsureRunningAsync(durable, nameof(AnalysisOrchestration.RunAnalyses), $"check-{job.Id}", new AnalysisPlan(job.Id.Value, studies));

        // The orchestration ends the job, unless it fails itself, as it may in a long outage. This then starts it again.
        await recovery.RemindLaterAsync(new Reminder(job.Id.Value, 0));
        return job;
    }
}
