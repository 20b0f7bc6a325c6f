using Microsoft.DurableTask;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions;

/// <summary>What the orchestrations share.</summary>
internal static class Orchestrations
{
    public const int LongestWaitSeconds = 20;

    /// <summary>About a quarter of an hour in all, to outlast a storage outage.</summary>
    public static readonly TaskOptions Retried = TaskOptions.FromRetryPolicy(new RetryPolicy(20, TimeSpan.FromSeconds(2), 2, TimeSpan.FromMinutes(1)));

    /// <summary>Starting an instance that has finished runs it again, which finds its job ended and does nothing.</summary>
    /// <exception cref="Storage.StorageUnavailableException">The engine, which lives in storage, did not take it.</exception>
    public static async Task EnsureRunningAsync(DurableTaskClient durable, string orchestrator, string instance, object input)
    {
        try
        {
            await durable.ScheduleNewOrchestrationInstanceAsync(orchestrator, input, new StartOrchestrationOptions(instance));
        }
        catch (Exception failure)
        {
            // Each host reports "already running" as an exception of its own, so the instance is asked instead.
            if (!await IsAliveAsync())
            {
                throw new Storage.StorageUnavailableException(failure);
            }
        }

        async Task<bool> IsAliveAsync()
        {
            try
            {
                return await durable.GetInstanceAsync(instance) is { RuntimeStatus: not (OrchestrationRuntimeStatus.Failed or OrchestrationRuntimeStatus.Terminated) };
            }
            catch (Exception)
            {
                return false;
            }
        }
    }

    /// <summary>On a thread of its own, so that the pool stays free to answer requests.</summary>
    public static Task<T> ComputeAsync<T>(Func<T> work) => Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    public static Task ComputeAsync(Action work) => Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
