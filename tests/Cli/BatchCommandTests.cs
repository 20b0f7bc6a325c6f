namespace BracketFunctions.Tests.Cli;

public sealed class BatchCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_highest_status_wins_and_the_files_are_written()
    {
        Assert.Equal(0, (await RunAsync(new[] { Designs.Seat() }.JsonLines())).Status);
        Assert.Equal(1, (await RunAsync(new Table().Csv())).Status);
        Assert.Equal(2, (await RunAsync(new Table().With(4, "fck", "?").Csv(), "--xlsx")).Status);
        Assert.Equal(["results.jsonl", "summary.csv", "summary.xlsx"], Directory.GetFiles(scratch["out"]).Select(Path.GetFileName).Order());
        Assert.Equal(4, File.ReadAllLines(scratch["out/summary.csv"]).Length);
    }

    [Fact]
    public async Task A_refused_table_leaves_the_earlier_files_and_says_so()
    {
        await RunAsync(new Table().Csv());
        var before = await File.ReadAllBytesAsync(scratch["out/results.jsonl"]);
        var run = await RunAsync(new Table().With(1, "forceY", "forceY (tf)").Csv());
        Assert.Equal(2, run.Status);
        Assert.Contains("from an earlier run", run.Errors);
        Assert.Equal(before, await File.ReadAllBytesAsync(scratch["out/results.jsonl"]));
    }

    [Fact]
    public async Task Other_rules_apply_to_the_batch_and_to_one_design_of_it()
    {
        await File.WriteAllTextAsync(scratch["rules.json"], """{ "overrides": { "anchorShear": 20 } }""");
        await RunAsync(new Table().Csv(), "--rules", "rules.json");
        var expected = Inventories.Alone(Table.Meant.Select(design => design.With("/rules/overrides/anchorShear", "20")));
        Assert.Equal(expected, new Checked(Inventories.ParseLines(await File.ReadAllBytesAsync(scratch["out/results.jsonl"])), []).Results);
        var one = await Programs.Bracket("check", "inventory", "--index", "2", "--rules", "rules.json", "--json").RunAsync(scratch.Folder);
        Assert.Equal(expected[1], JsonNode.Parse(one.Output)!.ToJsonString());
    }

    private async Task<Finished> RunAsync(byte[] inventory, params string[] options)
    {
        await File.WriteAllBytesAsync(scratch["inventory"], inventory);
        return await Programs.Bracket(["batch", "inventory", "--out", "out", .. options]).RunAsync(scratch.Folder);
    }
}
