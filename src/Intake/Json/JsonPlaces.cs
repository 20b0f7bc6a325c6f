using System.Text.Json;

namespace BracketFunctions.Intake.Json;

/// <summary>Follows a JSON pointer through text that may be broken further on.</summary>
internal static class JsonPlaces
{
    /// <summary>Where the value starts; or, if it is not there, the nearest that would hold it.</summary>
    public static int OffsetOf(ReadOnlySpan<byte> json, string pointer)
    {
        var reader = new Utf8JsonReader(json);
        Follow(ref reader, pointer, out var offset);
        return offset;
    }

    /// <summary>A string or a number as written; null if there is neither.</summary>
    public static string? TextAt(ReadOnlySpan<byte> json, string pointer)
    {
        var reader = new Utf8JsonReader(json);
        return Follow(ref reader, pointer, out _) ? TextOf(ref reader) : null;
    }

    public static string? TextOf(ref Utf8JsonReader reader)
    {
        try
        {
            return reader.TokenType switch
            {
                JsonTokenType.String => reader.GetString(),
                JsonTokenType.Number => System.Text.Encoding.UTF8.GetString(reader.ValueSpan),
                _ => null,
            };
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }

    private static bool Follow(ref Utf8JsonReader reader, string pointer, out int offset)
    {
        offset = 0;
        try
        {
            reader.Read();
            foreach (var step in pointer.Split('/').Skip(1))
            {
                if (!Enter(ref reader, step.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal)))
                {
                    return false;
                }

                offset = (int)reader.TokenStartIndex;
            }

            return true;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    private static bool Enter(ref Utf8JsonReader reader, string step)
    {
        var isObject = reader.TokenType == JsonTokenType.StartObject;
        var wanted = reader.TokenType == JsonTokenType.StartArray && int.TryParse(step, out var number) ? number : -1;
        for (var index = 0; (isObject || wanted >= 0) && reader.Read() && reader.TokenType is not (JsonTokenType.EndObject or JsonTokenType.EndArray); index++)
        {
            if (isObject ? reader.ValueTextEquals(step) && reader.Read() : index == wanted)
            {
                return true;
            }

            reader.Skip();
        }

        return false;
    }
}
