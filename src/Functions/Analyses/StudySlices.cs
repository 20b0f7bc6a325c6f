using System.Collections.Concurrent;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Studies;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Analyses;

/// <param name="AtOnce">Studies in memory on one instance.</param>
/// <param name="Slice">No increment is begun later than this into an activity.</param>
internal sealed record AnalysisLimits(int AtOnce, TimeSpan Slice);

/// <summary>Takes a study forward for a while, from its checkpoint, saving another after every increment.</summary>
internal sealed class StudySlices(JobStore store, StudyStore studies, JobEndings endings, AnalysisLimits limits, TimeProvider clock, ILogger<StudySlices> logger) : IDisposable
{
    /// <summary>An increment still running then is dropped, and the next slice tries it from its start.</summary>
    private static readonly TimeSpan LongestSlice = TimeSpan.FromMinutes(5);
    private static readonly TimeSpan CancelPoll = TimeSpan.FromSeconds(1);

    private readonly SemaphoreSlim room = new(limits.AtOnce);

    /// <summary>The keys of the studies in memory here. Another job that needs one waits for it.</summary>
    private readonly ConcurrentDictionary<string, bool> running = [];

    public async Task<SliceOutcome> RunAsync(Job job, Design design, int index)
    {
        var inputs = new StudyPlan(design.Check()).Studies.Select(study => study.Input).ToList();
        var key = inputs[index].Key();
        if (!running.TryAdd(key, true))
        {
            return SliceOutcome.Busy;
        }

        try
        {
            return await RunAloneAsync(job, design, inputs, index);
        }
        finally
        {
            running.TryRemove(key, out _);
        }
    }

    public void Dispose() => room.Dispose();


    private async Task<SliceOutcome> RunAloneAsync(Job job, Design design, List<StudyInput> inputs, int index)
    {
        if (await studies.IsDoneAsync(inputs[index]))
        {
            return SliceOutcome.Done;
        }

        if (!await room.WaitAsync(TimeSpan.Zero))
        {
            return SliceOutcome.Busy;
        }

        using var stop = new CancellationTokenSource(LongestSlice, clock);
        var watch = WatchForEndingAsync(job.Id, stop);
        try
        {
            return await AdvanceAsync(job.Id, inputs, inputs[index], stop.Token);
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            return await store.ReadEndingAsync(job.Id) is null ? throw new TimeoutException("An increment did not fit in a slice.") : SliceOutcome.JobEnded;
        }
        catch (CalculationException failure)
        {
            await endings.FailAsync(job, endings.Explain(job, design, failure));
            return SliceOutcome.JobEnded;
        }
        finally
        {
            await stop.CancelAsync();
            await watch;

            // The factors are large and long-lived, and the next study should not have to wait for a collection to make room.
            GC.Collect();
            room.Release();
        }
    }

    private async Task<SliceOutcome> AdvanceAsync(JobId id, List<StudyInput> all, StudyInput input, CancellationToken stop)
    {
        var start = clock.GetTimestamp();
        var study = await Orchestrations.ComputeAsync(() => Study.Begin(input));
        if (await studies.RestoreAsync(input, study))
        {
            logger.Resuming(id.Value, study.Progress);
        }

        do
        {
            await Orchestrations.ComputeAsync(() => study.Advance(stop));
            await (study.IsFinished ? studies.SaveFinishedAsync(input, study) : studies.SaveCheckpointAsync(input, study));

            // The reports are still to come, so a job is never at 1 before it has ended.
            await store.NoteProgressAsync(id, 0.95 * (await Task.WhenAll(all.Select(studies.ProgressAsync))).Average());
        }
        while (!study.IsFinished && clock.GetElapsedTime(start) < limits.Slice);

        return study.IsFinished ? SliceOutcome.Done : SliceOutcome.More;
    }

    private async Task WatchForEndingAsync(JobId id, CancellationTokenSource stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                await Task.Delay(CancelPoll, clock, stop.Token);
                await (await store.ReadEndingAsync(id) is null ? Task.CompletedTask : stop.CancelAsync());
            }
            catch (Exception failure) when (failure is OperationCanceledException or StorageUnavailableException or Azure.RequestFailedException)
            {
                // The study goes on, and will meet any lasting fault itself when it saves.
            }
        }
    }
}
