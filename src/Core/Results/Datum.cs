namespace BracketFunctions.Core.Results;

/// <summary>An entry in a result's <c>values</c>: a number, a fixed word, named parts, or a list.</summary>
internal readonly struct Datum
{
    private readonly object? other;

    private Datum(double number, object? other) => (Number, this.other) = (number, other);

    /// <summary>NaN if it is anything else.</summary>
    public double Number { get; }

    public string? Word => other as string;

    public (string Name, Datum Value)[]? Parts => other as (string, Datum)[];

    public Datum[]? Items => other as Datum[];

    public static implicit operator Datum(double number) => new(number, null);

    public static implicit operator Datum(Formulas.Term term) => new(term.Value, null);

    public static implicit operator Datum(string word) => new(double.NaN, word);

    public static Datum Of(params (string Name, Datum Value)[] parts) => new(double.NaN, parts);

    public static Datum ListOf<T>(IEnumerable<T> items, Func<T, Datum> each) => new(double.NaN, items.Select(each).ToArray());
}
