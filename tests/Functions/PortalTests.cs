using System.Text;
using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;

namespace BracketFunctions.Tests.Functions;

public sealed class PortalTests(SharedService shared) : Portal(shared)
{
    [Fact]
    public async Task A_design_is_edited_from_pass_to_fail_submitted_downloaded_and_found_again()
    {
        const string Markup = "<img src=x onerror=alert(1)>髙";
        await Field("/title").FillAsync(Markup);
        await Page.GetByText("Where it is").ClickAsync();
        await Field("/asset/facilityId").FillAsync("36.1,136.2 &#");
        await Field("/loadCases/0/loads/0/force/y").FillAsync("−１,２００");
        await Expect(Verdict).ToHaveTextAsync("✕ Fail");

        await Button("Submit for a report").ClickAsync();
        Assert.StartsWith("%PDF", Encoding.ASCII.GetString(await DownloadAsync(Button("⤓ report.pdf"))));
        var meant = Designs.Example("seat-extension").With("/title", $"'{Markup}'").With("/asset/facilityId", "'36.1,136.2 &#'").With("/loadCases/0/loads/0/force/y", "-1200");
        Assert.Equal(meant.Accepted().Input.ToArray(), await DownloadAsync(Button("⤓ input.json")));
        await PhotographAsync("submitted");

        await Button("Earlier checks").ClickAsync();
        await Page.Locator("#facility").FillAsync("36.1,136.2 &#");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#found tbody tr")).ToContainTextAsync(Markup);
        await Button("Open").ClickAsync();
        await Expect(Page.Locator("#chosen .headline .mark")).ToHaveTextAsync("✕ Fail");
        await PhotographAsync("history");
        await Button("Open in the editor").ClickAsync();
        await Expect(Page.Locator("#design")).ToBeVisibleAsync();
        Assert.Equal((0, $"{Service.Url}/api/portal"), (await Page.Locator("img").CountAsync(), Page.Url));
    }

    [Fact]
    public async Task Forces_and_the_axis_follow_an_anchor_that_is_dragged_or_moved_by_key()
    {
        var (anchor, axis) = (Page.Locator(".anchor[data-index='4']"), Page.Locator("line.axis"));
        var (before, from, scale) = (await axis.GetAttributeAsync("y1"), (await anchor.Locator(".washer").BoundingBoxAsync())!, await Page.Locator("#drawing").EvaluateAsync<float>("svg => svg.getScreenCTM().a"));
        var (x, y) = (from.X + from.Width / 2, from.Y + from.Height / 2);
        await Page.Mouse.ClickAsync(x, y);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(x - 40 * scale, y - 60 * scale, new() { Steps = 5 });
        await Page.Mouse.UpAsync();
        await Page.Keyboard.PressAsync("Shift+ArrowUp");
        await Page.Keyboard.PressAsync("ArrowRight");

        await Expect(Field("/anchors/positions/4/x")).ToHaveValueAsync("323");
        await Expect(Field("/anchors/positions/4/y")).ToHaveValueAsync("410");
        var tension = Designs.Example("seat-extension").With("/anchors/positions/4", "{'x':323,'y':410}").Check().Runs[0].Anchors[4].Tension;
        await Expect(anchor.Locator("text")).ToHaveTextAsync(FormattableString.Invariant($"5: {tension:0.0}"));
        Assert.NotEqual(before, await axis.GetAttributeAsync("y1"));

        await Button("Where holes may go").ClickAsync();
        await Expect(Page.Locator("circle.safe")).ToHaveCountAsync(9);
        await Expect(Page.Locator("path.zone")).ToBeVisibleAsync();
        await PhotographAsync("desktop");
        await anchor.PressAsync("ArrowLeft");
        await Expect(Page.Locator("circle.safe, path.zone")).ToHaveCountAsync(0);

        await Button("Sizes that pass").ClickAsync();
        await Button("Use").First.ClickAsync();
        await Expect(Field("/anchors/embedment")).Not.ToHaveValueAsync("480");
        await Expect(Verdict).ToHaveTextAsync("✓ Pass");
    }

