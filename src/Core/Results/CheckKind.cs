using System.Text.Json;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Results;

internal enum CheckClass
{
    Strength,
    Detailing,
}

/// <summary>What a check's items are.</summary>
internal enum ItemKind
{
    None,
    Anchor,
    Plate,
    Analysis,
}

/// <summary>One kind of check: its stable id, its heading in the report, and where its method comes from.</summary>
internal sealed class CheckKind(string id, CheckClass @class, Unit unit, Text name, Source source)
{
    public string Id { get; } = id;

    public CheckClass Class { get; } = @class;

    public Unit Unit { get; } = unit;

    public Text Name { get; } = name;

    public Source Source { get; } = source;

    /// <summary>What every row of this kind says of it, encoded once, since a batch writes rows by the million.</summary>
    public (JsonEncodedText Id, JsonEncodedText Class, JsonEncodedText Unit) Encoded { get; } = (JsonOutput.Encode(id), JsonOutput.Encode(@class.Word()), JsonOutput.Encode(unit.Code));

    public ItemKind Items { get; init; }

    /// <summary>The kind of design that it belongs to, where a bracket has another check of the same id.</summary>
    public string? OnlyIn { get; init; }

    /// <summary>What a checker must know that the formulas do not show, such as a departure from the source.</summary>
    public Text? Method { get; init; }

    public Symbol RatioSymbol { get; } = new("η", Unit.None, $"比：{name.Ja}", $"Ratio: {name.En}") { IsRatio = true };

    public CheckRow Compare(Working place, Term demand, Term limit, string? item = null) => WorstOf([new Trial(item, place, demand, limit)], static only => only);

    /// <summary>The row for the item with the highest ratio.</summary>
    public CheckRow WorstOf<T>(ReadOnlySpan<T> items, Func<T, Trial> each)
    {
        Comparison worst = default;
        List<Comparison>? all = null;
        for (var i = 0; i < items.Length; i++)
        {
            var trial = each(items[i]);
            var ratio = trial.Demand.Value / trial.Limit.Value;
            if (!double.IsFinite(ratio) || ratio < 0)
            {
                throw new CalculationException(new($"{Name.Ja}の計算で有効な数値が得られませんでした。", $"{Name.En} gave no valid number."));
            }

            var isWorst = i == 0 || Ratios.Exceeds(ratio, worst.Ratio.Value);
            if (trial.Place.IsRecording)
            {
                (all ??= []).Add(new Comparison(trial.Item, trial.Demand, trial.Limit, trial.Place.Let(RatioSymbol, trial.Demand / trial.Limit)));
            }

            if (isWorst)
            {
                worst = trial.Place.IsRecording ? all![^1] : new Comparison(trial.Item, trial.Demand, trial.Limit, ratio);
            }
        }

        return new CheckRow(this, worst, all ?? (IReadOnlyList<Comparison>)[]);
    }
}

/// <summary>One item put to a check, with the row of the working that takes its ratio.</summary>
internal readonly record struct Trial(string? Item, Working Place, Term Demand, Term Limit);
