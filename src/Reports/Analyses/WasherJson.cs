using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The washer study's entry in a result's <c>analyses</c>.</summary>
internal static class WasherJson
{
    public static void Write(Utf8JsonWriter json, WasherFindings findings)
    {
        var input = findings.Input;
        json.WriteString("type", input.Type);
        StudyFacts.Write(json, input.Mesh, findings.Effort);
        json.WriteObject("inputs", () => json.WriteFigures(
            ("eccentricity", input.Eccentricity), ("plateWidth", input.PlateWidth), ("plateThickness", input.PlateThickness), ("nutHeight", input.NutHeight),
            ("shankBelowPlate", input.ShankBelowPlate), ("stress", input.Stress), ("friction", input.Friction), ("hardening", input.Hardening),
            ("rotationLimitRad", input.RotationLimit), ("modulus", StudySteel.Modulus), ("poisson", StudySteel.Poisson),
            ("boltYield", input.BoltYield), ("otherYield", StudySteel.OtherYield)));
        json.WriteFigures(
            ("loadFactor", findings.LoadFactor), ("reaction", findings.Reaction), ("nutTravel", findings.NutTravel), ("seatClosure", findings.SeatClosure),
            ("nutTiltRad", findings.NutTilt), ("washerRotationRad", findings.WasherRotation), ("shankBending", findings.ShankBending));
        foreach (var (name, part) in new[] { ("washer", findings.Washer), ("bolt", findings.Bolt), ("plate", findings.Plate) })
        {
            json.WriteObject(name, () => json.WriteFigures(("meanStress", part.MeanStress), ("peakStress", part.PeakStress), ("peakPlasticStrain", part.PeakPlasticStrain)));
        }
    }
}
