using System.Text;

namespace BracketFunctions.Intake;

/// <summary>A place in a file, from 1: a line and a character of text, or a row and a cell of a table.</summary>
internal readonly record struct Position(int Line, int Column)
{
    public static readonly Position Start = new(1, 1);

    public Position After(string text) => After(Encoding.UTF8.GetBytes(text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n')));

    /// <summary>Where some UTF-8 that starts here ends. Its lines end in LF.</summary>
    public Position After(ReadOnlySpan<byte> text)
    {
        var lastBreak = text.LastIndexOf((byte)'\n');
        var tail = text[(lastBreak + 1)..];
        var column = (long)(lastBreak < 0 ? Column : 1) + tail.Length;
        foreach (var part in Ascii.IsValid(tail) ? [] : tail)
        {
            column -= (part & 0xC0) == 0x80 ? 1 : 0;
        }

        return new Position(Line + text[..(lastBreak + 1)].Count((byte)'\n'), (int)Math.Min(column, int.MaxValue));
    }
}
