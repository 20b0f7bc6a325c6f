using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Bench.Batches;

/// <summary>
/// Brackets of every use, with 4 to 30 anchors off their grid and one to three load cases. Seismic loads reverse, half have a free edge,
/// restrainers have a lug, and one in ten has welded webs.
/// </summary>
internal static class SeededInventory
{
    private static readonly (string Bar, string Thread, int Diameter)[] Sizes = [("D25", "M24", 25), ("D32", "M30", 32), ("D38", "M36", 38), ("D41", "M39", 41), ("D51", "M48", 51)];
    private static readonly string[] Uses = ["seatExtension", "jacking", "restrainer", "damper", "shearKey", "lateralRestraint"];

    public static void Write(string path, int count)
    {
        using var file = File.Create(path, 1 << 16);
        using var json = new Utf8JsonWriter(file, new JsonWriterOptions { Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        var random = new Random(2012);
        for (var i = 1; i <= count; i++)
        {
            WriteBracket(json, random, i);
            json.Flush();
            json.Reset();
            file.WriteByte((byte)'\n');
        }
    }

    private static void WriteBracket(Utf8JsonWriter json, Random random, int number)
    {
        var (size, use, anchors) = (Sizes[random.Next(Sizes.Length)], random.Next(Uses.Length), random.Next(4, 31));
        var rows = random.Next(2, anchors < 9 ? 3 : 5);
        var (columns, pitch) = ((anchors + rows - 1) / rows, 6 * size.Diameter + random.Next(60, 140));
        var (width, height) = (columns * pitch, rows * pitch);
        json.WriteStartObject();
        json.WriteString("id", $"B{number / 8:D6}-P{number % 8 + 1}");
        json.WriteString("title", $"第{number / 8}号橋 P{number % 8 + 1} 橋脚");
        json.WriteObject("asset", () => json.WriteString("facilityId", $"{31 + 12 * random.NextDouble():0.00000},{130 + 14 * random.NextDouble():0.00000}"));
        json.WriteString("use", Uses[use]);
        json.WriteNumber("skewDeg", random.Next(2) == 0 ? 90 : random.Next(50, 131));
        json.WriteObject("concrete", () =>
        {
            json.WriteNumber("fck", 21 + 3 * random.Next(4));
            json.WriteObject("edges", () => json.WriteFigures(("top", random.Next(2) == 0 ? null : random.Next(100, 600))));
        });
        json.WriteObject("basePlate", () =>
        {
            json.WriteFigures(("width", width), ("height", height), ("thickness", 22 + 2 * random.Next(8)), ("holeOversize", random.Next(3, 11)));
            json.WriteString("grade", random.Next(2) == 0 ? "SM400" : "SM490Y");
        });
        json.WriteObject("anchors", () =>
        {
            WriteTexts(json, ("bar", size.Bar), ("thread", size.Thread), ("grade", "SD345"));
            json.WriteNumber("embedment", 15 * size.Diameter + 10 * random.Next(10));
            json.WriteObjects("positions", Enumerable.Range(0, anchors), i =>
                json.WriteFigures(("x", i / rows * pitch + pitch / 2 + random.Next(-35, 36)), ("y", i % rows * pitch + pitch / 2 + random.Next(-35, 36))));
        });
        json.WriteObjects("loadCases", Enumerable.Range(1, random.Next(1, 4)), i =>
        {
            var force = Math.Round(anchors * size.Diameter * size.Diameter * (0.004 + 0.022 * random.NextDouble()), 1);
            json.WriteString("id", $"C{i}");
            json.WriteObjects("loads", [force], _ => WriteLoad(json, random, use, force, width, height));
        });
        if (Uses[use] == "restrainer")
        {
            json.WriteObject("lug", () =>
            {
                json.WriteFigures(("length", height), ("thickness", 32));
                json.WriteString("grade", "SM490Y");
            });
        }

        if (random.Next(10) == 0)
        {
            json.WriteObjects("plates", Enumerable.Range(1, columns - 1), i => WriteWeb(json, i * pitch, height));
        }

        json.WriteEndObject();
    }

    private static void WriteLoad(Utf8JsonWriter json, Random random, int use, double force, int width, int height)
    {
        var isVertical = use < 2;
        json.WriteObject("at", () => json.WriteFigures(("x", width / 2 + random.Next(-80, 81)), ("y", isVertical ? height : height / 2 + random.Next(200)), ("z", random.Next(120, 450))));
        json.WriteObject("bridgeForce", () => json.WriteFigures(
            (Uses[use] == "lateralRestraint" ? "across" : "along", isVertical ? null : force), ("vertical", isVertical ? -force : -Math.Round(force * random.NextDouble() / 4, 1))));
        json.WriteBoolean("reversible", use > 2);
    }

    private static void WriteWeb(Utf8JsonWriter json, int x, int height)
    {
        json.WriteObject("from", () => json.WriteFigures(("x", x), ("y", 20)));
        json.WriteObject("to", () => json.WriteFigures(("x", x), ("y", height - 20)));
        json.WriteNumber("thickness", 22);
        json.WriteString("grade", "SM400");
        json.WriteObject("weld", () => json.WriteString("type", "fullPenetration"));
    }

    private static void WriteTexts(Utf8JsonWriter json, params (string Name, string Text)[] texts) => Array.ForEach(texts, field => json.WriteString(field.Name, field.Text));
}
