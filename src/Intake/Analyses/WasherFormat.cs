using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Analyses;

internal static class WasherFormat
{
    public static readonly AnalysisFormat Format = new(
        WasherAnalysis.TypeName,
        ["eccentricity", "plateWidth", "plateThickness", "nutHeight", "shankBelowPlate", "stress", "friction", "hardening", "rotationLimitRad"],
        Read,
        analysis => Write((WasherAnalysis)analysis));

    private static WasherAnalysis Read(Field item, MeshSize mesh, AnalysisSubject subject)
    {
        // The plate must leave room beyond the washer, wherever in its hole the bolt stands.
        var narrowest = subject.Hole is { } hole ? Math.Ceiling(1.3 * hole.Thread.WasherDiameter + hole.Oversize) : 0;
        return new WasherAnalysis(mesh)
        {
            Eccentricity = item["eccentricity"].Number(new NumberRange(0, (subject.Hole?.Oversize ?? Limits.Oversize.Max) / 2, Unit.Mm)),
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

    private static Members Write(WasherAnalysis washer) => new()
    {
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
