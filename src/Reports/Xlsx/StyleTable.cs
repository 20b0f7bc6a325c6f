using DocumentFormat.OpenXml.Spreadsheet;

namespace BracketFunctions.Reports.Xlsx;

/// <summary>The looks that a workbook uses, numbered as its cells refer to them.</summary>
internal sealed class StyleTable
{
    /// <summary>The one conditional format: white on red.</summary>
    public const uint Alarm = 0;

    // The file format keeps the numbers below these for itself.
    private const uint FirstOwnFormat = 164;
    private const uint FirstOwnFill = 2;

    private static readonly OrderedDictionary<Shade, string> Shades = new() { [Shade.Input] = "FFFFF7CC", [Shade.Solved] = "FFDCE9F9", [Shade.Head] = "FFE7E7E7" };

    private readonly OrderedDictionary<(Look Look, bool IsQuoted), uint> indices = new() { [default] = 0 };

    /// <param name="isQuoted">Keeps text that starts like a formula text, even when someone edits the cell.</param>
    public uint IndexOf(Look look, bool isQuoted) => indices.TryGetValue((look, isQuoted), out var index) ? index : indices[(look, isQuoted)] = (uint)indices.Count;

    public Stylesheet ToXml()
    {
        var formats = indices.Keys.Select(style => style.Look.Format).OfType<string>().Distinct().ToList();
        return new Stylesheet
        {
            NumberingFormats = formats.Count == 0 ? null : new(formats.Select((code, index) => new NumberingFormat { NumberFormatId = FirstOwnFormat + (uint)index, FormatCode = code })),
            Fonts = new(Enum.GetValues<Lettering>().Select(FontOf)),
            Fills = new([FillOf(PatternValues.None), FillOf(PatternValues.Gray125), .. Shades.Values.Select(colour => FillOf(PatternValues.Solid, colour))]),
            Borders = new(new Border(new LeftBorder(), new RightBorder(), new TopBorder(), new BottomBorder(), new DiagonalBorder())),
            CellStyleFormats = new(new CellFormat { NumberFormatId = 0, FontId = 0, FillId = 0, BorderId = 0 }),
            CellFormats = new(indices.Keys.Select(style => FormatOf(style.Look, style.IsQuoted, formats))),
            CellStyles = new(new CellStyle { Name = "Normal", FormatId = 0, BuiltinId = 0 }),
            DifferentialFormats = new(new DifferentialFormat(
                new Font(new Color { Rgb = "FFFFFFFF" }), new Fill(new PatternFill(new BackgroundColor { Rgb = "FFC00000" }) { PatternType = PatternValues.Solid }))),
        };
    }

    private static CellFormat FormatOf(Look look, bool isQuoted, List<string> formats) => new()
    {
        NumberFormatId = look.Format is null ? 0 : FirstOwnFormat + (uint)formats.IndexOf(look.Format),
        FontId = (uint)look.Lettering,
        FillId = look.Shade == Shade.None ? 0 : FirstOwnFill + (uint)Shades.IndexOf(look.Shade),
        BorderId = 0,
        FormatId = 0,
        QuotePrefix = isQuoted,
        ApplyNumberFormat = true,
        ApplyFont = true,
        ApplyFill = true,
        ApplyAlignment = true,
        Alignment = look.Placing switch
        {
            Placing.Centred => new() { Horizontal = HorizontalAlignmentValues.Center },
            Placing.Top => new() { Vertical = VerticalAlignmentValues.Top },
            Placing.Paragraph => new() { Vertical = VerticalAlignmentValues.Top, WrapText = true },
            Placing.Head => new() { Horizontal = HorizontalAlignmentValues.Center, Vertical = VerticalAlignmentValues.Center, WrapText = true },
            _ => null,
        },
    };

    private static Font FontOf(Lettering lettering) => new()
    {
        Bold = lettering == Lettering.Plain ? null : new Bold(),
        FontSize = new FontSize { Val = lettering == Lettering.Title ? 14 : 11 },
        FontName = new FontName { Val = "Calibri" },
        FontFamilyNumbering = new FontFamilyNumbering { Val = 2 },
    };

    private static Fill FillOf(PatternValues pattern, string? colour = null) =>
        new(new PatternFill { PatternType = pattern, ForegroundColor = colour is null ? null : new ForegroundColor { Rgb = colour } });
}
