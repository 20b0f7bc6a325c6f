using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Core.Rules;

/// <summary>The rules in force for one design, as terms for its formulas.</summary>
internal sealed class RuleTerms
{
    public static readonly Text Topic = new("基準値", "Rules");

    /// <summary>By concrete class. Most brackets override nothing, and can share these.</summary>
    private static readonly RuleTerms[] Standard = [.. Edition.ConcreteClasses.Select(fck => new RuleTerms(RuleSet.Default, Rule.All, Working.None, fck))];

    private readonly Dictionary<Rule, Term> terms = new(Rule.All.Count);
    private readonly List<AppliedRule> applied = new(Rule.All.Count);

    /// <param name="fck">Needed only if <paramref name="rules"/> has concrete rules.</param>
    public RuleTerms(RuleSet set, IEnumerable<Rule> rules, Working inputs, Term fck = default)
    {
        var (working, concreteClass) = (inputs.Under(Topic), Edition.ClassOf(fck.Value));
        foreach (var rule in rules)
        {
            applied.Add(set.Apply(rule, concreteClass));
            terms[rule] = working.IsRecording && Rule.ByConcreteClass.Contains(rule) && !set.OverridesEveryClass(rule)
                ? working.Let(rule.Symbol, ByClass(set, rule, fck))
                : working.Given(rule.Symbol, applied[^1].Value);
        }
    }

    public IReadOnlyList<AppliedRule> Applied => applied;

    public Term this[Rule rule] => terms[rule];

    public static RuleTerms OfBracket(RuleSet set, Working inputs, Term fck) =>
        set == RuleSet.Default && !inputs.IsRecording && Edition.ClassOf(fck.Value) is >= 0 and var index ? Standard[index] : new RuleTerms(set, Rule.All, inputs, fck);

    // Zero below the lowest class: a workbook whose strength is changed to that gives no verdict.
    private static Term ByClass(RuleSet set, Rule rule, Term fck)
    {
        var classes = Edition.ConcreteClasses;
        Term value = set.Apply(rule, classes.Count - 1).Value;
        for (var i = classes.Count - 1; i >= 0; i--)
        {
            value = Term.IfBelow(fck, classes[i], i == 0 ? 0 : set.Apply(rule, i - 1).Value, value);
        }

        return value;
    }
}
