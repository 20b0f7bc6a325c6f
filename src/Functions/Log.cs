using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions;

/// <summary>Job and message ids are safe to log. A caller's text never is, and never goes here.</summary>
internal static partial class Log
{
    [LoggerMessage(LogLevel.Information, "Job {JobId} ended as {Status}, in trace {TraceParent}")]
    public static partial void JobEnded(this ILogger logger, string jobId, Jobs.JobStatus status, string? traceParent);

    [LoggerMessage(LogLevel.Error, "Job {JobId} could not be calculated or reported")]
    public static partial void JobBroke(this ILogger logger, string jobId, Exception exception);

    [LoggerMessage(LogLevel.Information, "Job {JobId} has not ended, and is being taken up again")]
    public static partial void Recovering(this ILogger logger, string jobId);

    [LoggerMessage(LogLevel.Information, "Job {JobId} resumes an analysis from its checkpoint at a load factor of {LoadFactor}")]
    public static partial void Resuming(this ILogger logger, string jobId, double loadFactor);

    [LoggerMessage(LogLevel.Error, "Message {MessageId} of job {JobId} went to {Queue}: {Reason}")]
    public static partial void Poisoned(this ILogger logger, string messageId, string? jobId, string queue, string reason);

    [LoggerMessage(LogLevel.Error, "A request for job {JobId} failed")]
    public static partial void RequestBroke(this ILogger logger, string? jobId, Exception exception);
}
