using System.Text.RegularExpressions;
using BracketFunctions.Reports;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;

namespace BracketFunctions.Tests.Reports;

/// <summary>Reports are read back with PdfPig, which shares no code with the writer.</summary>
public partial class PdfTests
{
    public static TheoryData<string> Examples => Repository.Names("examples");

    public static TheoryData<string> Awkward => ["shear-key", "restrainer", "seat-extension", "anchor-hole", "60 anchors", "200 anchors", "200 cases", "long names", "pressed", "thin plate", "study", "1", "2", "3"];

    [Theory]
    [MemberData(nameof(Examples))]
    public void Every_check_is_found_with_its_figures_in_a_small_file(string example)
    {
        foreach (var design in new[] { Designs.Example(example).With("/report", null), Designs.Example(example).InEnglish() })
        {
            var result = design.Check();
            var bytes = ResultFile.Pdf.Render(result, design.Accepted().InputSha256);
            var (pages, language) = (Texts(bytes), result.Design.Header.Language);
            Assert.InRange(bytes.Length, 1, 400_000);
            foreach (var row in result.Checks)
            {
                var (demand, limit) = Figures.Compared(row.Demand, row.Limit);
                var line = Packed($"{demand}{limit}{row.Kind.Unit.Sign}{Figures.Ratio(row.Ratio)}{Figures.Status(row.Ratio)}");
                Assert.Contains(line, result.Checks.WorstOfEachKind().Contains(row) ? pages[0] : string.Concat(pages));
            }

            Assert.All(result.NotChecked.Concat(result.Warnings), notice => Assert.Contains(Packed(notice.Message.In(language)), pages[0]));
            Assert.Contains(Packed(Labels.Of(result.Verdict).In(language)), pages[0]);
            Assert.All(pages.Index(), page => Assert.EndsWith($"{design.Accepted().InputSha256}{page.Index + 1}/{pages.Count}", page.Item));
        }
    }

    /// <summary>The figures are those of tests/Cases/shear-key.json, rounded.</summary>
    [Fact]
    public void A_check_reads_as_symbols_numbers_result_and_limit()
    {
        var text = string.Concat(Texts(Designs.Example("shear-key").Render(ResultFile.Pdf)));
        Assert.Contains(Packed("K = (σ / σa)² + (τ / τa)² = (245.9 / 340)² + (81.93 / 195.5)² = 0.6988 K = 0.6988 ≦ Ka = 1.2 比 0.582 OK"), text);
        Assert.Contains(Packed("Lc = T × 10³ / (τoa·π·φ) = 362.3 × 10³ / (2.55 × π × 61) = 741.4 mm"), text);
    }

    [Fact]
    public void A_character_that_cannot_be_printed_costs_only_itself()
    {
        var pages = Texts(Designs.Seat().With("/title", @"'髙橋①号橋 σ τ ≦ ㎜ 𠮷田川\u0007の橋'").Render(ResultFile.Pdf));
        Assert.Contains("髙橋①号橋στ≦㎜〓田川〓の橋", pages[0]);
        Assert.Contains("U+0007,U+20BB7", pages[^1]);
    }

    [Fact]
    public void An_English_report_has_no_Japanese_but_the_title_of_its_source()
    {
        var design = RandomDesigns.Bracket(4, withPlates: true, loadCases: 12).With("/forceModel", "'uncoupled'").With("/rules/overrides/bondBar", "12")
            .With("/analyses", "[{'type':'washer','mesh':'coarse'}]").InEnglish();
        Assert.Equal(["「鋼製ブラケット細部構造の設計に関する一提案」"], Japanese().Matches(string.Concat(Texts(design.Render(ResultFile.Pdf)))).Select(match => match.Value));
    }

