using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports.Xlsx;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>
/// Watches what the solved values rest on. Each watched quantity stands beside the value it had when they were solved, and a
/// basis is out of date as soon as one of its quantities differs.
/// </summary>
internal sealed class ValiditySheet
{
    public static readonly Text OutOfDate = new("要再計算", "OUT OF DATE");

    private const int FirstRow = 5;
    private const int ChangedColumn = 6;

    private readonly WorkingSheets working;
    private readonly Language language;
    private readonly Dictionary<Quantity, int> watched = [];
    private readonly Dictionary<Basis, Address> bases = [];
    private readonly Dictionary<Quantity, HashSet<Basis>> restsOn = [];
    private int row = FirstRow;

    public ValiditySheet(WorkingSheets working, Language language)
    {
        (this.working, this.language) = (working, language);
        Sheet = new Sheet(new Text("有効性", "Validity").In(language));
        WriteHead();

        var all = working.Cells.Keys.Select(quantity => quantity.Basis).OfType<Basis>().Distinct().ToList();
        var needed = all.SelectMany(basis => basis.Quantities).ToHashSet();

        // In the order of the sheets, so that a basis is a few ranges here.
        foreach (var quantity in working.Cells.Keys.Where(needed.Contains).GroupBy(quantity => (working.Cells[quantity].Sheet, quantity.Symbol)).SelectMany(column => column))
        {
            Watch(quantity);
        }

        row++;
        var firstFlag = new Address(Sheet, row, ChangedColumn);
        all.ForEach(AddBasis);
        AddInputCount();
        AnyChanged = new Address(Sheet, row + 1, ChangedColumn);
        Sheet[AnyChanged.Row, 1].Write(new Text("合計（0 なら判定は有効）", "Total (the verdict stands while this is 0)").In(language)).Look = Look.Heading;
        AnyChanged.Cell.Write(0, $"SUM({firstFlag.Through(firstFlag with { Row = row - 1 }, Sheet)})");
        Sheet.RedWhen(AnyChanged with { Row = FirstRow }, AnyChanged, $"F{FirstRow}>0");
        WriteFlags();
    }

    public Sheet Sheet { get; }

    /// <summary>Above zero once any solved value no longer fits the inputs, or an input is not a number.</summary>
    public Address AnyChanged { get; }

    /// <summary>A formula that is above zero once a value that the expression rests on is out of date; null if it rests on none.</summary>
    public string? ChangesBehind(IEnumerable<Expression> expressions, Sheet from) =>
        expressions.SelectMany(BasesOf).Distinct().Select(basis => bases[basis].From(from)).ToList() is { Count: > 0 } flags ? string.Join('+', flags) : null;

    private static IEnumerable<(int From, int To)> Stretches(IEnumerable<int> rows) =>
        rows.Order().Index().GroupBy(entry => entry.Item - entry.Index, entry => entry.Item).Select(stretch => (stretch.First(), stretch.Last()));

    private IEnumerable<Basis> BasesOf(Expression expression)
    {
        if (expression is not Quantity quantity)
        {
            return (expression as Operation)?.Operands.SelectMany(BasesOf) ?? [];
        }

        if (!restsOn.TryGetValue(quantity, out var found))
        {
            restsOn[quantity] = found = quantity.Basis is { } own ? [own, .. own.Quantities.SelectMany(BasesOf)] : [.. quantity.Formula is { } formula ? BasesOf(formula) : []];
        }

        return found;
    }

    private void WriteHead()
    {
        Sheet[1, 1].Write(new Text("解いた値の有効性", "Validity of the solved values").In(language)).Look = Look.Title;
        Sheet[2, 1].Write(new Text(
            "青いセルの値は、下の量が計算時の値のままである間だけ有効です。", "The blue cells hold only while the quantities below keep the values they were solved for.").In(language));
        Text[] head = [Labels.Name, Labels.Symbol, new("場所", "Where"), new("現在の値", "Now"), new("計算時の値", "When solved"), new("変化", "Changed")];
        Sheet.Head(FirstRow - 1, head.Select(title => title.In(language)));
    }

    private void Watch(Quantity quantity)
    {
        var address = working.Cells[quantity];
        Sheet[row, 1].Write(quantity.Symbol.Name.In(language));
        Sheet[row, 2].Write(quantity.Symbol.Sign);
        Sheet[row, 3].Write($"{address.Sheet.Name} {address.From(address.Sheet)}");
        Sheet[row, 4].Write(quantity.Value, address.From(Sheet));
        Sheet[row, 5].Write(quantity.Value);
        Sheet[row, ChangedColumn].Write(0, $"IF(ISNUMBER(D{row}),IF(ABS(D{row}-E{row})>1E-9*MAX(1,ABS(E{row})),1,0),1)");
        watched[quantity] = row++;
    }

    private void AddBasis(Basis basis)
    {
        Sheet[row, 1].Write(basis.Method.In(language));
        Sheet[row, 3].Write(working.Cells.First(cell => cell.Key.Basis == basis).Value.Sheet.Name);
        bases[basis] = new Address(Sheet, row++, ChangedColumn);
        bases[basis].Cell.Write(0, $"SUM({string.Join(',', Stretches(basis.Quantities.Select(quantity => watched[quantity])).Select(rows => $"F{rows.From}:F{rows.To}"))})");
    }

    // A spreadsheet reads a blank as zero and skips text in a sum, either of which could turn a failure into a pass.
    private void AddInputCount()
    {
        var inputs = working.Cells.Where(cell => cell.Value.Sheet == working.Cells.First().Value.Sheet).Select(cell => cell.Value).ToList();
        var (from, to) = (inputs[0] with { Row = 1, Column = 2 }, inputs[0] with { Row = inputs.Max(cell => cell.Row), Column = inputs.Max(cell => cell.Column) });
        Sheet[row, 1].Write(new Text("入力シートの数値の個数", "Count of numbers among the inputs").In(language));
        Sheet[row, 4].Write(inputs.Count, $"COUNT({from.Through(to, Sheet)})");
        Sheet[row, 5].Write(inputs.Count);
        Sheet[row, ChangedColumn].Write(0, $"IF(D{row}=E{row},0,1)");
        row++;
    }

    private void WriteFlags()
    {
        var (stale, valid) = (OutOfDate.In(language), new Text("有効", "valid").In(language));
        foreach (var (solved, flag) in working.Flags)
        {
            flag.Cell.Write(valid, $"IF({ChangesBehind([solved], flag.Sheet)}>0,\"{stale}\",\"{valid}\")");
        }

        foreach (var column in working.Flags.Select(entry => entry.Flag).GroupBy(flag => (flag.Sheet, flag.Column)))
        {
            var (first, last) = (column.First(), column.Last());
            first.Sheet.RedWhen(first, last, $"{first.Local}=\"{stale}\"");
        }
    }
}
