using System.Buffers.Text;
using System.Text.Json;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Functions.Queues;

/// <summary>A message on <c>check-requests</c>. It has either its design (or its own faults) at hand, or the name of a blob.</summary>
/// <param name="Message">Decoded. It stands as the job's input when there is no design to keep.</param>
internal sealed record CheckRequest(JobId Id, ReadOnlyMemory<byte> Message, Submission? AtHand, string? Blob, bool IsBatch)
{
    private static readonly string[] Sources = ["design", "designBlob", "batchBlob"];

    /// <summary>As the sender wrote it, valid or not.</summary>
    public string? TraceParent { get; private init; }

    /// <returns>Null if the message names no job.</returns>
    public static CheckRequest? Read(BinaryData body)
    {
        // JSON has a brace and Base64 never does, so the two cannot be confused.
        var bytes = Base64.IsValid(body.ToMemory().Span) ? Convert.FromBase64String(body.ToString()) : body.ToMemory();
        using var document = TextDecoder.TryDecode(bytes, out var utf8) is null ? Parse(utf8) : null;
        var faults = new Faults();
        var root = new Field(document?.RootElement ?? default, faults);
        if (JobId.Parse(root["operationId"].String(Limits.IdLength)) is not { } id)
        {
            return null;
        }

        root.HasFields(["operationId", Tracing.Header, .. Sources]);
        var trace = root[Tracing.Header].String(Limits.IdLength);
        if (Sources.Count(source => root[source].IsGiven) != 1)
        {
            root.Refuse("required", new("メッセージには design、designBlob、batchBlob のいずれか 1 つが必要です。", "The message needs exactly one of design, designBlob and batchBlob."));
        }

        var isBatch = Sources.Where(source => root[source].IsGiven).SequenceEqual(["batchBlob"]);
        var named = root[isBatch ? "batchBlob" : "designBlob"];
        var blob = named.String(Inbox.MaxNameLength);
        if (blob is not null && !Inbox.IsSafeName(blob))
        {
            named.Refuse("invalidBlobName", new("inbox コンテナー内の BLOB 名を指定してください。", "This must be the name of a blob inside the inbox container."));
        }

        var atHand = faults.Count > 0 ? new Refused(faults.ToProblem(), utf8) : blob is null ? DesignReader.Read(root["design"].RawJson) : null;
        return new CheckRequest(id, utf8, atHand, faults.Count > 0 ? null : blob, isBatch) { TraceParent = trace };
    }

    // However deep the design is, the envelope is read, so that its job can be failed with the reason.
    private static JsonDocument? Parse(ReadOnlyMemory<byte> utf8)
    {
        try
        {
            return JsonDocument.Parse(utf8, new JsonDocumentOptions { MaxDepth = utf8.Length + 1 });
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
