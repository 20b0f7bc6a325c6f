using BracketFunctions.Core;

namespace BracketFunctions.Cli;

internal static class ExitStatus
{
    public const int Passed = 0;
    public const int Failed = 1;
    public const int Refused = 2;
    public const int Error = 3;
}

/// <summary>Ends a command with <see cref="ExitStatus.Error"/> and a message that says what to do.</summary>
internal sealed class CommandException(Text reason) : Exception(reason.En)
{
    public Text Reason { get; } = reason;
}
