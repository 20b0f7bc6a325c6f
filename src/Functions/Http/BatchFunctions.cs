using System.Runtime.InteropServices;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;
using BracketFunctions.Functions.Batches;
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

internal sealed class BatchFunctions(BatchJobs jobs, BatchStore store, JobStore checks, ILogger<BatchFunctions> logger)
{
    public const string Collection = "batches";
    public const int MaxUploadBytes = 100 * 1024 * 1024;

    /// <summary>The summaries are still to come when the last chunk is done.</summary>
    private const double ShareOfChunks = 0.95;

    public static readonly Problem UploadTooLarge = Problem.TooLarge(new(
        $"アップロードは {MaxUploadBytes:N0} バイトまでです。より大きい台帳は inbox コンテナーに置き、キューの batchBlob で指定してください。",
        $"An upload may have at most {MaxUploadBytes:N0} bytes. Put a larger inventory in the inbox container, and name it in a queue message's batchBlob."));

    [Function(nameof(PostBatch))]
    public Task<IResult> PostBatch(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches")] HttpRequest request,
        [DurableClient] DurableTaskClient durable) => Reply.GuardAsync(logger, () => StartAsync(request, async id =>
    {
        await using var input = request.ContentLength > MaxUploadBytes ? null : await ScratchFile.CopyAsync(request.Body, MaxUploadBytes, request.HttpContext.RequestAborted);
        return input is { Length: <= MaxUploadBytes } ? await jobs.SubmitAsync(id, BatchJobs.Inspect(input), input, durable) : throw new InventoryException(UploadTooLarge);
    }));

    [Function(nameof(RecheckBatch))]
    public Task<IResult> RecheckBatch(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches/{id}/recheck")] HttpRequest request,
        string id,
        [DurableClient] DurableTaskClient durable) => WithFinishedAsync(id, earlier =>
            StartAsync(request, async newId => await jobs.RecheckAsync(newId, earlier, await BatchRules.ReadAsync(request.Body, request.HttpContext.RequestAborted), durable)));

    [Function(nameof(GetBatch))]
    public Task<IResult> GetBatch([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}")] HttpRequest request, string id) =>
        WithBatchAsync(id, batch => DescribeAsync(request, batch));

    [Function(nameof(CancelBatch))]
    public Task<IResult> CancelBatch([HttpTrigger(AuthorizationLevel.Function, "post", Route = "batches/{id}/cancel")] HttpRequest request, string id) =>
        WithBatchAsync(id, async batch => await DescribeAsync(request, batch.Job.Ending is null ? await jobs.EndAsync(batch, JobStatus.Canceled, []) : batch));

    [Function(nameof(GetBatchFile))]
    public Task<IResult> GetBatchFile([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}/{name}")] HttpRequest request, string id, string name) =>
        WithBatchAsync(id, async batch => batch.Job.Files.Contains(name) && await store.OpenAsync(batch.Job.Id, name) is { } blob
            ? new Reply(StatusCodes.Status200OK, blob.ContentType, default) { Stream = blob.Content }.Named($"{batch.Job.Id}-{name}")
            : Reply.Of(Problems.NoSuchFile));

    [Function(nameof(GetBatchReport))]
    public Task<IResult> GetBatchReport([HttpTrigger(AuthorizationLevel.Function, "get", Route = "batches/{id}/designs/{number}/report.pdf")] HttpRequest request, string id, string number) =>
        WithFinishedAsync(id, async batch =>
        {
            var plan = (await store.ReadPlanAsync(batch.Job.Id))!;
            return int.TryParse(number, out var index) && index >= 1 && index <= plan.Total ? await ReportAsync(batch, plan.ChunkOf(index), index) : Reply.Of(Problems.NoSuchDesign);
        });

    private async Task<Reply> StartAsync(HttpRequest request, Func<JobId, Task<Batch?>> submit)
    {
        try
        {
            return JobReplies.NewId(request) is not { } id ? Reply.Of(Problems.BadOperationId)
                : await submit(id) is not { } batch ? Reply.Of(Problems.Conflict)
                : (await DescribeAsync(request, batch)).Located(StatusCodes.Status202Accepted, JobReplies.UrlOf(request, Collection, id));
        }
        catch (InventoryException refusal)
        {
            return Reply.Of(refusal.Problem);
        }
    }

    private Task<IResult> WithBatchAsync(string id, Func<Batch, Task<Reply>> answer) =>
        Reply.GuardAsync(logger, async () => JobId.Parse(id) is { } valid && await store.FindAsync(valid) is { } batch ? await answer(batch) : Reply.Of(Problems.NoSuchJob));

    private Task<IResult> WithFinishedAsync(string id, Func<Batch, Task<Reply>> answer) =>
        WithBatchAsync(id, async batch => batch.Job.Status == JobStatus.Succeeded ? await answer(batch) : Reply.Of(Problems.NotFinished));

    private async Task<Reply> DescribeAsync(HttpRequest request, Batch batch)
    {
        // Counted before the plan is read, so that the counts never exceed the total.
        var counts = await store.CountAsync(batch.Job.Id);
        var total = (await store.ReadPlanAsync(batch.Job.Id))?.Total ?? 0;
        return JobReplies.Describe(batch.Job, JobReplies.UrlOf(request, Collection, batch.Job.Id), ShareOfChunks * counts.Done / Math.Max(total, 1), json =>
        {
            json.WriteObject("counts", () =>
            {
                json.WriteNumber("total", total);
                Array.ForEach(Outcomes.All, outcome => json.WriteNumber(outcome.Word(), counts[outcome]));
            });
            json.WriteIfGiven("recheckOf", batch.RecheckOf?.Value);
            json.WriteFigures(("changed", batch.RecheckOf is null ? null : counts.Changed));
        });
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

        var read = (await store.ReadChunkAsync(batch, chunk)).Entries.First(entry => entry.Index == index).Read(await store.ReadRulesAsync(batch));
        if (read.Submission is not Accepted accepted)
        {
            return Reply.Of(((Refused)read.Submission).Problem);
        }

        var result = accepted.Design.Check();
        return Pdf(ResultFile.Pdf.Render(result with { Warnings = [.. LateReport.Notices(result, line.GetProperty("result")), .. read.Warnings, .. result.Warnings] }, accepted.InputSha256));

        Reply Pdf(ReadOnlyMemory<byte> content) => new Reply(StatusCodes.Status200OK, ResultFile.Pdf.ContentType, content).Named($"{batch.Job.Id}-{index}-{ResultFile.Pdf.Name}");
    }
}
