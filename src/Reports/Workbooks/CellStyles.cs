using System.Xml;
using ClosedXML.Excel;

namespace BracketFunctions.Reports.Workbooks;

internal static class CellStyles
{
    public static readonly XLColor Input = XLColor.FromHtml("#FFF7CC");
    public static readonly XLColor Solved = XLColor.FromHtml("#DCE9F9");
    public static readonly XLColor Head = XLColor.FromHtml("#E7E7E7");

    /// <summary>Always as text, whatever it starts with.</summary>
    public static IXLCell Write(this IXLCell cell, string text)
    {
        // XML cannot hold most control characters, and ClosedXML does not escape them where a formula repeats the cell.
        text = string.Concat(text.Select(character => XmlConvert.IsXmlChar(character) || char.IsSurrogate(character) ? character : '\uFFFD'));

        // ClosedXML takes a leading apostrophe as the mark that keeps a cell text even when someone edits it, and drops it from the value.
        return cell.SetValue(text is ['=' or '+' or '-' or '@' or '\'', ..] ? $"'{text}" : text);
    }

    public static void Title(this IXLCell cell, string text, double size = 11) => cell.Write(text).Style.Font.SetBold().Font.SetFontSize(size);

    public static void AsHead(this IXLRange range) => range.Style.Fill.SetBackgroundColor(Head)
        .Alignment.SetWrapText().Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center).Alignment.SetVertical(XLAlignmentVerticalValues.Center);

    /// <param name="condition">A formula written for the range's first cell.</param>
    public static void RedWhen(this IXLRange range, string condition) =>
        range.AddConditionalFormat().WhenIsTrue(condition).Fill.SetBackgroundColor(XLColor.FromHtml("#C00000")).Font.SetFontColor(XLColor.White);

    public static void PrintOnePageWide(this IXLWorksheet sheet) =>
        sheet.PageSetup.SetPaperSize(XLPaperSize.A4Paper).SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
}
