using BracketFunctions.Functions.Batches;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Queues;

/// <summary>Messages that name an inventory in the inbox.</summary>
internal sealed class BatchRequests(BatchJobs jobs, Inbox inbox)
{
    /// <param name="failure">If given, the job is made only to fail with this.</param>
    /// <returns>False if the id belongs to other input.</returns>
    public async Task<bool> SubmitAsync(CheckRequest request, DurableTaskClient durable, Problem? failure = null)
    {
        failure ??= (request.AtHand as Refused)?.Problem;
        await using var blob = request.Blob is null ? null : await inbox.OpenAsync(request.Blob);
        if (blob is null)
        {
            // The message stands as the input of a job that has no other.
            return await jobs.SubmitAsync(request.Id, InventoryFormat.JsonArray, new MemoryStream(request.Message.ToArray()), durable, failure ?? throw Inbox.Missing("batchBlob")) is not null;
        }

        var format = InventoryFormat.Unknown;
        try
        {
            format = BatchJobs.Inspect(blob);
        }
        catch (InventoryException refusal)
        {
            failure = refusal.Problem;
        }

        return await jobs.SubmitAsync(request.Id, format, blob, durable, failure) is not null;
    }
}
