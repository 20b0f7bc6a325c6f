using System.Text.Json;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories;

/// <summary>Cuts JSON Lines, an array, or objects laid out in any way into entries. After a broken one it finds where the next begins.</summary>
internal sealed class JsonSplitter(TextWindow text)
{
    /// <summary>Enough of an entry to tell what it is.</summary>
    private const int Glance = 4096;

    /// <summary>Fields that no object inside a design has.</summary>
    private static readonly string[] TopFields = ["use", "kind", "title", "asset", "concrete", "basePlate", "loadCases", "schemaVersion"];

    private bool inList;
    private bool lastWasBroken;

    /// <summary>With the record separator of JSON sequences, and the end-of-file mark of DOS.</summary>
    public static ReadOnlySpan<byte> Blanks => " \t\n\u001E\u001A\0"u8;

    private static ReadOnlySpan<byte> Between => " \t\n\u001E\u001A\0,"u8;

    public IEnumerable<Entry> Entries()
    {
        while (SkipToEntry())
        {
            yield return Cut();
        }

        if (inList && !lastWasBroken)
        {
            yield return new JsonEntry(text.Position, default, null, JsonShape.MissingEnd);
        }
    }

    /// <returns>The length of the object that the text starts with; 0 if it is broken, and -1 if the text ends first.</returns>
    private static int Measure(ReadOnlySpan<byte> json, out string? id, out bool hasAnalyses)
    {
        (id, hasAnalyses) = (null, false);
        var reader = new Utf8JsonReader(json, isFinalBlock: false, default);
        try
        {
            if (json[0] != '{' || !reader.Read())
            {
                return 0;
            }

            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                var (isId, isAnalyses) = (reader.ValueTextEquals("id"u8), reader.ValueTextEquals("analyses"u8));
                if (!reader.Read())
                {
                    return -1;
                }

                id ??= isId ? JsonPlaces.TextOf(ref reader) : null;
                var from = reader.BytesConsumed;
                if (!reader.TrySkip())
                {
                    return -1;
                }

                hasAnalyses |= isAnalyses && json[(int)from..(int)reader.BytesConsumed].Contains((byte)'{');
            }

            return reader is { TokenType: JsonTokenType.EndObject, CurrentDepth: 0 } ? (int)reader.BytesConsumed : -1;
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            return 0;
        }
    }

    private static bool StartsDesign(ReadOnlySpan<byte> json)
    {
        var reader = new Utf8JsonReader(json[..Math.Min(json.Length, Glance)], isFinalBlock: false, default);
        try
        {
            while (reader.Read() && (reader.CurrentDepth > 0 || reader.TokenType == JsonTokenType.StartObject))
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } && TopFields.Contains(reader.GetString()))
                {
                    return true;
                }
            }
        }
        catch (Exception failure) when (failure is JsonException or InvalidOperationException)
        {
            // It broke before it showed itself.
        }

        return false;
    }

    private bool SkipToEntry()
    {
        for (var rest = text.Peek(); !rest.IsEmpty; rest = text.Peek())
        {
            // Files that were joined keep their marks.
            var skipped = rest.StartsWith("\uFEFF"u8) || rest.StartsWith("\u3000"u8) ? 3 : rest.Length - rest.TrimStart(Between).Length;
            if (skipped == 0 && (inList ? rest[0] == ']' : OpensList(rest)))
            {
                (inList, skipped) = (!inList, 1);
            }

            if (skipped == 0)
            {
                return true;
            }

            text.Advance(skipped);
        }

        return false;
    }

    // Among JSON Lines, a line such as [1, 2] is one bad entry.
    private static bool OpensList(ReadOnlySpan<byte> rest) =>
        rest is [(byte)'[', .. var then] && (then.TrimStart(" \t"u8) is [] or [(byte)'\n' or (byte)']', ..] || (then.IndexOfAny("{\n"u8) is >= 0 and var at && then[at] == '{'));

    private JsonEntry Cut()
    {
        var rest = text.Peek();
        var start = text.Position;
        var length = Measure(rest[..Math.Min(rest.Length, DesignReader.MaxBytes)], out var id, out var hasAnalyses);
        lastWasBroken = length <= 0 || GoesOn(rest[length..]);
        if (!lastWasBroken)
        {
            var whole = new JsonEntry(start, rest[..length].ToArray(), id, hasAnalyses ? JsonShape.WithAnalyses : JsonShape.Plain);
            text.Advance(length);
            return whole;
        }

        var isOneLine = !inList && rest[1..].TrimStart(" \t"u8) is not [(byte)'\n', ..];
        var next = NextEntry(rest, start.Column, isOneLine || rest[0] != '{');
        if (next is >= 0 and <= DesignReader.MaxBytes || (text.HasAll && rest.Length <= DesignReader.MaxBytes))
        {
            var kept = (next < 0 ? rest : rest[..next]).TrimEnd(Between);
            var broken = new JsonEntry(start, (next < 0 && inList && kept is [_, .., (byte)']'] ? kept[..^1] : kept).ToArray(), id, JsonShape.Plain);
            text.Advance(next < 0 ? rest.Length : next);
            return broken;
        }

        var large = new JsonEntry(start, rest[..Glance].ToArray(), id, JsonShape.TooLarge);
        for (; next < 0 && !text.HasAll; next = NextEntry(rest, start.Column, isOneLine))
        {
            text.Advance(rest.Length - Glance);
            rest = text.Peek();
        }

        text.Advance(next < 0 ? rest.Length : next);
        return large;
    }

    /// <summary>Whether more of a design follows its closing brace. With one brace too many, it must not pass without its last fields.</summary>
    private bool GoesOn(ReadOnlySpan<byte> after) => after.TrimStart(Between) switch
    {
        [(byte)'}', ..] => true,
        [(byte)']', .. var then] => !inList || then.TrimStart(Between) is [(byte)'}' or (byte)'"' or (byte)']', ..],
        [(byte)'"', .. var name] => name[(name.IndexOf((byte)'"') + 1)..].TrimStart(Blanks) is [(byte)':', ..],
        _ => false,
    };

    /// <param name="anyLine">Whether every line that is not indented is an entry, and not only one that opens an object.</param>
    /// <returns>-1 if none starts in this text.</returns>
    private int NextEntry(ReadOnlySpan<byte> rest, int column, bool anyLine)
    {
        var limit = text.HasAll ? rest.Length : rest.Length - Glance + 1;
        for (var at = 0; rest[(at + 1)..limit].IndexOfAny((byte)'{', (byte)'\n') is >= 0 and var step;)
        {
            at += step + 1;
            if (rest[at] == '{')
            {
                if (rest[..at].TrimEnd(Blanks) is not [.., (byte)':'] && StartsDesign(rest[at..]))
                {
                    return at;
                }

                continue;
            }

            var line = rest[(at + 1)..].TrimStart(" \t"u8);
            var indent = rest.Length - at - 1 - line.Length;
            if (indent < column && line is [var first, ..] && (first == '{' || (anyLine && first is not ((byte)'}' or (byte)']' or (byte)'\n'))))
            {
                return at + 1 + indent;
            }
        }

        return -1;
    }
}
