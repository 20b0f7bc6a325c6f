namespace BracketFunctions.Tests.Support;

/// <summary>Holds a result or a problem to a file of tests/Cases.</summary>
internal static class Expectations
{
    private static readonly string[] Keys = ["id", "code", "loadCase", "reversed"];

    public static void Hold(JsonNode @case, JsonNode answer)
    {
        if (@case["refusal"] is { } refusal)
        {
            Assert.Equal((string?)refusal["code"], (string?)answer["code"]);
            var pointers = answer["errors"]!.AsArray().Select(error => (string)error!["pointer"]!).ToList();
            Assert.All(refusal["pointers"]!.AsArray(), wanted => Assert.Contains(pointers, pointer => pointer.StartsWith((string)wanted!, StringComparison.Ordinal)));
            return;
        }

        Assert.Empty(Differences(@case["expect"], answer, ""));
        Assert.All(@case["noWarnings"]?.AsArray() ?? [], code => Assert.DoesNotContain(answer["warnings"]!.AsArray(), warning => JsonNode.DeepEquals(warning!["code"], code)));
    }

    private static IEnumerable<string> Differences(JsonNode? wanted, JsonNode? found, string path) => (wanted, found) switch
    {
        (_, null) => [$"{path} is missing"],
        _ when BoundsOf(wanted!) is var (low, high) => found.Number() >= low && found.Number() <= high ? [] : [$"{path} is {found}, not {low} to {high}"],
        (JsonObject fields, _) => fields.SelectMany(field => Differences(field.Value, found[field.Key], $"{path}/{field.Key}")),
        (JsonArray items, JsonArray others) => items.SelectMany((item, i) => Differences(item, Counterpart(item!, i, others), $"{path}/{i}")),
        _ => JsonNode.DeepEquals(wanted, found) ? [] : [$"{path} is {found}, not {wanted}"],
    };

    private static JsonNode? Counterpart(JsonNode item, int index, JsonArray others) =>
        Keys.Where(key => (item as JsonObject)?[key] is not null).ToList() is { Count: > 0 } keys
            ? others.FirstOrDefault(other => keys.TrueForAll(key => JsonNode.DeepEquals(item[key], other![key])))
            : others.ElementAtOrDefault(index);

    private static (double, double)? BoundsOf(JsonNode wanted) => wanted switch
    {
        JsonValue when wanted.GetValueKind() == JsonValueKind.Number => Around(wanted.Number(), 1e-3 * Math.Abs(wanted.Number()) + 1e-5),
        JsonObject when wanted["tolerance"] is { } share => Around(wanted["value"].Number(), share.Number() * Math.Abs(wanted["value"].Number())),
        JsonObject when (wanted["min"] ?? wanted["max"]) is not null => (wanted["min"]?.Number() ?? double.MinValue, wanted["max"]?.Number() ?? double.MaxValue),
        _ => null,
    };

    private static (double, double) Around(double value, double slack) => (value - slack, value + slack);
}
