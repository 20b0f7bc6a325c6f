using System.Text;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Cli.Batches;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Tests.Support;

/// <param name="Lines">Of <c>results.jsonl</c>.</param>
internal sealed record Checked(JsonNode[] Lines, List<SummaryRow> Rows)
{
    /// <summary>Each line's result, or in its place the problem.</summary>
    public string[] Results => [.. Lines.Select(line => (line["result"] ?? line["problem"])!.ToJsonString())];

    /// <summary>The only fault in the only refused design.</summary>
    public (string? Code, int? Line, int? Column) Fault
    {
        get
        {
            var fault = Assert.Single(Assert.Single(Lines, line => line["problem"] is not null)["problem"]!["errors"]!.AsArray())!;
            return ((string?)fault["code"], (int?)fault["line"], (int?)fault["column"]);
        }
    }
}

/// <summary>Inventories as bytes, taken through the same steps as <c>bracket batch</c>.</summary>
internal static class Inventories
{
    public static byte[] Utf8(this string text) => Encoding.UTF8.GetBytes(text);

    public static byte[] JsonLines(this IEnumerable<JsonNode> designs) => string.Concat(designs.Select(design => $"{design.ToJsonString()}\n")).Utf8();

    public static Encoding EncodingOf(string name) => CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);

    /// <summary>What each gives when it is checked alone, in the form of <see cref="Checked.Results"/>.</summary>
    public static string[] Alone(params IEnumerable<JsonNode> designs) =>
        [.. designs.Select(design => JsonNode.Parse(design.Render(BracketFunctions.Reports.ResultFile.Json))!.ToJsonString())];

    public static Checked Run(this byte[] file, string? rules = null, Func<int, BracketFunctions.Core.Design, Finding>? analyse = null)
    {
        using var inventory = Inventory.Open(new MemoryStream(file));
        var (output, rows) = (new MemoryStream(), new List<SummaryRow>());
        var beneath = rules is null ? null : BatchRules.Read(rules.Replace('\'', '"').Utf8());
        var runner = new ChunkRunner(beneath, analyse ?? ((_, design) => new Finding(new SharedStudies().Run(design.Check()))));
        Task.Run(() => LocalBatch.RunAsync(inventory, runner, output, rows.Add, CancellationToken.None)).GetAwaiter().GetResult();
        return new Checked(ParseLines(output.ToArray()), rows);
    }

    public static JsonNode[] ParseLines(byte[] results) => [.. Encoding.UTF8.GetString(results).Split('\n')[..^1].Select(line => JsonNode.Parse(line)!)];

    public static Problem Refusal(this byte[] file) => Assert.Throws<InventoryException>(() => file.Run()).Problem;
}
