using BracketFunctions.Core;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Layout;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace BracketFunctions.Reports.Pdf;

/// <summary>A document as a PDF with its fonts' subsets and its bookmarks.</summary>
internal static class PdfWriter
{
    public static byte[] Write(Document document)
    {
        var pages = Paginator.Lay(document);
        var pageNumbers = pages.SelectMany((page, index) => page.Bookmarks.Select(mark => (mark.Bookmark, Number: index + 1))).ToDictionary();

        using var pdf = new PdfDocument { Language = document.Language.Word() };
        pdf.Options.CompressContentStreams = true;
        pdf.Info.Title = $"{document.Title.In(document.Language)} {document.Subject}";
        pdf.Info.Creator = document.Provenance;

        var fonts = new Dictionary<(bool, bool, double), XFont>();
        PdfOutline? chapter = null;
        foreach (var page in pages)
        {
            var sheet = pdf.AddPage();
            (sheet.Width, sheet.Height) = (XUnit.FromPoint(Paper.Width), XUnit.FromPoint(Paper.Height));
            using (var graphics = XGraphics.FromPdfPage(sheet))
            {
                new PagePainter(sheet, graphics, fonts, pageNumbers).Paint(new Group(page.Shapes, default));
            }

            foreach (var (bookmark, top) in page.Bookmarks)
            {
                var outline = (bookmark.Level == 1 ? pdf.Outlines : chapter!.Outlines).Add(bookmark.Title, sheet);
                (outline.PageDestinationType, outline.Top) = (PdfPageDestinationType.Xyz, Paper.Height - top);
                chapter = bookmark.Level == 1 ? outline : chapter;
            }
        }

        using var stream = new MemoryStream();
        pdf.Save(stream);
        return stream.ToArray();
    }
}
