using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Holes;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Analyses;

/// <summary>What an analysis's ranges depend on. A part that is at fault is null, and the ranges are then wide.</summary>
/// <param name="Anchors">How many a bracket has.</param>
internal sealed record AnalysisSubject(Hole? Hole, bool IsBracket, int? Anchors = null);

/// <param name="Fields">Beyond <c>type</c> and <c>mesh</c>.</param>
internal sealed record AnalysisFormat(string Type, string[] Fields, Func<Field, MeshSize, AnalysisSubject, Analysis> Read, Func<Analysis, Members> Write);

/// <summary>A design's <c>analyses</c>. One that is not known is refused and never passed over, since it might add a check that fails.</summary>
internal static class AnalysesFormat
{
    private static readonly AnalysisFormat[] Formats = [WasherFormat.Format, BearingFormat.Format];
    private static readonly Vocabulary<AnalysisFormat> Types = new(Formats, format => format.Type);

    public static List<Analysis> Read(Field field, AnalysisSubject subject) =>
        [.. field.Items(0, Limits.Analyses).Select(item => ReadOne(item, subject)).OfType<Analysis>()];

    public static Members Write(Analysis analysis)
    {
        var members = Formats.Single(format => format.Type == analysis.Type).Write(analysis);
        (members["type"], members["mesh"]) = (analysis.Type, Members.Unless(analysis.Mesh.Word(), MeshSize.Standard.Word()));
        return members;
    }

    private static Analysis? ReadOne(Field item, AnalysisSubject subject)
    {
        var format = item["type"].Required().Word(Types);
        return (format is not null || !item.IsObject) && item.HasFields(["type", "mesh", .. format?.Fields ?? []])
            ? format!.Read(item, item["mesh"].Word<MeshSize>() ?? MeshSize.Standard, subject)
            : null;
    }
}
