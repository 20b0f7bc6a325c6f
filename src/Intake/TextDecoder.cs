using System.Buffers;
using System.Text;
using System.Text.Unicode;
using BracketFunctions.Core;

namespace BracketFunctions.Intake;

/// <summary>Turns a file as people save it into UTF-8 without a mark.</summary>
internal static class TextDecoder
{
    public static readonly Text NotText = new("UTF-8、UTF-16、CP932 のいずれの文字としても読めません。", "this is not text in UTF-8, UTF-16 or CP932.");

    private static readonly Encoding Utf8Strict = new UTF8Encoding(false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Little = new UnicodeEncoding(bigEndian: false, byteOrderMark: false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf16Big = new UnicodeEncoding(bigEndian: true, byteOrderMark: false, throwOnInvalidBytes: true);
    private static readonly Encoding Utf32Little = new UTF32Encoding(bigEndian: false, byteOrderMark: false, throwOnInvalidCharacters: true);

    private static Encoding Cp932 => CodePagesEncodingProvider.Instance.GetEncoding(932, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)!;

    /// <returns>Null if the bytes are text; else where they stop being so.</returns>
    public static Problem? TryDecode(ReadOnlyMemory<byte> bytes, out ReadOnlyMemory<byte> utf8)
    {
        var (encoding, mark) = Declared(bytes.Span);
        utf8 = bytes[mark..];
        if (encoding is null or UTF8Encoding && Utf8.IsValid(utf8.Span))
        {
            return null;
        }

        encoding ??= Cp932;
        try
        {
            utf8 = Encoding.UTF8.GetBytes(encoding.GetString(utf8.Span));
            return null;
        }
        catch (DecoderFallbackException failure)
        {
            var lenient = (Encoding)encoding.Clone();
            lenient.DecoderFallback = DecoderFallback.ReplacementFallback;
            return Problem.Malformed(NotText, Position.Start.After(lenient.GetString(utf8.Span[..Math.Clamp(failure.Index, 0, utf8.Length)])));
        }
    }

    /// <summary>By a mark, or by the zeros that give UTF-16 away. Null for UTF-8 and CP932 without one.</summary>
    public static (Encoding? Encoding, int MarkLength) Declared(ReadOnlySpan<byte> start) => start switch
    {
        [0xEF, 0xBB, 0xBF, ..] => (Utf8Strict, 3),
        [0xFF, 0xFE, 0, 0, ..] => (Utf32Little, 4),
        [0xFF, 0xFE, ..] => (Utf16Little, 2),
        [0xFE, 0xFF, ..] => (Utf16Big, 2),
        _ => (ByZeros(start[..Math.Min(start.Length, 4096)]), 0),
    };

    /// <summary>For a part of a long file, in which one damaged byte must not turn all the rest to CP932.</summary>
    public static Encoding Guess(ReadOnlySpan<byte> part)
    {
        var (japanese, invalid) = (0, 0);
        while (Rune.DecodeFromUtf8(part, out _, out var length) is var status and not OperationStatus.NeedMoreData)
        {
            (japanese, invalid) = status == OperationStatus.Done ? (japanese + (length > 2 ? 1 : 0), invalid) : (japanese, invalid + 1);
            part = part[length..];
        }

        return invalid <= japanese ? Utf8Strict : Cp932;
    }

    public static int ValidLength(ReadOnlySpan<byte> utf8)
    {
        Utf8.ToUtf16(utf8, new char[utf8.Length], out var valid, out _, replaceInvalidSequences: false);
        return valid;
    }

    private static Encoding? ByZeros(ReadOnlySpan<byte> start)
    {
        var excess = 0;
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            excess += (start[i + 1] == 0 ? 1 : 0) - (start[i] == 0 ? 1 : 0);
        }

        return 16 * Math.Abs(excess) <= start.Length ? null : excess > 0 ? Utf16Little : Utf16Big;
    }
}
