using BracketFunctions.Core;
using BracketFunctions.Functions.Description;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake.Schema;
using BracketFunctions.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class ServiceFunctions(StorageAccount storage, ILogger<ServiceFunctions> logger)
{
    private static readonly Lazy<byte[]> Schema = new(() => JsonOutput.Write(json => DesignSchema.Document().WriteTo(json)));
    private static readonly Lazy<byte[]> Api = new(() => JsonOutput.Write(json => OpenApi.Document().WriteTo(json)));

    [Function(nameof(GetSchema))]
    [Operation("Get the JSON Schema of a design", "application/json", 200)]
    public static IResult GetSchema([HttpTrigger(AuthorizationLevel.Function, "get", Route = "schema.json")] HttpRequest request) => Reply.Json(Schema.Value);

    [Function(nameof(GetOpenApi))]
    [Operation("Get this document", "application/json", 200)]
    public static IResult GetOpenApi([HttpTrigger(AuthorizationLevel.Function, "get", Route = "openapi.json")] HttpRequest request) => Reply.Json(Api.Value);

    [Function(nameof(GetRules))]
    [Operation("Get the brackets' basic values, with their marks and sources", "Rules", 200)]
    public static IResult GetRules([HttpTrigger(AuthorizationLevel.Function, "get", Route = "rules")] HttpRequest request) => Reply.Json(RulesJson.Bytes);

    /// <summary>Healthy means that a job could be stored. The first call also creates the containers and queues.</summary>
    [Function(nameof(GetHealth))]
    [Operation("Ask whether storage answers", "Health", 200, 503)]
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
