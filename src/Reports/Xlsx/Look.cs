namespace BracketFunctions.Reports.Xlsx;

internal enum Lettering
{
    Plain,
    Heading,
    Title,
}

internal enum Shade
{
    None,
    Input,
    Solved,
    Head,
}

internal enum Placing
{
    Usual,
    Centred,
    Top,
    Paragraph,
    Head,
}

/// <summary>How a cell appears.</summary>
/// <param name="Format">A number format, in the spreadsheet's own notation.</param>
internal readonly record struct Look(Lettering Lettering = default, Shade Shade = default, Placing Placing = default, string? Format = null)
{
    public static readonly Look Title = new(Lettering.Title);
    public static readonly Look Heading = new(Lettering.Heading);
    public static readonly Look Head = new(Shade: Shade.Head, Placing: Placing.Head);
}
