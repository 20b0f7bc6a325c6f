using System.Text;

namespace BracketFunctions.Intake.Inventories;

/// <summary>
/// A text file of any length, seen as UTF-8 with LF line ends through a window that is longer than any design. Bytes that are not text
/// stay invalid, so that they cost only the design that holds them.
/// </summary>
internal sealed class TextWindow(Stream stream) : IInventorySource
{
    private const int Lookahead = DesignReader.MaxBytes + 4096;
    private const int Block = 256 * 1024;

    /// <summary>A noncharacter, to which the decoders turn what they cannot read.</summary>
    private const string Undecodable = "\uFFFF";

    private readonly byte[] raw = new byte[Block];
    private readonly byte[] text = new byte[2 * Lookahead + 4 * Block];
    private char[]? characters;
    private readonly long length = stream.Length;
    private long rawRead;
    private long advanced;
    private int rawCount;
    private int start;
    private int end;
    private bool begun;
    private bool afterReturn;
    private Encoding? encoding;
    private Decoder? decoder;

    public Position Position { get; private set; } = Position.Start;

    /// <summary>Whether what <see cref="Peek"/> gave runs to the end of the file.</summary>
    public bool HasAll { get; private set; }

    public double ShareRead => (double)rawRead / length * advanced / (advanced + end - start);

    public ReadOnlySpan<byte> Peek()
    {
        if (!HasAll && end - start < Lookahead)
        {
            text.AsSpan(start..end).CopyTo(text);
            (start, end) = (0, end - start);
            while (!HasAll && end < 2 * Lookahead)
            {
                Fill();
            }
        }

        return text.AsSpan(start..end);
    }

    public void Advance(int count)
    {
        Position = Position.After(text.AsSpan(start, count));
        (start, advanced) = (start + count, advanced + count);
    }

    private void Fill()
    {
        rawCount += stream.ReadAtLeast(raw.AsSpan(rawCount), Block - rawCount, throwOnEndOfStream: false);
        rawRead = stream.Position;
        var isLast = rawCount < Block;
        ReadOnlySpan<byte> block = raw.AsSpan(0, rawCount);
        if (!begun)
        {
            (encoding, var mark) = TextDecoder.Declared(block);
            block = block[mark..];
            begun = true;
        }

        // UTF-8 and CP932 agree on ASCII, so the choice waits for a block that starts with something else.
        var taken = encoding is null && block.IndexOfAnyExceptInRange((byte)0, (byte)0x7F) is >= 0 and var first ? first : block.Length;
        if (encoding is null && taken == 0 && !block.IsEmpty)
        {
            (encoding, taken) = (TextDecoder.Guess(block), block.Length);
        }

        HasAll = isLast && taken == block.Length;
        end += EndLinesInLineFeeds(text.AsSpan(end, Transcode(block[..taken], text.AsSpan(end))));
        block[taken..].CopyTo(raw);
        rawCount = block.Length - taken;
    }

    private int Transcode(ReadOnlySpan<byte> block, Span<byte> utf8)
    {
        if (encoding is null or UTF8Encoding)
        {
            block.CopyTo(utf8);
            return block.Length;
        }

        if (decoder is null)
        {
            var lenient = (Encoding)encoding.Clone();
            lenient.DecoderFallback = new DecoderReplacementFallback(Undecodable);
            (decoder, characters) = (lenient.GetDecoder(), new char[Block + 4]);
        }

        var written = Encoding.UTF8.GetBytes(characters.AsSpan(0, decoder.GetChars(block, characters, HasAll)), utf8);
        for (var rest = utf8[..written]; rest.IndexOf("\uFFFF"u8) is >= 0 and var at; rest = rest[at..])
        {
            rest[at] = 0xFF;
        }

        return written;
    }

    private int EndLinesInLineFeeds(Span<byte> added)
    {
        if (!afterReturn && !added.Contains((byte)'\r'))
        {
            return added.Length;
        }

        var kept = 0;
        foreach (var part in added)
        {
            added[kept] = part == '\r' ? (byte)'\n' : part;
            kept += afterReturn && part == '\n' ? 0 : 1;
            afterReturn = part == '\r';
        }

        return kept;
    }
}
