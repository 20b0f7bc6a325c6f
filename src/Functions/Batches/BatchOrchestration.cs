using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask;
using static BracketFunctions.Functions.Orchestrations;

namespace BracketFunctions.Functions.Batches;

/// <summary>All that one wave hands to the next.</summary>
/// <param name="JobId">The name of the batch's folder of blobs.</param>
internal sealed record BatchState(string JobId)
{
    /// <summary>Null until the inventory is split.</summary>
    public int? Chunks { get; init; }

    /// <summary>The first that has not been begun.</summary>
    public int Next { get; init; }

    /// <summary>Those whose designs' analyses are still running.</summary>
    public int[] Waiting { get; init; } = [];

    public int PauseSeconds { get; init; }
}

internal sealed record ChunkRequest(string JobId, int Number);

/// <summary>Stored as numbers in orchestration histories, so they never change.</summary>
internal enum ChunkOutcome
{
    Done = 0,
    Waiting = 1,
    JobEnded = 2,
}

/// <summary>
/// Checks a batch's chunks in waves, starting afresh after each so that its history stays short. Running instances are replayed by later
/// versions, so a change to the order of these calls, or to the size of a wave, needs a new orchestrator under a new name.
/// </summary>
internal static class BatchOrchestration
{
    private const int Wave = 32;

    [Function(nameof(RunBatch))]
    public static async Task RunBatch([OrchestrationTrigger] TaskOrchestrationContext context, BatchState state)
    {
        try
        {
            var chunks = state.Chunks ?? await context.CallActivityAsync<int>(nameof(BatchActivities.SplitBatch), state.JobId, Retried);
            var begun = Math.Min(Wave - state.Waiting.Length, chunks - state.Next);
            int[] wave = [.. state.Waiting, .. Enumerable.Range(state.Next, begun)];
            var outcomes = await Task.WhenAll(wave.Select(number => context.CallActivityAsync<ChunkOutcome>(nameof(BatchActivities.RunChunk), new ChunkRequest(state.JobId, number), Retried)));

            // After a cancel nothing new is begun, but each chunk that waits is called once more, to cancel its analyses.
            var next = outcomes.Contains(ChunkOutcome.JobEnded) ? chunks : state.Next + begun;
            int[] waiting = [.. wave.Where((_, i) => outcomes[i] == ChunkOutcome.Waiting)];
            if (next == chunks && waiting.Length == 0)
            {
                await context.CallActivityAsync(nameof(BatchActivities.FinishBatch), state.JobId, Retried);
                return;
            }

            var pause = waiting.Length == wave.Length ? Math.Min(state.PauseSeconds + 1, LongestWaitSeconds) : 0;
            await (pause > 0 ? context.CreateTimer(TimeSpan.FromSeconds(pause), CancellationToken.None) : Task.CompletedTask);
            context.ContinueAsNew(state with { Chunks = chunks, Next = next, Waiting = waiting, PauseSeconds = pause }, preserveUnprocessedEvents: false);
        }
        catch (TaskFailedException)
        {
            await context.CallActivityAsync(nameof(BatchActivities.AbandonBatch), state.JobId, Retried);
        }
    }
}
