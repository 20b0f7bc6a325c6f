using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Nodes;
using BracketFunctions.Core;

namespace BracketFunctions.Functions.Jobs;

/// <summary>A job as callers see it: in a reply, a list or a notice.</summary>
internal static class JobJson
{
    /// <summary>With the rest of a job, this stays within a queue message once it is Base64.</summary>
    private const int LongestError = 12_000;

    /// <param name="writeOwn">The fields that only this sort of job has.</param>
    public static void WriteFields(Utf8JsonWriter json, Job job, string url, double progress, Action<Utf8JsonWriter> writeOwn)
    {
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
    }

    /// <summary>Without the list of faults, if that is long. The job itself keeps it.</summary>
    public static Job Abridged(this Job job)
    {
        if (job.Ending?.Error is not { } error || JsonMarshal.GetRawUtf8Value(error).Length <= LongestError)
        {
            return job;
        }

        var shorter = JsonObject.Create(error)!;
        shorter["errors"] = new JsonArray();
        return job with { Ending = job.Ending with { Error = JsonSerializer.SerializeToElement(shorter) } };
    }
}
