using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Rules;

internal static class RuleNotices
{
    public static readonly Notice Unverified = new("rules.unverified", new(
        "「未確認」と表示した許容値は道路橋示方書の原本と照合していません。使用前に確認してください。",
        "Allowables marked unverified have not been checked against the Specifications themselves. Confirm them before use."));

    public static IEnumerable<Notice> IfUnverified(IEnumerable<AppliedRule> rules) => rules.Any(rule => rule.Source.Mark == Mark.Unverified) ? [Unverified] : [];

    public static IEnumerable<Notice> Loosened(IEnumerable<AppliedRule> rules)
    {
        var changes = rules.Where(rule => rule.IsLoosened).Select(rule => Text.Plain($"{rule.Rule.Name} {rule.Replaces} → {rule.Value}")).ToList();
        if (changes.Count > 0)
        {
            yield return Loosened(changes);
        }
    }

    public static Notice Loosened(IReadOnlyCollection<Text> changes)
    {
        var list = Text.List(changes);
        return new("rules.loosened", new($"基準値を緩める変更があります：{list.Ja}。", $"Overrides loosen the rules: {list.En}."));
    }
}
