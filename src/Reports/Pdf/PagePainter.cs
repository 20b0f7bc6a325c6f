using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace BracketFunctions.Reports.Pdf;

/// <summary>Draws shapes on one PDF page.</summary>
/// <param name="fonts">Shared by a document's pages; keyed by Japanese, bold and size.</param>
internal sealed class PagePainter(PdfPage page, XGraphics graphics, Dictionary<(bool, bool, double), XFont> fonts, Dictionary<Bookmark, int> pageNumbers)
{
    private Point origin;
    private double scale = 1;

    public void Paint(Shape shape)
    {
        switch (shape)
        {
            case Group group:
                var outer = (origin, scale);
                (origin, scale) = (origin + group.Offset * scale, scale * group.Scale);
                foreach (var member in group.Shapes)
                {
                    Paint(member);
                }

                (origin, scale) = outer;
                break;
            case Polyline line:
                graphics.DrawLines(ToPen(line.Pen)!, Array.ConvertAll(line.Points, ToPage));
                break;
            case Polygon polygon:
                graphics.DrawPolygon(ToPen(polygon.Pen), ToBrush(polygon.Fill), Array.ConvertAll(polygon.Points, ToPage), XFillMode.Winding);
                break;
            case Disc { Circle: var (centre, radius) } disc:
                graphics.DrawEllipse(ToPen(disc.Pen), ToBrush(disc.Fill), new XRect(ToPage(centre - new Point(radius, radius)), ToPage(centre + new Point(radius, radius))));
                break;
            case Label label:
                Write(label);
                break;
            case PageReference { Link: var link } reference:
                var number = pageNumbers[reference.Target];
                Write(new Label($"{number}", reference.At, reference.Style, Align.Right));
                var area = new XRect(ToPage(new Point(link.MinX, link.MinY)), ToPage(new Point(link.MaxX, link.MaxY)));
                page.AddDocumentLink(new PdfRectangle(graphics.Transformer.WorldToDefaultPage(area)), number);
                break;
        }
    }

    private static XColor ToColour(Ink ink) => XColor.FromArgb((int)ink, (int)ink, (int)ink);

    private static XSolidBrush? ToBrush(Ink? ink) => ink is { } fill ? new XSolidBrush(ToColour(fill)) : null;

    private XPen? ToPen(Pen? pen) => pen is not { } given ? null
        : given.Dashed ? new XPen(ToColour(given.Ink), given.Width * scale) { DashPattern = [5, 3] }
        : new XPen(ToColour(given.Ink), given.Width * scale);

    private XPoint ToPage(Point point) => new(origin.X + point.X * scale, origin.Y + point.Y * scale);

    private void Write(Label label)
    {
        var (text, style, at) = (label.Text, label.Style with { Size = label.Style.Size * scale }, ToPage(label.At));
        var state = label.Upright ? graphics.Save() : null;
        if (label.Upright)
        {
            graphics.RotateAtTransform(-90, at);
        }

        at.X -= label.Align switch { Align.Left => 0, Align.Centre => 0.5, _ => 1 } * Typefaces.Width(text, style);
        for (int start = 0, end = 0; start < text.Length; start = end)
        {
            var japanese = Typefaces.IsJapanese(text[start]);
            while (end < text.Length && Typefaces.IsJapanese(text[end]) == japanese)
            {
                end++;
            }

            if (!fonts.TryGetValue((japanese, style.Bold, style.Size), out var font))
            {
                fonts[(japanese, style.Bold, style.Size)] = font = Typefaces.Font(japanese, style.Bold, style.Size);
            }

            graphics.DrawString(text[start..end], font, ToBrush(style.Ink)!, at, XStringFormats.BaseLineLeft);
            at.X += Typefaces.Width(text.AsSpan(start..end), style);
        }

        if (state is not null)
        {
            graphics.Restore(state);
        }
    }
}
