using System.Text.Json;
using BracketFunctions.Batches.Summaries;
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
        var job = new Job(id, TextOf("inputSha256")!, root.GetProperty("createdAt").GetDateTimeOffset()) { InputName = TextOf("input")!, TraceParent = TextOf(Tracing.Header), Ending = ending };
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
        json.WriteIfGiven(Tracing.Header, Job.TraceParent);
        json.WriteEndObject();
    });
}

/// <summary>How far a batch has got.</summary>
/// <param name="Total">0 until it is split.</param>
internal sealed record BatchStanding(Counts Counts, int Total, JobId? RecheckOf)
{
    public void WriteFields(Utf8JsonWriter json)
    {
        json.WriteObject("counts", () =>
        {
            json.WriteNumber("total", Total);
            Array.ForEach(Outcomes.All, outcome => json.WriteNumber(outcome.Word(), Counts[outcome]));
        });
        json.WriteIfGiven("recheckOf", RecheckOf?.Value);
        json.WriteFigures(("changed", RecheckOf is null ? null : Counts.Changed));
    }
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
