using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace BracketFunctions.Intake.Inventories.Workbooks;

/// <summary>What the parts of a workbook have in common. Names are matched without their namespace, which the strict format changes.</summary>
internal static partial class SheetXml
{
    private const int Columns = 16_384;

    /// <summary>Stops at each element of a name, to the end of the part.</summary>
    public static IEnumerable<XmlReader> Each(XmlReader xml, string name)
    {
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element && xml.LocalName == name)
            {
                yield return xml;
            }
        }
    }

    /// <summary>Moves to the next element inside the one that was at a depth. False at that one's end.</summary>
    public static bool NextWithin(XmlReader xml, int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
        {
            return false;
        }

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>An element's own text. The reader is left at its end.</summary>
    public static string Content(XmlReader xml)
    {
        var (text, depth) = ("", xml.Depth);
        for (var more = !xml.IsEmptyElement; more && xml.Read() && xml.Depth > depth;)
        {
            text = Join(text, xml.Value);
        }

        return text;
    }

    /// <summary>A string's runs joined, without the reading (ふりがな) that Japanese Excel keeps beside them.</summary>
    public static string RichText(XmlReader xml)
    {
        var (text, depth, isReading) = ("", xml.Depth, false);
        while (NextWithin(xml, depth))
        {
            isReading = xml.Depth == depth + 1 ? xml.LocalName == "rPh" : isReading;
            text = Join(text, xml.LocalName == "t" && !isReading ? Content(xml) : "");
        }

        return Unescape(text);
    }

    public static string Unescape(string text) => !text.Contains("_x", StringComparison.Ordinal) ? text
        : Escape().Replace(text, match => $"{(char)int.Parse(match.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)}");

    /// <summary>B7 is row 7 and column 1.</summary>
    public static (int Row, int Column) Address(ReadOnlySpan<char> reference)
    {
        var (letters, column) = (0, 0);
        for (; letters < reference.Length && char.IsAsciiLetter(reference[letters]) && column <= Columns; letters++)
        {
            column = column * 26 + char.ToUpperInvariant(reference[letters]) - 'A' + 1;
        }

        return column is >= 1 and <= Columns ? (Integer(reference[letters..]), column - 1) : throw new FormatException("a cell's address is not valid");
    }

    public static int Integer(ReadOnlySpan<char> text) => int.Parse(text, NumberStyles.None, CultureInfo.InvariantCulture);

    private static string Join(string text, string more) => text.Length + more.Length <= UnpackLimits.LongestText ? text + more : throw UnpackLimits.TextTooLong();

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();
}
