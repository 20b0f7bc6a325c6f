using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using ClosedXML.Excel;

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

    private readonly IXLWorksheet sheet;
    private readonly WorkingSheets working;
    private readonly Language language;
    private readonly Dictionary<Quantity, int> watched = [];
    private readonly Dictionary<Basis, Address> bases = [];
    private readonly Dictionary<Quantity, HashSet<Basis>> restsOn = [];
    private int row = FirstRow;

    public ValiditySheet(XLWorkbook book, WorkingSheets working, Language language)
    {
        (this.working, this.language) = (working, language);
        sheet = book.AddWorksheet(new Text("有効性", "Validity").In(language));
        WriteHead();

        var all = working.Cells.Keys.Select(quantity => quantity.Basis).OfType<Basis>().Distinct().ToList();
        var needed = all.SelectMany(basis => basis.Quantities).ToHashSet();

        // In the order of the sheets, so that a basis is a few ranges here.
        foreach (var quantity in working.Cells.Keys.Where(needed.Contains).GroupBy(quantity => (working.Cells[quantity].Sheet, quantity.Symbol)).SelectMany(column => column))
        {
            Watch(quantity);
        }

        row++;
        var firstFlag = new Address(sheet, row, ChangedColumn);
        all.ForEach(AddBasis);
        AddInputCount();
        AnyChanged = new Address(sheet, row + 1, ChangedColumn);
        sheet.Cell(AnyChanged.Row, 1).Title(new Text("合計（0 なら判定は有効）", "Total (the verdict stands while this is 0)").In(language));
        AnyChanged.Cell.FormulaA1 = $"SUM({firstFlag.From(sheet)}:{(firstFlag with { Row = row - 1 }).From(sheet)})";
        sheet.Range(FirstRow, ChangedColumn, AnyChanged.Row, ChangedColumn).RedWhen($"F{FirstRow}>0");
        WriteFlags();
    }

    /// <summary>Above zero once any solved value no longer fits the inputs, or an input is not a number.</summary>
    public Address AnyChanged { get; }

    /// <summary>A formula that is above zero once a value that the expression rests on is out of date; null if it rests on none.</summary>
    public string? ChangesBehind(IEnumerable<Expression> expressions, IXLWorksheet from) =>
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
        sheet.Cell(1, 1).Title(new Text("解いた値の有効性", "Validity of the solved values").In(language), 14);
        sheet.Cell(2, 1).Write(new Text(
            "青いセルの値は、下の量が計算時の値のままである間だけ有効です。", "The blue cells hold only while the quantities below keep the values they were solved for.").In(language));
        Text[] head = [Labels.Name, Labels.Symbol, new("場所", "Where"), new("現在の値", "Now"), new("計算時の値", "When solved"), new("変化", "Changed")];
        foreach (var (index, title) in head.Index())
        {
            sheet.Cell(FirstRow - 1, index + 1).Write(title.In(language));
        }

        sheet.Range(FirstRow - 1, 1, FirstRow - 1, head.Length).AsHead();
        sheet.ColumnWidth = 16;
        sheet.Column(1).Width = 46;
        sheet.PrintOnePageWide();
    }

    private void Watch(Quantity quantity)
    {
        var address = working.Cells[quantity];
        sheet.Cell(row, 1).Write(quantity.Symbol.Name.In(language));
        sheet.Cell(row, 2).Write(quantity.Symbol.Sign);
        sheet.Cell(row, 3).Write($"{address.Sheet.Name} {address.From(address.Sheet)}");
        sheet.Cell(row, 4).FormulaA1 = address.From(sheet);
        sheet.Cell(row, 5).SetValue(quantity.Value);
        sheet.Cell(row, ChangedColumn).FormulaA1 = $"IF(ISNUMBER(D{row}),IF(ABS(D{row}-E{row})>1E-9*MAX(1,ABS(E{row})),1,0),1)";
        watched[quantity] = row++;
    }

    private void AddBasis(Basis basis)
    {
        sheet.Cell(row, 1).Write(basis.Method.In(language));
        sheet.Cell(row, 3).Write(working.Cells.First(cell => cell.Key.Basis == basis).Value.Sheet.Name);
        bases[basis] = new Address(sheet, row++, ChangedColumn);
        bases[basis].Cell.FormulaA1 = $"SUM({string.Join(',', Stretches(basis.Quantities.Select(quantity => watched[quantity])).Select(rows => $"F{rows.From}:F{rows.To}"))})";
    }

    // A spreadsheet reads a blank as zero and skips text in a sum, either of which could turn a failure into a pass.
    private void AddInputCount()
    {
        var inputs = working.Cells.Where(cell => cell.Value.Sheet == working.Cells.First().Value.Sheet).Select(cell => cell.Value).ToList();
        var (from, to) = (inputs[0] with { Row = 1, Column = 2 }, inputs[0] with { Row = inputs.Max(cell => cell.Row), Column = inputs.Max(cell => cell.Column) });
        sheet.Cell(row, 1).Write(new Text("入力シートの数値の個数", "Count of numbers among the inputs").In(language));
        sheet.Cell(row, 4).FormulaA1 = $"COUNT({from.From(sheet)}:{to.From(to.Sheet)})";
        sheet.Cell(row, 5).SetValue(inputs.Count);
        sheet.Cell(row, ChangedColumn).FormulaA1 = $"IF(D{row}=E{row},0,1)";
        row++;
    }

    private void WriteFlags()
    {
        var (stale, valid) = (OutOfDate.In(language), new Text("有効", "valid").In(language));
        foreach (var (solved, flag) in working.Flags)
        {
            flag.Cell.FormulaA1 = $"IF({ChangesBehind([solved], flag.Sheet)}>0,\"{stale}\",\"{valid}\")";
        }

        foreach (var column in working.Flags.Select(entry => entry.Flag).GroupBy(flag => (flag.Sheet, flag.Column)))
        {
            var (first, last) = (column.First(), column.Last());
            first.Sheet.Range(first.Cell, last.Cell).RedWhen($"{first.From(first.Sheet)}=\"{stale}\"");
        }
    }
}
