using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Queues;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Reports;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Jobs;

/// <summary>The life of a check, the same by HTTP and by queue. Every step is safe to repeat, also by several workers at once.</summary>
internal sealed class CheckJobs(JobStore store, RecoveryQueue recovery, TimeProvider clock, ILogger<CheckJobs> logger)
{
    /// <summary>Runs a submission to its end under an id. A refused one ends as a failed job.</summary>
    /// <returns>Null if the id belongs to other input.</returns>
    public async Task<Job?> SubmitAsync(JobId id, Submission submission)
    {
        // Sent before the first write, so that no crash can leave a job that nobody will come back to.
        var reminder = await recovery.RemindAsync(id);
        var job = await store.ClaimAsync(new Job(id, submission.InputSha256, clock.GetUtcNow()), submission.Input);
        var finished = job.InputSha256 == submission.InputSha256 ? await FinishAsync(job, submission) : null;
        await recovery.WithdrawAsync(reminder);
        return finished;
    }

    /// <summary>Finishes a job from its stored input, unless it has ended.</summary>
    /// <returns>False if there is no such job.</returns>
    public async Task<bool> RecoverAsync(JobId id)
    {
        var job = await store.FindAsync(id);
        if (job is { Ending: null })
        {
            logger.Recovering(id.Value);
            await FinishAsync(job, DesignReader.ReadStored((await store.ReadAsync(id, JobStore.InputFile))!.Content));
        }

        return job is not null;
    }

    /// <summary>Fails a job, if it exists and has not ended.</summary>
    public async Task FailAsync(JobId id, Problem problem)
    {
        if (await store.FindAsync(id) is { Ending: null } job)
        {
            await EndAsync(job, Failure(problem));
        }
    }

    private async Task<Job> FinishAsync(Job job, Submission submission) =>
        job.Ending is not null ? job : await EndAsync(job, submission is Refused refused ? Failure(refused.Problem) : await RunAsync(job, ((Accepted)submission).Design));

    private async Task<Ending> RunAsync(Job job, Design design)
    {
        List<(ResultFile File, byte[] Content)> files;
        try
        {
            var result = design.Check();
            files = [.. ResultFile.All.Select(file => (file, file.Render(result, job.InputSha256)))];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            // The calculation has no I/O, so trying again would only fail again.
            logger.JobBroke(job.Id.Value, failure);
            return Failure((failure is CalculationException known ? Problem.CalculationFailed(known) : Problems.Internal) with { Language = design.Header.Language });
        }

        var written = await Task.WhenAll(files.Select(made => store.AddFileAsync(job.Id, made.File.Name, made.File.ContentType, made.Content)));
        return written.Contains(false)
            ? Failure(Problems.EngineChanged with { Language = design.Header.Language })
            : new Ending(JobStatus.Succeeded, clock.GetUtcNow(), files.ConvertAll(made => made.File.Name), null);
    }

    private async Task<Job> EndAsync(Job job, Ending ending)
    {
        var ended = job with { Ending = await store.EndAsync(job.Id, ending) };
        logger.JobEnded(job.Id.Value, ended.Status);
        return ended;
    }

    private Ending Failure(Problem problem) => new(JobStatus.Failed, clock.GetUtcNow(), [], JsonElement.Parse(problem.ToJson()));
}
