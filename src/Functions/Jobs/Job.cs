using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Storage;

namespace BracketFunctions.Functions.Jobs;

internal enum JobStatus
{
    Running,
    Succeeded,
    Failed,
    Canceled,
}

internal sealed record Job(JobId Id, string InputSha256, DateTimeOffset CreatedAt)
{
    public string InputName { get; init; } = JobStore.InputFile;

    /// <summary>Of the request that made it. Jobs of the first versions have none.</summary>
    public string? TraceParent { get; init; }

    public Ending? Ending { get; init; }

    /// <summary>What this worker has just stored, so that it need not be read back.</summary>
    public ReadOnlyMemory<byte>? FreshResult { get; init; }

    public JobStatus Status => Ending?.Status ?? JobStatus.Running;

    /// <summary>The files that may be served. Until a job ends it has only its input, whatever else was written.</summary>
    public IEnumerable<string> Files => [InputName, .. Ending?.Files ?? []];
}

/// <summary>How a job ended, as stored in <c>job.json</c>. Every later version must be able to read this.</summary>
/// <param name="Error">The problem document of a job that failed.</param>
internal sealed record Ending(JobStatus Status, DateTimeOffset FinishedAt, IReadOnlyList<string> Files, JsonElement? Error)
{
    private const int Format = 1;

    public static Ending FromJson(ReadOnlyMemory<byte> json)
    {
        var root = JsonElement.Parse(json.Span);
        return new Ending(
            Enum.Parse<JobStatus>(root.GetProperty("status").GetString()!),
            root.GetProperty("finishedAt").GetDateTimeOffset(),
            [.. root.GetProperty("files").EnumerateArray().Select(file => file.GetProperty("name").GetString()!)],
            root.TryGetProperty("error", out var error) ? error : null);
    }

    public byte[] ToJson() => JsonOutput.Write(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("status", Status.ToString());
        json.WriteString("finishedAt", FinishedAt.UtcDateTime);
        json.WriteObjects("files", Files, name => json.WriteString("name", name));
        json.WriteIfGiven("error", Error);
        json.WriteEndObject();
    });
}
