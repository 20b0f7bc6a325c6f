using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions.Batches;

/// <summary>A batch job, as stored in <c>batch.json</c>. Every later version must be able to read this.</summary>
/// <param name="Source">The batch whose chunks hold the designs: itself, unless it is a recheck.</param>
/// <param name="RecheckOf">The batch with whose verdicts it is compared.</param>
internal sealed record Batch(Job Job, JobId Source, JobId? RecheckOf)
{
    private const int Format = 1;

    public static Batch FromJson(JobId id, ReadOnlyMemory<byte> json, Ending? ending)
    {
        var root = JsonElement.Parse(json.Span);
        var job = new Job(id, TextOf("inputSha256")!, root.GetProperty("createdAt").GetDateTimeOffset()) { InputName = TextOf("input")!, Ending = ending };
        return new Batch(job, JobId.Parse(TextOf("source"))!, JobId.Parse(TextOf("recheckOf")));

        string? TextOf(string name) => root.TryGetProperty(name, out var value) ? value.GetString() : null;
    }

    public byte[] ToJson() => JsonOutput.Write(json =>
    {
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("inputSha256", Job.InputSha256);
        json.WriteString("createdAt", Job.CreatedAt.UtcDateTime);
        json.WriteString("input", Job.InputName);
        json.WriteString("source", Source.Value);
        json.WriteIfGiven("recheckOf", RecheckOf?.Value);
        json.WriteEndObject();
    });
}

/// <summary>How a batch was split, as stored in <c>plan.json</c>. Every later version must be able to read this.</summary>
/// <param name="EngineVersion">The one version that may check its chunks.</param>
/// <param name="Starts">The index of each chunk's first design.</param>
/// <param name="Extras">The names of the caller's own columns.</param>
internal sealed record BatchPlan(string EngineVersion, int Total, int[] Starts, string[] Extras)
{
    public int Format { get; init; } = 1;

    public int ChunkOf(int index) => Array.FindLastIndex(Starts, start => start <= index);
}
