using System.Globalization;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The entries of relocation and sizing in a result's <c>analyses</c>.</summary>
internal static class SiteJson
{
    public static void Write(Utf8JsonWriter json, RelocationFindings findings)
    {
        json.WriteString("type", findings.Input.Type);
        json.WriteFigures(("radius", findings.Input.Radius), ("step", findings.Input.Step), ("margin", ZoneSearch.Margin));
        json.WriteObjects("anchors", findings.Anchors, anchor =>
        {
            json.WriteString("id", anchor.Anchor.Id);
            json.WriteFigure("safeRadius", anchor.SafeRadius);
            json.WriteIfGiven("limitedBy", anchor.LimitedBy);
            WriteGrid("zone", anchor.Zone.Select(box => new double?[] { box.MinX, box.MinY, box.MaxX, box.MaxY }));
            WriteGrid("ratios", anchor.Ratios.Select(row => row.Select(ratio => ratio is { } known ? RoundedUp(known) : ratio)));
        });

        // On one line, since a line for each of some thousands of numbers would bury the rest of the result.
        void WriteGrid(string name, IEnumerable<IEnumerable<double?>> rows)
        {
            json.WritePropertyName(name);
            json.WriteRawValue($"[{string.Join(',', rows.Select(row => $"[{string.Join(',', row.Select(number => number?.ToString(CultureInfo.InvariantCulture) ?? "null"))}]"))}]");
        }

        static double RoundedUp(double ratio) => Math.Min(Math.Ceiling(ratio * 1000) / 1000, Ratios.Passes(ratio) ? 1 : double.MaxValue);
    }

    public static void Write(Utf8JsonWriter json, SizingFindings findings)
    {
        json.WriteString("type", findings.Input.Type);
        json.WriteNumber("maxEmbedment", findings.Input.Longest);
        json.WriteObjects("options", findings.Options, WriteSize);
        json.WriteStrings("unsatisfiable", findings.Unsatisfiable.Select(kind => kind.Id));
        if (findings.Nearest is { } nearest)
        {
            json.WriteObject("nearest", () => WriteSize(nearest));
        }

        void WriteSize(AnchorSize size)
        {
            json.WriteString("bar", size.Bar.Name);
            json.WriteString("thread", size.Thread.Name);
            json.WriteFigures(("embedment", size.Embedment), ("ratio", size.Governing.Ratio), ("massKg", size.Mass));
            json.WriteString("governingCheck", size.Governing.Kind.Id);
        }
    }
}
