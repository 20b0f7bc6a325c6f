using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Chapters;

/// <summary>
/// Writes recorded working into a manuscript. Showing a quantity first shows whatever it rests on that the reader has not yet seen,
/// so no number can appear without its way there.
/// </summary>
internal sealed class WorkingWriter(Manuscript manuscript)
{
    private const int MaxColumns = 10;

    private readonly HashSet<Quantity> shown = [];

    public Manuscript Manuscript => manuscript;

    /// <summary>Counts a quantity as seen, because the caller has printed it in its own way.</summary>
    public void Skip(IEnumerable<Quantity> quantities) => shown.UnionWith(quantities);

    public void Show(params IEnumerable<Term> terms) => Show(terms.Select(term => term.Expression).OfType<Quantity>());

    public void Show(IEnumerable<Quantity> quantities)
    {
        manuscript.Blocks.AddRange(Unseen(quantities).OrderBy(quantity => quantity.Order).Select(ToEquation));

        IEnumerable<Quantity> Unseen(IEnumerable<Quantity> wanted) => wanted
            .Where(quantity => !quantity.IsGiven && !quantity.Symbol.IsRatio && shown.Add(quantity))
            .SelectMany(quantity => Unseen(quantity.Formula is null ? [] : FormulaText.Mentions(quantity.Formula)).Append(quantity));
    }

    /// <summary>A topic's given values, with their symbols.</summary>
    public void ListGiven(params IEnumerable<Working> topics) => manuscript.Table(
        [Labels.Name, Labels.Symbol, Labels.Value, Labels.Unit],
        topics.SelectMany(topic => topic.Quantities).Select(q => new Cell[] { q.Symbol.Name, q.Symbol.Sign, Cell.Number(Figures.Of(q)), q.Symbol.Unit.Sign }));

    /// <summary>The full working of one row, then a table of every row.</summary>
    /// <param name="sample">The item to work in full; the first row if it is not among them.</param>
    /// <param name="columns">If left out, every quantity that the rows have.</param>
    public void Tabulate(Working topic, Text itemName, string? sample = null, IEnumerable<Symbol>? columns = null)
    {
        var rows = topic.Children;
        var symbols = (columns ?? topic.Columns().Where(symbol => !symbol.IsRatio)).ToList();
        var worked = rows.FirstOrDefault(row => row.Item == sample) ?? rows[0];

        // A column that the sample lacks is worked in the first row that has it.
        Show(symbols.Select(symbol => rows.Prepend(worked).Select(row => row.Find(symbol)).OfType<Quantity>().First()));
        if (rows.Count == 1 && !worked.Quantities[0].IsGiven)
        {
            return;
        }

        var tables = (symbols.Count + MaxColumns - 1) / MaxColumns;
        foreach (var part in symbols.Chunk((symbols.Count + tables - 1) / tables))
        {
            manuscript.Table(
                [itemName, .. part.Select(Head)],
                rows.Select(row => (Cell[])[row.Title, .. part.Select(symbol => Cell.Number(row.Find(symbol) is { } quantity ? Figures.Of(quantity) : "–"))]));
        }

        Skip(rows.SelectMany(row => symbols.Select(row.Find)).OfType<Quantity>());
    }

    /// <summary>Says what the symbols of a table of given values stand for.</summary>
    public void Explain(Working topic) =>
        manuscript.Note(topic.Columns().Select(symbol => new Text($"{symbol.Sign}：{symbol.Name.Ja}。", $"{symbol.Sign}: {symbol.Name.En}. ")).Aggregate((all, next) => all + next));

    /// <summary>A check's heading, source and method, and where it is worst.</summary>
    public void Introduce(CheckRow row)
    {
        var kind = row.Kind;
        manuscript.Section(kind.Name);
        Cite(kind.Source, kind.Method ?? Text.Plain(""));
        if (Labels.PlaceOf(row) is { } place)
        {
            manuscript.Subsection(new Text("最も厳しい位置：", "Worst at: ") + place);
        }
    }

    /// <summary>A recorded row: its working, then its demand against its limit.</summary>
    public void Conclude(CheckRow row)
    {
        // The two sides are worked again even if they have been seen, so that each check can be read by itself.
        shown.ExceptWith(new[] { row.Worst.Demand.Expression, row.Worst.Limit.Expression }.OfType<Quantity>().Where(side => side.Formula is Operation));
        Show(row.Worst.Demand, row.Worst.Limit);
        var (demand, limit) = Figures.Compared(row.Demand, row.Limit);
        var comparison = $"{Side(row.Worst.Demand, demand)}  {(row.Passes ? "≦" : ">")}  {Side(row.Worst.Limit, limit)}      ";

        // A conclusion stays on the page of the lines that lead to it.
        for (var back = 1; back <= 3 && manuscript.Blocks[^back] is Equation line; back++)
        {
            manuscript.Blocks[^back] = line with { KeepWithNext = true };
        }

        manuscript.Add(new Finding([Text.Plain(comparison) + Labels.Ratio + Text.Plain($" {Figures.Ratio(row.Ratio)}")], Text.Plain(Figures.Status(row.Ratio)), row.Passes, 9.5));

        string Side(Term term, string figure) => (term.Expression is Quantity quantity ? $"{quantity.Symbol.Sign} = " : "") + Figures.WithUnit(figure, row.Kind.Unit);
    }

    /// <summary>A section for a topic: what it does and where that comes from, then its working.</summary>
    public void Work(Working topic, Source source, Text method)
    {
        manuscript.Section(topic.Title);
        Cite(source, method);
        Show(topic.Quantities);
    }

    /// <summary>The chapter of checks, each worked in full; none if there are none.</summary>
    public void Judge(IReadOnlyList<CheckRow> rows)
    {
        if (rows.Count > 0)
        {
            manuscript.Chapter(new("照査", "Checks"));
        }

        foreach (var row in rows)
        {
            Introduce(row);
            Conclude(row);
        }
    }

    public static Cell Head(Symbol symbol) => symbol.Unit == Unit.None ? symbol.Sign : $"{symbol.Sign} ({symbol.Unit.Sign})";

    private void Cite(Source source, Text method) =>
        manuscript.Note(Labels.Source + new Text("：", ": ") + source.Citation + Labels.Bracketed(Labels.Of(source.Mark)) + new Text("。", ". ") + method);

    private static Equation ToEquation(Quantity quantity)
    {
        var figure = Figures.Of(quantity);
        var result = Text.Plain(Figures.WithUnit(figure, quantity.Symbol.Unit));
        var name = quantity.Symbol.Name + (quantity.Place.Item is null ? Text.Plain("") : Text.Plain(" [") + quantity.Place.Title + Text.Plain("]"));
        if (quantity.Formula is not { } formula)
        {
            return new Equation(name, quantity.Symbol.Sign, [result + Labels.Bracketed(quantity.Basis!.Method)]);
        }

        // A side that only repeats the result, as a constant's would, is left out.
        var steps = new[] { FormulaText.Symbols(formula), FormulaText.Numbers(formula) }.Distinct().Where(side => side.TrimEnd('°') != figure);
        return new Equation(name, quantity.Symbol.Sign, [.. steps.Select(Text.Plain), result]);
    }
}
