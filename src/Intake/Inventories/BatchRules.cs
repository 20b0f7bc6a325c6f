using System.Text.Json;
using System.Text.Json.Nodes;
using BracketFunctions.Core.Rules;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories;

/// <summary>Rules for a whole batch. They lie beneath each design's own, value by value and class by class.</summary>
internal sealed class BatchRules
{
    private readonly JsonElement rules;

    private BatchRules(byte[] canonical) => (Canonical, rules) = (canonical, JsonElement.Parse(canonical));

    /// <summary>What <see cref="Read"/> reads back as the same rules.</summary>
    public ReadOnlyMemory<byte> Canonical { get; }

    /// <summary>Takes <c>{ "rules": … }</c>, or what that would hold.</summary>
    /// <exception cref="InventoryException">They are not valid.</exception>
    public static BatchRules Read(ReadOnlyMemory<byte> bytes)
    {
        var problem = bytes.Length > DesignReader.MaxBytes ? Problem.TooLarge() : null;
        if (problem is not null || !JsonText.TryParse(bytes, out var document, out problem))
        {
            throw new InventoryException(problem);
        }

        using (document)
        {
            var faults = new Faults();
            var root = new Field(document.RootElement, faults).Required();
            var read = RulesFormat.Read(root["rules"] is { IsGiven: true } wrapped && root.HasFields("rules") ? wrapped : root);
            return faults.Count == 0
                ? new BatchRules(CanonicalJson.Write(RulesFormat.Write(read) ?? new Members()))
                : throw new InventoryException(faults.ToProblem() with { Title = new("基準値の指定に誤りがあります", "The rules are not valid") });
        }
    }

    public static async Task<BatchRules> ReadAsync(Stream stream, CancellationToken cancellation) => Read(await DesignReader.TakeAsync(stream, cancellation));

    /// <summary>The <c>rules</c> that a design would have with these written into it. Faulty ones are left as they are, to be refused.</summary>
    public JsonElement Beneath(JsonElement own)
    {
        if (own.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null)
        {
            return rules;
        }

        try
        {
            return JsonElement.Parse(Layer(JsonNode.Parse(own.GetRawText()), JsonObject.Create(rules), 0)!.ToJsonString());
        }
        catch (Exception failure) when (failure is ArgumentException or InvalidOperationException)
        {
            // A key is repeated, or is not text.
            return own;
        }
    }

    private static JsonNode? Layer(JsonNode? own, JsonNode? beneath, int depth)
    {
        if (own is not JsonObject members || beneath is null)
        {
            return (own ?? beneath)?.DeepClone();
        }

        // One number for a concrete rule lies beneath every class that the design leaves out.
        var lower = beneath as JsonObject ?? (depth == 2 ? new JsonObject(Edition.ConcreteClasses.Select(name => KeyValuePair.Create($"{name}", (JsonNode?)beneath.DeepClone()))) : []);
        return new JsonObject(members.Concat(lower).Select(member => member.Key).Distinct().Select(key => KeyValuePair.Create(key, Layer(members[key], lower[key], depth + 1))));
    }
}
