using BracketFunctions.Core;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class ServiceFunctions(StorageAccount storage, ILogger<ServiceFunctions> logger)
{
    [Function(nameof(GetRules))]
    public static IResult GetRules([HttpTrigger(AuthorizationLevel.Function, "get", Route = "rules")] HttpRequest request) => Reply.Json(RulesJson.Bytes);

    /// <summary>Healthy means that a job could be stored. The first call also creates the containers and queues.</summary>
    [Function(nameof(GetHealth))]
    public Task<IResult> GetHealth([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "health")] HttpRequest request) => Reply.GuardAsync(logger, async () =>
    {
        await storage.CallAsync(cancellation => storage.Container(StorageNames.Checks).GetPropertiesAsync(cancellationToken: cancellation));
        return Reply.Json(JsonOutput.Write(json =>
        {
            json.WriteStartObject();
            json.WriteString("status", "ok");
            json.WriteString("engineVersion", Engine.Version);
            json.WriteEndObject();
        }));
    });
}