    [Fact]
    public async Task An_anchor_is_dragged_by_a_finger_on_a_tablet()
    {
        await Page.SetViewportSizeAsync(820, 1180);
        var screen = await Page.Context.NewCDPSessionAsync(Page);
        await screen.SendAsync("Emulation.setTouchEmulationEnabled", new() { ["enabled"] = true });
        await Page.WaitForFunctionAsync("matchMedia('(pointer: coarse)').matches");
        var (x, y, scale) = await Page.Locator("#drawing").EvaluateAsync<double[]>("svg => { const m = svg.getScreenCTM(), p = new DOMPoint(362, -340).matrixTransform(m); return [p.x, p.y, m.a]; }") is [var a, var b, var c] ? (a, b, c) : default;
        foreach (var (type, up) in new[] { ("touchStart", 0), ("touchMove", 40), ("touchMove", 60), ("touchMove", 80), ("touchEnd", 80) })
        {
            await screen.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = new[] { new { x, y = y - up * scale } } });
        }

        await Expect(Field("/anchors/positions/4/y")).ToHaveValueAsync("420");
        Assert.Equal(0, await Page.EvaluateAsync<int>("scrollY"));
    }

    [Fact]
    public async Task A_fault_stands_beside_its_field_and_takes_the_verdict_away()
    {
        await Field("/basePlate/thickness").FillAsync("3,2");
        await Field("/anchors/positions/1/x").FillAsync("9000");
        await Expect(Verdict).ToHaveTextAsync("No verdict");
        await Expect(Field("/basePlate/thickness")).ToHaveAttributeAsync("aria-invalid", "true");
        await Expect(Field("/basePlate/thickness")).ToHaveAccessibleDescriptionAsync(new Regex("number"));
        await Expect(Field("/anchors/positions/1/x")).ToHaveAccessibleDescriptionAsync(new Regex("anchor 2"));
        await PhotographAsync("faults");

        await Page.SetViewportSizeAsync(820, 1180);
        await Button("日本語").ClickAsync();
        await Expect(Field("/anchors/positions/1/x")).ToHaveAccessibleDescriptionAsync(new Regex("アンカー 2"));
        await Page.Locator("#example").SelectOptionAsync("shear-key");
        await Expect(Verdict).ToContainTextAsync("合格");
        Assert.True(await Page.EvaluateAsync<bool>("document.documentElement.scrollWidth <= innerWidth"));
        await Page.EvaluateAsync("scrollTo(0, 0)");
        await PhotographAsync("tablet");
    }

    [Fact]
    public async Task Anchors_are_pasted_as_Excel_copies_them_and_doubtful_cells_change_nothing()
    {
        await Page.GetByText("Paste anchors from Excel").ClickAsync();
        foreach (var (cells, fault) in new[] { ("ID\tx (m)\ty (m)\n1\t0.1\t0.5", "Row 1, column 2"), ("A\t100\t500\n\nB\t600\t\n", "Row 3, column 3"), ("A\t1\t2\t3", "Row 1 has 4 columns") })
        {
            await Page.Locator("#paste-text").FillAsync(cells);
            await Button("Replace the anchors").ClickAsync();
            await Expect(Page.Locator("#paste-fault")).ToContainTextAsync(fault);
            await Expect(Page.Locator(".anchor")).ToHaveCountAsync(9);
        }

        await Page.Locator("#paste-text").FillAsync("番号\tX（㎜）\tY座標\r\n上1\t１００\t 560.5\t\r\n\r\n<b>\t600\t560\r\n");
        await Button("Replace the anchors").ClickAsync();
        var saved = JsonNode.Parse(await DownloadAsync(Button("Save as JSON")))!["anchors"]!["positions"];
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse("""[{"id":"上1","x":100,"y":560.5},{"id":"<b>","x":600,"y":560}]"""), saved), $"{saved}");
    }

    [Fact]
    public async Task Every_example_opens_in_a_form_that_shows_each_of_its_values()
    {
        foreach (var name in Repository.Names("examples").Select(row => row.Data))
        {
            var design = Designs.Example(name);
            await Page.Locator("#example").SelectOptionAsync(name);
            await Expect(Verdict).ToHaveTextAsync(design.Accepted().Design.Check().Verdict switch { BracketFunctions.Core.Results.Verdict.Pass => "✓ Pass", BracketFunctions.Core.Results.Verdict.Fail => "✕ Fail", _ => "– Not checked" });
            var shown = await Page.EvaluateAsync<string[]>("[...document.querySelectorAll('#form [name]')].map(field => `${field.name}=${field.type === 'checkbox' ? field.checked : field.value}`)");
            Assert.Empty(Leaves(design, "").Except(shown));
            await PhotographAsync($"example-{name}");
        }

        static IEnumerable<string> Leaves(JsonNode node, string pointer) => node switch
        {
            JsonObject fields => fields.SelectMany(field => Leaves(field.Value!, $"{pointer}/{field.Key}")),
            JsonArray items => items.SelectMany((item, index) => Leaves(item!, $"{pointer}/{index}")),
            _ when Regex.IsMatch(pointer, @"^/(kind|analyses/\d/type)$") => [],
            _ => [FormattableString.Invariant($"{pointer}={(node.GetValueKind() == JsonValueKind.Number ? node.Number() : node)}")],
        };
    }

    [Fact]
    public async Task A_file_opens_however_it_was_saved_and_a_misspelt_field_is_shown()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var text = File.ReadAllText(Repository.PathOf("examples", "seat-extension.json"));
        await OpenFileAsync(Encoding.GetEncoding(932).GetBytes(text.Replace("A1-G2", "髙橋①", StringComparison.Ordinal).Replace("M30", "ｍ３０", StringComparison.Ordinal)));
        await Expect(Field("/id")).ToHaveValueAsync("髙橋①");
        await Expect(Field("/anchors/thread")).ToHaveValueAsync("M30");

        await OpenFileAsync(text.Replace("\"fck\": 24", "\"fck\": 24, \"fck\": 60", StringComparison.Ordinal).Utf8());
        await Expect(Page.Locator("#trouble")).ToContainTextAsync("more than once");

        await OpenFileAsync([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.Replace("edges", "edgse", StringComparison.Ordinal))]);
        await Expect(Verdict).ToHaveTextAsync("No verdict");
        await Page.Locator("#form .bar", new() { HasText = "edgse" }).GetByText("Remove").ClickAsync();
        await Expect(Verdict).ToHaveTextAsync("✓ Pass");
    }

    [Fact]
    public async Task An_analysis_is_added_watched_and_canceled()
    {
        await Page.Locator("#example").SelectOptionAsync("anchor-hole");
        await Page.Locator("summary", new() { HasText = "Analyses" }).ClickAsync();
        await Button("Add Analyses").ClickAsync();
        await Page.GetByLabel("Type of analysis").SelectOptionAsync("washer");
        await Field("/analyses/0/mesh").SelectOptionAsync("fine");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("Hand checks only");

        await Button("Submit for a report").ClickAsync();
        await Expect(Page.Locator("#submitted progress")).ToBeVisibleAsync();
        await PhotographAsync("running");
        await Button("Cancel").ClickAsync();
        await Expect(Page.Locator("#submitted [data-status=Canceled]")).ToContainTextAsync("hand-checks.json");
    }

    [Fact]
    public async Task An_inventory_runs_and_its_worst_bracket_opens()
    {
        JsonNode[] designs = [Designs.Seat(), Designs.Seat().With("/id", "'worst'").With("/deviceRating", "50"), Designs.Example("restrainer"), Designs.Seat().With("/use", "'?'")];
        await Button("Inventory").ClickAsync();
        var dropped = await Page.EvaluateHandleAsync("text => { const data = new DataTransfer(); data.items.add(new File([text], 'list.jsonl')); return data; }", Encoding.UTF8.GetString(designs.JsonLines()));
        await Page.Locator("#drop").DispatchEventAsync("drop", new Dictionary<string, object> { ["dataTransfer"] = dropped });
        await Expect(Page.Locator("#worst tbody .mark")).ToHaveTextAsync(["✕ Fail", "✕ Fail", "! Refused", "✓ Pass"]);
        await PhotographAsync("inventory");
        Assert.StartsWith("%PDF", Encoding.ASCII.GetString(await DownloadAsync(Button("⤓ PDF").First)));
        await Button("Open").First.ClickAsync();
        await Expect(Field("/id")).ToHaveValueAsync("worst");
        await Expect(Verdict).ToHaveTextAsync("✕ Fail");

        await Button("Inventory").ClickAsync();
        await Page.Locator("#inventory-file").SetInputFilesAsync(Repository.PathOf("examples", "inventory.xlsx"));
        await Expect(Page.Locator("#worst h2")).ToHaveTextAsync("The worst 3 of 3");
    }

    [Fact]
    public async Task A_key_that_stops_working_is_asked_for_again_and_the_edit_is_kept()
    {
        await Expect(Verdict).ToHaveTextAsync("✓ Pass");
        await Page.EvaluateAsync("sessionStorage.setItem('key', 'replaced')");
        await Field("/concrete/fck").FillAsync("27");
        await Expect(Verdict).Not.ToHaveTextAsync("✓ Pass");
        await Page.Locator("#key").FillAsync(Service.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Verdict).ToHaveTextAsync("✓ Pass");
        await Expect(Field("/concrete/fck")).ToHaveValueAsync("27");
    }

    [Fact]
    public async Task Without_the_key_the_page_asks_for_it()
    {
        await Page.EvaluateAsync("sessionStorage.clear()");
        var response = await Page.GotoAsync($"{Service.Url}/api/portal/");
        Assert.StartsWith("default-src 'none'", response!.Headers["content-security-policy"]);
        await Page.Locator("#key").FillAsync(Service.Key);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Verdict).ToHaveTextAsync("✓ Pass");
    }
}
