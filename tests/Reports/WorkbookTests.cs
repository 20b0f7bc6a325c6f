using BracketFunctions.Core.Results;
using BracketFunctions.Reports;
using BracketFunctions.Reports.Workbooks;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace BracketFunctions.Tests.Reports;

/// <summary>Expected values are the engine's, for the design that the cells describe. LibreOffice does the recalculating.</summary>
public class WorkbookTests
{
    private static readonly JsonNode Shortcut = Designs.Case("restrainer-aimed")["design"]!.InEnglish();
    private static readonly string Stale = ValiditySheet.OutOfDate.En;

    public static TheoryData<string> Designed => ["shear-key", "restrainer", "seat-extension", "anchor-hole", "contact", "anchorGroup", "uncoupled", "long row", "study", "bearing",
        "walkway-bracket", "bonded-anchor", "pier-base", "stiffener-bolts", "near an edge", "no demand", "lopsided pier", "panel", "site"];

    [Theory]
    [MemberData(nameof(Designed))]
    public void Cached_values_are_the_engines(string name)
    {
        var design = DesignFor(name);
        var bytes = design.Render(ResultFile.Workbook);
        HoldTo(design.Check(), bytes);
        using var book = Open(bytes);
        Assert.All(
            Rows(book).Zip(design.Check().Checks).Where(pair => pair.Second.Kind.Items is ItemKind.Anchor or ItemKind.Plate),
            pair => Assert.Equal(pair.Second.Item, pair.First.Cell(SummarySheet.ItemColumn).CachedValue.GetText()));
        using var package = SpreadsheetDocument.Open(new MemoryStream(bytes), false);
        Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
        Assert.All(Formulas(package), cell => Assert.True(cell.CellValue is not null && cell.CellFormula!.Text.Length < 8192 && cell.DataType?.Value != CellValues.Error));
    }

    [Theory]
    [MemberData(nameof(Designed))]
    public async Task Recalculated_as_written_it_gives_the_engines_numbers_in_every_cell(string name)
    {
        var (design, recalculated) = (DesignFor(name), await RecalculateAsync(DesignFor(name)));
        HoldTo(design.Check(), recalculated);
        using var stored = Open(design.Render(ResultFile.Workbook));
        using var worked = Open(recalculated);
        HoldEveryFormula(stored, cell => worked.Worksheet(cell.Worksheet.Name).Cell(cell.Address.ToStringRelative()).CachedValue);
    }

    [Theory]
    [InlineData(1), InlineData(2), InlineData(3), InlineData(4), InlineData(5), InlineData(6)]
    public void ClosedXML_works_out_the_values_that_are_stored(int seed)
    {
        var bytes = RandomDesigns.Bracket(seed, withPlates: seed % 2 == 0).Render(ResultFile.Workbook);
        using var stored = Open(bytes);
        using var worked = Open(bytes);
        worked.RecalculateAllFormulas();
        HoldEveryFormula(stored, cell => worked.Worksheet(cell.Worksheet.Name).Cell(cell.Address.ToStringRelative()).Value);
    }

    [Fact]
    public void Inputs_are_yellow_solved_values_blue_and_every_sheet_prints_one_page_wide()
    {
        using var book = Open(Designs.Seat().InEnglish().Render(ResultFile.Workbook));
        Assert.Equal(["FFFFF7CC"], FillsOfNumbers("Inputs"));
        Assert.Equal(["FFDCE9F9"], FillsOfNumbers("Case 1"));
        Assert.All(book.Worksheets.Select(sheet => sheet.PageSetup), page => Assert.Equal((XLPaperSize.A4Paper, XLPageOrientation.Landscape, 1), (page.PaperSize, page.PageOrientation, page.PagesWide)));

        IEnumerable<string> FillsOfNumbers(string sheet) =>
            book.Worksheet(sheet).CellsUsed(cell => !cell.HasFormula && cell.Value.IsNumber).Select(cell => cell.Style.Fill.BackgroundColor.ToString()).Distinct();
    }

    [Fact]
    public async Task With_a_load_changed_the_anchors_follow_and_the_contact_solution_is_flagged()
    {
        var expected = Shortcut.With("/loadCases/0/loads/0/tie/tension", "1400").Check();
        using var book = Open(await RecalculateAsync(Shortcut, ("Tc (kN)", 1400)));
        string[] solved = ["concrete.bearing", "shortcut.recheck"];
        Assert.Equal(solved, Rows(book).Where(row => Status(row) == Stale).Select(Id));
        Assert.All(Rows(book).Zip(expected.Checks).Where(pair => !solved.Contains(Id(pair.First))), pair => HoldTo(pair.Second, pair.First));
        Assert.Contains(Rows(book), row => Status(row) == "NG");
        Assert.Equal(SummarySheet.Withdrawn.En, VerdictOf(book));
        Assert.Contains(book.Worksheet("Case 1").CellsUsed(), cell => cell.CachedValue.Equals(Stale));
    }

