namespace BracketFunctions.Functions.Jobs;

/// <summary>1 to 64 of A-Z, a-z, 0-9, _ and -: safe in a blob's name, a URL, a header and a log.</summary>
internal sealed record JobId
{
    private JobId(string value) => Value = value;

    public string Value { get; }

    public static JobId New() => new(Guid.NewGuid().ToString("N"));

    public static JobId? Parse(string? text) =>
        text is { Length: >= 1 and <= 64 } && text.All(character => char.IsAsciiLetterOrDigit(character) || character is '_' or '-') ? new JobId(text) : null;

    public override string ToString() => Value;
}
