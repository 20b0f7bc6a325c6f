using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

/// <summary>What checks and batches have in common over HTTP.</summary>
internal static class JobReplies
{
    public const string OperationIdHeader = "Operation-Id";
    public const string OperationLocationHeader = "Operation-Location";

    /// <summary>Makes a job under the caller's id, or a new one, and in the caller's trace.</summary>
    public static async Task<IResult> StartAsync(ILogger logger, HttpRequest request, Func<JobId, Task<Reply>> start)
    {
        var id = request.Headers.TryGetValue(OperationIdHeader, out var given) ? JobId.Parse(given) : JobId.New();
        using var trace = Tracing.Begin("request", request.Headers[Tracing.Header]);
        return id is null ? Reply.Of(Problems.BadOperationId) : await Reply.GuardAsync(logger, () => start(id), id);
    }

    /// <param name="writeOwn">The fields that only this sort of job has.</param>
    public static Reply Describe(Job job, string url, double progress, Action<Utf8JsonWriter> writeOwn)
    {
        var reply = Reply.Json(JsonOutput.Write(json =>
        {
            json.WriteStartObject();
            JobJson.WriteFields(json, job, url, progress, writeOwn);
            json.WriteEndObject();
        }));
        return job.Ending is null ? reply.With("Retry-After", "1") : reply;
    }

    public static Reply Located(this Reply reply, int status, string url) => (reply with { Status = status }).With("Location", url).With(OperationLocationHeader, url);

    /// <param name="name">Made of ids and our own names, never of a caller's text.</param>
    public static Reply Named(this Reply reply, string name) => reply.With("Content-Disposition", $"inline; filename=\"{name}\"");
}
