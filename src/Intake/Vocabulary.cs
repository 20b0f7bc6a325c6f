using BracketFunctions.Core;

namespace BracketFunctions.Intake;

internal static class Vocabulary
{
    public static Vocabulary<T> Of<T>()
        where T : struct, Enum => OfEnum<T>.Instance;

    /// <summary>Drops what does not tell two fixed words apart: case, width and spaces.</summary>
    public static string Fold(string word) =>
        string.Concat(word.Where(c => !char.IsWhiteSpace(c)).Select(c => char.ToUpperInvariant(c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c)));

    private static class OfEnum<T>
        where T : struct, Enum
    {
        public static readonly Vocabulary<T> Instance = new(Enum.GetValues<T>(), value => value.Word());
    }
}

/// <summary>Fixed words and what they mean.</summary>
internal sealed class Vocabulary<T>
{
    private readonly Dictionary<string, T> exact = [];
    private readonly Dictionary<string, T> meanings = [];

    /// <param name="suffixes">Endings that leave a word's meaning as it is.</param>
    public Vocabulary(IReadOnlyList<T> values, Func<T, string> word, Func<T, IEnumerable<string>>? suffixes = null)
    {
        Words = [.. values.Select(word)];
        Spellings = [.. values.SelectMany(value => (suffixes?.Invoke(value) ?? []).Prepend("").Select(suffix => word(value) + suffix))];
        foreach (var value in values)
        {
            exact.Add(word(value), value);
            foreach (var suffix in (suffixes?.Invoke(value) ?? []).Append(""))
            {
                meanings.Add(Vocabulary.Fold(word(value) + suffix), value);
            }
        }
    }

    public IReadOnlyList<string> Words { get; }

    /// <summary>The words, and each with each of its suffixes.</summary>
    public IReadOnlyList<string> Spellings { get; }

    public bool TryFind(string word, out T meaning) => exact.TryGetValue(word, out meaning!) || meanings.TryGetValue(Vocabulary.Fold(word), out meaning!);
}
