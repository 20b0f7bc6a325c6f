using System.Buffers;
using System.Globalization;
using System.Text;

namespace BracketFunctions.Intake.Json;

/// <summary>Writes RFC 8785 JSON. The framework's writer will not do: what it escapes changes with its Unicode tables.</summary>
internal sealed class CanonicalJson
{
    private static readonly SearchValues<char> Escaped = SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), '"', '\\']);

    private byte[] bytes = ArrayPool<byte>.Shared.Rent(4096);
    private int length;

    public static byte[] Write(Members root)
    {
        var json = new CanonicalJson();
        json.Append(root);
        var written = json.bytes[..json.length];
        ArrayPool<byte>.Shared.Return(json.bytes);
        return written;
    }

    // As ECMAScript prints numbers. The ranges keep them below 1e15, so only small ones have an exponent.
    private static string Format(double number)
    {
        var shortest = Math.Abs(number).ToString(CultureInfo.InvariantCulture);
        if (shortest.IndexOf('E', StringComparison.Ordinal) is > 0 and var at)
        {
            var (mantissa, exponent) = (shortest[..at], int.Parse(shortest.AsSpan(at + 1), CultureInfo.InvariantCulture));
            shortest = exponent < -6 ? $"{mantissa}e{exponent}" : $"0.{new string('0', -exponent - 1)}{mantissa.Replace(".", "", StringComparison.Ordinal)}";
        }

        return number < 0 ? $"-{shortest}" : shortest;
    }

    private void Append(object value)
    {
        switch (value)
        {
            case double number when double.IsInteger(number):
                ((long)number).TryFormat(Room(20), out var digits, default, CultureInfo.InvariantCulture);
                length += digits;
                break;
            case double number:
                Put(Format(number));
                break;
            case string text:
                AppendString(text);
                break;
            case bool flag:
                Put(flag ? "true" : "false");
                break;
            case Members members:
                AppendObject(members);
                break;
            default:
                AppendList((IEnumerable<object>)value);
                break;
        }
    }

    private void AppendObject(Members members)
    {
        Put('{');
        foreach (var (key, value) in members.InOrder)
        {
            Separate();
            AppendString(key);
            Put(':');
            Append(value);
        }

        Put('}');
    }

    private void AppendList(IEnumerable<object> items)
    {
        Put('[');
        foreach (var item in items)
        {
            Separate();
            Append(item);
        }

        Put(']');
    }

    private void AppendString(ReadOnlySpan<char> text)
    {
        Put('"');
        for (; text.IndexOfAny(Escaped) is >= 0 and var at; text = text[(at + 1)..])
        {
            Put(text[..at]);
            Put("\"\\\b\f\n\r\t".IndexOf(text[at], StringComparison.Ordinal) is >= 0 and var shortForm ? $"\\{"\"\\bfnrt"[shortForm]}" : $"\\u{(int)text[at]:x4}");
        }

        Put(text);
        Put('"');
    }

    private void Separate()
    {
        if (bytes[length - 1] is not ((byte)'{' or (byte)'['))
        {
            Put(',');
        }
    }

    private void Put(char ascii)
    {
        Room(1)[0] = (byte)ascii;
        length++;
    }

    private void Put(ReadOnlySpan<char> text) => length += Encoding.UTF8.GetBytes(text, Room(3 * text.Length));

    private Span<byte> Room(int count)
    {
        if (length + count > bytes.Length)
        {
            var larger = ArrayPool<byte>.Shared.Rent(2 * (length + count));
            bytes.CopyTo(larger, 0);
            ArrayPool<byte>.Shared.Return(bytes);
            bytes = larger;
        }

        return bytes.AsSpan(length);
    }
}
