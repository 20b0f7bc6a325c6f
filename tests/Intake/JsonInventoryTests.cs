using System.Text;
using BracketFunctions.Batches.Summaries;

namespace BracketFunctions.Tests.Intake;

public class JsonInventoryTests
{
    private static readonly JsonNode[] Three = [Designs.Example("shear-key"), Designs.Example("anchor-hole"), Designs.Example("seat-extension")];
    private static readonly string[] Expected = Inventories.Alone(Three);
    private static readonly string[] Layouts = ["lines", "array", "indented", "indented array", "one line"];

    public static TheoryData<string> EachLayout => [.. Layouts];

    [Fact]
    public void A_design_gives_the_same_result_alone_and_in_a_batch()
    {
        var designs = Enumerable.Range(1, 150).Select(seed => RandomDesigns.Bracket(seed, withPlates: seed % 3 == 0)).ToList();
        var batch = designs.JsonLines().Run();
        Assert.Equal(Inventories.Alone(designs), batch.Results);
        Assert.Equal(Enumerable.Range(1, 150).Select(n => (n, n)), batch.Lines.Select(line => ((int)line["index"]!, (int)line["line"]!)));
    }

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void Any_layout_and_encoding_will_do(string layout)
    {
        var text = Laid(layout, design => design);
        Assert.Equal(Expected, text.Utf8().Run().Results);
        Assert.Equal(Expected, Encoding.Unicode.GetBytes($"\uFEFF\r\n{text.ReplaceLineEndings("\r\n")}").Run().Results);
        Assert.Equal(Expected, Inventories.EncodingOf("shift_jis").GetBytes(text).Run().Results);
    }

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void A_design_cut_short_anywhere_costs_only_itself(string layout)
    {
        for (var length = 1; length < Write(layout, Three[1]).Length; length++)
        {
            var results = Laid(layout, design => design[..length]).Utf8().Run().Results;
            Assert.True(results is [_, var middle, _] && middle.Contains("malformedInput") && results[0] == Expected[0] && results[2] == Expected[2], $"Cut after {length}.");
        }
    }

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void A_brace_too_many_does_not_pass_a_design_without_its_last_fields(string layout) =>
        Assert.Equal([Outcome.Pass, Outcome.Refused, Outcome.Pass], Laid(layout, design => design + ", \"rules\": { \"overrides\": { \"washerBearing\": 1 } } }").Utf8().Run().Rows.Select(row => row.Outcome));

    [Fact]
    public void A_refusal_has_its_line_and_column_in_the_file()
    {
        var bad = Three[2].With("/concrete/fck", "240");
        var batch = new[] { Three[0], bad, Three[1] }.JsonLines().Run();
        Assert.Equal(("outOfRange", 2, bad.ToJsonString().IndexOf("240", StringComparison.Ordinal) + 1), batch.Fault);
        Assert.Equal(("A1-G2", "35.00000,135.00000"), (batch.Rows[1].Id, batch.Rows[1].FacilityId));
    }

    [Fact]
    public void Junk_and_a_design_that_is_too_large_cost_only_themselves()
    {
        var large = $"{{\"id\":\"large\",\"title\":\"{new string('x', 5_000_000)}\"}}";
        byte[] file = [.. $"junk\n{Three[0].ToJsonString()}\n{large}\n[1, 2]\n{{\"id\":\"".Utf8(), 0x81, 0x20, 0xFF, .. "\"}\n"u8, .. Three[1..].JsonLines()];
        var batch = file.Run();
        Assert.Equal(Expected, batch.Results.Where((_, i) => batch.Lines[i]["result"] is not null));
        Assert.Equal([(1, 400), (3, 413), (4, 422), (5, 400)], batch.Lines.Where(line => line["problem"] is not null).Select(line => ((int)line["line"]!, (int)line["problem"]!["status"]!)));
    }

    [Fact]
    public void An_array_that_is_never_closed_says_that_designs_may_be_missing()
    {
        var results = Laid("array", design => design).TrimEnd(']').Utf8().Run().Results;
        Assert.Equal(Expected, results[..3]);
        Assert.Contains("designs may be missing", results[3]);
    }

    [Theory]
    [InlineData("{'rules':{'overrides':{'anchorShear':90}}}", "{}", "{'anchorShear':90}")]
    [InlineData("{'overrides':{'anchorShear':90,'bondBar':9}}", "{'anchorShear':100}", "{'anchorShear':100,'bondBar':9}")]
    [InlineData("{'overrides':{'punchingShear':{'24':0.5,'27':0.6}}}", "{'punchingShear':{'27':0.9}}", "{'punchingShear':{'24':0.5,'27':0.9}}")]
    [InlineData("{'overrides':{'punchingShear':0.5}}", "{'punchingShear':{'27':0.9}}", "{'punchingShear':{'21':0.5,'24':0.5,'27':0.9,'30':0.5}}")]
    public void The_rules_of_a_batch_lie_beneath_those_of_a_design(string batch, string own, string together) =>
        Assert.Equal(Inventories.Alone(Three[2].With("/rules/overrides", together)), Three[2].With("/rules/overrides", own).Bytes().Run(batch).Results);

    [Fact]
    public void A_calculation_that_throws_is_one_row_of_error()
    {
        var batch = new[] { Three[0], Designs.Washer("M20", 5), Three[2] }.JsonLines().Run(analyse: (_, _) => throw new InvalidOperationException());
        Assert.Equal([Outcome.Pass, Outcome.Error, Outcome.Pass], batch.Rows.Select(row => row.Outcome));
        Assert.Equal("internalError", (string?)batch.Lines[1]["problem"]!["code"]);
    }

    private static string Write(string layout, JsonNode design) =>
        design.ToJsonString(new() { WriteIndented = layout.StartsWith("indented", StringComparison.Ordinal), Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping });

    private static string Laid(string layout, Func<string, string> editMiddle)
    {
        string[] parts = [Write(layout, Three[0]), editMiddle(Write(layout, Three[1])), Write(layout, Three[2])];
        return layout == "one line" ? $"[{string.Join(',', parts)}]" : layout.EndsWith("array", StringComparison.Ordinal) ? $"[\n{string.Join(",\n", parts)}\n]" : string.Join('\n', parts);
    }
}
