using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using Microsoft.AspNetCore.Http;

namespace BracketFunctions.Functions.Http;

/// <summary>What checks and batches have in common over HTTP.</summary>
internal static class JobReplies
{
    public const string OperationIdHeader = "Operation-Id";
    public const string OperationLocationHeader = "Operation-Location";

    /// <summary>As in host.json.</summary>
    public const string RoutePrefix = "api";

    /// <returns>Null if the caller's is not valid.</returns>
    public static JobId? NewId(HttpRequest request) => request.Headers.TryGetValue(OperationIdHeader, out var given) ? JobId.Parse(given) : JobId.New();

    public static string UrlOf(HttpRequest request, string collection, JobId id) => $"{request.Scheme}://{request.Host.ToUriComponent()}/{RoutePrefix}/{collection}/{id}";

    /// <param name="writeOwn">The fields that only this sort of job has.</param>
    public static Reply Describe(Job job, string url, double progress, Action<Utf8JsonWriter> writeOwn)
    {
        var reply = Reply.Json(JsonOutput.Write(json =>
        {
            json.WriteStartObject();
            json.WriteString("id", job.Id.Value);
            json.WriteString("status", job.Status.ToString());
            json.WriteString("createdAt", job.CreatedAt.UtcDateTime);
            if (job.Ending is { } ending)
            {
                json.WriteString("finishedAt", ending.FinishedAt.UtcDateTime);
            }

            json.WriteString("inputSha256", job.InputSha256);
            json.WriteNumber("progress", job.Ending is null ? progress : 1);
            writeOwn(json);
            json.WriteIfGiven("error", job.Ending?.Error);
            json.WriteObject("links", () => job.Files.ToList().ForEach(name => json.WriteString(name, $"{url}/{name}")));
            json.WriteEndObject();
        }));
        return job.Ending is null ? reply.With("Retry-After", "1") : reply;
    }

    public static Reply Located(this Reply reply, int status, string url) => (reply with { Status = status }).With("Location", url).With(OperationLocationHeader, url);

    /// <param name="name">Made of ids and our own names, never of a caller's text.</param>
    public static Reply Named(this Reply reply, string name) => reply.With("Content-Disposition", $"inline; filename=\"{name}\"");
}
