using System.Security.Cryptography;
using BracketFunctions.Core;

namespace BracketFunctions.Intake;

/// <summary>What became of some input: it was <see cref="Accepted"/> or <see cref="Refused"/>.</summary>
/// <param name="Input">What is kept of it: a design's canonical form, or the bytes that were refused.</param>
internal abstract record Submission(ReadOnlyMemory<byte> Input)
{
    /// <summary>Setting one up costs more than hashing a design.</summary>
    [ThreadStatic]
    private static IncrementalHash? hasher;

    public string InputSha256 { get; } = HashOf(Input.Span);

    private static string HashOf(ReadOnlySpan<byte> input)
    {
        (hasher ??= IncrementalHash.CreateHash(HashAlgorithmName.SHA256)).AppendData(input);
        return Convert.ToHexStringLower(hasher.GetHashAndReset());
    }
}

internal sealed record Accepted(Design Design, ReadOnlyMemory<byte> Input) : Submission(Input);

internal sealed record Refused(Problem Problem, ReadOnlyMemory<byte> Input) : Submission(Input);
