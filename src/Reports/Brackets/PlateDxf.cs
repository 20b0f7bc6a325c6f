using System.Globalization;
using System.Text;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Reports.Brackets;

/// <summary>The base plate for the fabricator, from in front and at full size in mm. DXF R12 in ASCII, which the oldest cutting tables read.</summary>
internal sealed class PlateDxf
{
    private const string Outline = "OUTLINE";
    private const string Holes = "HOLES";
    private const string Plates = "PLATES";
    private const string Notes = "NOTES";
    private const int LongestId = 30;

    private static readonly (string Name, int Colour)[] Layers = [(Outline, 7), (Holes, 1), (Plates, 8), (Notes, 3)];

    private readonly StringBuilder text = new();

    public static byte[] Write(CheckResult result, string inputSha256)
    {
        var (dxf, design) = (new PlateDxf(), (BracketDesign)result.Design);
        var plate = design.BasePlate;
        dxf.Section("HEADER", () => dxf.Add(
            (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, 4), (9, "$EXTMIN"), (10, 0), (20, 0), (30, 0), (9, "$EXTMAX"), (10, plate.Width), (20, plate.Height), (30, 0)));
        dxf.Section("TABLES", () =>
        {
            dxf.Add((0, "TABLE"), (2, "LTYPE"), (70, 1), (0, "LTYPE"), (2, "CONTINUOUS"), (70, 0), (3, "Solid"), (72, 65), (73, 0), (40, 0), (0, "ENDTAB"));
            dxf.Add((0, "TABLE"), (2, "LAYER"), (70, Layers.Length));
            Array.ForEach(Layers, layer => dxf.Add((0, "LAYER"), (2, layer.Name), (70, 0), (62, layer.Colour), (6, "CONTINUOUS")));
            dxf.Add((0, "ENDTAB"));
        });
        dxf.Section("ENTITIES", () => dxf.Draw(design, result.Verdict, inputSha256));
        dxf.Add((0, "EOF"));
        return Encoding.ASCII.GetBytes(dxf.text.ToString());
    }

    /// <summary>A line end would start a new group, and %, ^ and \ start codes of their own.</summary>
    private static string Escaped(string id) => string.Concat(id.Take(LongestId).Select(letter =>
        char.IsControl(letter) || char.IsSurrogate(letter) ? "?" : letter is > '~' or '%' or '^' or '\\' ? $"\\U+{(int)letter:X4}" : $"{letter}")) + (id.Length > LongestId ? "..." : "");

    private void Draw(BracketDesign design, Verdict verdict, string inputSha256)
    {
        var (plate, radius, height) = (design.BasePlate, design.Hole.Diameter / 2, design.Anchors.Thread.Diameter / 3.0);
        Polygon(Outline, plate.Outline.Corners);
        foreach (var standing in design.Plates)
        {
            Polygon(Plates, standing.Footprint.Corners);
        }

        foreach (var anchor in design.Anchors.Positions)
        {
            Add((0, "CIRCLE"), (8, Holes), (10, anchor.At.X), (20, anchor.At.Y), (30, 0), (40, radius));
            Note(anchor.At + new Point(radius, radius), Escaped(anchor.Id));
        }

        Note(new Point(0, -2 * height), Escaped(design.Header.Id) + (verdict == Verdict.Pass ? "  OK" : "  NG: THIS DESIGN FAILS ITS CHECKS"));
        Note(new Point(0, -4 * height), FormattableString.Invariant(
            $"PL {plate.Width} x {plate.Height} x {plate.Thickness} {plate.Steel.Name}, {design.Anchors.Positions.Count} holes of {2 * radius:0.###} mm, seen from the bracket's side"));
        Note(new Point(0, -6 * height), $"SHA-256 {inputSha256}");

        void Note(Point at, string words) => Add((0, "TEXT"), (8, Notes), (10, at.X), (20, at.Y), (30, 0), (40, height), (1, words));
    }

    private void Polygon(string layer, Point[] corners)
    {
        Add((0, "POLYLINE"), (8, layer), (66, 1), (10, 0), (20, 0), (30, 0), (70, 1));
        Array.ForEach(corners, corner => Add((0, "VERTEX"), (8, layer), (10, corner.X), (20, corner.Y), (30, 0)));
        Add((0, "SEQEND"), (8, layer));
    }

    private void Section(string name, Action write)
    {
        Add((0, "SECTION"), (2, name));
        write();
        Add((0, "ENDSEC"));
    }

    private void Add(params ReadOnlySpan<(int Code, object Value)> groups)
    {
        foreach (var (code, value) in groups)
        {
            text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{value:0.######}\r\n");
        }
    }
}
