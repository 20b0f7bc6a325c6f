using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core;

/// <summary>Something to be checked. The intake makes one only from input that is valid.</summary>
internal abstract record Design
{
    public required DesignHeader Header { get; init; }

    public IReadOnlyList<Analysis> Analyses { get; init; } = [];

    public abstract string Kind { get; }

    /// <summary>Runs every check but the analyses', keeping numbers only. Reports repeat the parts they print with a recording <see cref="Formulas.Working"/>.</summary>
    /// <exception cref="CalculationException">No trustworthy number could be found.</exception>
    public abstract CheckResult Check();
}

/// <summary>The caller's own text, which no calculation reads.</summary>
internal sealed record DesignHeader(string Id, string? Title, Asset? Asset, Language Language);

internal sealed record Asset(string? FacilityId, string? Bridge, string? Location, IReadOnlyList<KeyValuePair<string, string>> Tags);
