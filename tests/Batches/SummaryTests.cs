using System.Text;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace BracketFunctions.Tests.Batches;

public class SummaryTests
{
    private static readonly SummaryColumn[] Columns = SummaryColumns.For(["=note", "verdict"], isRecheck: false);

    [Fact]
    public void The_CSV_has_a_mark_and_keeps_text_from_becoming_a_formula()
    {
        var stream = new MemoryStream();
        var csv = new SummaryCsv(stream, Columns);
        csv.Add(Row(1, Outcome.Pass, 0.5) with { Id = "=1+1", FacilityId = "35.0,135.0", Title = "@\"x\"", Extras = ["-5", "+a"] });
        csv.Finish();
        Assert.Equal(
            "\uFEFFindex,line,id,facilityId,title,verdict,governingCheck,governingCase,ratio,notChecked,warnings,overridden,problem,'=note,input.verdict\r\n"
            + "1,1,'=1+1,\"35.0,135.0\",\"'@\"\"x\"\"\",pass,anchor.shear,L,0.5,,,,,'-5,'+a\r\n",
            Encoding.UTF8.GetString(stream.ToArray()));
    }

    [Fact]
    public void Sorting_on_disk_puts_the_worst_first_and_ties_in_input_order()
    {
        var random = new Random(1);
        var rows = Enumerable.Range(1, 1000).Select(n => random.Next(30) is var step && step == 0 ? Row(n, Outcome.Refused, null) : Row(n, step > 20 ? Outcome.Fail : Outcome.Pass, step / 20.0)).ToList();
        using var ranked = new RankedRows(rowsInMemory: 64);
        rows.ForEach(ranked.Add);
        var expected = rows.OrderBy(row => row.Outcome switch { Outcome.Fail => 0, Outcome.Refused => 1, _ => 2 }).ThenByDescending(row => row.Ratio).Select(row => row.Index);
        Assert.Equal(expected, ranked.WorstFirst().Select(row => row.Index));
        Assert.Equal(expected, ranked.WorstFirst().Select(row => row.Index));
    }

    [Fact]
    public async Task The_workbook_is_ranked_filtered_and_goes_on_to_further_sheets()
    {
        var stream = new MemoryStream();
        using (var workbook = new SummaryWorkbook(Columns, isRecheck: false, rowsOnSheet: 3))
        {
            SummaryRow[] rows = [Row(1, Outcome.Pass, 0.4), Row(2, Outcome.Fail, 1.2) with { Id = "=1+1", Title = "a\u0001<b>" }, Row(3, Outcome.Refused, null), Row(4, Outcome.Fail, 3), Row(5, Outcome.Pass, 1)];
            Array.ForEach(rows, workbook.Add);
            await workbook.WriteAsync(stream, CancellationToken.None);
        }

        using (var package = SpreadsheetDocument.Open(stream, false))
        {
            Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
        }

        using var book = new XLWorkbook(stream);
        Assert.Equal(["一覧 Ranked", "一覧 Ranked 2", "概要 Overview"], book.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal([4, 2, 3, 5, 1], book.Worksheets.Take(2).SelectMany(sheet => sheet.Column(1).CellsUsed().Skip(1)).Select(cell => cell.GetValue<int>()));
        Assert.Equal(["A1:O4", "A1:O3"], book.Worksheets.Take(2).Select(sheet => sheet.AutoFilter.Range.RangeAddress.ToString()));
        Assert.Equal((false, "=1+1"), (book.Worksheet(1).Cell("C3").HasFormula, book.Worksheet(1).Cell("C3").GetText()));
        var governed = book.Worksheet(3).RowsUsed().Single(row => row.CellsUsed().Any(cell => cell.GetString() == "anchor.shear"));

        // Of the rows above: two fail, two pass, and the highest ratio is 3.
        Assert.Equal([2.0, 2, 3], governed.CellsUsed().Where(cell => cell.Value.IsNumber).Select(cell => cell.GetDouble()));
    }

    [Fact]
    public void A_late_report_says_how_it_stands_to_the_stored_result()
    {
        var design = Designs.Seat();
        var stored = JsonNode.Parse(Inventories.Alone(design)[0])!;
        var older = stored.With("/provenance/engineVersion", "'0.9.0'");
        Assert.Empty(Codes(stored));
        Assert.Equal(["report.otherVersion"], Codes(older));
        Assert.Equal(["report.differs", "report.otherVersion"], Codes(older.With("/checks/0/ratio", "0.001")));

        IEnumerable<string> Codes(JsonNode result) => LateReport.Notices(design.Check(), JsonElement.Parse(result.Bytes())).Select(notice => notice.Code);
    }

    private static SummaryRow Row(int index, Outcome outcome, double? ratio) => new(index, index, $"B{index}", "", "", outcome, ratio is null ? "" : "anchor.shear", "L", ratio, "", "", "", "", []);
}
