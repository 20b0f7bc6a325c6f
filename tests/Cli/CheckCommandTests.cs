using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Cli;

public sealed class CheckCommandTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task It_prints_a_table_and_writes_the_files()
    {
        var run = await CheckAsync(Designs.Example("shear-key").With("/title", @"'[red]橋\u001b[2J'"));
        Assert.Equal(0, run.Status);
        Assert.Contains("[red]橋 [2J", run.Output);
        Assert.Matches(@"樹脂とコンクリートの付着 +Ha +1-1 +741\.4 +765 +mm +0\.969 +OK", run.Output);
        Assert.Contains("照査していない項目", run.Output);
        Assert.Equal(["input.json", "plate.dxf", "report.pdf", "report.xlsx", "result.json"], Directory.GetFiles(scratch["out"]).Select(Path.GetFileName).Order());
    }

    [Fact]
    public async Task What_another_design_left_in_the_folder_is_kept_and_named()
    {
        await CheckAsync(Designs.Seat());
        Assert.Equal("", (await CheckAsync(Designs.Seat())).Errors);
        await File.WriteAllTextAsync(scratch["out/washer-1.vtu"], "");
        Assert.Contains("(plate.dxf, washer-1.vtu) are from an earlier run", (await CheckAsync(Designs.Example("anchor-hole"))).Errors);
        Assert.True(File.Exists(scratch["out/plate.dxf"]));
    }

    [Fact]
    public async Task With_json_it_prints_only_the_result_and_writes_nothing()
    {
        var run = await CheckAsync(Designs.Example("restrainer"), "--json");
        Assert.Equal((1, ""), (run.Status, run.Errors));
        Assert.Equal(Designs.Example("restrainer").Render(ResultFile.Json), System.Text.Encoding.UTF8.GetBytes(run.Output));
        Assert.False(Directory.Exists(scratch["out"]));
    }

    [Fact]
    public async Task A_refusal_is_status_2_in_the_language_asked_for()
    {
        var run = await CheckAsync(Designs.Seat().With("/concrete/fck", "270"), "--lang", "en");
        Assert.Equal(2, run.Status);
        Assert.Contains("/concrete/fck: fck = 270 is outside its range", run.Errors);
    }

    [Theory]
    [InlineData("check", "missing.json")]
    [InlineData("check")]
    [InlineData("chekc", "x")]
    public async Task Anything_else_is_status_3_and_no_stack_trace(params string[] arguments)
    {
        var run = await Programs.Bracket(arguments).RunAsync(scratch.Folder);
        Assert.Equal(3, run.Status);
        Assert.DoesNotContain("   at ", run.Errors);
    }

    [Fact]
    public async Task An_analysis_that_cannot_finish_is_status_3_and_keeps_the_hand_checks()
    {
        var run = await CheckAsync(Studies.WasherStudyTests.Collapsing.InEnglish());
        Assert.Equal(3, run.Status);
        Assert.Matches(@"reached \d+\.?\d*% of its load", run.Errors);
        Assert.Equal(["hand-checks.json"], Directory.GetFiles(scratch["out"]).Select(Path.GetFileName));
    }

    [Fact]
    public async Task The_users_own_file_is_never_overwritten()
    {
        var before = await File.ReadAllTextAsync(scratch.Save("input.json", Designs.Example("anchor-hole")));
        await Programs.Bracket("check", "input.json", "--out", ".").RunAsync(scratch.Folder);
        Assert.Equal(before, await File.ReadAllTextAsync(scratch["input.json"]));
        Assert.True(File.Exists(scratch["report.pdf"]));
    }

    private Task<Finished> CheckAsync(JsonNode design, params string[] options) =>
        Programs.Bracket(["check", scratch.Save("設計 1.json", design), .. options]).RunAsync(scratch.Folder);
}
