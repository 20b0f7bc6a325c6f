using System.Text.Json;
using Azure;
using Azure.Storage.Queues.Models;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Queues;

/// <summary>A delayed note to come back to a job. Every later version must be able to read this.</summary>
/// <param name="Look">How many reminders came before this one.</param>
internal sealed record Reminder(string? JobId, int Look)
{
    public bool IsBatch { get; init; }
}

/// <summary>A sort of job that a reminder can be for.</summary>
internal interface IRecoverable
{
    /// <summary>Takes a job up from its stored input, unless it has ended.</summary>
    /// <returns>False if there is no such job.</returns>
    Task<bool> RecoverAsync(JobId id, DurableTaskClient durable);

    /// <summary>Fails a job, if it exists and has not ended.</summary>
    Task FailAsync(JobId id, Problem problem);
}

internal sealed class RecoveryQueue(StorageAccount storage, TimeSpan delay)
{
    public static Reminder? Read(QueueMessage message)
    {
        try
        {
            return message.Body.ToObjectFromJson<Reminder>(JsonSerializerOptions.Web);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public Task<SendReceipt> RemindAsync(Reminder reminder) => SendAsync(reminder, delay);

    /// <summary>For a job that is in other hands and will take a while.</summary>
    public Task RemindLaterAsync(Reminder reminder) => SendAsync(reminder, TimeSpan.FromMinutes(10));

    /// <summary>Only saves work: a reminder for a job that has ended does nothing.</summary>
    public async Task WithdrawAsync(SendReceipt reminder)
    {
        try
        {
            await storage.CallAsync(cancellation => storage.Queue(StorageNames.Recovery).DeleteMessageAsync(reminder.MessageId, reminder.PopReceipt, cancellation));
        }
        catch (Exception failure) when (failure is RequestFailedException or StorageUnavailableException)
        {
            // It has been delivered already, or will be.
        }
    }

    private async Task<SendReceipt> SendAsync(Reminder reminder, TimeSpan after) => await storage.CallAsync(cancellation =>
        storage.Queue(StorageNames.Recovery).SendMessageAsync(JsonSerializer.Serialize(reminder, JsonSerializerOptions.Web), after, StorageAccount.Forever, cancellation));
}
