using System.Net;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Functions;

/// <summary>On the real Durable Task engine, over Azurite.</summary>
[Collection(nameof(Servers))]
public class AnalysisTests(SharedService shared)
{
    private readonly Service service = shared.Service;

    [Fact]
    public async Task Several_analyses_are_accepted_fanned_out_and_answered_in_order()
    {
        var design = Designs.Seat().With("/analyses", "[{'type':'washer','mesh':'coarse'},{'type':'washer','mesh':'coarse','eccentricity':0}]");
        var responses = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => service.PostAsync(design, "fan-out")));
        Assert.All(responses, response => Assert.Equal(HttpStatusCode.Accepted, response.StatusCode));
        Assert.NotNull(responses[0].Headers.RetryAfter);

        var job = await service.EndedAsync("fan-out");
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/fan-out/result.json"));
        Assert.Equal(["washer-2.vtu", "washer-2.inp"], job["result"]!["analyses"]![1]!["files"]!.AsArray().Select(name => (string?)name));
        Assert.StartsWith("*HEADING", await service.Http.GetStringAsync((string)job["links"]!["washer-2.inp"]!));
        Assert.Equal(HttpStatusCode.Created, (await service.PostAsync(design, "fan-out")).StatusCode);
    }

    [Fact]
    public async Task A_panel_is_studied_through_the_orchestration()
    {
        var design = Designs.Panel("'mesh':'coarse','strainRatio':1.5");
        await service.PostAsync(design, "panel");
        Assert.Contains("panel-1-outward.inp", (await service.EndedAsync("panel"))["links"]!.AsObject().Select(link => link.Key));
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/panel/result.json"));
    }

    [Theory]
    [InlineData("walkway-bracket")]
    [InlineData("bonded-anchor")]
    [InlineData("pier-base")]
    [InlineData("stiffener-bolts")]
    public async Task A_kind_without_analyses_gives_the_same_bytes_by_HTTP_and_by_queue(string example)
    {
        var design = Designs.Example(example);
        await service.PostAsync(design, $"posted-{example}");
        await service.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"queued-{example}\",\"design\":{design.ToJsonString()}}}");
        foreach (var id in new[] { $"posted-{example}", $"queued-{example}" })
        {
            await service.EndedAsync(id);
            Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync($"checks/{id}/result.json"));
        }
    }

    [Fact]
    public async Task The_same_study_in_another_design_is_reused_and_not_run()
    {
        // No other test has this study, whose stored findings are spoilt below.
        var design = Designs.Washer("M16", 3.25);
        await service.Queue("check-requests").SendMessageAsync($"{{\"operationId\":\"original\",\"design\":{design.ToJsonString()}}}");
        await service.EndedAsync("original");

        // A mark in the stored findings can reach the next job only if they are read and not computed.
        var blob = service.Container("analyses").GetBlobClient($"{design.Study().Key()}/findings.json");
        var marked = JsonNode.Parse((await blob.DownloadContentAsync()).Value.Content)!.With("/Effort/Iterations", "4321");
        await blob.UploadAsync(new BinaryData(marked.Bytes()), overwrite: true);
        await service.PostAsync(design.With("/id", "'another'").InEnglish(), "reuse");
        Assert.Equal(4321, (await service.EndedAsync("reuse"))["result"]!["analyses"]![0]!["iterations"].Number());
    }

    [Fact]
    public async Task Designs_that_share_an_anchor_share_its_curve()
    {
        var design = Designs.Three("M33");
        await service.PostAsync(design, "first-curve");
        await service.EndedAsync("first-curve");
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/first-curve/result.json"));

        var blob = service.Container("analyses").GetBlobClient($"{design.Study().Key()}/findings.json");
        await blob.UploadAsync(new BinaryData(JsonNode.Parse((await blob.DownloadContentAsync()).Value.Content)!.With("/Effort/Iterations", "4321").Bytes()), overwrite: true);
        await service.PostAsync(Designs.Three("M33", "row").With("/gapFiller", "'insert'"), "same-curve");
        Assert.Equal(4321, (await service.EndedAsync("same-curve"))["result"]!["analyses"]![0]!["iterations"].Number());
    }

    [Fact]
    public async Task The_two_solid_columns_are_studies_of_their_own()
    {
        var design = Designs.Three("M30", fields: "'mesh':'coarse','method':'solid','travel':6").With("/analyses/0/layout/count", "2");
        await service.PostAsync(design, "solid");
        var job = await service.EndedAsync("solid");
        Assert.Equal(design.Render(ResultFile.Json), await service.Http.GetByteArrayAsync("checks/solid/result.json"));
        Assert.Contains("NLGEOM", await service.Http.GetStringAsync((string)job["links"]!["unevenBearing-1-uneven.inp"]!));
        Assert.Contains("<VTKFile", await service.Http.GetStringAsync((string)job["links"]!["unevenBearing-1-even.vtu"]!));
    }

    [Fact]
    public async Task A_plain_check_is_answered_during_an_analysis_and_a_cancel_makes_room_for_the_next()
    {
        var design = Designs.Washer("M18", 10, "'mesh':'fine'");
        await service.PostAsync(design, "long");
        Assert.Equal(HttpStatusCode.Created, (await service.PostAsync(Designs.Example("anchor-hole"))).StatusCode);

        var canceled = await Service.BodyOf(await service.Http.PostAsync("checks/long/cancel", null));
        Assert.Equal("Canceled", (string?)canceled["status"]);
        await service.PostAsync(Designs.Washer("M18", 3), "after-cancel");
        Assert.Equal("Succeeded", (string?)(await service.EndedAsync("after-cancel"))["status"]);
        Assert.True(JsonNode.DeepEquals(canceled, await service.GetAsync("checks/long")));
        Assert.False(await service.Container("analyses").GetBlobClient($"{design.Study().Key()}/findings.json").ExistsAsync());
        Assert.Equal("Succeeded", (string?)(await Service.BodyOf(await service.Http.PostAsync("checks/after-cancel/cancel", null)))["status"]);
    }

    [Fact]
    public async Task An_analysis_that_cannot_finish_fails_its_job_and_keeps_the_hand_checks()
    {
        await service.PostAsync(Studies.WasherStudyTests.Collapsing, "collapse");
        var job = await service.EndedAsync("collapse");
        Assert.Equal(("Failed", "calculationFailed"), ((string?)job["status"], (string?)job["error"]!["code"]));
        Assert.Null(job["result"]);
        Assert.Equal("analyses", (string?)(await service.GetAsync((string)job["links"]!["hand-checks.json"]!))["notChecked"]![0]!["id"]);
    }
}
