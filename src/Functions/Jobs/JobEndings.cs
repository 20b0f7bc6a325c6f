using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Reports;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Jobs;

/// <summary>The ways in which a job ends. Whichever comes first stands, and the others then change nothing.</summary>
internal sealed class JobEndings(JobStore store, CheckAnnouncer announcer, TimeProvider clock, ILogger<JobEndings> logger)
{
    /// <summary>Calculates, stores the result and its reports, and ends the job; or fails it, if the calculation does.</summary>
    /// <param name="others">Files to store beside them.</param>
    public async Task<Job> SucceedAsync(Job job, Design design, Func<CheckResult> calculate, params IEnumerable<JobFile> others)
    {
        List<JobFile> files;
        try
        {
            files = [.. await DrawAsync(calculate(), job.InputSha256), .. others];
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            return await FailAsync(job, Explain(job, design, failure));
        }

        return (await Task.WhenAll(files.Select(file => store.AddFileAsync(job.Id, file)))).Contains(false)
            ? await FailAsync(job, Problems.EngineChanged with { Language = design.Header.Language })
            : await EndAsync(job with { FreshResult = files[0].Content }, JobStatus.Succeeded, files.ConvertAll(file => file.Name), null);
    }

    /// <summary>For a failure in a calculation, which has no I/O, so that trying again would only fail again.</summary>
    public Problem Explain(Job job, Design design, Exception failure)
    {
        logger.JobBroke(job.Id.Value, failure);
        return (failure is CalculationException known ? Problem.CalculationFailed(known) : Problems.Internal) with { Language = design.Header.Language };
    }

    public async Task<Job> FailAsync(Job job, Problem problem) => await EndAsync(job, JobStatus.Failed, await KeptAsync(job), JsonElement.Parse(problem.ToJson()));

    /// <summary>The ending itself is the marker that running analyses watch for.</summary>
    public async Task<Job> CancelAsync(Job job) => await EndAsync(job, JobStatus.Canceled, await KeptAsync(job), null);

    /// <summary>For whoever finds that a job has ended, since the worker that ended it may have crashed before it told anyone.</summary>
    /// <returns>The job, if it exists and is still running.</returns>
    public async Task<Job?> UnlessEndedAsync(Job? job)
    {
        await (job?.Ending is null ? Task.CompletedTask : announcer.EnsureAsync(job));
        return job?.Ending is null ? job : null;
    }

    private static Task<List<JobFile>> DrawAsync(CheckResult result, string inputSha256) =>
        CoreGate.Reports.RunAsync(() => Task.FromResult(ResultFile.For(result.Design).Select(file => JobFile.Of(file, result, inputSha256)).ToList()));

    private async Task<string[]> KeptAsync(Job job) => await store.ReadAsync(job.Id, ResultFile.HandChecks.Name) is null ? [] : [ResultFile.HandChecks.Name];

    private async Task<Job> EndAsync(Job job, JobStatus status, IReadOnlyList<string> files, JsonElement? error)
    {
        var ended = job with { Ending = await store.EndAsync(job.Id, new Ending(status, clock.GetUtcNow(), files, error)) };
        logger.JobEnded(job.Id.Value, ended.Status, job.TraceParent);
        await announcer.EnsureAsync(ended);
        return ended;
    }
}
