using System.Text;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Intake;

public class CanonicalFormTests
{
    private static readonly string Clean = File.ReadAllText(Repository.PathOf("examples", "shear-key.json")).Replace("P30-G1", "髙橋①㎜", StringComparison.Ordinal);

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(20);

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    [InlineData("shift_jis", false)]
    public void A_file_as_Windows_saves_it_is_the_same_design(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean.ReplaceLineEndings("\r\n"))];
        Assert.Equal(JsonNode.Parse(Clean)!.Accepted().InputSha256, Assert.IsType<Accepted>(DesignReader.Read(bytes)).InputSha256);
    }

    [Theory]
    [InlineData("/anchors/thread", "'ｍ３０'")]
    [InlineData("/anchors/grade", "' sd　345 '")]
    [InlineData("/use", "'Seat Extension'")]
    [InlineData("/basePlate/grade", "'SM490YB'")]
    [InlineData("/concrete/fck", "2.40e1")]
    [InlineData("/skewDeg", "90")]
    [InlineData("/kind", "'bracket'")]
    [InlineData("/lug", "null")]
    [InlineData("/analyses", "[]")]
    [InlineData("/anchors/positions/0/embedment", "480")]
    [InlineData("/loadCases/0/loads/0/force/x", "-0")]
    public void Another_spelling_gives_the_same_bytes(string place, string json) =>
        Assert.Equal(Designs.Seat().Render(ResultFile.Json), Designs.Seat().With(place, json).Render(ResultFile.Json));

    /// <summary>Written out from RFC 8785. Stored jobs are matched by this form, so it must never change.</summary>
    [Fact]
    public void The_form_is_that_of_RFC_8785()
    {
        var design = Designs.Example("anchor-hole").With("/title", @"'橋\n\u0001\\/𠮷'").With("/holeOversize", "0.00001").With("/rules/overrides/bondConcrete", "{'24':1.50}");
        Assert.Equal(
            """{"holeOversize":0.00001,"id":"M20+10","kind":"anchorHole","rules":{"overrides":{"bondConcrete":{"24":1.5}}},"thread":"M20","title":"橋\n\u0001\\/𠮷"}""",
            Encoding.UTF8.GetString(design.Accepted().Input.Span));
        Assert.StartsWith("""{"holeOversize":1.5e-7,""", Encoding.UTF8.GetString(design.With("/holeOversize", "0.00000015").Accepted().Input.Span));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_form_loses_nothing(int seed)
    {
        var design = RandomDesigns.Bracket(seed, withPlates: true).With("/asset", "{'bridge':'橋','tags':{'b':'1','a':''}}").With("/rules/overrides/bondBar", "9")
            .With("/anchors/pulloutSpacing", "200").With("/basePlate/gapFiller", "'insert'").With("/forceModel", "'uncoupled'").With("/loadCases/0/condition", "'normal'").InEnglish();
        Assert.Equal(design.Render(ResultFile.Json), JsonNode.Parse(design.Accepted().Input.Span)!.Render(ResultFile.Json));
    }
}
