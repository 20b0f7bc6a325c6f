using System.Text.RegularExpressions;
using System.Xml;

namespace BracketFunctions.Intake.Inventories.Workbooks;

/// <summary>A date is stored as a number, and only its style tells it from one.</summary>
internal static partial class DateStyles
{
    /// <summary>Closes the reader.</summary>
    /// <returns>For each cell style, whether it shows a date or a time.</returns>
    public static bool[] Read(XmlReader styles)
    {
        using var xml = styles;
        var (custom, shown, list) = (new Dictionary<string, bool>(), new List<bool>(), "");
        while (xml.Read())
        {
            list = xml is { Depth: 1, NodeType: XmlNodeType.Element } ? xml.LocalName : list;
            if (xml.NodeType != XmlNodeType.Element || xml.Depth != 2)
            {
                continue;
            }

            var id = xml.GetAttribute("numFmtId") ?? "0";
            if (list == "numFmts")
            {
                custom[id] = DatePart().IsMatch(Literals().Replace(xml.GetAttribute("formatCode") ?? "", ""));
            }
            else if (list == "cellXfs")
            {
                // The built-in ones, with those of the Japanese locale.
                shown.Add(custom.TryGetValue(id, out var isDate) ? isDate : SheetXml.Integer(id) is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58));
            }
        }

        return [.. shown];
    }

    [GeneratedRegex("""
        "[^"]*"|\[[^\]]*\]|[\\_*].
        """)]
    private static partial Regex Literals();

    [GeneratedRegex("^[^#0?]*[ymdhs]", RegexOptions.IgnoreCase)]
    private static partial Regex DatePart();
}
