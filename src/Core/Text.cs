namespace BracketFunctions.Core;

internal enum Language
{
    Ja,
    En,
}

/// <summary>Words for a user, in both languages, so that neither can be forgotten.</summary>
internal readonly record struct Text(string Ja, string En)
{
    public string In(Language language) => language == Language.Ja ? Ja : En;

    /// <summary>Gives both languages when the reader's is not known.</summary>
    public string In(Language? language) => language is { } known ? In(known) : Ja == En ? Ja : $"{Ja} / {En}";

    /// <summary>Words that need no translation: a user's own text, a number, a designation.</summary>
    public static Text Plain(string text) => new(text, text);

    public static Text List(IReadOnlyCollection<Text> items) =>
        new(string.Join("、", items.Select(item => item.Ja)), string.Join(", ", items.Select(item => item.En)));

    /// <summary>The first few of the caller's ids and a count of the rest; null if there are none.</summary>
    public static Text? Some(IEnumerable<string> ids)
    {
        const int Shown = 6;
        var all = ids.ToArray();
        if (all.Length == 0)
        {
            return null;
        }

        var (shown, rest) = (Math.Min(all.Length, Shown), all.Length - Shown);
        var first = new Text(string.Join("、", all, 0, shown), string.Join(", ", all, 0, shown));
        return rest > 0 ? first + new Text($" ほか {rest} 件", $" and {rest} more") : first;
    }

    public static Text operator +(Text left, Text right) => new(left.Ja + right.Ja, left.En + right.En);
}
