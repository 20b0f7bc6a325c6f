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
    public const string OperationIdHeader = "Operation-Id";
    public const string OperationLocationHeader = "Operation-Location";

    /// <summary>As in host.json.</summary>
    public const string RoutePrefix = "api";

    [Function(nameof(PostCheck))]
    public Task<IResult> PostCheck(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks")] HttpRequest request,
        [DurableClient] DurableTaskClient durable) => Reply.GuardAsync(logger, async () =>
    {
        if ((request.Headers.TryGetValue(OperationIdHeader, out var given) ? JobId.Parse(given) : JobId.New()) is not { } id)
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

        var url = UrlOf(request, id);
        var status = job.Ending is null ? StatusCodes.Status202Accepted : StatusCodes.Status201Created;
        return (await DescribeAsync(job, url, status)).With("Location", url).With(OperationLocationHeader, url);
    });

    [Function(nameof(GetCheck))]
    public Task<IResult> GetCheck([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}")] HttpRequest request, string id) =>
        Reply.GuardAsync(logger, async () =>
            await FindAsync(id) is { } job ? await DescribeAsync(job, UrlOf(request, job.Id), StatusCodes.Status200OK) : Reply.Of(Problems.NoSuchJob));

    /// <summary>A job that has ended stays as it is.</summary>
    [Function(nameof(CancelCheck))]
    public Task<IResult> CancelCheck([HttpTrigger(AuthorizationLevel.Function, "post", Route = "checks/{id}/cancel")] HttpRequest request, string id) =>
        Reply.GuardAsync(logger, async () => await FindAsync(id) is { } job
            ? await DescribeAsync(job.Ending is null ? await endings.CancelAsync(job) : job, UrlOf(request, job.Id), StatusCodes.Status200OK)
            : Reply.Of(Problems.NoSuchJob));

    [Function(nameof(GetCheckFile))]
    public Task<IResult> GetCheckFile([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks/{id}/{name}")] HttpRequest request, string id, string name) =>
        Reply.GuardAsync(logger, async () =>
        {
            if (await FindAsync(id) is not { } job)
            {
                return Reply.Of(Problems.NoSuchJob);
            }

            return job.Files.Contains(name) && await store.ReadAsync(job.Id, name) is { } blob
                ? new Reply(StatusCodes.Status200OK, blob.Details.ContentType, blob.Content).With("Content-Disposition", $"inline; filename=\"{job.Id}-{name}\"")
                : Reply.Of(Problems.NoSuchFile);
        });

    private static string UrlOf(HttpRequest request, JobId id) => $"{request.Scheme}://{request.Host.ToUriComponent()}/{RoutePrefix}/checks/{id}";

    private async Task<Job?> FindAsync(string id) => JobId.Parse(id) is { } valid ? await store.FindAsync(valid) : null;

    private async Task<Reply> DescribeAsync(Job job, string url, int status)
    {
        var result = job.Status == JobStatus.Succeeded ? await store.ReadAsync(job.Id, ResultFile.Json.Name) : null;
        var progress = job.Ending is null ? await store.ReadProgressAsync(job.Id) : 1;
        var reply = Reply.Json(
            JsonOutput.Write(json =>
            {
                json.WriteStartObject();
                json.WriteString("id", job.Id.Value);
                json.WriteString("status", job.Status.ToString());
                json.WriteString("createdAt", job.CreatedAt.UtcDateTime);
                if (job.Ending is { } ending)
                {
                    json.WriteString("finishedAt", ending.FinishedAt.UtcDateTime);
                }

                json.WriteString("inputSha256", job.InputSha256);
                json.WriteNumber("progress", progress);
                json.WriteIfGiven("result", result is null ? null : JsonElement.Parse(result.Content));
                json.WriteIfGiven("error", job.Ending?.Error);
                json.WriteObject("links", () => job.Files.ToList().ForEach(name => json.WriteString(name, $"{url}/{name}")));
                json.WriteEndObject();
            }),
            status);
        return job.Ending is null ? reply.With("Retry-After", "1") : reply;
    }
}
