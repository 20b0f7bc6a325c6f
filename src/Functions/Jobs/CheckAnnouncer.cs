using BracketFunctions.Functions.Queues;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;

namespace BracketFunctions.Functions.Jobs;

/// <summary>Makes an ended check known: in the index, and on the queue of notices.</summary>
internal sealed class CheckAnnouncer(JobStore store, CheckIndex index, Notices notices)
{
    private const int BlobsInAPage = 1000;
    private const int IndexedAtOnce = 8;

    private bool isCaughtUp;

    /// <summary>Indexed first, so that whoever hears of the job can find it.</summary>
    public Task EnsureAsync(Job job) => store.AnnounceOnceAsync(job, async () =>
    {
        var summary = await IndexAsync(job);
        await notices.FinishedAsync(Notices.Check, job, summary.WriteFields);
    });

    /// <summary>Indexes the jobs of versions that had no index, a page at a time, from where the last call got to.</summary>
    /// <returns>False if it ran out of time.</returns>
    public async Task<bool> CatchUpAsync(CancellationToken enough)
    {
        while (!isCaughtUp && !enough.IsCancellationRequested)
        {
            var (done, from) = await index.ReadCatchUpAsync();
            if (!done)
            {
                var (ids, next) = await store.ListUnannouncedAsync(from, BlobsInAPage);
                await Parallel.ForEachAsync(ids, new ParallelOptions { MaxDegreeOfParallelism = IndexedAtOnce }, async (id, _) =>
                    await (await store.FindAsync(id) is { } job ? IndexAsync(job) : Task.CompletedTask));
                await index.SaveCatchUpAsync(done = next is null, next);
            }

            isCaughtUp = done;
        }

        return isCaughtUp;
    }

    private async Task<CheckSummary> IndexAsync(Job job)
    {
        var summary = await store.ReadResultAsync(job) is { } result ? CheckSummary.Of(result) : CheckSummary.Of((await store.ReadInputAsync(job.Id) as Accepted)?.Design.Header);
        await index.AddAsync(job, summary);
        return summary;
    }
}
