using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Stiffeners;
using BracketFunctions.Reports.Analyses;

namespace BracketFunctions.Reports.Stiffeners;

/// <summary>The panel analysis's entry in a result's <c>analyses</c>.</summary>
internal static class PanelJson
{
    public static void Write(Utf8JsonWriter json, PanelFindings findings)
    {
        var input = findings.Solutions[0].Input;
        json.WriteString("type", input.Type);
        StudyFacts.Write(json, input.Mesh, Effort.Of(findings.Solutions));
        json.WriteObject("inputs", () => json.WriteFigures(
            ("modulus", input.Modulus), ("poisson", StudySteel.Poisson), ("overallDeflection", input.OverallDeflection), ("localDeflection", input.LocalDeflection), ("strainRatio", input.StrainRatio)));
        json.WriteFigure("netSquashLoad", input.Panel.NetArea * input.Panel.Plate.Yield / 1000);
        WriteCurve(json, findings.Weaker);
        json.WriteObject("shearFlow", () => json.WriteFigures(
            ("peakNPerMm", findings.Triangle.Peak), ("length", findings.Triangle.Length), ("loadRatio", findings.WorstStep.LoadRatio), ("overallDeflection", findings.Worst.Input.OverallDeflection)));
        json.WriteDatum("boltForces", findings.BoltForces);
        json.WriteObjects("levels", findings.Levels(), step =>
        {
            json.WriteFigures(("loadRatio", step.LoadRatio), ("flangeForce", step.FlangeForces[^1]), ("boltForce", findings.LargestBoltForce(findings.Worst, step)));
            json.WriteObjects("shearFlow", findings.Worst.ShearFlow(step), point => json.WriteFigures(("x", point.At), ("nPerMm", point.Flow)));
        });
        json.WriteObjects("runs", findings.Solutions, solution =>
        {
            json.WriteFigure("overallDeflection", solution.Input.OverallDeflection);
            WriteCurve(json, solution);
        });
    }

    private static void WriteCurve(Utf8JsonWriter json, PanelSolution solution)
    {
        json.WriteFigure("ultimateRatio", solution.Peak().LoadRatio);
        json.WriteObjects("curve", solution.Steps, step => json.WriteFigures(("strainRatio", step.StrainRatio), ("loadRatio", step.LoadRatio)));
    }
}
