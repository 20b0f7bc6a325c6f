using BracketFunctions.Core.Results;
using BracketFunctions.Reports;

namespace BracketFunctions.Functions.Jobs;

/// <summary>One of the files that a check leaves, in blob storage or in a folder.</summary>
internal sealed record JobFile(string Name, string ContentType, ReadOnlyMemory<byte> Content)
{
    public static JobFile Of(ResultFile file, CheckResult result, string inputSha256) => new(file.Name, file.ContentType, file.Render(result, inputSha256));
}
