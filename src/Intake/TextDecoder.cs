using System.Text;
using System.Text.Unicode;

namespace BracketFunctions.Intake;

/// <summary>Turns a file as people save it into UTF-8 without a mark.</summary>
internal static class TextDecoder
{
    private static readonly Encoding Utf8Strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Little = new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Big = new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf32Little = new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true);

    /// <returns>Null if the bytes are text; else where they stop being so.</returns>
    public static Problem? TryDecode(ReadOnlyMemory<byte> bytes, out ReadOnlyMemory<byte> utf8)
    {
        var (encoding, mark) = Detect(bytes.Span);
        utf8 = bytes[mark..];
        if (encoding == Utf8Strict && Utf8.IsValid(utf8.Span))
        {
            return null;
        }

        try
        {
            utf8 = Encoding.UTF8.GetBytes(encoding.GetString(utf8.Span));
            return null;
        }
        catch (DecoderFallbackException failure)
        {
            var lenient = (Encoding)encoding.Clone();
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
            var (line, column) = EndOf(lenient.GetString(utf8.Span[..Math.Clamp(failure.Index, 0, utf8.Length)]));
            return Problem.Malformed(
                new("UTF-8、UTF-16、CP932 のいずれの文字としても読めません。", "this is not text in UTF-8, UTF-16 or CP932."), line, column);
        }
    }

    /// <summary>The position, from 1, of the character that follows some text.</summary>
    public static (int Line, int Column) EndOf(string text)
    {
        var lines = text.ReplaceLineEndings("\n").Split('\n');
        return (lines.Length, lines[^1].EnumerateRunes().Count() + 1);
    }

    // JSON starts with an ASCII character, so a zero among the first two bytes gives away unmarked UTF-16.
    private static (Encoding Encoding, int MarkLength) Detect(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Utf8Strict, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Utf32Little, 4),
        [0xFF, 0xFE, ..] => (Utf16Little, 2),
        [0xFE, 0xFF, ..] => (Utf16Big, 2),
        [not 0, 0, ..] => (Utf16Little, 0),
        [0, not 0, ..] => (Utf16Big, 0),
        _ when Utf8.IsValid(bytes) => (Utf8Strict, 0),
        _ => (CodePagesEncodingProvider.Instance.GetEncoding(932, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!, 0),
    };
}
