using System.Net;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

[Collection(nameof(Servers))]
public class PreviewTests(SharedService shared)
{
    private readonly Service service = shared.Service;

    [Theory]
    [InlineData("shear-key")]
    [InlineData("site")]
    [InlineData("pier-base")]
    public async Task A_preview_is_the_result_that_a_job_gets_and_leaves_nothing(string example)
    {
        var (design, id) = (Designs.Example(example), $"previewed-{example}");
        var preview = await (await service.PostAsync("preview", design.Bytes(), id)).Content.ReadAsByteArrayAsync();
        Assert.Equal(HttpStatusCode.NotFound, (await service.Http.GetAsync($"checks/{id}")).StatusCode);

        await service.PostAsync(design, id);
        await service.EndedAsync(id);
        Assert.Equal(design.Render(ResultFile.Json), preview);
        Assert.Equal(preview, await service.Http.GetByteArrayAsync($"checks/{id}/result.json"));
    }

    [Fact]
    public async Task A_solid_analysis_is_refused_and_never_passed_over()
    {
        var fault = (await Service.BodyOf(await service.PostAsync("preview", Designs.Washer("M20", 5).Bytes())))["errors"]![0]!;
        Assert.Equal(("/analyses/0", "solidAnalysis"), ((string?)fault["pointer"], (string?)fault["code"]));
    }

    [Fact]
    public void The_neutral_axis_has_the_pulled_anchors_to_its_right()
    {
        var design = Designs.Example("shear-key");
        Assert.All(JsonNode.Parse(design.Render(ResultFile.Json))!["loadCases"]!.AsArray().Where(run => run!["neutralAxis"] is not null).DefaultIfEmpty(), run =>
        {
            var (from, to) = (PointOf(run!["neutralAxis"]![0]), PointOf(run["neutralAxis"]![1]));
            Assert.Equal(run["anchors"]!.AsArray().Select(anchor => anchor!["tension"].Number() > 0), design["anchors"]!["positions"]!.AsArray().Select(at => (to - from).Cross(PointOf(at) - from) < 0));
        });

        static BracketFunctions.Core.Geometry.Point PointOf(JsonNode? node) => new(node!["x"].Number(), node["y"].Number());
    }
}
