using BracketFunctions.Core;

namespace BracketFunctions.Intake;

/// <summary>Says which name a misspelt one probably means. It only advises: nothing is ever read under a guessed name.</summary>
internal static class Spelling
{
    public static Text Advice(string typed, IReadOnlyList<string> known)
    {
        var folded = Vocabulary.Fold(typed);
        var likely = typed.Length > Limits.IdLength ? null : known
            .Select(name => (Name: name, Edits: Distance(folded, Vocabulary.Fold(name))))
            .Where(candidate => candidate.Edits <= Math.Min(2, typed.Length / 3) || (typed.Length > 3 && candidate.Name.StartsWith(typed, StringComparison.Ordinal)))
            .OrderBy(candidate => candidate.Edits)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
        var all = string.Join(", ", known);
        return likely is null ? new($"ここで使える項目：{all}。", $"The fields here are: {all}.") : new($"\"{likely}\" の誤りではありませんか。", $"Did you mean \"{likely}\"?");
    }

    /// <summary>One letter added, lost or changed, or two neighbours swapped.</summary>
    public static bool IsOneSlipFrom(string a, string b) => Distance(a, b) <= 1
        || (a.AsSpan().CommonPrefixLength(b) is var at && at + 2 <= a.Length && $"{a[..at]}{a[at + 1]}{a[at]}{a[(at + 2)..]}" == b);

    /// <summary>Levenshtein's.</summary>
    private static int Distance(string a, string b)
    {
        var row = Enumerable.Range(0, b.Length + 1).ToArray();
        for (var i = 1; i <= a.Length; i++)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                (diagonal, row[j]) = (row[j], Math.Min(Math.Min(row[j], row[j - 1]) + 1, diagonal + (a[i - 1] == b[j - 1] ? 0 : 1)));
            }
        }

        return row[^1];
    }
}
