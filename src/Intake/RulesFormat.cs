using BracketFunctions.Core.Rules;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

/// <summary>A design's <c>rules</c>: an edition and overrides.</summary>
internal static class RulesFormat
{
    private static readonly Vocabulary<Edition> Editions = new(Edition.All, edition => edition.Name);
    private static readonly string[] Names = [.. Rule.All.Select(rule => rule.Name)];
    private static readonly string[] Classes = [.. Edition.ConcreteClasses.Select(strength => $"{strength}")];

    public static RuleSet Read(Field field)
    {
        if (!field.HasFields("edition", "overrides"))
        {
            return RuleSet.Default;
        }

        var (given, overrides) = (field["overrides"], new Dictionary<Rule, RuleOverride>());
        foreach (var rule in given.HasFields(Names) ? Rule.All : [])
        {
            if (ReadOverride(given[rule.Name], rule) is { } value)
            {
                overrides[rule] = value;
            }
        }

        return new RuleSet(field["edition"].Word(Editions) ?? Edition.H24, overrides);
    }

    /// <summary>The names of those rules that the input does not override with one number. A faulty number has its own fault.</summary>
    public static string? Missing(Field rules, IEnumerable<Rule> needed) =>
        needed.Select(rule => rule.Name).Where(name => rules["overrides"][name] is { IsGiven: false } or { IsObject: true }).ToList() is { Count: > 0 } names
            ? string.Join(", ", names)
            : null;

    public static Members? Write(RuleSet rules) => new Members
    {
        ["edition"] = Members.Unless(rules.Edition.Name, Edition.H24.Name),
        ["overrides"] = new Members(rules.Overrides.Select(entry =>
            (entry.Key.Name, entry.Value.ByClass is { } byClass ? new Members(Classes.Zip(byClass.Cast<object?>())) : (object?)entry.Value.ForAll))).UnlessEmpty(),
    }.UnlessEmpty();

    private static RuleOverride? ReadOverride(Field field, Rule rule)
    {
        var range = NumberRange.Of(rule);
        if (!field.IsObject && field.Number(range) is { } forAll)
        {
            return new RuleOverride(forAll);
        }

        if (!Rule.ByConcreteClass.Contains(rule) || (field.IsGiven && !field.IsObject))
        {
            // Only a concrete rule may be an object, so this notes the fault of any other.
            _ = field.IsObject ? field.Number(range) : null;
            return null;
        }

        field.HasFields(Classes);
        var byClass = Array.ConvertAll(Classes, name => field[name].Number(range));
        return Array.Exists(byClass, value => value is not null) ? new RuleOverride(null, byClass) : null;
    }
}
