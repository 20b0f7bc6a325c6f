using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Intake.Json;

/// <summary>Parses bytes as JSON, or says in plain words where and why they are not.</summary>
internal static class JsonText
{
    public const int MaxDepth = 32;

    public static bool TryParse(ReadOnlyMemory<byte> bytes, [NotNullWhen(true)] out JsonDocument? document, [NotNullWhen(false)] out Problem? problem)
    {
        document = null;
        problem = TextDecoder.TryDecode(bytes, out var utf8);
        return problem is null && TryParseUtf8(utf8, Position.Start, out document, out problem);
    }

    /// <param name="start">Where this text stands in its file.</param>
    public static bool TryParseUtf8(ReadOnlyMemory<byte> utf8, Position start, [NotNullWhen(true)] out JsonDocument? document, [NotNullWhen(false)] out Problem? problem)
    {
        (document, problem) = (null, null);
        try
        {
            document = JsonDocument.Parse(utf8, new JsonDocumentOptions { MaxDepth = MaxDepth });
            return true;
        }
        catch (JsonException failure)
        {
            var offset = OffsetOf(failure, utf8.Span);
            var before = Encoding.UTF8.GetString(utf8.Span[..offset]);
            problem = Problem.Malformed(Cause(before.TrimEnd(), utf8.Span[offset..], IsTooDeep(utf8.Span)), start.After(before));
            return false;
        }
    }

    private static int OffsetOf(JsonException failure, ReadOnlySpan<byte> utf8)
    {
        var offset = 0;
        for (var line = 0; line < failure.LineNumber; line++)
        {
            offset += utf8[offset..].IndexOf((byte)'\n') + 1;
        }

        return (int)Math.Min(utf8.Length, offset + (failure.BytePositionInLine ?? 0));
    }

    private static bool IsTooDeep(ReadOnlySpan<byte> utf8)
    {
        var reader = new Utf8JsonReader(utf8, new JsonReaderOptions { MaxDepth = MaxDepth + 1 });
        try
        {
            while (reader.Read())
            {
                if (reader is { CurrentDepth: MaxDepth, TokenType: JsonTokenType.StartArray or JsonTokenType.StartObject })
                {
                    return true;
                }
            }
        }
        catch (JsonException)
        {
            // Some other fault comes first.
        }

        return false;
    }

    private static Text Cause(string before, ReadOnlySpan<byte> rest, bool tooDeep)
    {
        Rune.DecodeFromUtf8(rest, out var found, out _);
        return (before, found.Value) switch
        {
            _ when tooDeep => new($"入れ子が {MaxDepth} 段を超えています。", $"the nesting is deeper than {MaxDepth}."),
            ("", _) when rest.IsEmpty => new("入力が空です。", "the input is empty."),
            _ when rest.IsEmpty => new("JSON が途中で終わっています。閉じ括弧や引用符を確認してください。", "the JSON ends early. Look for a missing bracket or quotation mark."),
            ([.., ','], '}' or ']') => new("最後の項目の後のコンマを削除してください。", "remove the comma after the last item."),
            (_, '/' or '#') => new("JSON にはコメントを書けません。", "JSON does not allow comments."),
            (_, < ' ') => new("文字列が閉じていないか、改行・制御文字を含んでいます。", "a string is not closed, or holds a line break or control character."),
            (_, > '~') => new(
                $"「{found}」(U+{found.Value:X4}) はここに書けません。数字・記号・空白は半角にしてください。",
                $"'{found}' (U+{found.Value:X4}) cannot stand here. Digits, punctuation and spaces must be plain ASCII."),
            _ => new(
                $"「{found}」はここに書けません。直前のコンマ、コロン、二重引用符を確認してください。",
                $"'{found}' cannot stand here. Check the commas, colons and double quotes before it."),
        };
    }
}
