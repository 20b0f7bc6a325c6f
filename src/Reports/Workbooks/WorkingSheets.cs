using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Reports.Xlsx;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>One sheet for each page of a recorded working: a cell for every quantity, given, solved or live.</summary>
internal sealed class WorkingSheets
{
    private const int ValueColumn = 3;

    private readonly List<Sheet> sheets = [];
    private readonly Language language;
    private readonly Dictionary<Quantity, Address> cells = [];
    private readonly List<(Quantity Solved, Address Flag)> flags = [];
    private Sheet? spare;
    private int spareRows;

    public WorkingSheets(Working working, Language language)
    {
        this.language = language;
        Formulas = new CellFormulas(cells, Spill);
        var runs = 0;
        foreach (var page in working.Children)
        {
            // A run's title is the caller's text, which need not be a valid sheet name.
            var isRun = page.Title != Pages.Inputs && page.Title != Pages.Properties;
            sheets.Add(new Sheet((isRun ? new Text($"ケース{++runs}", $"Case {runs}") : page.Title).In(language)) { FreezesFirstColumn = true });
            Lay(page, sheets[^1], isRun);
        }

        foreach (var (quantity, address) in cells)
        {
            Fill(address, quantity);
        }
    }

    public IReadOnlyList<Sheet> Sheets => sheets;

    public CellFormulas Formulas { get; }

    public IReadOnlyDictionary<Quantity, Address> Cells => cells;

    /// <summary>Each solved value, with the cell that is to say whether it still holds. A table's values share one in each row.</summary>
    public IReadOnlyList<(Quantity Solved, Address Flag)> Flags => flags;

    private void Lay(Working page, Sheet sheet, bool isRun)
    {
        sheet[1, 1].Write((isRun ? Labels.LoadCase + Text.Plain(" ") + page.Title : page.Title).In(language)).Look = Look.Title;
        var row = 3;
        foreach (var topic in page.Children.Where(topic => topic.AllQuantities().Any()))
        {
            sheet[row++, 1].Write(topic.Title.In(language)).Look = Look.Heading;
            foreach (var quantity in topic.Quantities)
            {
                LayLine(quantity, new Address(sheet, row++, ValueColumn));
            }

            row = (topic.Children.Count > 0 ? LayTable(topic, sheet, row) : row) + 1;
        }
    }

    private void LayLine(Quantity quantity, Address address)
    {
        var (sheet, row, _) = address;
        sheet[row, 1].Write(quantity.Symbol.Name.In(language));
        sheet[row, 2].Write(quantity.Symbol.Sign);
        sheet[row, ValueColumn + 1].Write(quantity.Symbol.Unit.Sign);
        cells[quantity] = address;
        if (quantity.Formula is Operation { Operator: not Operator.IfBelow } formula)
        {
            sheet[row, ValueColumn + 2].Write(FormulaText.Symbols(formula));
        }
        else if (quantity.Basis is { } basis)
        {
            flags.Add((quantity, address with { Column = ValueColumn + 2 }));
            sheet[row, ValueColumn + 3].Write(basis.Method.In(language));
        }
    }

    private int LayTable(Working topic, Sheet sheet, int row)
    {
        var symbols = topic.Columns().ToList();
        var columns = symbols.Index().ToDictionary(column => column.Item, column => column.Index + 2);
        sheet.Head(row, ["", .. symbols.Select(symbol => symbol.Name.In(language))]);
        sheet.Head(row + 1, ["", .. symbols.Select(symbol => symbol.Sign + (symbol.Unit == Unit.None ? "" : $" ({symbol.Unit.Sign})"))]);
        sheet.RowHeights[row] = 48;
        row += 2;
        foreach (var line in topic.Children)
        {
            sheet[row, 1].Write(line.Title.In(language));
            foreach (var quantity in line.Quantities)
            {
                cells[quantity] = new Address(sheet, row, columns[quantity.Symbol]);
            }

            flags.AddRange(line.Quantities.Where(quantity => quantity.Basis is not null).Take(1).Select(solved => (solved, new Address(sheet, row, columns.Count + 2))));
            row++;
        }

        return row;
    }

    private void Fill(Address address, Quantity quantity)
    {
        var format = Figures.IsGradient(quantity.Symbol.Unit) ? "0.0000000_ " : Math.Abs(quantity.Value) < 1e5 ? "#,##0.000_ " : "#,##0_ ";
        address.Cell.Write(quantity.Value, quantity.Formula is { } formula ? Formulas.Of(formula, address.Sheet) : null).Look =
            quantity.IsGiven ? new Look(Shade: Shade.Input) : new Look(Shade: quantity.Formula is null ? Shade.Solved : Shade.None, Format: format);
    }

    private Address Spill(Expression term)
    {
        if (spare is null)
        {
            sheets.Add(spare = new Sheet(new Text("長い和の項", "Terms of long sums").In(language)));
        }

        var address = new Address(spare, ++spareRows, 1);
        address.Cell.Write(term.Value, Formulas.Of(term, spare));
        return address;
    }
}
