namespace BracketFunctions.Core;

/// <summary>A valid design for which no trustworthy number was found. It ends as an error, never as a verdict.</summary>
internal sealed class CalculationException(Text reason) : Exception(reason.En)
{
    public Text Reason { get; } = reason;
}
