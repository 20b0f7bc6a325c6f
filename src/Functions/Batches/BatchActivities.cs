using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Batches;

/// <param name="ChunkWeight">How many small designs fill a chunk.</param>
internal sealed record BatchLimits(int ChunkWeight);

/// <summary>An activity that was running at a crash runs again, so each starts from what storage says.</summary>
internal sealed class BatchActivities(BatchStore store, BatchJobs jobs, BatchAnalyses analyses, BatchLimits limits)
{
    private const int UploadsAtOnce = 4;
    private const int ChunksBetweenLooks = 16;

    /// <returns>The number of chunks; 0 if the job has ended.</returns>
    [Function(nameof(SplitBatch))]
    public async Task<int> SplitBatch([ActivityTrigger] string jobId)
    {
        if (await store.FindAsync(JobId.Parse(jobId)!) is not { Job: { Ending: null, Id: var id } } batch)
        {
            return 0;
        }

        using var trace = batch.Job.Resume(nameof(SplitBatch));
        try
        {
            var plan = await store.ReadPlanAsync(id)
                ?? (batch.RecheckOf is null ? await SplitAsync(batch) : (await store.ReadPlanAsync(batch.Source))! with { EngineVersion = Engine.Version });
            return plan is null ? 0 : (await store.SavePlanAsync(id, plan)).Starts.Length;
        }
        catch (InventoryException refusal)
        {
            await jobs.FailAsync(batch, refusal.Problem);
            return 0;
        }
    }

    [Function(nameof(RunChunk))]
    public async Task<ChunkOutcome> RunChunk([ActivityTrigger] ChunkRequest request, [DurableClient] DurableTaskClient durable)
    {
        var (id, number) = (JobId.Parse(request.JobId)!, request.Number);
        if (await store.FindAsync(id) is not { } batch)
        {
            return ChunkOutcome.JobEnded;
        }

        using var trace = batch.Job.Resume(nameof(RunChunk));
        if (await store.IsDoneAsync(id, number))
        {
            return batch.Job.Ending is null ? ChunkOutcome.Done : ChunkOutcome.JobEnded;
        }

        var chunk = await store.ReadChunkAsync(batch, number);
        if (await PlanAsync(batch) is null)
        {
            await analyses.CancelAsync(id, chunk);
            return ChunkOutcome.JobEnded;
        }

        var rules = await store.ReadRulesAsync(batch);
        if (await analyses.AdvanceAsync(id, chunk, rules, durable) is not { } analysed)
        {
            return ChunkOutcome.Waiting;
        }

        using var output = await CheckAsync(chunk, new ChunkRunner(rules, (index, _) => analysed[index]));
        foreach (var (row, before) in output.Rows.Zip(batch.RecheckOf is { } earlier ? await store.ReadRowsAsync(earlier, number) : []))
        {
            row.Previous = (before.Outcome, before.Ratio);
        }

        await store.SaveOutputAsync(id, number, output);
        return ChunkOutcome.Done;
    }

    [Function(nameof(FinishBatch))]
    public async Task FinishBatch([ActivityTrigger] string jobId)
    {
        if (await jobs.UnlessEndedAsync(await store.FindAsync(JobId.Parse(jobId)!)) is not { Job.Id: var id } batch || await PlanAsync(batch) is not { } plan)
        {
            return;
        }

        using var trace = batch.Job.Resume(nameof(FinishBatch));
        await store.CommitResultsAsync(id, plan.Starts.Length);
        var columns = SummaryColumns.For(plan.Extras, isRecheck: batch.RecheckOf is not null);
        await using var csvFile = ScratchFile.Create();
        await using var workbookFile = ScratchFile.Create();
        using var workbook = new SummaryWorkbook(columns, isRecheck: batch.RecheckOf is not null);
        var (csv, worst) = (new SummaryCsv(csvFile, columns), new WorstRows());
        foreach (var numbers in Enumerable.Range(0, plan.Starts.Length).Chunk(UploadsAtOnce))
        {
            foreach (var row in (await Task.WhenAll(numbers.Select(number => store.ReadRowsAsync(id, number)))).SelectMany(rows => rows))
            {
                csv.Add(row);
                workbook.Add(row);
                worst.Add(row);
            }
        }

        csv.Finish();
        await Task.WhenAll(store.AddFileAsync(id, SummaryCsv.FileName, SummaryCsv.ContentType, csvFile), workbook.WriteAsync(workbookFile, CancellationToken.None));
        await store.AddFileAsync(id, SummaryWorkbook.FileName, SummaryWorkbook.ContentType, workbookFile);
        await store.AddFileAsync(id, WorstRows.FileName, JsonOutput.ContentType, new MemoryStream(worst.ToJson()));
        await jobs.EndAsync(batch, JobStatus.Succeeded, [.. BatchFiles.All, WorstRows.FileName]);
    }

    [Function(nameof(AbandonBatch))]
    public Task AbandonBatch([ActivityTrigger] string jobId) => jobs.FailAsync(JobId.Parse(jobId)!, Problems.Internal);

    private static Task<ChunkOutput> CheckAsync(Chunk chunk, ChunkRunner runner) =>
        CoreGate.Chunks.RunAsync(() => Orchestrations.ComputeAsync(() => runner.Run(chunk, CancellationToken.None)));

    /// <returns>Null if the batch has ended, as it does here if another version began it: one list must not mix two versions' verdicts.</returns>
    private async Task<BatchPlan?> PlanAsync(Batch batch)
    {
        var plan = batch.Job.Ending is null ? await store.ReadPlanAsync(batch.Job.Id) : null;
        if (plan is not null && plan.EngineVersion != Engine.Version)
        {
            await jobs.FailAsync(batch, Problems.EngineChanged);
            return null;
        }

        return plan;
    }

    /// <returns>Null if the batch was canceled meanwhile.</returns>
    private async Task<BatchPlan?> SplitAsync(Batch batch)
    {
        var id = batch.Job.Id;
        await using var input = (await store.OpenAsync(id, batch.Job.InputName))!.Content;
        using var inventory = Inventory.Open(input);
        var (starts, uploads, total) = (new List<int>(), new Queue<Task>(), 0);
        foreach (var chunk in Chunk.Cut(inventory, limits.ChunkWeight))
        {
            if (starts.Count == LargeBlobs.MostBlocks)
            {
                throw new InventoryException(Problem.TooLarge(new(
                    "大きな設計や解析付きの設計が多すぎます。台帳を分割してください。", "Too many of the designs are large or have analyses. Split the inventory.")));
            }

            if (starts.Count % ChunksBetweenLooks == ChunksBetweenLooks - 1 && await store.ReadEndingAsync(id) is not null)
            {
                return null;
            }

            uploads.Enqueue(store.SaveChunkAsync(id, starts.Count, chunk));
            starts.Add(chunk.Entries[0].Index);
            total += chunk.Entries.Count;
            await (uploads.Count > UploadsAtOnce ? uploads.Dequeue() : Task.CompletedTask);
        }

        await Task.WhenAll(uploads);
        return new BatchPlan(Engine.Version, total, [.. starts], [.. inventory.Table?.ExtraNames ?? []]);
    }
}
