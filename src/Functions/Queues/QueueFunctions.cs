using Azure.Storage.Queues.Models;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Queues;

internal sealed class QueueFunctions(CheckJobs jobs, Inbox inbox, RecoveryQueue recovery, Deliveries deliveries)
{
    /// <summary>A write that timed out can still land, so a job that is not there yet is looked for again.</summary>
    private const int MaxLooks = 5;

    [Function(nameof(CheckFromQueue))]
    public Task CheckFromQueue([QueueTrigger(StorageNames.Requests)] QueueMessage message, [DurableClient] DurableTaskClient durable)
    {
        if (CheckRequest.Read(message.Body) is not { } request)
        {
            return deliveries.PoisonAsync(StorageNames.Requests, message, "it names no job");
        }

        return deliveries.HandleAsync(StorageNames.Requests, message, RunAsync, FailAsync);

        async Task RunAsync()
        {
            var submission = await FetchAsync(request) ?? throw new TryAgainException(new(
                "designBlob で指定した BLOB が inbox コンテナーにありません。", "The blob that designBlob names is not in the inbox container."));
            if (await jobs.SubmitAsync(request.Id, submission, durable) is null)
            {
                await deliveries.PoisonAsync(StorageNames.Requests, message, $"job {request.Id} has other input");
            }
        }

        // Submitted with the same input, so that it fails this message's job and never another caller's under the same id.
        async Task FailAsync(Problem problem) => await jobs.SubmitAsync(request.Id, new Refused(problem, (await FetchOrNothingAsync(request))?.Input ?? request.Message), durable);
    }

    [Function(nameof(RecoverCheck))]
    public Task RecoverCheck([QueueTrigger(StorageNames.Recovery)] QueueMessage message, [DurableClient] DurableTaskClient durable)
    {
        if (RecoveryQueue.Read(message) is not { } reminder || JobId.Parse(reminder.JobId) is not { } id)
        {
            return deliveries.PoisonAsync(StorageNames.Recovery, message, "it names no job");
        }

        return deliveries.HandleAsync(StorageNames.Recovery, message, RecoverAsync, problem => jobs.FailAsync(id, problem));

        async Task RecoverAsync()
        {
            // A crash from here on would hide this message for ten minutes, so the next reminder goes out first.
            var next = reminder.Look < MaxLooks ? await recovery.RemindAsync(id, reminder.Look + 1) : null;
            var found = true;
            try
            {
                found = await jobs.RecoverAsync(id, durable);
            }
            finally
            {
                await (found && next is not null ? recovery.WithdrawAsync(next) : Task.CompletedTask);
            }
        }
    }

    private async Task<Submission?> FetchAsync(CheckRequest request)
    {
        var submission = request.AtHand ?? await inbox.ReadDesignAsync(request.DesignBlob!);

        // Only the start of a blob that is too large was read, so the message is kept in its place.
        return submission is Refused { Problem.Status: 413 } refused ? new Refused(refused.Problem, request.Message) : submission;
    }

    private async Task<Submission?> FetchOrNothingAsync(CheckRequest request)
    {
        try
        {
            return await FetchAsync(request);
        }
        catch (Exception failure) when (failure is Azure.RequestFailedException or StorageUnavailableException)
        {
            return null;
        }
    }
}
