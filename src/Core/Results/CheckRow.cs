using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Core.Results;

/// <summary>One run of a load case: as given, or with its reversible loads negated.</summary>
internal sealed record RunId(string LoadCase, bool Reversed)
{
    public Text Name => Reversed ? new($"{LoadCase}（反転）", $"{LoadCase} (reversed)") : Text.Plain(LoadCase);
}

internal readonly record struct Comparison(string? Item, Term Demand, Term Limit, Term Ratio);

/// <summary>One check in one run, at the item that is worst there.</summary>
/// <param name="EveryItem">Empty unless the working was recorded.</param>
internal sealed record CheckRow(CheckKind Kind, Comparison Worst, IReadOnlyList<Comparison> EveryItem)
{
    /// <summary>Null for a check that needs no load.</summary>
    public RunId? Run { get; set; }

    public string? Item => Worst.Item;

    public double Demand => Worst.Demand.Value;

    public double Limit => Worst.Limit.Value;

    public double Ratio => Worst.Ratio.Value;

    public bool Passes => Ratios.Passes(Ratio);
}
