using System.Diagnostics;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Queues;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Batches;

/// <summary>How a batch starts and ends, the same by HTTP and by queue. Every step is safe to repeat.</summary>
internal sealed class BatchJobs(BatchStore store, RecoveryQueue recovery, Notices notices, TimeProvider clock, ILogger<BatchJobs> logger) : IRecoverable
{
    /// <summary>Reads as far as the first design.</summary>
    /// <exception cref="InventoryException">It has none, or is no inventory.</exception>
    public static InventoryFormat Inspect(Stream input)
    {
        using var inventory = Inventory.Open(input);
        _ = inventory.Entries().First();
        return inventory.Format;
    }

    /// <param name="input">Seekable.</param>
    /// <param name="failure">If given, the job is made only to fail with this.</param>
    /// <returns>Null if the id belongs to other input.</returns>
    public async Task<Batch?> SubmitAsync(JobId id, InventoryFormat format, Stream input, DurableTaskClient durable, Problem? failure = null, Batch? recheckOf = null)
    {
        input.Position = 0;
        var job = new Job(id, Convert.ToHexStringLower(await SHA256.HashDataAsync(input)), clock.GetUtcNow()) { InputName = $"input.{format.Extension}", TraceParent = Activity.Current?.Id };

        // Storing a large input can outlast a reminder's patience, but a caller or a queue that got no answer sends it again.
        var reminder = await recovery.RemindAsync(new Reminder(id.Value, 0) { IsBatch = true });
        var batch = await store.ClaimAsync(new Batch(job, recheckOf?.Source ?? id, recheckOf?.Job.Id), format, input);
        if (await UnlessEndedAsync(batch) is { } running)
        {
            batch = failure is null ? await StartAsync(running, durable) : await FailAsync(running, failure);
        }

        await recovery.WithdrawAsync(reminder);
        return batch;
    }

    /// <summary>Its input is the request itself, since the designs are stored already.</summary>
    public Task<Batch?> RecheckAsync(JobId id, Batch earlier, BatchRules rules, DurableTaskClient durable) => SubmitAsync(
        id,
        InventoryFormat.JsonArray,
        new MemoryStream(Encoding.UTF8.GetBytes($$"""{"recheckOf":"{{earlier.Job.Id}}","rules":{{Encoding.UTF8.GetString(rules.Canonical.Span)}}}""")),
        durable,
        recheckOf: earlier);

    public async Task<bool> RecoverAsync(JobId id, DurableTaskClient durable)
    {
        var batch = await store.FindAsync(id);
        await (await UnlessEndedAsync(batch) is { } running ? StartAsync(running, durable) : Task.CompletedTask);
        return batch is not null;
    }

    public async Task FailAsync(JobId id, Problem problem)
    {
        if (await UnlessEndedAsync(await store.FindAsync(id)) is { } batch)
        {
            await FailAsync(batch, problem);
        }
    }

    public Task<Batch> FailAsync(Batch batch, Problem problem) => EndAsync(batch, JobStatus.Failed, [], JsonElement.Parse(problem.ToJson()));

    /// <summary>Whichever ending comes first stands.</summary>
    public async Task<Batch> EndAsync(Batch batch, JobStatus status, IReadOnlyList<string> files, JsonElement? error = null)
    {
        var ended = batch.Job with { Ending = await store.EndAsync(batch.Job.Id, new Ending(status, clock.GetUtcNow(), files, error)) };
        logger.JobEnded(ended.Id.Value, ended.Status, ended.TraceParent);
        await UnlessEndedAsync(batch with { Job = ended });
        return batch with { Job = ended };
    }

    /// <summary>Sees that a batch that has ended is announced, since the worker that ended it may have crashed before it told anyone.</summary>
    /// <returns>The batch, if it exists and is still running.</returns>
    public async Task<Batch?> UnlessEndedAsync(Batch? batch)
    {
        if (batch?.Job.Ending is null)
        {
            return batch;
        }

        await store.AnnounceOnceAsync(batch.Job, async () => await notices.FinishedAsync(Notices.Batch, batch.Job, (await store.ReadStandingAsync(batch)).WriteFields));
        return null;
    }

    private async Task<Batch> StartAsync(Batch batch, DurableTaskClient durable)
    {
        var id = batch.Job.Id.Value;
        await Orchestrations.EnsureRunningAsync(durable, nameof(BatchOrchestration.RunBatch), $"batch-{id}", new BatchState(id));
        await recovery.RemindLaterAsync(new Reminder(id, 0) { IsBatch = true });
        return batch;
    }
}
