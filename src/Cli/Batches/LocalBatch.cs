using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Cli.Batches;

/// <summary>Checks an inventory in this process: chunks on every core, written in input order, with only a few in memory at a time.</summary>
internal static class LocalBatch
{
    /// <summary>Small enough for a chunk's output to stay in the processor's cache.</summary>
    private const int ChunkWeight = 24;

    /// <param name="take">Gets each row in input order.</param>
    /// <exception cref="InventoryException">The inventory as a whole is at fault.</exception>
    public static async Task RunAsync(Inventory inventory, ChunkRunner runner, Stream results, Action<SummaryRow> take, CancellationToken cancellation)
    {
        // The pool would add threads beyond the cores, which starves the compiler at the start and slows every collection.
        var cores = new ConcurrentExclusiveSchedulerPair(TaskScheduler.Default, Environment.ProcessorCount).ConcurrentScheduler;
        var running = new Queue<Task<ChunkOutput>>();
        foreach (var chunk in Chunk.Cut(inventory, ChunkWeight))
        {
            running.Enqueue(Task.Factory.StartNew(() => runner.Run(chunk, cancellation), cancellation, TaskCreationOptions.None, cores));
            if (running.Count > 2 * Environment.ProcessorCount)
            {
                Write(await running.Dequeue());
            }
        }

        while (running.Count > 0)
        {
            Write(await running.Dequeue());
        }

        void Write(ChunkOutput output)
        {
            using (output)
            {
                results.Write(output.Lines.Written.Span);
                Array.ForEach(output.Rows, take);
            }
        }
    }
}
