using System.Text.RegularExpressions;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Tests;

/// <summary>Callers program against these codes, so each must be in the manual.</summary>
public partial class DocumentationTests
{
    private static readonly string Manual = string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));

    [Fact]
    public void Every_check_and_rule_is_documented() => Assert.All(CheckKinds.All.Select(kind => kind.Id).Concat(Rule.All.Select(rule => rule.Name)), name => Assert.Contains($"`{name}`", Manual));

    [Fact]
    public void Every_code_of_a_fault_a_problem_or_a_notice_is_documented()
    {
        var codes = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Code().Matches(File.ReadAllText(file))).Select(match => match.Groups["code"].Value).ToHashSet();
        Assert.Superset(new HashSet<string> { "holesOverlap", "poisoned", "edges.none" }, codes);
        Assert.All(codes, code => Assert.Contains($"`{code}`", Manual));
    }

    /// <summary>What the architecture page says of adding a kind. The stiffeners' folders are also named where their analysis is listed.</summary>
    [Theory]
    [InlineData("Walkways")]
    [InlineData("Bonded")]
    [InlineData("Piers")]
    [InlineData("Stiffeners", "AnalysisReport.cs", "PanelMesher.cs", "PanelModel.cs", "PanelStudy.cs", "Study.cs", "StudyInput.cs")]
    public void A_kind_is_one_folder_in_each_layer_and_one_line(string folder, params string[] forItsAnalysis)
    {
        var naming = Directory.GetFiles(Repository.PathOf("src"), "*.cs", SearchOption.AllDirectories)
            .Where(file => Path.GetFileName(Path.GetDirectoryName(file)) != folder && Regex.IsMatch(File.ReadAllText(file), $@"\b{folder}[.;][A-Z\s]"));
        Assert.Equal(forItsAnalysis.Append("DesignKinds.cs").Order(), naming.Select(Path.GetFileName).Order());
    }

    [GeneratedRegex("""Refuse\("(?<code>\w+)"|\b[45]\d\d, "(?<code>\w+)"|new\("(?<code>[a-z][\w.]+)", new\(""")]
    private static partial Regex Code();
}
