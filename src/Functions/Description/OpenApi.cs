using System.Reflection;
using System.Text.Json.Nodes;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Http;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Schema;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Azure.Functions.Worker;
using static BracketFunctions.Functions.Description.Schemas;

namespace BracketFunctions.Functions.Description;

/// <summary>OpenAPI 3.1, from the functions' triggers and the readers' own schema.</summary>
internal static class OpenApi
{
    private const string IdPattern = "^[A-Za-z0-9_-]{1,64}$";

    public static JsonObject Document()
    {
        var (paths, schemas) = (new JsonObject(), AnswerSchemas.All());
        var functions =
            from method in typeof(OpenApi).Assembly.GetTypes().SelectMany(type => type.GetMethods())
            let trigger = method.GetParameters().FirstOrDefault()?.GetCustomAttribute<HttpTriggerAttribute>()
            where trigger is not null
            orderby trigger.Route
            select (method, trigger);
        foreach (var (method, trigger) in functions)
        {
            (paths[$"/{trigger.Route}"] ??= new JsonObject())[trigger.Methods!.Single()] = Describe(method, trigger);
        }

        schemas["Design"] = DesignSchema.AnyKind(Home);
        DesignSchema.Kinds().ToList().ForEach(schemas.Add);
        schemas["Recheck"] = Record("Rules to lie beneath each design's own", ("rules", Ref("bracket/properties/rules")));
        return new JsonObject
        {
            ["openapi"] = "3.1.0",
            ["info"] = new JsonObject { ["title"] = nameof(BracketFunctions), ["version"] = Engine.Version, ["description"] = "Checks steel brackets on post-installed anchors, by Japanese practice." },
            ["servers"] = new JsonArray(new JsonObject { ["url"] = $"/{JobLinks.RoutePrefix}" }),
            ["security"] = new JsonArray(new JsonObject { ["key"] = new JsonArray() }),
            ["paths"] = paths,
            ["components"] = new JsonObject
            {
                ["securitySchemes"] = new JsonObject { ["key"] = new JsonObject { ["type"] = "apiKey", ["in"] = "header", ["name"] = "x-functions-key" } },
                ["schemas"] = schemas,
            },
        };
    }

    private static JsonObject Describe(MethodInfo method, HttpTriggerAttribute trigger)
    {
        var about = method.GetCustomAttribute<OperationAttribute>() ?? throw new InvalidOperationException($"{method.Name} has no {nameof(OperationAttribute)}.");
        var isOpen = trigger.AuthLevel == AuthorizationLevel.Anonymous;
        var responses = new JsonObject(about.Statuses.Select(status => KeyValuePair.Create($"{status}", (JsonNode?)Response(ReasonPhrases.GetReasonPhrase(status), status < 400 ? about.Answer : null))));
        if (!isOpen)
        {
            responses["401"] = new JsonObject { ["description"] = "The key is missing or wrong" };
        }

        responses["default"] = Response("Any other problem. After a 503, repeat the request once Retry-After has passed", null);
        var operation = new JsonObject { ["operationId"] = method.Name, ["summary"] = about.Summary, ["parameters"] = new JsonArray([.. Parameters(trigger.Route!, about)]), ["responses"] = responses };
        operation = isOpen ? operation.With("security", new JsonArray()) : operation;
        return about.Body is { } body ? operation.With("requestBody", new JsonObject { ["required"] = true, ["content"] = Content(body) }) : operation;
    }

    private static IEnumerable<JsonObject> Parameters(string route, OperationAttribute about) =>
    [
        .. route.Split('/').Where(segment => segment.StartsWith('{')).Select(segment => segment[1..^1]).Select(name => Parameter("path", name, name switch
        {
            "id" => Text("The job's id").With("pattern", IdPattern),
            "number" => Whole("The design's index").With("minimum", 1),
            _ => Text("A file's name"),
        })),
        .. !about.MakesJob ? [] : new[]
        {
            Parameter("header", JobReplies.OperationIdHeader, Text("Becomes the job's id, and makes the request safe to repeat").With("pattern", IdPattern)),
            Parameter("header", Tracing.Header, Text("W3C trace context, which the job keeps")),
        },
        .. !about.Lists ? [] : new[]
        {
            Parameter("query", "facilityId", Text("Exactly as in the designs")),
            Parameter("query", "verdict", Word<Verdict>("Only the jobs with this verdict")),
            Parameter("query", "maxpagesize", Whole("Jobs in a page").With("minimum", 1).With("maximum", CheckListFunctions.LargestPage).With("default", CheckListFunctions.UsualPage)),
            Parameter("query", "after", Text("From a nextLink")),
        },
    ];

    private static JsonObject Parameter(string place, string name, JsonObject schema) =>
        new() { ["name"] = name, ["in"] = place, ["required"] = place == "path", ["description"] = (string?)schema["description"], ["schema"] = schema };

    /// <param name="answer">Null for a problem.</param>
    private static JsonObject Response(string description, string? answer) =>
        new() { ["description"] = description, ["content"] = answer is null ? Content("Problem", Problem.ContentType) : Content(answer) };

    private static JsonObject Content(string what, string mediaType = "application/json") =>
        what.Contains('/', StringComparison.Ordinal) ? new() { [what] = new JsonObject() } : new() { [mediaType] = new JsonObject { ["schema"] = Ref(what) } };
}
