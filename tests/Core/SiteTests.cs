using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Core;

/// <summary>Each answer is held against what a user would get by editing the JSON and sending it again.</summary>
public class SiteTests
{
    public static TheoryData<int> Seeds => RandomDesigns.Seeds(24);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_anchor_anywhere_in_its_safe_radius_or_its_zone_leaves_the_design_passing(int seed)
    {
        var (design, random) = (NearItsLimit(seed), new Random(seed));
        var zones = Analyse<RelocationFindings>(design, seed % 4 == 0 ? "'type':'relocation','radius':60,'step':25" : "'type':'relocation','radius':60").Anchors;
        Assert.Contains(zones, zone => zone.SafeRadius > 0);
        foreach (var (index, zone) in zones.Index())
        {
            var inCircle = Enumerable.Range(0, 120).Select(i => zone.Anchor.At + Bearing(random.NextDouble()) * (zone.SafeRadius * (i % 2 == 0 ? 1 : Math.Sqrt(random.NextDouble()))));
            var inZone = zone.Zone.Select(box => new Point(random.Between(box.MinX, box.MaxX), random.Between(box.MinY, box.MaxY)));
            Assert.All(inCircle.Concat(inZone), at => Assert.True(Passes(Moved(design, index, at)), $"Anchor {index} at {at}"));

            // Nor is it needlessly small: something fails within a millimetre and a half beyond it.
            var beyond = Enumerable.Range(0, 3 * 720).Select(i => zone.Anchor.At + Bearing(i / 720.0) * (zone.SafeRadius + 1.5 - i / 720 * 0.4));
            Assert.True(zone.SafeRadius == 60 || beyond.Any(at => !Passes(Moved(design, index, at))), $"Anchor {index}");
        }

        static Point Bearing(double turns) => new(double.CosPi(2 * turns), double.SinPi(2 * turns));
    }

    [Fact]
    public void The_map_holds_the_governing_ratio_in_rows_from_the_bottom()
    {
        var design = Designs.Example("seat-extension");
        var anchor = JsonNode.Parse(design.With("/analyses", "[{'type':'relocation','step':20}]").Render(ResultFile.Json))!["analyses"]![0]!["anchors"]![0]!;
        var map = anchor["ratios"]!.AsArray();

        Assert.All(map, row => Assert.Equal(11, row!.AsArray().Count));
        Assert.InRange(map[3]![6].Number() - Moved(design, 0, new Point(120, 520)).Check().Governing!.Ratio, 0, 0.001);
        Assert.Equal((null, null), (map[0]![0], map[5]![10]));
    }

    [Fact]
    public void The_drilling_sheet_is_one_page_with_every_radius_and_its_condition()
    {
        var result = Designs.Example("site").Check();
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(ResultFile.Pdf.Render(result, ""));
        var sheet = Assert.Single(pdf.GetPages(), page => page.Text.Contains("Drilling sheet", StringComparison.Ordinal)).Text;
        Assert.Contains("holds only with the other anchors in place", sheet);
        Assert.All(((RelocationFindings)result.Analyses[0].Findings).Anchors, zone => Assert.Contains($"r = {zone.SafeRadius}", sheet));
    }

    [Fact]
    public void The_radius_stops_at_a_web_less_the_margin()
    {
        // The anchor at x = 110 has its 28 mm washer 200 − 11 − 28 − 110 = 51 mm from the web.
        var zone = Analyse<RelocationFindings>(Designs.Example("seat-extension"), "'type':'relocation'").Anchors[6];
        Assert.Equal(ZoneSearch.Layout, zone.LimitedBy);
        Assert.InRange(zone.SafeRadius, 50, 50.5);
    }

    [Fact]
    public void A_design_that_fails_has_no_safe_radius_even_if_only_a_solid_analysis_fails_it()
    {
        Assert.All(Analyse<RelocationFindings>(Designs.Example("restrainer"), "'type':'relocation','radius':10").Anchors, zone => Assert.Equal(0, zone.SafeRadius));

        var result = Designs.Seat().With("/analyses", "[{'type':'relocation','radius':10},{'type':'unevenBearing','mesh':'coarse','strainLimit':0.01}]").Check();
        Assert.Equal("unevenBearing.strain", result.Governing!.Kind.Id);
        Assert.All(((RelocationFindings)result.Analyses[0].Findings).Anchors, zone => Assert.Equal((0, 0), (zone.SafeRadius, zone.Zone.Count)));
        Assert.Contains("site.solidAnalyses", result.NotChecked.Codes());
    }

