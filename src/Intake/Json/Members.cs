namespace BracketFunctions.Intake.Json;

/// <summary>An object on its way to canonical JSON. Values are text, numbers, true, objects or lists; null ones are left out.</summary>
internal sealed class Members()
{
    private (string Key, object Value)[] sorted = new (string, object)[3];
    private int count;

    public Members(IEnumerable<(string Key, object? Value)> entries)
        : this()
    {
        foreach (var (key, value) in entries)
        {
            this[key] = value;
        }
    }

    /// <summary>By the keys' UTF-16 code units.</summary>
    public ReadOnlySpan<(string Key, object Value)> InOrder => sorted.AsSpan(0, count);

    /// <summary>Each key is given a value at most once.</summary>
    public object? this[string key]
    {
        set
        {
            if (value is null)
            {
                return;
            }

            Array.Resize(ref sorted, count < sorted.Length ? sorted.Length : 3 * count);
            var at = count++;
            for (; at > 0 && string.CompareOrdinal(sorted[at - 1].Key, key) > 0; at--)
            {
                sorted[at] = sorted[at - 1];
            }

            sorted[at] = (key, value);
        }
    }

    public static object? Unless<T>(T value, T standard) => EqualityComparer<T>.Default.Equals(value, standard) ? null : value;

    public Members? UnlessEmpty() => count > 0 ? this : null;
}
