using System.IO.Compression;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Intake;

/// <summary>Whatever is done to valid input, the outcome is a result or a problem. The JSON writer throws on a NaN, so none can pass unseen.</summary>
public class DamageTests
{
    private static readonly string?[] Junk =
        [null, "null", "0", "-1", "1e-300", "0.01", "1", "3", "20", "50", "100", "999", "5000", "20000", "-50000", "1000000", "''", "'uncoupled'", "'pile'", "'none'", "true", "[]", "{}", "[1]"];

    private static readonly byte[] Template = File.ReadAllBytes(Repository.PathOf("examples", "inventory.xlsx"));

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(10);

    /// <summary>Damage that is accepted stays, so the design drifts to the corners of its ranges.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void Of_a_design(int seed)
    {
        var random = new Random(seed);
        JsonNode[] designs =
        [
            RandomDesigns.Bracket(seed, withPlates: true).With("/forceModel", seed % 2 == 0 ? "'contact'" : "'anchorGroup'"),
            .. OtherKindsTests.Full.Values.Append(Designs.Example("site")).Select(design => design.With("/analyses", null)),
        ];
        foreach (var start in designs)
        {
            var design = start;
            for (var step = 0; step < 400; step++)
            {
                var places = Places(design, "").ToList();
                var damaged = design.With(places[random.Next(places.Count)], Junk[random.Next(Junk.Length)]);
                var accepted = DesignReader.Read(damaged.Bytes()) is Accepted;
                design = accepted ? damaged : design;
                var outcome = JsonNode.Parse(accepted ? damaged.Render(ResultFile.Json) : damaged.Refusal().ToJson())!;
                Assert.True(outcome["verdict"] is not null || outcome["errors"]!.AsArray().Count > 0);
            }

            Assert.All(ResultFile.For(design.Accepted().Design), file => Assert.NotEmpty(design.Render(file)));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Of_a_table_or_of_JSON_Lines(int seed)
    {
        var random = new Random(seed);
        Assert.All(Enumerable.Range(0, 200), step => Survives(Spoilt(step % 2 == 0 ? new Table().Csv() : Table.Meant.JsonLines(), random)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Of_a_workbook_or_of_one_of_its_parts(int seed)
    {
        var random = new Random(seed);
        Assert.All(Enumerable.Range(0, 100), step => Survives(step % 3 == 0 ? Spoilt(Template, random) : Repacked((_, part) => random.Next(4) == 0 ? Spoilt(part, random) : part)));
    }

    [Theory]
    [InlineData("<!--", 'x', 40, CompressionLevel.Optimal, "unpack")]
    [InlineData("<row><c t=\"str\"><v>", 'x', 10, CompressionLevel.Optimal, "value of over")]
    [InlineData("<row r=\"", '1', 10, CompressionLevel.Optimal, "value of over")]
    [InlineData("<row><c t=\"str\"><v><![CDATA[", '<', 30, CompressionLevel.NoCompression, "value of over")]
    public void A_workbook_that_unpacks_to_too_much_is_refused(string opening, char filler, int megabytes, CompressionLevel level, string cause)
    {
        var problem = Repacked((name, part) => name.EndsWith("sheet1.xml", StringComparison.Ordinal) ? $"<worksheet><sheetData>{opening}{new string(filler, megabytes << 20)}".Utf8() : part, level).Refusal();
        Assert.Equal(413, problem.Status);
        Assert.Contains(cause, problem.Detail.En);
    }

    private static void Survives(byte[] file)
    {
        try
        {
            Assert.DoesNotContain(file.Run().Rows, row => row.Outcome == Outcome.Error);
        }
        catch (InventoryException refusal)
        {
            Assert.InRange(refusal.Problem.Status, 400, 422);
        }
    }

    private static byte[] Spoilt(byte[] file, Random random)
    {
        var bytes = file.ToList();
        for (var edits = random.Next(1, 4); edits > 0 && bytes.Count > 0; edits--)
        {
            var at = random.Next(bytes.Count);
            bytes.RemoveRange(at, Math.Min(random.Next(12) == 0 ? int.MaxValue : random.Next(4), bytes.Count - at));
            bytes.InsertRange(at, random.Next(3) == 0 ? [(byte)random.Next(256)] : random.GetItems("\",;\n{}[]<>-.e0919 \t"u8, random.Next(3)));
        }

        return [.. bytes];
    }

    private static byte[] Repacked(Func<string, byte[], byte[]> change, CompressionLevel level = CompressionLevel.Fastest)
    {
        var packed = new MemoryStream();
        using (var target = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var entry in new ZipArchive(new MemoryStream(Template)).Entries)
            {
                using var part = target.CreateEntry(entry.FullName, level).Open();
                part.Write(change(entry.FullName, BinaryData.FromStream(entry.Open()).ToArray()));
            }
        }

        return packed.ToArray();
    }

    private static IEnumerable<string> Places(JsonNode? node, string place) => (node switch
    {
        JsonObject fields => fields.Select(field => (field.Value, $"{place}/{field.Key}")),
        JsonArray items => items.Select((item, i) => (item, $"{place}/{i}")),
        _ => [],
    }).SelectMany(child => Places(child.Item1, child.Item2).Append(child.Item2));
}
