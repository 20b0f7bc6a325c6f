using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using BracketFunctions.Core;

namespace BracketFunctions.Functions.Jobs;

/// <summary>What stands in place of the result in a list or a notice. The index stores it, so every later version must be able to read it.</summary>
internal sealed record CheckSummary(string? DesignId, string? FacilityId, string? Title)
{
    public static readonly JsonSerializerOptions Options = new(JsonSerializerOptions.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    public string? Kind { get; init; }

    public string? Verdict { get; init; }

    public string? GoverningCheck { get; init; }

    public string? GoverningCase { get; init; }

    public double? Ratio { get; init; }

    public string[]? NotChecked { get; init; }

    public string[]? Warnings { get; init; }

    public string[]? Overridden { get; init; }

    /// <param name="header">Null if the input was refused.</param>
    public static CheckSummary Of(DesignHeader? header) => new(header?.Id, header?.Asset?.FacilityId, header?.Title);

    /// <summary>From the stored result, and never from a new calculation, which another version might answer differently.</summary>
    public static CheckSummary Of(ReadOnlyMemory<byte> resultJson)
    {
        var result = JsonNode.Parse(resultJson.Span)!;
        return new CheckSummary((string?)result["id"], (string?)result["asset"]?["facilityId"], (string?)result["title"])
        {
            Kind = (string?)result["kind"],
            Verdict = (string?)result["verdict"],
            GoverningCheck = (string?)result["governing"]?["id"],
            GoverningCase = (string?)result["governing"]?["loadCase"],
            Ratio = (double?)result["governing"]?["ratio"],
            NotChecked = Each(result["notChecked"]!.AsArray(), "id"),
            Warnings = Each(result["warnings"]!.AsArray(), "code"),
            Overridden = Each(result["rules"]!.AsArray().Where(rule => rule!["replaces"] is not null), "name"),
        };

        static string[] Each(IEnumerable<JsonNode?> items, string key) => [.. items.Select(item => (string)item![key]!).Distinct()];
    }

    public void WriteFields(Utf8JsonWriter json)
    {
        foreach (var property in JsonSerializer.SerializeToElement(this, Options).EnumerateObject())
        {
            property.WriteTo(json);
        }
    }
}