    [Theory]
    [InlineData("seat-extension")]
    [InlineData("shear-key")]
    [InlineData("restrainer")]
    public void The_options_are_every_size_that_passes_lightest_first_and_none_can_be_shorter(string example)
    {
        var design = Designs.Example(example);
        var options = Analyse<SizingFindings>(design, "'type':'sizing'").Options;
        var passing = BracketFunctions.Core.Hardware.Bar.All.SelectMany(bar => BracketFunctions.Core.Hardware.ScrewThread.All.Select(thread => (bar.Name, thread.Name))).Where(size => Passes(Sized(size.Item1, size.Item2, 5000)));

        Assert.Equal(passing.Order(), options.Select(size => (size.Bar.Name, size.Thread.Name)).Order());
        Assert.Equal(options.OrderBy(size => size.Bar.Diameter * size.Bar.Diameter * size.Embedment), options);
        Assert.All(options, size => Assert.Equal((true, false), (Passes(Sized(size.Bar.Name, size.Thread.Name, size.Embedment)), Passes(Sized(size.Bar.Name, size.Thread.Name, size.Embedment - 1)))));

        JsonNode Sized(string bar, string thread, int embedment)
        {
            var sized = design.With("/anchors/bar", $"'{bar}'").With("/anchors/thread", $"'{thread}'").With("/anchors/embedment", $"{embedment}");
            sized["anchors"]!["positions"]!.AsArray().ToList().ForEach(anchor => anchor!.AsObject().Remove("embedment"));
            return sized;
        }
    }

    [Fact]
    public void The_check_that_no_size_can_satisfy_is_named()
    {
        var sizes = Analyse<SizingFindings>(Designs.Seat().With("/deviceRating", "100"), "'type':'sizing'");
        Assert.Equal((0, "device.rating"), (sizes.Options.Count, Assert.Single(sizes.Unsatisfiable).Id));
    }

    [Theory]
    [InlineData("[{'type':'relocation','radius':500,'step':0.5}]", "/analyses analysisTooLarge")]
    [InlineData("[{'type':'sizing','mesh':'fine'}]", "/analyses/0/mesh unknownField")]
    public void What_cannot_be_done_is_refused(string analyses, string fault) =>
        Assert.Equal([fault], Designs.Seat().With("/analyses", analyses).Refusal().Errors.Select(error => $"{error.Pointer} {error.Code}"));

    private static T Analyse<T>(JsonNode design, string fields) => (T)design.With("/analyses", $"[{{{fields}}}]").Check().Analyses[0].Findings;

    private static JsonNode Moved(JsonNode design, int index, Point at)
    {
        var moved = design.DeepClone();
        var anchor = moved["anchors"]!["positions"]![index]!;
        (anchor["x"], anchor["y"]) = (at.X, at.Y);
        return moved;
    }

    private static bool Passes(JsonNode design) => DesignReader.Read(design.Bytes()) is Accepted accepted && accepted.Design.Check().Verdict == Verdict.Pass;

    /// <summary>A random bracket under one load, scaled until it only just passes, so that strength and not room sets its zones.</summary>
    private static JsonNode NearItsLimit(int seed)
    {
        for (var random = new Random(seed); ;)
        {
            var design = RandomDesigns.Bracket(random.Next(), withPlates: seed % 3 == 0, anchors: random.Next(3, 8)).With("/lug", null).With("/deviceRating", null)
                .With("/forceModel", seed % 5 == 0 ? "'anchorGroup'" : null).With("/rules/overrides/minEmbedmentDiameters", "4");
            var (x, y, z, pull) = (random.Between(0, 700), random.Between(0, 700), random.Between(50, 600), random.Between(-0.5, 3));
            var loaded = Under(100 * random.Between(0.93, 0.995) / Under(100).Check().Checks.Where(row => row.Kind.Class == CheckClass.Strength).Max(row => row.Ratio));
            if (Passes(loaded))
            {
                return loaded;
            }

            JsonNode Under(double force) => design.With("/loadCases", FormattableString.Invariant(
                $"[{{'id':'L','loads':[{{'at':{{'x':{x},'y':{y},'z':{z}}},'force':{{'x':{force / 3},'y':{-force},'z':{force * pull}}}}}]}}]"));
        }
    }
}
