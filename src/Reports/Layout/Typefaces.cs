using System.Text;
using BracketFunctions.Reports.Documents;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace BracketFunctions.Reports.Layout;

/// <summary>
/// The embedded fonts and their measurements. Latin, Greek and figures come from Liberation Sans, because the Japanese font sets Greek
/// full width, which pulls σa apart; everything else comes from BIZ UDPGothic.
/// </summary>
internal static class Typefaces
{
    /// <summary>The printer's sign for a missing character.</summary>
    public const char Substitute = '〓';

    private const string Latin = "LiberationSans";
    private const string Japanese = "BIZUDPGothic";

    /// <summary>From the circled digits on, a Japanese reader expects the Japanese font's forms.</summary>
    private const char FirstJapaneseForm = '①';

    private static readonly Glyph?[] Regular = new Glyph?[char.MaxValue + 1];
    private static readonly Glyph?[] Bold = new Glyph?[char.MaxValue + 1];
    private static readonly Lock Gate = new();

    static Typefaces() => GlobalFontSettings.FontResolver = new EmbeddedFonts();

    /// <summary>PDFsharp shares its font caches between documents without guarding all of them, so fonts are made one at a time.</summary>
    public static XFont Font(bool japanese, bool bold, double size)
    {
        lock (Gate)
        {
            return new XFont(japanese ? Japanese : Latin, size, bold ? XFontStyleEx.Bold : XFontStyleEx.Regular, new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode));
        }
    }

    public static double Width(ReadOnlySpan<char> text, TextStyle style)
    {
        var width = 0.0;
        foreach (var character in text)
        {
            width += GlyphOf(character, style.Bold).Width;
        }

        return width * style.Size;
    }

    public static bool IsJapanese(char character) => GlyphOf(character, bold: false).IsJapanese;

    /// <summary>
    /// Replaces what cannot be printed, and adds it to <paramref name="missing"/>. That includes everything beyond the basic
    /// multilingual plane, after which PDFsharp loses the rest of a line from the searchable text.
    /// </summary>
    public static string Printable(string text, ISet<Rune> missing)
    {
        if (text.All(character => GlyphOf(character, bold: false).Exists))
        {
            return text;
        }

        var printable = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.IsBmp && GlyphOf((char)rune.Value, bold: false).Exists)
            {
                printable.Append((char)rune.Value);
            }
            else if (Rune.IsWhiteSpace(rune))
            {
                printable.Append(' ');
            }
            else
            {
                missing.Add(rune);
                printable.Append(Substitute);
            }
        }

        return printable.ToString();
    }

    private static Glyph GlyphOf(char character, bool bold) => (bold ? Bold : Regular)[character] ??= Measure(character, bold);

    private static Glyph Measure(char character, bool bold)
    {
        if (char.IsControl(character) || char.IsSurrogate(character) || character is '\u2028' or '\u2029')
        {
            return new Glyph(false, false, 1);
        }

        const double Size = 100;
        lock (Gate)
        {
            foreach (var japanese in character < FirstJapaneseForm ? [false, true] : (bool[])[true, false])
            {
                var font = Font(japanese, bold, Size);
                if (GlyphHelper.GlyphIndexFromCodePoint(character, font) != 0)
                {
                    using var context = XGraphics.CreateMeasureContext(new XSize(Size, Size), XGraphicsUnit.Point, XPageDirection.Downwards);
                    return new Glyph(true, japanese, context.MeasureString($"{character}", font).Width / Size);
                }
            }
        }

        return new Glyph(false, false, 1);
    }

    private sealed record Glyph(bool Exists, bool IsJapanese, double Width);

    private sealed class EmbeddedFonts : IFontResolver
    {
        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new($"{familyName}-{(bold ? "Bold" : "Regular")}");

        public byte[] GetFont(string faceName)
        {
            using var stream = typeof(Typefaces).Assembly.GetManifestResourceStream(faceName)!;
            var bytes = new byte[stream.Length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }
}
