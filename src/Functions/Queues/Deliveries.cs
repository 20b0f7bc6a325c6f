using Azure.Storage.Queues.Models;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Queues;

/// <summary>A failure that a later delivery may not meet, with what to tell the caller if every one does.</summary>
internal sealed class TryAgainException(Text reason) : Exception(reason.En)
{
    public Text Reason { get; } = reason;
}

/// <summary>
/// Decides when a message is poison. The host would move it without telling the app, and its job would never end; so the app moves it
/// first, after failing the job, and host.json's maxDequeueCount is only a backstop.
/// </summary>
internal sealed class Deliveries(StorageAccount storage, ILogger<Deliveries> logger)
{
    public const int MaxFailures = 5;

    /// <summary>Deliveries that never got to report a failure: the message may be what kills the host.</summary>
    public const int MaxDeliveries = 15;

    private static readonly Text SeeLog = new("原因はサービスのログにあります。", "The cause is in the service's log.");

    /// <param name="failJob">If storage is down this throws too, and the message is simply delivered again.</param>
    public async Task HandleAsync(string queue, QueueMessage message, JobId job, Func<Task> work, Func<Problem, Task> failJob)
    {
        Exception? last = null;
        if (message.DequeueCount <= MaxDeliveries)
        {
            try
            {
                await work();
                return;
            }
            catch (Exception failure) when (message.DequeueCount >= MaxFailures)
            {
                if (failure is StorageUnavailableException && !await storage.IsUpAsync())
                {
                    // An outage is not the message's fault, so a copy starts the count again. It goes round the circuit breaker, which is open.
                    await storage.Queue(queue).SendMessageAsync(message.Body, StorageAccount.BreakDuration, StorageAccount.Forever);
                    return;
                }

                last = failure;
            }
        }

        await failJob(Problems.GaveUp((last as TryAgainException)?.Reason ?? SeeLog));
        await PoisonAsync(queue, message, job, $"it kept failing ({last?.GetType().Name ?? "the host stopped"})");
    }

    /// <summary>Copies a message, unchanged and without expiry, to the poison queue. The host then deletes the original.</summary>
    public async Task PoisonAsync(string queue, QueueMessage message, JobId? job, string reason)
    {
        var poison = StorageNames.PoisonOf(queue);
        await storage.CallAsync(cancellation => storage.Queue(poison).SendMessageAsync(message.Body, timeToLive: StorageAccount.Forever, cancellationToken: cancellation));
        logger.Poisoned(message.MessageId, job?.Value, poison, reason);
    }
}