    [Fact]
    public async Task With_an_embedment_changed_the_merged_area_is_flagged()
    {
        using var book = Open(await RecalculateAsync(Designs.Seat().InEnglish(), ("Le (mm)", 600)));
        Assert.Equal(["pullout.group"], Rows(book).Where(row => Status(row) == Stale).Select(Id));
        Assert.Equal(SummarySheet.Withdrawn.En, VerdictOf(book));
    }

    [Fact]
    public async Task What_no_solved_value_rests_on_may_change_the_verdict()
    {
        var design = Designs.Example("shear-key").InEnglish();
        var weaker = design.With("/concrete/fck", "24").Check();
        Assert.Equal(Verdict.Fail, weaker.Verdict);
        HoldTo(weaker, await RecalculateAsync(design, ("σck", 24)));
    }

    [Theory]
    [InlineData("walkway-bracket", "l", "/anchors/embedment", 60)]
    [InlineData("walkway-bracket", "s", "/anchors/pitch", 145)]
    [InlineData("bonded-anchor", "u", "/unbondedLength", 0.5)]
    [InlineData("bonded-anchor", "u", "/unbondedLength", 250)]
    [InlineData("stiffener-bolts", "p", "/bolts/pitch", 600)]
    [InlineData("stiffener-bolts", "hs", "/stiffeners/height", 95)]
    public async Task A_closed_form_method_follows_its_inputs(string example, string symbol, string field, double value)
    {
        var design = Designs.Example(example).InEnglish();
        HoldTo(design.With(field, $"{value}").Check(), await RecalculateAsync(design, (symbol, value)));
    }

    [Theory]
    [InlineData("pier-base", "P", 7000)]
    [InlineData("walkway-bracket", "f′ck", 60)]
    [InlineData("bonded-anchor", "u", 0)]
    public async Task What_a_workbook_cannot_follow_withdraws_its_verdict(string example, string symbol, double value)
    {
        using var book = Open(await RecalculateAsync(Designs.Example(example).InEnglish(), (symbol, value)));
        Assert.Equal(SummarySheet.Withdrawn.En, VerdictOf(book));
    }

    [Theory]
    [InlineData("σck", 18.0)]
    [InlineData("σs0", -200.0)]
    [InlineData("Δ", null)]
    public async Task An_input_that_makes_no_sense_gives_no_verdict(string symbol, double? value)
    {
        using var book = Open(await RecalculateAsync(Designs.Seat().InEnglish(), (symbol, value)));
        Assert.Equal(SummarySheet.Withdrawn.En, VerdictOf(book));
    }

    [Fact]
    public void A_large_design_keeps_the_runs_that_govern_and_the_same_verdict()
    {
        var design = RandomDesigns.Bracket(5, loadCases: 200).InEnglish();
        using var book = Open(design.Render(ResultFile.Workbook));
        Assert.InRange(book.Worksheets.Count, 5, 20);
        Assert.Contains("workbook.otherRuns", Rows(book).Select(Id));
        Assert.All(design.Check().Checks.WorstOfEachKind(), worst => Near.Equal(worst.Ratio, Rows(book).Where(row => Id(row) == worst.Kind.Id).Max(row => Cached(row, SummarySheet.RatioColumn))));
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("+A1")]
    [InlineData("'quoted")]
    [InlineData("1-2")]
    [InlineData("bell\u0007 _x0041_ 𠮷")]
    public void A_users_text_stays_text(string text)
    {
        var design = Designs.Seat().InEnglish();
        design["title"] = text;
        design["anchors"]!["positions"]![0]!["id"] = text;
        design["loadCases"]![0]!["id"] = text;
        using var book = Open(design.Render(ResultFile.Workbook));
        Assert.All(["Summary", "Inputs", "Case 1"], sheet => Assert.Contains(book.Worksheet(sheet).CellsUsed(), cell => !cell.HasFormula && cell.Value.Equals(text.Replace('\a', '\uFFFD'))));
        Assert.All(book.Worksheet("Inputs").CellsUsed(cell => cell.Value.Equals(text)), cell => Assert.Equal("=+'".Contains(text[0]), cell.Style.IncludeQuotePrefix));
    }

