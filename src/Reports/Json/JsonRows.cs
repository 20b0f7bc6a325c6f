using System.Text.Json;

namespace BracketFunctions.Reports.Json;

/// <summary>Hands rows to a writer: as they are if it writes one line, and laid out again if it indents.</summary>
internal static class JsonRows
{
    [ThreadStatic]
    private static JsonRow? spare;

    public static void WriteRow<T>(this Utf8JsonWriter json, ReadOnlySpan<byte> name, T item, Action<JsonRow, T> addFields)
    {
        var row = Empty();
        row.PutObject(item, addFields);
        json.Write(name, row);
    }

    public static void WriteRows<T>(this Utf8JsonWriter json, ReadOnlySpan<byte> name, IReadOnlyList<T> items, Action<JsonRow, T> addFields)
    {
        var rows = Empty();
        rows.PutObjects(items, addFields);
        json.Write(name, rows);
    }

    private static JsonRow Empty()
    {
        (spare ??= new JsonRow()).Clear();
        return spare;
    }

    private static void Write(this Utf8JsonWriter json, ReadOnlySpan<byte> name, JsonRow row)
    {
        json.WritePropertyName(name);
        if (json.Options.Indented)
        {
            JsonElement.Parse(row.Written).WriteTo(json);
        }
        else
        {
            json.WriteRawValue(row.Written, skipInputValidation: true);
        }
    }
}
