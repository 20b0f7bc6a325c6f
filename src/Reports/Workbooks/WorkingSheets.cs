using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using ClosedXML.Excel;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>One sheet for each page of a recorded working: a cell for every quantity, given, solved or live.</summary>
internal sealed class WorkingSheets
{
    private const int ValueColumn = 3;

    private readonly XLWorkbook book;
    private readonly Language language;
    private readonly Dictionary<Quantity, Address> cells = [];
    private readonly List<(Quantity Solved, Address Flag)> flags = [];
    private IXLWorksheet? spare;
    private int spareRows;

    public WorkingSheets(XLWorkbook book, Working working, Language language)
    {
        (this.book, this.language) = (book, language);
        Formulas = new CellFormulas(cells, Spill);
        var runs = 0;
        foreach (var page in working.Children)
        {
            // A run's title is the caller's text, which need not be a valid sheet name.
            var isRun = page.Title != Pages.Inputs && page.Title != Pages.Properties;
            Lay(page, book.AddWorksheet(isRun ? new Text($"ケース{++runs}", $"Case {runs}").In(language) : page.Title.In(language)), isRun);
        }

        foreach (var (quantity, address) in cells)
        {
            Fill(address, quantity);
        }
    }

    public CellFormulas Formulas { get; }

    public IReadOnlyDictionary<Quantity, Address> Cells => cells;

    /// <summary>Each solved value, with the cell that is to say whether it still holds. A table's values share one in each row.</summary>
    public IReadOnlyList<(Quantity Solved, Address Flag)> Flags => flags;

    private void Lay(Working page, IXLWorksheet sheet, bool isRun)
    {
        sheet.Cell(1, 1).Title((isRun ? Labels.LoadCase + Text.Plain(" ") + page.Title : page.Title).In(language), 14);
        sheet.ColumnWidth = 16;
        sheet.Column(1).Width = 46;
        sheet.SheetView.FreezeColumns(1);
        sheet.PrintOnePageWide();
        var row = 3;
        foreach (var topic in page.Children.Where(topic => topic.AllQuantities().Any()))
        {
            sheet.Cell(row++, 1).Title(topic.Title.In(language));
            foreach (var quantity in topic.Quantities)
            {
                LayLine(quantity, new Address(sheet, row++, ValueColumn));
            }

            row = (topic.Children.Count > 0 ? LayTable(topic, sheet, row) : row) + 1;
        }
    }

    private void LayLine(Quantity quantity, Address address)
    {
        var line = address.Sheet.Row(address.Row);
        line.Cell(1).Write(quantity.Symbol.Name.In(language));
        line.Cell(2).Write(quantity.Symbol.Sign);
        line.Cell(ValueColumn + 1).Write(quantity.Symbol.Unit.Sign);
        cells[quantity] = address;
        if (quantity.Formula is Operation { Operator: not Operator.IfBelow } formula)
        {
            line.Cell(ValueColumn + 2).Write(FormulaText.Symbols(formula));
        }
        else if (quantity.Basis is { } basis)
        {
            flags.Add((quantity, address with { Column = ValueColumn + 2 }));
            line.Cell(ValueColumn + 3).Write(basis.Method.In(language));
        }
    }

    private int LayTable(Working topic, IXLWorksheet sheet, int row)
    {
        var columns = topic.Columns().Index().ToDictionary(column => column.Item, column => column.Index + 2);
        foreach (var (symbol, column) in columns)
        {
            sheet.Cell(row, column).Write(symbol.Name.In(language));
            sheet.Cell(row + 1, column).Write(symbol.Sign + (symbol.Unit == Unit.None ? "" : $" ({symbol.Unit.Sign})"));
        }

        sheet.Range(row, 1, row + 1, columns.Count + 1).AsHead();
        sheet.Row(row).Height = 48;
        row += 2;
        foreach (var line in topic.Children)
        {
            sheet.Cell(row, 1).Write(line.Title.In(language));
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
        if (!quantity.IsGiven)
        {
            address.Cell.Style.NumberFormat.Format = Figures.IsGradient(quantity.Symbol.Unit) ? "0.0000000_ " : Math.Abs(quantity.Value) < 1e5 ? "#,##0.000_ " : "#,##0_ ";
        }

        if (quantity.Formula is { } formula)
        {
            address.Cell.FormulaA1 = Formulas.Of(formula, address.Sheet);
        }
        else
        {
            address.Cell.SetValue(quantity.Value).Style.Fill.SetBackgroundColor(quantity.IsGiven ? CellStyles.Input : CellStyles.Solved);
        }
    }

    private Address Spill(Expression term)
    {
        spare ??= book.AddWorksheet(new Text("長い和の項", "Terms of long sums").In(language));
        var address = new Address(spare, ++spareRows, 1);
        address.Cell.FormulaA1 = Formulas.Of(term, spare);
        return address;
    }
}
