using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace BracketFunctions.Core;

/// <summary>How all JSON that leaves the product is written: the same bytes on every system, and Japanese left readable.</summary>
internal static class JsonOutput
{
    public const string ContentType = "application/json; charset=utf-8";

    public static readonly JavaScriptEncoder Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    private static readonly JsonWriterOptions Options = new() { Encoder = Encoder, Indented = true, NewLine = "\n" };

    /// <summary>For JSON Lines. The writer's own checks are left to the indented form, which the same code writes.</summary>
    public static Utf8JsonWriter OneLine(IBufferWriter<byte> buffer) => new(buffer, Options with { Indented = false, SkipValidation = true });

    public static byte[] Write(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer, Options))
        {
            write(json);
        }

        buffer.Write("\n"u8);
        return buffer.WrittenSpan.ToArray();
    }

    public static void WriteObject(this Utf8JsonWriter json, string name, Action writeFields)
    {
        json.WriteStartObject(name);
        writeFields();
        json.WriteEndObject();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteIfGiven(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    public static void WriteIfGiven(this Utf8JsonWriter json, string name, JsonElement? element)
    {
        if (element is { } value)
        {
            json.WritePropertyName(name);
            value.WriteTo(json);
        }
    }

    /// <summary>One that has no value is left out.</summary>
    public static void WriteFigures(this Utf8JsonWriter json, params ReadOnlySpan<(string Name, double? Value)> figures)
    {
        foreach (var (name, value) in figures)
        {
            if (value is not null)
            {
                json.WriteFigure(name, value.Value);
            }
        }
    }

    public static void WriteStrings(this Utf8JsonWriter json, string name, IEnumerable<string> items)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStringValue(item);
        }

        json.WriteEndArray();
    }

    /// <summary>Adding zero turns −0 into 0.</summary>
    public static void WriteFigure(this Utf8JsonWriter json, string name, double value) => json.WriteNumber(name, value + 0.0);

    public static JsonEncodedText Encode(string text) => JsonEncodedText.Encode(text, Encoder);
}
