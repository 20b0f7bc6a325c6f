using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Reports;

/// <summary>Read back by ezdxf, which shares nothing with our writer.</summary>
public class DxfTests
{
    private const string Reader = """
        import json, sys, ezdxf
        from ezdxf.lldxf.encoding import decode_dxf_unicode
        drawing = ezdxf.readfile(sys.argv[1])
        audit, space = drawing.audit(), drawing.modelspace()
        print(json.dumps({
            "faults": len(audit.errors) + len(audit.fixes),
            "holes": [[c.dxf.center.x, c.dxf.center.y, 2 * c.dxf.radius] for c in space.query('CIRCLE[layer=="HOLES"]')],
            "outline": [[[p.x, p.y] for p in line.points()] for line in space.query('POLYLINE[layer=="OUTLINE"]') if line.is_closed],
            "plates": len(space.query('POLYLINE[layer=="PLATES"]')),
            "texts": [decode_dxf_unicode(t.dxf.text) for t in space.query("TEXT")]}))
        """;

    [Theory]
    [InlineData("seat-extension", 35, "OK")]
    [InlineData("restrainer", 41, "NG: THIS DESIGN FAILS ITS CHECKS")]
    public async Task The_plate_has_its_outline_its_holes_as_drilled_and_its_verdict(string example, double hole, string verdict)
    {
        // The Python that has ezdxf lies beside its command.
        var python = Programs.Optional("ezdxf");
        using var scratch = new Scratch();
        var design = Designs.Example(example).With("/anchors/positions/0/id", "'髙橋 50%%d'").With("/id", @"'A\n0\nEOF'");
        File.WriteAllBytes(scratch["plate.dxf"], design.Render(ResultFile.Plate));
        python.FileName = Path.Combine(Path.GetDirectoryName(python.FileName)!, "python3");
        Array.ForEach(["-c", Reader, scratch["plate.dxf"]], python.ArgumentList.Add);
        var finished = await python.RunAsync();
        Assert.True(finished.Status == 0, finished.Errors);

        var (read, width, height) = (JsonNode.Parse(finished.Output)!, design["basePlate"]!["width"].Number(), design["basePlate"]!["height"].Number());
        Assert.Equal((0, design["plates"]?.AsArray().Count ?? 0), ((int)read["faults"]!, (int)read["plates"]!));
        Assert.Equal(design["anchors"]!["positions"]!.AsArray().Select(anchor => new[] { anchor!["x"].Number(), anchor["y"].Number(), hole }), read["holes"].Deserialize<double[][]>());
        Assert.Equal([[[0, 0], [width, 0], [width, height], [0, height]]], read["outline"].Deserialize<double[][][]>()!);
        Assert.Superset(new HashSet<string> { "髙橋 50%%d", $"A?0?EOF  {verdict}" }, read["texts"].Deserialize<HashSet<string>>());
    }
}
