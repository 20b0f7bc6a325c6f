using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;

namespace BracketFunctions.Batches.Summaries;

internal sealed class SheetStyles(Spreadsheet book)
{
    public StyleId Title { get; } = book.AddStyle(new Style { Font = { Bold = true, Size = 14 } });

    public StyleId Heading { get; } = book.AddStyle(new Style { Font = { Bold = true, Size = 12 } });

    public StyleId Header { get; } = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xE4, 0xE4, 0xE4) } });

    /// <summary>Formatted as text, so that it stays text even when someone edits the cell.</summary>
    public StyleId Text { get; } = book.AddStyle(new Style { Format = NumberFormat.Standard(StandardNumberFormat.Text) });

    public StyleId Count { get; } = book.AddStyle(new Style { Format = NumberFormat.Custom("#,##0") });

    public StyleId Share { get; } = book.AddStyle(new Style { Format = NumberFormat.Custom("0.0%") });

    public StyleId Ratio { get; } = book.AddStyle(new Style { Format = NumberFormat.Custom("0.000") });

    /// <summary>For a failure that three decimals would show as 1.000.</summary>
    public StyleId NarrowRatio { get; } = book.AddStyle(new Style { Format = NumberFormat.Custom("0.000######") });

    private StyleId Failed { get; } = book.AddStyle(new Style { Font = { Bold = true, Color = Color.FromArgb(0x9C, 0, 6) }, Fill = { Color = Color.FromArgb(0xFF, 0xC7, 0xCE) } });

    private StyleId Unknown { get; } = book.AddStyle(new Style { Font = { Bold = true }, Fill = { Color = Color.FromArgb(0xFF, 0xEB, 0x9C) } });

    public StyleId Of(Outcome outcome) => outcome switch { Outcome.Pass => Text, Outcome.Fail => Failed, _ => Unknown };

    public StyleId OfRatio(double ratio) => ratio is > 1 and < 1.0005 ? NarrowRatio : Ratio;
}
