using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

/// <summary>A design's <c>analyses</c>. One that is not known is refused and never passed over, since it might add a check that fails.</summary>
internal static class AnalysesFormat
{
    private static readonly Vocabulary<string> Types = new([WasherAnalysis.TypeName], type => type);

    /// <param name="hole">Null if it is at fault; the ranges that depend on it are then wide.</param>
    public static List<Analysis> Read(Field field, Hole? hole) =>
        [.. field.Items(0, Limits.Analyses).Select(item => ReadOne(item, hole)).OfType<Analysis>()];

    public static Members Write(Analysis analysis)
    {
        var washer = (WasherAnalysis)analysis;
        return new Members
        {
            ["type"] = WasherAnalysis.TypeName,
            ["mesh"] = Members.Unless(washer.Mesh.Word(), MeshSize.Standard.Word()),
            ["eccentricity"] = washer.Eccentricity,
            ["plateWidth"] = washer.PlateWidth,
            ["plateThickness"] = washer.PlateThickness,
            ["nutHeight"] = washer.NutHeight,
            ["shankBelowPlate"] = washer.ShankBelowPlate,
            ["stress"] = washer.Stress,
            ["friction"] = washer.Friction,
            ["hardening"] = washer.Hardening,
            ["rotationLimitRad"] = washer.RotationLimit,
        };
    }

    private static WasherAnalysis? ReadOne(Field item, Hole? hole)
    {
        if (item.IsObject && item["type"].Required().Word(Types) is null)
        {
            return null;
        }

        item.HasFields("type", "mesh", "eccentricity", "plateWidth", "plateThickness", "nutHeight", "shankBelowPlate", "stress", "friction", "hardening", "rotationLimitRad");

        // The plate must leave room beyond the washer, wherever in its hole the bolt stands.
        var narrowest = hole is null ? 0 : Math.Ceiling(1.3 * hole.Thread.WasherDiameter + hole.Oversize);
        return new WasherAnalysis(item["mesh"].Word<MeshSize>() ?? MeshSize.Standard)
        {
            Eccentricity = item["eccentricity"].Number(new NumberRange(0, (hole?.Oversize ?? Limits.Oversize.Max) / 2, Unit.Mm)),
            PlateWidth = item["plateWidth"].Number(new NumberRange(narrowest, 1000, Unit.Mm)),
            PlateThickness = item["plateThickness"].Number(Limits.Thickness),
            NutHeight = item["nutHeight"].Number(Limits.Thickness),
            ShankBelowPlate = item["shankBelowPlate"].Number(new NumberRange(3, 200, Unit.Mm)),
            Stress = item["stress"].Number(new NumberRange(1, 1000, Unit.Stress)),
            Friction = item["friction"].Number(new NumberRange(0.05, 1, Unit.None)),
            Hardening = item["hardening"].Number(new NumberRange(0, 20_000, Unit.Stress)),
            RotationLimit = item["rotationLimitRad"].Number(new NumberRange(0.001, 0.05, Unit.Radian)),
        };
    }
}
