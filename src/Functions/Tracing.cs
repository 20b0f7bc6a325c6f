using System.Diagnostics;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions;

/// <summary>
/// W3C trace context. A job keeps that of the request that made it, and whatever works on the job later takes it up from there, so the trace
/// outlives a crash and does not depend on the host. Calls to storage carry it on.
/// </summary>
internal static class Tracing
{
    public const string Header = "traceparent";

    /// <param name="parent">A caller's text. Unless it is valid, the host's trace goes on, or a new one begins.</param>
    public static Activity Begin(string name, string? parent)
    {
        var activity = new Activity(name);
        return (ActivityContext.TryParse(parent, null, out var context) ? activity.SetParentId(context.TraceId, context.SpanId, context.TraceFlags) : activity).Start();
    }

    public static Activity Resume(this Job job, string name) => Begin(name, job.TraceParent).SetTag("job.id", job.Id.Value);
}
