using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The washer study's entry in a result's <c>analyses</c>.</summary>
internal static class WasherJson
{
    public static void Write(Utf8JsonWriter json, WasherFindings findings)
    {
        var (input, effort) = (findings.Input, findings.Effort);
        json.WriteString("type", input.Type);
        json.WriteObject("mesh", () =>
        {
            json.WriteString("size", input.Mesh.Word());
            WriteAll(("nodes", effort.Nodes), ("elements", effort.Elements), ("equations", effort.Equations));
        });
        WriteAll(("increments", effort.Increments), ("iterations", effort.Iterations));
        json.WriteObject("inputs", () => WriteAll(
            ("eccentricity", input.Eccentricity), ("plateWidth", input.PlateWidth), ("plateThickness", input.PlateThickness), ("nutHeight", input.NutHeight),
            ("shankBelowPlate", input.ShankBelowPlate), ("stress", input.Stress), ("friction", input.Friction), ("hardening", input.Hardening),
            ("rotationLimitRad", input.RotationLimit), ("modulus", WasherInput.Modulus), ("poisson", WasherInput.Poisson),
            ("boltYield", WasherInput.BoltYield), ("otherYield", WasherInput.OtherYield)));
        WriteAll(
            ("loadFactor", findings.LoadFactor), ("reaction", findings.Reaction), ("nutTravel", findings.NutTravel), ("seatClosure", findings.SeatClosure),
            ("nutTiltRad", findings.NutTilt), ("washerRotationRad", findings.WasherRotation), ("shankBending", findings.ShankBending));
        foreach (var (name, part) in new[] { ("washer", findings.Washer), ("bolt", findings.Bolt), ("plate", findings.Plate) })
        {
            json.WriteObject(name, () => WriteAll(("meanStress", part.MeanStress), ("peakStress", part.PeakStress), ("peakPlasticStrain", part.PeakPlasticStrain)));
        }

        void WriteAll(params (string Name, double Value)[] figures) => Array.ForEach(figures, figure => json.WriteFigure(figure.Name, figure.Value));
    }
}
