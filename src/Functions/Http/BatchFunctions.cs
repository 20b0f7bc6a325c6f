using System.Runtime.InteropServices;
using BracketFunctions.Batches;
using BracketFunctions.Functions.Batches;
using BracketFunctions.Functions.Description;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class BatchFunctions(BatchJobs jobs, BatchStore store, JobStore checks, JobLinks links, ILogger<BatchFunctions> logger)
{
    public const int MaxUploadBytes = 100 * 1024 * 1024;

    private const string Collection = StorageNames.Batches;

    /// <summary>The summaries are still to come when the last chunk is done.</summary>
    private const double ShareOfChunks = 0.95;

    public static readonly Problem UploadTooLarge = Problem.TooLarge(new(
        $"アップロードは {MaxUploadBytes:N0} バイトまでです。より大きい台帳は inbox コンテナーに置き、キューの batchBlob で指定してください。",
        $"An upload may have at most {MaxUploadBytes:N0} bytes. Put a larger inventory in the inbox container, and name it in a queue message's batchBlob."));

    [Function(nameof(PostBatch))]
    [Operation("Check an inventory: JSON Lines, a JSON array, CSV, TSV or xlsx", "Batch", 202, 400, 409, 413, 422, Body = "application/octet-stream", MakesJob = true)]
    public Task<IResult> PostBatch(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches")] HttpRequest request,
        [DurableClient] DurableTaskClient durable) => JobReplies.StartAsync(logger, request, id => StartAsync(request, async () =>
    {
        await using var input = request.ContentLength > MaxUploadBytes ? null : await ScratchFile.CopyAsync(request.Body, MaxUploadBytes, request.HttpContext.RequestAborted);
        return input is { Length: <= MaxUploadBytes } ? await jobs.SubmitAsync(id, BatchJobs.Inspect(input), input, durable) : throw new InventoryException(UploadTooLarge);
    }));

    [Function(nameof(RecheckBatch))]
    [Operation("Check a batch's designs again under other rules, as a new batch", "Batch", 202, 400, 404, 409, 413, 422, Body = "Recheck", MakesJob = true)]
    public Task<IResult> RecheckBatch(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches/{id}/recheck")] HttpRequest request,
        string id,
        [DurableClient] DurableTaskClient durable) => JobReplies.StartAsync(logger, request, newId => FindAsync(id, IfSucceeded(earlier =>
            StartAsync(request, async () => await jobs.RecheckAsync(newId, earlier, await BatchRules.ReadAsync(request.Body, request.HttpContext.RequestAborted), durable)))));

    [Function(nameof(GetBatch))]
    [Operation("Get a batch job, with its counts so far", "Batch", 200, 404)]
    public Task<IResult> GetBatch([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}")] HttpRequest request, string id) =>
        WithBatchAsync(id, batch => DescribeAsync(request, batch));

    [Function(nameof(CancelBatch))]
    [Operation("Cancel a batch job. One that has ended stays as it is", "Batch", 200, 404)]
    public Task<IResult> CancelBatch([HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches/{id}/cancel")] HttpRequest request, string id) =>
        WithBatchAsync(id, async batch => await DescribeAsync(request, batch.Job.Ending is null ? await jobs.EndAsync(batch, JobStatus.Canceled, []) : batch));

    [Function(nameof(GetBatchFile))]
    [Operation("Get a file that the job's links name. A line of results.jsonl is a BatchLine", "*/*", 200, 404)]
    public Task<IResult> GetBatchFile([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}/{name}")] HttpRequest request, string id, string name) =>
        WithBatchAsync(id, async batch => batch.Job.Files.Contains(name) && await store.OpenAsync(batch.Job.Id, name) is { } blob
            ? new Reply(StatusCodes.Status200OK, blob.ContentType, default) { Stream = blob.Content }.Named($"{batch.Job.Id}-{name}")
            : Reply.Of(Problems.NoSuchFile));

    [Function(nameof(GetBatchReport))]
    [Operation("Get one design's report, or the problem that it has instead", "application/pdf", 200, 404, 409)]
    public Task<IResult> GetBatchReport([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}/designs/{number}/report.pdf")] HttpRequest request, string id, string number) =>
        WithDesignAsync(id, number, ReportAsync);

    [Function(nameof(GetBatchInput))]
    [Operation("Get one design as JSON, with the batch's rules in it, or the problem that it has instead", "Design", 200, 404, 409)]
    public Task<IResult> GetBatchInput([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}/designs/{number}/input.json")] HttpRequest request, string id, string number) =>
        WithDesignAsync(id, number, async (batch, chunk, index) =>
            (await ReadAsync(batch, chunk, index)).Submission is var submission && submission is Refused refused ? Reply.Of(refused.Problem) : Reply.Json(submission.Input));

    private static Func<Batch, Task<Reply>> IfSucceeded(Func<Batch, Task<Reply>> answer) =>
        async batch => batch.Job.Status == JobStatus.Succeeded ? await answer(batch) : Reply.Of(Problems.NotFinished);

    private async Task<Reply> StartAsync(HttpRequest request, Func<Task<Batch?>> submit)
    {
        try
        {
            return await submit() is not { } batch ? Reply.Of(Problems.Conflict)
                : (await DescribeAsync(request, batch)).Located(StatusCodes.Status202Accepted, links.Of($"{Collection}/{batch.Job.Id}", request));
        }
        catch (InventoryException refusal)
        {
            return Reply.Of(refusal.Problem);
        }
    }

    private Task<IResult> WithBatchAsync(string id, Func<Batch, Task<Reply>> answer) => Reply.GuardAsync(logger, () => FindAsync(id, answer), JobId.Parse(id));

    /// <param name="answer">Takes the design's chunk, and then its index.</param>
    private Task<IResult> WithDesignAsync(string id, string number, Func<Batch, int, int, Task<Reply>> answer) => WithBatchAsync(id, IfSucceeded(async batch =>
    {
        var plan = (await store.ReadPlanAsync(batch.Job.Id))!;
        return int.TryParse(number, out var index) && index >= 1 && index <= plan.Total ? await answer(batch, plan.ChunkOf(index), index) : Reply.Of(Problems.NoSuchDesign);
    }));

    private async Task<ReadEntry> ReadAsync(Batch batch, int chunk, int index) =>
        (await store.ReadChunkAsync(batch, chunk)).Entries.First(entry => entry.Index == index).Read(await store.ReadRulesAsync(batch));

    private async Task<Reply> FindAsync(string id, Func<Batch, Task<Reply>> answer) =>
        JobId.Parse(id) is { } valid && await store.FindAsync(valid) is { } batch ? await answer(batch) : Reply.Of(Problems.NoSuchJob);

    private async Task<Reply> DescribeAsync(HttpRequest request, Batch batch)
    {
        var standing = await store.ReadStandingAsync(batch);
        return JobReplies.Describe(batch.Job, links.Of($"{Collection}/{batch.Job.Id}", request), ShareOfChunks * standing.Counts.Done / Math.Max(standing.Total, 1), standing.WriteFields);
    }

    private async Task<Reply> ReportAsync(Batch batch, int chunk, int index)
    {
        var line = await store.ReadLineAsync(batch.Job.Id, chunk, index);
        if (line.TryGetProperty("problem", out var problem))
        {
            return new Reply(problem.GetProperty("status").GetInt32(), Problem.ContentType, JsonMarshal.GetRawUtf8Value(problem).ToArray());
        }

        if (line.TryGetProperty("job", out var job))
        {
            return await checks.ReadAsync(JobId.Parse(job.GetString())!, ResultFile.Pdf.Name) is { } stored ? Pdf(stored.Content) : Reply.Of(Problems.NoSuchFile);
        }

        var read = await ReadAsync(batch, chunk, index);
        if (read.Submission is not Accepted accepted)
        {
            return Reply.Of(((Refused)read.Submission).Problem);
        }

        var result = accepted.Design.Check();
        return Pdf(ResultFile.Pdf.Render(result with { Warnings = [.. LateReport.Notices(result, line.GetProperty("result")), .. read.Warnings, .. result.Warnings] }, accepted.InputSha256));

        Reply Pdf(ReadOnlyMemory<byte> content) => new Reply(StatusCodes.Status200OK, ResultFile.Pdf.ContentType, content).Named($"{batch.Job.Id}-{index}-{ResultFile.Pdf.Name}");
    }
}
