using System.Net;
using ClosedXML.Excel;
using UglyToad.PdfPig;

namespace BracketFunctions.Tests.Functions;

/// <summary>The shared service cuts chunks of a few designs, so that a small batch has several waves.</summary>
[Collection(nameof(Servers))]
public class BatchTests(SharedService shared)
{
    private readonly Service service = shared.Service;

    [Fact]
    public async Task A_bad_row_in_the_middle_costs_only_itself()
    {
        var designs = Enumerable.Range(1, 200).Select(n => RandomDesigns.Bracket(n).With("/id", $"'B{n}'")).ToArray();
        designs[100] = designs[100].With("/anchors/bar", "'D33'");
        var answer = await service.PostAsync("batches", designs.JsonLines(), "middle");
        Assert.Equal((HttpStatusCode.Accepted, $"{service.Url}/api/batches/middle"), (answer.StatusCode, answer.Headers.Location?.ToString()));

        var job = await service.EndedAsync("middle", "batches");
        var passes = designs.Where((_, i) => i != 100).Count(design => design.Check().Verdict == BracketFunctions.Core.Results.Verdict.Pass);
        Assert.Equal($$"""{"total":200,"pass":{{passes}},"fail":{{199 - passes}},"notChecked":0,"refused":1,"error":0}""", job["counts"]!.ToJsonString());
        var stored = await ResultsAsync("middle");
        Assert.Equal(designs.JsonLines().Run().Results, stored.Results);
        Assert.Equal(("unknownValue", 101), (stored.Fault.Code, stored.Fault.Line));
        Assert.Equal(201, (await service.Http.GetStringAsync("batches/middle/summary.csv")).Count('\n'));

        using var pdf = PdfDocument.Open(await service.Http.GetByteArrayAsync("batches/middle/designs/137/report.pdf"));
        Assert.Contains(designs[136].Accepted().InputSha256, pdf.GetPage(1).Text);
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await service.Http.GetAsync("batches/middle/designs/101/report.pdf")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await service.Http.GetAsync("batches/middle/designs/201/report.pdf")).StatusCode);
        Assert.Equal(HttpStatusCode.NotFound, (await service.Http.GetAsync("batches/middle/plan.json")).StatusCode);
    }

    [Fact]
    public async Task A_recheck_shows_which_verdicts_changed()
    {
        await service.PostAsync("batches", await File.ReadAllBytesAsync(Repository.PathOf("examples", "inventory.xlsx")), "before");
        await service.EndedAsync("before", "batches");
        Assert.Equal(HttpStatusCode.UnprocessableEntity, (await service.PostAsync("batches/before/recheck", """{"rules":{"overrides":{"bond":1}}}""".Utf8())).StatusCode);

        // The shear key's bond is at 0.969 with 1.7 N/mm², and so over 1 with 1.6.
        await service.PostAsync("batches/before/recheck", """{"rules":{"overrides":{"bondConcrete":{"27":1.6}}}}""".Utf8(), "after");
        var job = await service.EndedAsync("after", "batches");
        Assert.Equal(("before", 1, 2), ((string?)job["recheckOf"], (int?)job["changed"], (int?)job["counts"]!["fail"]));
        using var book = new XLWorkbook(new MemoryStream(await service.Http.GetByteArrayAsync("batches/after/summary.xlsx")));
        var changed = Assert.Single(book.Worksheet("判定の変化 Changed").RowsUsed().Skip(1));
        Assert.Equal(("P30-G1", "fail", "pass"), (changed.Cell("C").GetText(), changed.Cell("F").GetText(), changed.Cell("N").GetText()));
        Near.Equal(changed.Cell("O").GetDouble() * 1.7 / 1.6, changed.Cell("I").GetDouble());
        using var pdf = PdfDocument.Open(await service.Http.GetByteArrayAsync("batches/after/designs/1/report.pdf"));
        Assert.Contains("不合格", pdf.GetPage(1).Text);
    }

    [Fact]
    public async Task An_upload_is_safe_to_repeat_and_a_bad_header_is_refused_at_once()
    {
        var statuses = await Task.WhenAll(Enumerable.Range(0, 4).Select(async _ => (await service.PostAsync("batches", new Table().Csv(), "again")).StatusCode));
        Assert.All(statuses, status => Assert.Equal(HttpStatusCode.Accepted, status));
        Assert.Equal(HttpStatusCode.Conflict, (await service.PostAsync("batches", Table.Meant.JsonLines(), "again")).StatusCode);
        await service.EndedAsync("again", "batches");
        Assert.Equal(Table.Expected, (await ResultsAsync("again")).Results);
        Assert.Equal(new Table().Csv(), await service.Http.GetByteArrayAsync("batches/again/input.csv"));
        Assert.Equal("invalidTable", (string?)(await Service.BodyOf(await service.PostAsync("batches", new Table().With(1, "atZ", "atZ (m)").Csv())))["code"]);
    }

    [Fact]
    public async Task An_upload_may_be_larger_than_a_web_server_takes_by_default()
    {
        await service.PostAsync("batches", [.. new string('\n', 35_000_000).Utf8(), .. Table.Meant.JsonLines()], "large");
        Assert.Equal(3, (int?)(await service.EndedAsync("large", "batches"))["counts"]!["total"]);
    }

    [Fact]
    public async Task An_inventory_may_wait_in_the_inbox()
    {
        await service.Container("inbox").UploadBlobAsync("台帳.csv", new BinaryData(Inventories.EncodingOf("shift_jis").GetBytes(new Table().Text())));
        await service.Container("inbox").UploadBlobAsync("letter.txt", new BinaryData("Dear sir"));
        await service.Queue("check-requests").SendMessageAsync("""{"operationId":"queued","batchBlob":"台帳.csv"}""");
        await service.Queue("check-requests").SendMessageAsync("""{"operationId":"letter","batchBlob":"letter.txt"}""");
        await service.EndedAsync("queued", "batches");
        Assert.Equal(Table.Expected, (await ResultsAsync("queued")).Results);
        Assert.Equal("malformedInput", (string?)(await service.EndedAsync("letter", "batches"))["error"]!["code"]);
    }

    [Fact]
    public async Task A_design_with_analyses_becomes_a_job_of_its_own()
    {
        JsonNode[] designs = [Designs.Seat(), Designs.Washer("M16", 3)];
        await service.PostAsync("batches", designs.JsonLines(), "studied");
        await service.EndedAsync("studied", "batches");
        var stored = await ResultsAsync("studied");
        Assert.Equal(Inventories.Alone(designs), stored.Results);
        Assert.Equal(await service.Http.GetByteArrayAsync($"checks/{stored.Lines[1]["job"]}/report.pdf"), await service.Http.GetByteArrayAsync("batches/studied/designs/2/report.pdf"));
    }

    [Fact]
    public async Task Counts_are_live_and_a_cancel_reaches_the_analyses()
    {
        await service.PostAsync("batches", Enumerable.Repeat(Designs.Seat(), 20).Append(Designs.Washer("M42", 10, "'mesh':'fine','eccentricity':5")).JsonLines(), "stopped");
        var running = await Programs.EventuallyAsync(async () => await service.GetAsync("batches/stopped") is var job && (int)job["counts"]!["pass"]! > 0 ? job : null);
        Assert.Equal(("Running", 21), ((string?)running["status"], (int?)running["counts"]!["total"]));
        Assert.InRange(running["progress"].Number(), 0.01, 0.99);

        var child = await Programs.EventuallyAsync(() => Task.FromResult(service.Container("checks").GetBlobs().Select(blob => blob.Name.Split('/')[0])
            .FirstOrDefault(id => id.StartsWith("batch-", StringComparison.Ordinal) && id.EndsWith("-21", StringComparison.Ordinal))));
        Assert.Equal("Canceled", (string?)(await Service.BodyOf(await service.PostAsync("batches/stopped/cancel", [])))["status"]);
        Assert.Equal("Canceled", (string?)(await service.EndedAsync(child))["status"]);
        Assert.Equal(HttpStatusCode.NotFound, (await service.Http.GetAsync("batches/stopped/results.jsonl")).StatusCode);
        Assert.Equal("batchNotSucceeded", (string?)(await service.GetAsync("batches/stopped/designs/1/report.pdf"))["code"]);
    }

    [Fact]
    public async Task Submit_downloads_what_batch_would_write()
    {
        using var scratch = new Scratch();
        await File.WriteAllBytesAsync(scratch["table.csv"], new Table().With(4, "fck", "?").And("備考", "=A1").Csv());
        Assert.Equal(2, (await Programs.Bracket("submit", "table.csv", "--url", service.Url, "--key", Service.Key, "--out", "served").RunAsync(scratch.Folder)).Status);
        await Programs.Bracket("batch", "table.csv", "--out", "local").RunAsync(scratch.Folder);
        Assert.All(["results.jsonl", "summary.csv"], name => Assert.Equal(File.ReadAllBytes(scratch[$"local/{name}"]), File.ReadAllBytes(scratch[$"served/{name}"])));
    }

    private async Task<Checked> ResultsAsync(string id) => new(Inventories.ParseLines(await service.Http.GetByteArrayAsync($"batches/{id}/results.jsonl")), []);
}
