using System.Text.RegularExpressions;
using System.Xml;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Spreadsheet;

namespace BracketFunctions.Reports.Xlsx;

/// <summary>A workbook's texts, each stored once.</summary>
internal sealed partial class TextTable
{
    private readonly OrderedDictionary<string, int> indices = [];

    /// <summary>XML cannot hold most control characters, and a spreadsheet would read <c>_x0041_</c> as the letter A.</summary>
    public static string Escape(string text) =>
        StartOfEscape().Replace(text.All(IsAllowed) ? text : string.Concat(text.Select(character => IsAllowed(character) ? character : '\uFFFD')), "_x005F_");

    public int IndexOf(string text) => indices.TryGetValue(text, out var index) ? index : indices[text] = indices.Count;

    public SharedStringTable ToXml() =>
        new(indices.Keys.Select(text => new SharedStringItem(new Text(Escape(text)) { Space = SpaceProcessingModeValues.Preserve })));

    private static bool IsAllowed(char character) => XmlConvert.IsXmlChar(character) || char.IsSurrogate(character);

    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex StartOfEscape();
}
