using System.Runtime.CompilerServices;

namespace BracketFunctions.Core.Formulas;

/// <summary>
/// Where a calculation writes its named quantities: a tree of pages, their topics, and a topic's rows (one for each anchor,
/// load or plate). <see cref="None"/> stands for the whole tree when only the numbers are wanted.
/// </summary>
internal sealed class Working
{
    private readonly List<Quantity> quantities = [];
    private readonly OrderedDictionary<object, Working> children = [];

    private readonly Working root;
    private int written;

    private Working(bool isRecording, Working? root, Text title, string? item) => (IsRecording, this.root, Title, Item) = (isRecording, root ?? this, title, item);

    public static Working None { get; } = new(false, null, default, null);

    /// <summary>A page's or topic's heading, or a row's label.</summary>
    public Text Title { get; }

    /// <summary>The anchor, load or plate that a row is about; null above the rows.</summary>
    public string? Item { get; }

    public IReadOnlyList<Quantity> Quantities => quantities;

    public IReadOnlyList<Working> Children => children.Values;

    public bool IsRecording { get; }

    public static Working Record() => new(true, null, default, null);

    /// <summary>The page or topic of that title, begun on first use.</summary>
    public Working Under(Text title) => IsRecording ? Child(title, title, null) : this;

    /// <summary>A run's page. It is known by the run and not by its title, which is the caller's text.</summary>
    public Working Begin(Results.RunId run) => IsRecording ? Child(run, run.Name, null) : this;

    /// <summary>This topic's row for an item, begun on first use.</summary>
    public Working Row(string item, Text? label = null) => IsRecording ? Child(item, label ?? Text.Plain(item), item) : this;

    public Term Given(Symbol symbol, double value) => IsRecording ? Add(new Quantity(symbol, this, value)) : value;

    public Term? GivenIfAny(Symbol symbol, double? value) => value is { } known ? Given(symbol, known) : null;

    /// <summary>One numbered row for each value.</summary>
    public Term[] GivenRows(Symbol symbol, IEnumerable<double> values) => [.. values.Select((value, index) => Row($"{index + 1}").Given(symbol, value))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Term Let(Symbol symbol, Term formula) =>
        IsRecording ? Record(symbol, formula) : formula.Value;

    /// <param name="basis">Null only when nothing is recorded.</param>
    public Term Solved(Symbol symbol, double value, Basis? basis) =>
        IsRecording ? Add(new Quantity(symbol, this, value) { Basis = basis ?? throw new ArgumentNullException(nameof(basis)) }) : value;

    /// <summary>Numbers the quantities of the whole tree in the order in which they are calculated.</summary>
    public int NextInOrder() => root.written++;

    public Quantity? Find(Symbol symbol) => quantities.Find(quantity => quantity.Symbol == symbol);

    /// <summary>The symbols that this topic's rows have, in the order of their first use.</summary>
    public IEnumerable<Symbol> Columns() => Children.SelectMany(row => row.quantities).Select(quantity => quantity.Symbol).Distinct();

    public IEnumerable<Quantity> AllQuantities() => quantities.Concat(Children.SelectMany(child => child.AllQuantities()));

    private Working Child(object key, Text title, string? item)
    {
        if (!children.TryGetValue(key, out var child))
        {
            children[key] = child = new Working(true, root, title, item);
        }

        return child;
    }

    private Term Record(Symbol symbol, Term formula) => Add(new Quantity(symbol, this, formula.Value) { Formula = formula.ToExpression() });

    private Term Add(Quantity quantity)
    {
        quantities.Add(quantity);
        return new Term(quantity);
    }
}
