using BracketFunctions.Core;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

/// <summary>How one kind of design is read from JSON, and written back in its canonical form.</summary>
/// <param name="Fields">Beyond those that every design has.</param>
/// <param name="Read">Returns null only after noting a fault.</param>
/// <param name="Write">Leaves out every default, so that a design's hash outlives the addition of optional fields.</param>
/// <param name="Names">Made on demand, since only the schema needs them.</param>
internal sealed record DesignFormat(string Kind, string[] Fields, Func<Field, DesignHeader, Design?> Read, Func<Design, Members> Write, Func<Schema.FieldNames> Names)
{
    /// <summary>Those that <see cref="Read"/> reads. If there are none, the reader refuses any that is asked for.</summary>
    public IReadOnlyList<AnalysisFormat> Analyses { get; init; } = [];
}

/// <summary>The one list of the kinds of design.</summary>
internal static class DesignKinds
{
    public static readonly IReadOnlyList<DesignFormat> All =
    [
        Brackets.BracketFormat.Format,
        AnchorHoleFormat.Format,
        Walkways.WalkwayFormat.Format,
        Bonded.BondedFormat.Format,
        Piers.PierFormat.Format,
        Stiffeners.StiffenerFormat.Format,
    ];
}
