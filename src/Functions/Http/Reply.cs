using BracketFunctions.Core;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

/// <summary>An HTTP answer whose length is known before its first byte is sent, so that a caller can tell if it is cut short.</summary>
internal sealed record Reply(int Status, string ContentType, ReadOnlyMemory<byte> Body) : IResult
{
    public Dictionary<string, string> Headers { get; } = [];

    /// <summary>In place of the body, for a file too large for memory. It is closed once sent.</summary>
    public Stream? Stream { get; init; }

    public static Reply Json(ReadOnlyMemory<byte> body, int status = 200) => new(status, JsonOutput.ContentType, body);

    public static Reply Of(Problem problem) => new(problem.Status, Problem.ContentType, problem.ToJson());

    /// <summary>Turns whatever goes wrong into a problem document.</summary>
    public static async Task<IResult> GuardAsync(ILogger logger, Func<Task<Reply>> answer, Jobs.JobId? job = null)
    {
        try
        {
            return await answer();
        }
        catch (StorageUnavailableException)
        {
            return Of(Problems.Unavailable).With("Retry-After", $"{StorageAccount.BreakDuration.TotalSeconds}");
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or BadHttpRequestException))
        {
            logger.RequestBroke(job?.Value, failure);
            return Of(Problems.Internal);
        }
    }

    public Reply With(string header, string value)
    {
        Headers[header] = value;
        return this;
    }

    public async Task ExecuteAsync(HttpContext httpContext)
    {
        var response = httpContext.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (Status, ContentType, Stream?.Length ?? Body.Length);
        response.Headers.XContentTypeOptions = "nosniff";
        foreach (var (name, value) in Headers)
        {
            response.Headers[name] = value;
        }

        await using var stream = Stream;
        await (stream?.CopyToAsync(response.Body, 1024 * 1024, httpContext.RequestAborted) ?? response.Body.WriteAsync(Body).AsTask());
    }
}
