using System.Globalization;
using System.Text;

namespace BracketFunctions.Intake.Json;

/// <summary>An object on its way to canonical JSON. Values are text, numbers, true, objects or lists; null ones are left out.</summary>
internal sealed class Members : SortedList<string, object?>
{
    public Members()
        : base(StringComparer.Ordinal)
    {
    }

    public Members(IEnumerable<(string Key, object? Value)> entries)
        : this()
    {
        foreach (var (key, value) in entries)
        {
            Add(key, value);
        }
    }

    public static object? Unless<T>(T value, T standard) => EqualityComparer<T>.Default.Equals(value, standard) ? null : value;

    public Members? UnlessEmpty() => Values.Any(value => value is not null) ? this : null;
}

/// <summary>Writes RFC 8785 JSON. The framework's writer will not do: what it escapes changes with its Unicode tables.</summary>
internal static class CanonicalJson
{
    public static byte[] Write(Members root) => Encoding.UTF8.GetBytes(Append(new StringBuilder(), root).ToString());

    private static StringBuilder Append(StringBuilder json, object value) => value switch
    {
        string text => AppendString(json, text),
        double number => json.Append(Format(number)),
        bool flag => json.Append(flag ? "true" : "false"),
        Members members => Join(json, '{', members.Where(m => m.Value is not null), m => Append(AppendString(json, m.Key).Append(':'), m.Value!), '}'),
        _ => Join(json, '[', (IEnumerable<Members>)value, item => Append(json, item), ']'),
    };

    private static StringBuilder Join<T>(StringBuilder json, char open, IEnumerable<T> items, Action<T> append, char close)
    {
        var start = json.Append(open).Length;
        foreach (var item in items)
        {
            json.Append(json.Length > start ? "," : "");
            append(item);
        }

        return json.Append(close);
    }

    private static StringBuilder AppendString(StringBuilder json, string text)
    {
        json.Append('"');
        foreach (var character in text)
        {
            var shortForm = "\"\\\b\f\n\r\t".IndexOf(character, StringComparison.Ordinal);
            _ = shortForm >= 0 ? json.Append('\\').Append("\"\\bfnrt"[shortForm])
                : character < ' ' ? json.Append(CultureInfo.InvariantCulture, $"\\u{(int)character:x4}")
                : json.Append(character);
        }

        return json.Append('"');
    }

    // As ECMAScript prints numbers. The ranges keep them below 1e15, so only small ones have an exponent.
    private static string Format(double number)
    {
        var shortest = Math.Abs(number).ToString(CultureInfo.InvariantCulture);
        if (shortest.Split('E') is [var mantissa, var power])
        {
            var exponent = int.Parse(power, CultureInfo.InvariantCulture);
            shortest = exponent < -6 ? $"{mantissa}e{exponent}" : $"0.{new string('0', -exponent - 1)}{mantissa.Replace(".", "", StringComparison.Ordinal)}";
        }

        return number < 0 ? $"-{shortest}" : shortest;
    }
}
