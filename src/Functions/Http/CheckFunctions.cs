using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class CheckFunctions(CheckJobs jobs, JobStore store, JobEndings endings, ILogger<CheckFunctions> logger)
{
    public const string Collection = "checks";

    [Function(nameof(PostCheck))]
    public Task<IResult> PostCheck(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks")] HttpRequest request,
        [DurableClient] DurableTaskClient durable) => Reply.GuardAsync(logger, async () =>
    {
        if (JobReplies.NewId(request) is not { } id)
        {
            return Reply.Of(Problems.BadOperationId);
        }

        if (request.ContentLength > DesignReader.MaxBytes)
        {
            return Reply.Of(Problem.TooLarge());
        }

        var submission = await DesignReader.ReadAsync(request.Body, request.HttpContext.RequestAborted);
        if (submission is not Accepted accepted)
        {
            return Reply.Of(((Refused)submission).Problem);
        }

        if (await jobs.SubmitAsync(id, accepted, durable) is not { } job)
        {
            return Reply.Of(Problems.Conflict with { Language = accepted.Design.Header.Language });
        }

        return (await DescribeAsync(request, job)).Located(job.Ending is null ? StatusCodes.Status202Accepted : StatusCodes.Status201Created, JobReplies.UrlOf(request, Collection, id));
    });

    [Function(nameof(GetCheck))]
    public Task<IResult> GetCheck([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}")] HttpRequest request, string id) =>
        WithJobAsync(id, job => DescribeAsync(request, job));

    /// <summary>A job that has ended stays as it is.</summary>
    [Function(nameof(CancelCheck))]
    public Task<IResult> CancelCheck([HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks/{id}/cancel")] HttpRequest request, string id) =>
        WithJobAsync(id, async job => await DescribeAsync(request, job.Ending is null ? await endings.CancelAsync(job) : job));

    [Function(nameof(GetCheckFile))]
    public Task<IResult> GetCheckFile([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}/{name}")] HttpRequest request, string id, string name) =>
        WithJobAsync(id, async job => job.Files.Contains(name) && await store.ReadAsync(job.Id, name) is { } blob
            ? new Reply(StatusCodes.Status200OK, blob.Details.ContentType, blob.Content).Named($"{job.Id}-{name}")
            : Reply.Of(Problems.NoSuchFile));

    private Task<IResult> WithJobAsync(string id, Func<Job, Task<Reply>> answer) =>
        Reply.GuardAsync(logger, async () => JobId.Parse(id) is { } valid && await store.FindAsync(valid) is { } job ? await answer(job) : Reply.Of(Problems.NoSuchJob));

    private async Task<Reply> DescribeAsync(HttpRequest request, Job job)
    {
        var result = job.Status == JobStatus.Succeeded ? await store.ReadAsync(job.Id, ResultFile.Json.Name) : null;
        var progress = job.Ending is null ? await store.ReadProgressAsync(job.Id) : 1;
        return JobReplies.Describe(job, JobReplies.UrlOf(request, Collection, job.Id), progress, json => json.WriteIfGiven("result", result is null ? null : JsonElement.Parse(result.Content)));
    }
}
