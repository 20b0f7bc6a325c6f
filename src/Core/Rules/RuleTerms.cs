using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Core.Rules;

/// <summary>The rules in force for one design, as terms for its formulas.</summary>
internal sealed class RuleTerms
{
    public static readonly Text Topic = new("基準値", "Rules");

    private readonly Dictionary<Rule, Term> terms = new(Rule.All.Count);

    /// <param name="fck">Needed only if <paramref name="rules"/> has concrete rules.</param>
    public RuleTerms(RuleSet set, IEnumerable<Rule> rules, Working inputs, Term fck = default)
    {
        var (working, concreteClass) = (inputs.Under(Topic), Edition.ClassOf(fck.Value));
        foreach (var rule in rules)
        {
            var applied = set.Apply(rule, concreteClass);
            Applied.Add(applied);
            terms[rule] = working.IsRecording && Rule.ByConcreteClass.Contains(rule) && !set.OverridesEveryClass(rule)
                ? working.Let(rule.Symbol, ByClass(set, rule, fck))
                : working.Given(rule.Symbol, applied.Value);
        }
    }

    public List<AppliedRule> Applied { get; } = new(Rule.All.Count);

    public Term this[Rule rule] => terms[rule];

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