    [Fact]
    public void Bookmarks_lead_to_their_headings()
    {
        var bytes = Designs.Example("seat-extension").Render(ResultFile.Pdf);
        using var pdf = PdfDocument.Open(bytes);
        var pages = Texts(bytes);
        Assert.True(pdf.TryGetBookmarks(out var bookmarks));
        var headings = bookmarks.GetNodes().OfType<UglyToad.PdfPig.Outline.DocumentBookmarkNode>().Where(node => char.IsDigit(node.Title[0])).ToList();
        Assert.True(headings.Count > 30);
        Assert.All(headings, node => Assert.Contains(Packed(node.Title), pages[node.PageNumber - 1]));
        Assert.All(headings, node => Assert.Contains(Packed($"{node.Title}{node.PageNumber}"), pages[1]));
    }

    [Theory]
    [MemberData(nameof(Awkward))]
    public void No_text_overlaps_other_text_or_leaves_the_page(string name)
    {
        foreach (var design in new[] { DesignFor(name).With("/report", null), DesignFor(name).InEnglish() })
        {
            using var pdf = PdfDocument.Open(design.Render(ResultFile.Pdf));
            foreach (var page in pdf.GetPages())
            {
                var letters = page.Letters.Where(letter => !string.IsNullOrWhiteSpace(letter.Value)).Select(Middle).OrderBy(letter => letter.X).ToList();
                Assert.All(letters, letter => Assert.True(letter is { X: > 58 and < 555, Y: > 18 and < 815 }, $"'{letter.Value}' is outside the margins of page {page.Number}."));
                var clashes = letters.Index().SelectMany(a => letters.Skip(a.Index + 1).TakeWhile(b => b.X - a.Item.X < 0.9).Where(b => Math.Abs(b.Y - a.Item.Y) < 1.2));
                Assert.True(!clashes.Any(), $"Text overlaps on page {page.Number}: {string.Concat(clashes.Select(letter => letter.Value))}");
            }
        }
    }

    [Fact]
    public void Reports_made_at_once_do_not_disturb_each_other()
    {
        var design = Designs.Example("restrainer");
        var expected = Texts(design.Render(ResultFile.Pdf));
        var (result, hash) = (design.Check(), design.Accepted().InputSha256);
        Assert.All(Enumerable.Range(0, 12).AsParallel().WithDegreeOfParallelism(6).Select(_ => ResultFile.Pdf.Render(result, hash)).ToList(), bytes => Assert.Equal(expected, Texts(bytes)));
    }

    private static JsonNode DesignFor(string name)
    {
        var longest = $"'{new string('名', 200)}'";
        return name switch
        {
            "60 anchors" => RandomDesigns.Bracket(1, withPlates: true, anchors: 60),
            "200 anchors" => RandomDesigns.Bracket(2, anchors: 200, loadCases: 1),
            "200 cases" => RandomDesigns.Bracket(3, loadCases: 200),
            "long names" => Designs.Example("seat-extension").With("/title", $"'{new string('橋', 2000)}'").With("/id", longest)
                .With("/anchors/positions/0/id", longest).With("/plates/1/id", longest).With("/loadCases/0/id", longest),
            "study" => Designs.Washer("M48", 40),
            "pressed" => Designs.Case("pressed-only")["design"]!,
            "thin plate" => Designs.Seat().With("/basePlate/width", "20000").With("/loadCases/0/loads/0", "{'at':{'x':-50000,'y':50000,'z':50000},'moment':{'z':1000000}}"),
            [var digit] => RandomDesigns.Bracket(digit, withPlates: true).With("/forceModel", digit == '1' ? "'uncoupled'" : "'anchorGroup'"),
            _ => Designs.Example(name),
        };
    }

    private static (string Value, double X, double Y) Middle(Letter letter) => (letter.Value, letter.BoundingBox.Centroid.X, letter.BoundingBox.Centroid.Y);

    private static List<string> Texts(byte[] bytes)
    {
        using var pdf = PdfDocument.Open(bytes);
        return [.. pdf.GetPages().Select(page => Packed(page.Text))];
    }

    private static string Packed(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

    [GeneratedRegex(@"[\u3001-\u30FF\u4E00-\u9FFF\uFF00-\uFFEF]+")]
    private static partial Regex Japanese();
}
