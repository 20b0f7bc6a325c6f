using System.Buffers;
using System.Diagnostics;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;

namespace BracketFunctions.Functions.Queues;

/// <summary>CloudEvents 1.0 on <c>check-events</c>. A notice that is repeated has the same id.</summary>
internal sealed class Notices(StorageAccount storage, JobLinks links, TimeProvider clock)
{
    public const string ConflictType = "bracketfunctions.request.conflict";

    public static readonly (string Type, string Collection) Check = ("bracketfunctions.check.finished", StorageNames.Checks);
    public static readonly (string Type, string Collection) Batch = ("bracketfunctions.batch.finished", StorageNames.Batches);

    /// <param name="writeSummary">The fields that stand in place of the result.</param>
    public Task FinishedAsync((string Type, string Collection) sort, Job job, Action<Utf8JsonWriter> writeSummary) => SendAsync(
        sort.Type,
        $"{sort.Collection}-{job.Id}-{job.Ending!.FinishedAt.UtcTicks}",
        job.Id,
        job.Ending.FinishedAt,
        job.TraceParent,
        json => JobJson.WriteFields(json, job.Abridged(), links.Of($"{sort.Collection}/{job.Id}"), 1, writeSummary));

    /// <summary>Tells a sender that the job under its id is not its own.</summary>
    public Task ConflictAsync(JobId id, string messageId) => SendAsync(ConflictType, $"conflict-{messageId}", id, clock.GetUtcNow(), Activity.Current?.Id, json =>
    {
        json.WriteString("id", id.Value);
        json.WriteString("messageId", messageId);
        json.WritePropertyName("error");
        Problems.Conflict.Write(json);
    });

    private async Task SendAsync(string type, string id, JobId subject, DateTimeOffset time, string? traceParent, Action<Utf8JsonWriter> writeData)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = JsonOutput.OneLine(bytes))
        {
            json.WriteStartObject();
            json.WriteString("specversion", "1.0");
            json.WriteString("id", id);
            json.WriteString("source", "urn:bracketfunctions");
            json.WriteString("type", type);
            json.WriteString("subject", subject.Value);
            json.WriteString("time", time.UtcDateTime);
            json.WriteIfGiven(Tracing.Header, traceParent);
            json.WriteString("datacontenttype", "application/json");
            json.WriteObject("data", () => writeData(json));
            json.WriteEndObject();
        }

        await storage.CallAsync(cancellation =>
            storage.Queue(StorageNames.Events).SendMessageAsync(Convert.ToBase64String(bytes.WrittenSpan), timeToLive: StorageAccount.Forever, cancellationToken: cancellation));
    }
}
