using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Holes;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Analyses;

/// <summary>What an analysis's ranges depend on. A part that is at fault is null, and the ranges are then wide.</summary>
/// <param name="Anchors">How many a bracket has.</param>
internal sealed record AnalysisSubject(Hole? Hole, bool IsBracket, int? Anchors = null);

/// <param name="Fields">Beyond <c>type</c> and <c>mesh</c>.</param>
internal sealed record AnalysisFormat(string Type, string[] Fields, Func<Field, MeshSize, AnalysisSubject, Analysis> Read, Func<Analysis, Members> Write)
{
    public bool HasMesh { get; init; } = true;
}

/// <summary>A design's <c>analyses</c>. One that is not known is refused and never passed over, since it might add a check that fails.</summary>
internal static class AnalysesFormat
{
    /// <summary>Those of an anchor in its hole.</summary>
    public static readonly IReadOnlyList<AnalysisFormat> OfHoles = [WasherFormat.Format, BearingFormat.Format];

    /// <param name="formats">Those that the kind of design takes.</param>
    public static List<Analysis> Read(Field field, IReadOnlyList<AnalysisFormat> formats, AnalysisSubject subject) =>
        [.. field.Items(0, Limits.Analyses).Select(item => ReadOne(item, formats, subject)).OfType<Analysis>()];

    public static void RefuseAny(Field field, string kind) => field.Items(0, Limits.Analyses).ForEach(item =>
        item.Refuse("notApplicable", new($"{kind} に指定できる解析はありません。", $"There is no analysis for the kind {kind}.")));

    public static Members Write(Analysis analysis, IReadOnlyList<AnalysisFormat> formats)
    {
        var members = formats.Single(format => format.Type == analysis.Type).Write(analysis);
        (members["type"], members["mesh"]) = (analysis.Type, Members.Unless(analysis.Mesh.Word(), MeshSize.Standard.Word()));
        return members;
    }

    private static Analysis? ReadOne(Field item, IReadOnlyList<AnalysisFormat> formats, AnalysisSubject subject)
    {
        foreach (var variant in item.Shape is null ? [] : formats)
        {
            var survey = (item.Shape!.Variants[variant.Type] = new Shape()).Survey();
            survey["type"].Required().Word(new Vocabulary<AnalysisFormat>([variant], format => format.Type));
            ReadAs(variant, survey, subject);
        }

        return item.Shape is null ? ReadAs(item["type"].Required().Word(new Vocabulary<AnalysisFormat>(formats, format => format.Type)), item, subject) : null;
    }

    private static Analysis? ReadAs(AnalysisFormat? format, Field item, AnalysisSubject subject)
    {
        return (format is not null || !item.IsObject) && item.HasFields(["type", .. format is { HasMesh: false } ? [] : new[] { "mesh" }, .. format?.Fields ?? []])
            ? format!.Read(item, (format.HasMesh ? item["mesh"].Word<MeshSize>() : null) ?? MeshSize.Standard, subject)
            : null;
    }
}
