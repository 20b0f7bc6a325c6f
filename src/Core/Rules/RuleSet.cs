namespace BracketFunctions.Core.Rules;

/// <summary>Either one number, or for a concrete rule a number for some of the classes.</summary>
internal sealed record RuleOverride(double? ForAll, IReadOnlyList<double?>? ByClass = null);

/// <summary>An edition with a design's overrides.</summary>
internal sealed record RuleSet(Edition Edition, IReadOnlyDictionary<Rule, RuleOverride> Overrides)
{
    public static readonly RuleSet Default = new(Edition.H24, new Dictionary<Rule, RuleOverride>());

    /// <param name="given">A null leaves the edition's value.</param>
    public static RuleSet Of(Edition edition, params IEnumerable<(Rule Rule, double? Value)> given) =>
        new(edition, given.Where(entry => entry.Value is not null).ToDictionary(entry => entry.Rule, entry => new RuleOverride(entry.Value)));

    /// <summary>The caller's one value for a rule; null if there is none.</summary>
    public double? Given(Rule rule) => Overrides.GetValueOrDefault(rule)?.ForAll;

    /// <param name="concreteClass">Ignored by rules that do not depend on it.</param>
    public AppliedRule Apply(Rule rule, int concreteClass = 0)
    {
        var values = Edition.Values[rule];
        var standard = values[Math.Clamp(concreteClass, 0, values.Length - 1)];
        var given = Overrides.GetValueOrDefault(rule);
        return (given?.ForAll ?? given?.ByClass?[concreteClass]) is { } value
            ? new AppliedRule(rule, value, Source.Caller, standard.Value)
            : new AppliedRule(rule, standard.Value, standard.Source, null);
    }

    public bool OverridesEveryClass(Rule rule) => Given(rule) is not null;
}

/// <param name="Replaces">The edition's value, if the design overrides it.</param>
internal sealed record AppliedRule(Rule Rule, double Value, Source Source, double? Replaces)
{
    public bool IsLoosened => Replaces is { } standard && Rule.IsLooser(Value, standard);
}
