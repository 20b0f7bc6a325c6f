using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Description;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class CheckFunctions(CheckJobs jobs, JobStore store, JobEndings endings, JobLinks links, ILogger<CheckFunctions> logger)
{
    private const string Collection = StorageNames.Checks;

    [Function(nameof(PostCheck))]
    [Operation("Check a design. 201 if the job has ended, and 202 while its analyses run", "Check", 201, 202, 400, 409, 413, 422, Body = "Design", MakesJob = true)]
    public Task<IResult> PostCheck(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks")] HttpRequest request,
        [DurableClient] DurableTaskClient durable) => JobReplies.StartAsync(logger, request, async id =>
    {
        var submission = await ReadDesignAsync(request);
        if (submission is not Accepted accepted)
        {
            return Reply.Of(((Refused)submission).Problem);
        }

        if (await jobs.SubmitAsync(id, accepted, durable) is not { } job)
        {
            return Reply.Of(Problems.Conflict with { Language = accepted.Design.Header.Language });
        }

        return (await DescribeAsync(request, job)).Located(job.Ending is null ? StatusCodes.Status202Accepted : StatusCodes.Status201Created, links.Of($"{Collection}/{id}", request));
    });

    [Function(nameof(GetCheck))]
    [Operation("Get a check job", "Check", 200, 404)]
    public Task<IResult> GetCheck([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}")] HttpRequest request, string id) =>
        WithJobAsync(id, job => DescribeAsync(request, job));

    [Function(nameof(CancelCheck))]
    [Operation("Cancel a check job. One that has ended stays as it is", "Check", 200, 404)]
    public Task<IResult> CancelCheck([HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks/{id}/cancel")] HttpRequest request, string id) =>
        WithJobAsync(id, async job => await DescribeAsync(request, job.Ending is null ? await endings.CancelAsync(job) : job));

    [Function(nameof(GetCheckFile))]
    [Operation("Get a file that the job's links name", "*/*", 200, 404)]
    public Task<IResult> GetCheckFile([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}/{name}")] HttpRequest request, string id, string name) =>
        WithJobAsync(id, async job => job.Files.Contains(name) && await store.ReadAsync(job.Id, name) is { } blob
            ? new Reply(StatusCodes.Status200OK, blob.Details.ContentType, blob.Content).Named($"{job.Id}-{name}")
            : Reply.Of(Problems.NoSuchFile));

    internal static async Task<Submission> ReadDesignAsync(HttpRequest request) =>
        request.ContentLength > DesignReader.MaxBytes ? new Refused(Problem.TooLarge(), default) : await DesignReader.ReadAsync(request.Body, request.HttpContext.RequestAborted);

    private Task<IResult> WithJobAsync(string id, Func<Job, Task<Reply>> answer) =>
        Reply.GuardAsync(logger, async () => JobId.Parse(id) is { } valid && await store.FindAsync(valid) is { } job ? await answer(job) : Reply.Of(Problems.NoSuchJob), JobId.Parse(id));

    private async Task<Reply> DescribeAsync(HttpRequest request, Job job)
    {
        var result = await store.ReadResultAsync(job);
        var progress = job.Ending is null ? await store.ReadProgressAsync(job.Id) : 1;
        return JobReplies.Describe(job, links.Of($"{Collection}/{job.Id}", request), progress, json => json.WriteIfGiven("result", result is { } bytes ? JsonElement.Parse(bytes.Span) : null));
    }
}