    private static JsonNode DesignFor(string name) => name switch
    {
        "contact" or "anchorGroup" or "uncoupled" => RandomDesigns.Bracket(name.Length, withPlates: true).With("/forceModel", $"'{name}'"),
        "study" => Designs.Washer("M24", 5, "'mesh':'coarse'},{'type':'washer','mesh':'coarse','rotationLimitRad':0.001"),
        "bearing" => Designs.Example("shear-key").With("/analyses", "[{'type':'unevenBearing','mesh':'coarse','travel':8,'strainLimit':0.1}]"),
        "near an edge" => Designs.Example("walkway-bracket").With("/concrete/edgeDistance", "40").With("/walkway/spans", "[2500]"),
        "no demand" => Designs.Case("bonded-5d")["design"]!,
        "lopsided pier" => Designs.Example("pier-base").With("/bolts/rows/0/count", "2").With("/damage", "'longRepair'").With("/bolts/area", null)
            .With("/bolts/segments", "[{'length':2000,'area':5000},{'length':500,'area':4600}]"),
        "panel" => Designs.Panel("'mesh':'coarse','strainRatio':1.5"),
        "long row" => Designs.Seat().With("/basePlate/width", "4000")
            .With("/anchors/positions", $"[{string.Join(',', Enumerable.Range(1, 30).Select(i => $"{{'x':{100 * i},'y':500}}"))}]")
            .With("/plates", "[{'from':{'x':20,'y':0},'to':{'x':20,'y':700},'thickness':22,'grade':'SM400','weld':{'type':'fullPenetration'}}]"),
        _ => Designs.Example(name),
    };

    /// <summary>Edits inputs as a checker would, throws away every cached value, and has LibreOffice work them out again.</summary>
    private static async Task<byte[]> RecalculateAsync(JsonNode design, params (string Label, double? Value)[] edits)
    {
        using var scratch = new Scratch();
        var convert = Programs.Optional("soffice", $"-env:UserInstallation={new Uri(scratch["profile"]).AbsoluteUri}", "--headless", "--convert-to", "xlsx", "--outdir", "done", "book.xlsx");
        using (var book = Open(design.Render(ResultFile.Workbook)))
        {
            foreach (var (label, value) in edits)
            {
                var head = book.Worksheet("Inputs").CellsUsed().First(cell => cell.Value.Equals(label));
                (label.EndsWith(')') ? head.CellBelow() : head.CellRight()).Value = value;
            }

            book.SaveAs(scratch["book.xlsx"]);
        }

        using (var package = SpreadsheetDocument.Open(scratch["book.xlsx"], true))
        {
            Formulas(package).ForEach(cell => cell.CellValue = null);
        }

        await convert.RunAsync(scratch.Folder);
        return await File.ReadAllBytesAsync(scratch["done/book.xlsx"]);
    }

    private static List<Cell> Formulas(SpreadsheetDocument package) =>
        [.. package.WorkbookPart!.WorksheetParts.SelectMany(part => part.Worksheet!.Descendants<Cell>()).Where(cell => cell.CellFormula is not null)];

    private static void HoldTo(CheckResult expected, byte[] workbook)
    {
        using var book = Open(workbook);
        Assert.Equal(expected.Checks.Select(row => row.Kind.Id), Rows(book).Select(Id));
        Assert.All(Rows(book).Zip(expected.Checks), pair => HoldTo(pair.Second, pair.First));
        Assert.Equal(Labels.Of(expected.Verdict).In(expected.Design.Header.Language), VerdictOf(book));
    }

    private static void HoldTo(CheckRow expected, IXLRow row)
    {
        Near.Equal(expected.Ratio, Cached(row, SummarySheet.RatioColumn));
        Near.Equal(expected.Demand, Cached(row, SummarySheet.DemandColumn));
        Near.Equal(expected.Limit, Cached(row, SummarySheet.DemandColumn + 1));
        Assert.Equal(Figures.Status(expected.Ratio), Status(row));
    }

    /// <summary>Of items whose ratios tie within rounding, the engine names the first and a spreadsheet the largest.</summary>
    private static void HoldEveryFormula(XLWorkbook stored, Func<IXLCell, XLCellValue> worked) => Assert.All(
        stored.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula && (sheet.Position, cell.Address.ColumnNumber) != (1, SummarySheet.ItemColumn))), cell =>
        {
            if (cell.CachedValue.IsNumber)
            {
                Assert.Equal(cell.CachedValue.GetNumber(), worked(cell).GetNumber(), 1e-9 * Math.Max(1, Math.Abs(cell.CachedValue.GetNumber())));
            }
            else
            {
                Assert.Equal(cell.CachedValue, worked(cell));
            }
        });

    private static XLWorkbook Open(byte[] bytes) => new(new MemoryStream(bytes));

    private static List<IXLRow> Rows(XLWorkbook book) => [.. book.Worksheet(1).RowsUsed().Where(row => row.Cell(SummarySheet.RatioColumn).HasFormula)];

    private static double Cached(IXLRow row, int column) => row.Cell(column).CachedValue.GetNumber();

    private static string Id(IXLRow row) => row.Cell(SummarySheet.IdColumn).GetText();

    private static string Status(IXLRow row) => row.Cell(SummarySheet.StatusColumn).CachedValue.GetText();

    private static string VerdictOf(XLWorkbook book) => book.Worksheet(1).Cell(SummarySheet.VerdictRow, 2).CachedValue.GetText();
}
