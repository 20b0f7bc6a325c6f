using System.Text.Json.Nodes;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Schema;

/// <summary>
/// A design as JSON Schema 2020-12, from what its reader asks for. It holds each field by itself, in its standard spelling; what depends on
/// other fields, only the reader can tell.
/// </summary>
internal static class DesignSchema
{
    public const string Dialect = "https://json-schema.org/draft/2020-12/schema";

    /// <summary>The whole of <c>schema.json</c>.</summary>
    public static JsonObject Document()
    {
        var document = AnyKind("#/$defs/");
        document.Insert(0, "$schema", Dialect);
        document["$defs"] = new JsonObject(Kinds());
        return document;
    }

    /// <param name="home">Where the document keeps <see cref="Kinds"/>.</param>
    public static JsonObject AnyKind(string home) => new()
    {
        ["title"] = "Design",
        ["description"] = "One design. Lengths are in mm, forces in kN, moments in kN·m and stresses in N/mm², unless a field's name says otherwise.",
        ["oneOf"] = new JsonArray([.. DesignKinds.All.Select(format => new JsonObject { ["$ref"] = home + format.Kind })]),
    };

    public static IEnumerable<KeyValuePair<string, JsonNode?>> Kinds() => DesignKinds.All.Select(format =>
    {
        var shape = DesignReader.Survey(format);
        (shape["kind"].Words, shape["kind"].IsRequired) = ([format.Kind], format.Kind != BracketDesign.KindName);
        return KeyValuePair.Create(format.Kind, (JsonNode?)Describe(shape, [format.Kind], format.Names()));
    });

    private static JsonObject Describe(Shape shape, string[] path, FieldNames names, bool isNamed = true)
    {
        var schema = new JsonObject();
        if (isNamed && names.Find(path) is { } name)
        {
            var unit = shape.Range is { } numbers && numbers.Unit != Unit.None ? numbers.Unit.Sign : null;
            (schema["title"], schema["x-title-ja"], schema["description"]) = (name.En, name.Ja, unit is null ? name.En : $"{name.En}, in {unit}");
        }

        List<string> types = [];
        if (shape.Range is { } range)
        {
            types.Add(shape.IsWhole ? "integer" : "number");
            (schema["minimum"], schema["maximum"], schema["x-unit"]) = (range.Min, range.Max, range.Unit.Sign);
        }

        if (shape.Words is { } words)
        {
            types.Add("string");
            schema["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]);
        }
        else if (shape.Length is var (shortest, longest))
        {
            types.Add("string");
            (schema["minLength"], schema["maxLength"]) = (shortest, longest);
        }

        if (shape.Items is var (least, most))
        {
            types.Add("array");
            (schema["minItems"], schema["maxItems"], schema["items"]) = (least, most, Describe(shape[Shape.Any], path, names, isNamed: false));
        }

        if (shape.IsObject)
        {
            types.Add("object");
            AddMembers(schema, shape, path, names);
        }

        if (shape.Variants.Count > 0)
        {
            schema["oneOf"] = new JsonArray([.. shape.Variants.Values.Select(variant => Describe(variant, path, names, isNamed: false))]);
        }

        types.AddRange(shape.IsBoolean ? ["boolean"] : []);
        if (isNamed && path.Length > 1 && !shape.IsRequired && !shape.RefusesNull)
        {
            // A null counts as left out.
            types.Add("null");
            schema["enum"]?.AsArray().Add(null);
        }

        if (types.Count > 0)
        {
            schema["type"] = types is [var only] ? only : new JsonArray([.. types.Select(type => (JsonNode)type)]);
        }

        return schema;
    }

    /// <summary>A field that is known but never read is one that this kind refuses.</summary>
    private static void AddMembers(JsonObject schema, Shape shape, string[] path, FieldNames names)
    {
        var members = shape.Members.Where(member => member.Key != Shape.Any && member.Value.IsRead).ToList();
        schema["properties"] = new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, (JsonNode?)Describe(member.Value, [.. path, member.Key], names))));
        schema["required"] = new JsonArray([.. members.Where(member => member.Value.IsRequired).Select(member => (JsonNode)member.Key)]);
        schema["additionalProperties"] = shape.Members.TryGetValue(Shape.Any, out var any) ? Describe(any, path, names, isNamed: false) : false;
    }
}
