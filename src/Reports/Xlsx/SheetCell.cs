namespace BracketFunctions.Reports.Xlsx;

/// <summary>Text or a number. A formula comes with the value that the program found, which previews and protected view show.</summary>
internal sealed class SheetCell
{
    public string? Text { get; private set; }

    public double Number { get; private set; }

    public string? Formula { get; private set; }

    public Look Look { get; set; }

    public SheetCell Write(string text, string? formula = null)
    {
        (Text, Formula) = (text, formula);
        return this;
    }

    public SheetCell Write(double number, string? formula = null)
    {
        (Text, Number, Formula) = (null, number, formula);
        return this;
    }
}
