using Azure.Storage.Queues.Models;
using BracketFunctions.Functions.Batches;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Queues;

internal sealed class QueueFunctions(CheckJobs jobs, BatchJobs batches, BatchRequests batchRequests, Inbox inbox, RecoveryQueue recovery, Deliveries deliveries, Notices notices)
{
    /// <summary>A write that timed out can still land, so a job that is not there yet is looked for again.</summary>
    private const int MaxLooks = 5;

    [Function(nameof(CheckFromQueue))]
    public async Task CheckFromQueue([QueueTrigger(StorageNames.Requests)] QueueMessage message, [DurableClient] DurableTaskClient durable)
    {
        if (CheckRequest.Read(message.Body) is not { } request)
        {
            await deliveries.PoisonAsync(StorageNames.Requests, message, null, "it names no job");
            return;
        }

        using var trace = Tracing.Begin("message", request.TraceParent);
        await deliveries.HandleAsync(StorageNames.Requests, message, request.Id, RunAsync, FailAsync);

        async Task RunAsync()
        {
            var isOwn = request.IsBatch ? await batchRequests.SubmitAsync(request, durable)
                : await jobs.SubmitAsync(request.Id, await FetchAsync(request) ?? throw Inbox.Missing("designBlob"), durable) is not null;
            if (!isOwn)
            {
                await notices.ConflictAsync(request.Id, message.MessageId);
                await deliveries.PoisonAsync(StorageNames.Requests, message, request.Id, "the job has other input");
            }
        }

        // Submitted with the same input, so that it fails this message's job and never another caller's under the same id.
        async Task FailAsync(Problem problem)
        {
            var isOwn = request.IsBatch ? await batchRequests.SubmitAsync(request, durable, problem)
                : await jobs.SubmitAsync(request.Id, new Refused(problem, (await FetchOrNothingAsync(request))?.Input ?? request.Message), durable) is not null;
            await (isOwn ? Task.CompletedTask : notices.ConflictAsync(request.Id, message.MessageId));
        }
    }

    [Function(nameof(RecoverCheck))]
    public Task RecoverCheck([QueueTrigger(StorageNames.Recovery)] QueueMessage message, [DurableClient] DurableTaskClient durable)
    {
        if (RecoveryQueue.Read(message) is not { } reminder || JobId.Parse(reminder.JobId) is not { } id)
        {
            return deliveries.PoisonAsync(StorageNames.Recovery, message, null, "it names no job");
        }

        IRecoverable owner = reminder.IsBatch ? batches : jobs;
        return deliveries.HandleAsync(StorageNames.Recovery, message, id, RecoverAsync, problem => owner.FailAsync(id, problem));

        async Task RecoverAsync()
        {
            // A crash from here on would hide this message for ten minutes, so the next reminder goes out first.
            var next = reminder.Look < MaxLooks ? await recovery.RemindAsync(reminder with { Look = reminder.Look + 1 }) : null;
            var found = true;
            try
            {
                found = await owner.RecoverAsync(id, durable);
            }
            finally
            {
                await (found && next is not null ? recovery.WithdrawAsync(next) : Task.CompletedTask);
            }
        }
    }

    private async Task<Submission?> FetchAsync(CheckRequest request)
    {
        var submission = request.AtHand ?? await inbox.ReadDesignAsync(request.Blob!);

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
