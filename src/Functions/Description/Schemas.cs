using System.Text.Json.Nodes;
using BracketFunctions.Core;

namespace BracketFunctions.Functions.Description;

/// <summary>Small pieces of JSON Schema. Objects are left open, since later versions may add fields.</summary>
internal static class Schemas
{
    public const string Home = "#/components/schemas/";

    public static JsonObject Ref(string name) => new() { ["$ref"] = Home + name };

    public static JsonObject Text(string description) => Of("string", description);

    public static JsonObject Number(string description) => Of("number", description);

    public static JsonObject Whole(string description) => Of("integer", description);

    public static JsonObject Flag(string description) => Of("boolean", description);

    public static JsonObject Formatted(string format, string description) => Text(description).With("format", format);

    public static JsonObject OneOf(string description, IEnumerable<string> words) => Text(description).With("enum", new JsonArray([.. words.Select(word => (JsonNode)word)]));

    public static JsonObject Word<T>(string description)
        where T : struct, Enum => OneOf(description, Enum.GetValues<T>().Select(value => value.Word()));

    public static JsonObject ListOf(string description, JsonObject item) => Of("array", description).With("items", item);

    /// <param name="value">Of every key; anything, if left out.</param>
    public static JsonObject Map(string description, JsonObject? value = null) => Of("object", description).With("additionalProperties", (JsonNode?)value ?? true);

    /// <param name="fields">A name that ends in ? may be absent.</param>
    public static JsonObject Record(string description, params (string Name, JsonObject Schema)[] fields) => Of("object", description)
        .With("properties", new JsonObject(fields.Select(field => KeyValuePair.Create(field.Name.TrimEnd('?'), (JsonNode?)field.Schema))))
        .With("required", new JsonArray([.. fields.Where(field => !field.Name.EndsWith('?')).Select(field => (JsonNode)field.Name)]));

    public static JsonObject With(this JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }

    private static JsonObject Of(string type, string description) => new() { ["type"] = type, ["description"] = description };
}
