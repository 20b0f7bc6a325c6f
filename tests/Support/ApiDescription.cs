using Json.Schema;

namespace BracketFunctions.Tests.Support;

/// <summary>Holds answers to an OpenAPI document, with its objects closed so that a field that it leaves out is a failure.</summary>
internal sealed class ApiDescription(JsonNode document)
{
    private readonly Dictionary<string, JsonSchema> schemas = [];

    public IEnumerable<string> Operations => document["paths"]!.AsObject().SelectMany(path => path.Value!.AsObject().Select(method => $"{method.Key} {path.Key}"));

    public static JsonSchema Build(JsonNode schema) => JsonSchema.Build(JsonSerializer.SerializeToElement(schema), new BuildOptions { Dialect = Dialect.Draft202012.With([], allowUnknownKeywords: true), SchemaRegistry = new() });

    /// <returns>Where it differs; nothing if it fits.</returns>
    public static string Differences(JsonSchema schema, JsonNode value) =>
        schema.Evaluate(JsonSerializer.SerializeToElement(value), new EvaluationOptions { OutputFormat = OutputFormat.List, RequireFormatValidation = true }) is { IsValid: false } result
            ? $"Invalid: {string.Join("; ", result.Details!.Where(detail => detail.Errors is not null).Select(detail => $"{detail.InstanceLocation}: {detail.Errors!.First().Value}"))}"
            : "";

    public void Hold(string name, JsonNode value)
    {
        if (!schemas.TryGetValue(name, out var schema))
        {
            var all = JsonNode.Parse(document["components"]!["schemas"]!.ToJsonString().Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal))!;
            Close(all);
            schemas[name] = schema = Build(new JsonObject { ["$ref"] = $"#/$defs/{name}", ["$defs"] = all });
        }

        Assert.Equal("", Differences(schema, value));
    }

    /// <returns>The operation's name in <see cref="Operations"/>.</returns>
    public async Task<string> HoldAsync(string route, HttpResponseMessage response)
    {
        var method = response.RequestMessage!.Method.Method.ToLowerInvariant();
        var content = document["paths"]![route]![method]!["responses"]![$"{(int)response.StatusCode}"]?["content"];
        var described = content?[response.Content.Headers.ContentType!.MediaType!] ?? content?["*/*"];
        Assert.True(described is not null, $"{method} {route} does not tell of {response.StatusCode} with {response.Content.Headers.ContentType}.");
        if ((string?)described["schema"]?["$ref"] is { } reference)
        {
            Hold(reference.Split('/')[^1], await Service.BodyOf(response));
        }

        return $"{method} {route}";
    }

    private static void Close(JsonNode? node)
    {
        (node switch { JsonObject fields => fields.Select(field => field.Value), JsonArray items => items, _ => [] }).ToList().ForEach(Close);
        if (node is JsonObject schema && schema["required"] is JsonArray && schema["additionalProperties"] is null)
        {
            schema["additionalProperties"] = false;
        }
    }
}
