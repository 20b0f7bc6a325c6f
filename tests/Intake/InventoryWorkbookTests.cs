using System.Globalization;
using ClosedXML.Excel;

namespace BracketFunctions.Tests.Intake;

/// <summary>The workbooks are written by ClosedXML and LibreOffice, which share no code with the reader.</summary>
public class InventoryWorkbookTests
{
    [Fact]
    public void Numbers_may_be_numbers_text_or_formulas() => Assert.Equal(Table.Expected, Saved(sheet =>
    {
        At(sheet, 2, "plateWidth").Value = "１,２００";
        At(sheet, 2, "forceY").FormulaA1 = "-4000*0.1";
        At(sheet, 4, "reversible").Value = true;
        At(sheet, 5, "bar").FormulaA1 = "\"D\"&32";
    }).Run().Results);

    [Fact]
    public void Merged_cells_hold_for_every_row_under_them() => Assert.Equal(Table.Expected, Saved(sheet =>
    {
        sheet.Range(At(sheet, 2, "id"), At(sheet, 3, "id")).Merge();
        sheet.Range(At(sheet, 2, "bar"), At(sheet, 5, "bar")).Merge();
        sheet.Row(1).InsertRowsAbove(2);
        sheet.Range("A1:H1").Merge().Value = "ブラケット台帳";
        sheet.Column(1).InsertColumnsBefore(1);
        sheet.Row(6).Hide();
    }).Run().Results);

    [Fact]
    public void A_cover_sheet_is_passed_over_and_two_inventories_are_refused()
    {
        Assert.Equal(Table.Expected, Saved(sheet => sheet.Workbook.AddWorksheet("表紙", 1).Cell(1, 1).Value = "台帳").Run().Results);
        Assert.Equal(Table.Expected, Saved(sheet => sheet.CopyTo("昨年度").Hide()).Run().Results);
        Assert.Contains("昨年度", Saved(sheet => sheet.CopyTo("昨年度")).Refusal().Detail.En);
    }

    [Theory]
    [InlineData("error")]
    [InlineData("date")]
    [InlineData("never calculated")]
    [InlineData("merged across")]
    public void A_cell_without_a_clear_value_is_not_taken_for_a_blank(string flaw)
    {
        var batch = Saved(
            sheet => _ = flaw switch
            {
                "error" => At(sheet, 5, "edgeTop").SetValue(XLError.CellReference),
                "date" => At(sheet, 5, "edgeTop").SetValue(new DateTime(2026, 1, 5)),
                "never calculated" => At(sheet, 5, "edgeTop").SetFormulaA1("100+50"),
                _ => sheet.Range(At(sheet, 5, "fck"), At(sheet, 5, "edgeTop")).Merge().FirstCell(),
            },
            calculate: false).Run();
        Assert.Equal(("unreadableCell", 5, Table.ColumnOf("edgeTop")), batch.Fault);
        Assert.Equal(Table.Expected[..2], batch.Results[..2]);
    }

    [Fact]
    public void A_damaged_or_old_workbook_says_so()
    {
        Assert.Contains("damaged", Saved(_ => { })[..2000].Refusal().Detail.En);
        Assert.Contains(".xls ", new byte[] { 0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1 }.Refusal().Detail.En);
    }

    [Fact]
    public async Task A_table_that_LibreOffice_has_saved_gives_the_same_results()
    {
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["table.csv"], new Table().Csv());
        await Programs.Optional("soffice", $"-env:UserInstallation={new Uri(scratch["profile"]).AbsoluteUri}", "--headless", "--infilter=CSV:44,34,76", "--convert-to", "xlsx", "table.csv")
            .RunAsync(scratch.Folder);
        Assert.Equal(Table.Expected, (await File.ReadAllBytesAsync(scratch["table.xlsx"])).Run().Results);
    }

    private static IXLCell At(IXLWorksheet sheet, int row, string column) => sheet.Cell(row, Table.ColumnOf(column));

    private static byte[] Saved(Action<IXLWorksheet> edit, bool calculate = true)
    {
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet("台帳");
        foreach (var (row, cells) in new Table().Rows.Index())
        {
            foreach (var (column, text) in cells.Index().Where(cell => cell.Item.Length > 0))
            {
                sheet.Cell(row + 1, column + 1).Value = double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : text;
            }
        }

        edit(sheet);
        var stream = new MemoryStream();
        book.SaveAs(stream, validate: false, evaluateFormulae: calculate);
        return stream.ToArray();
    }
}
