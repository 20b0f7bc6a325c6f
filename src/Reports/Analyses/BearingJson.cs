using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Bearing;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The uneven-bearing analysis's entry in a result's <c>analyses</c>.</summary>
internal static class BearingJson
{
    public static void Write(Utf8JsonWriter json, BearingFindings findings)
    {
        var (analysis, ids) = (findings.Analysis, findings.AnchorIds);
        json.WriteString("type", analysis.Type);
        json.WriteString("method", analysis.Method.Word());
        StudyFacts.Write(json, analysis.Mesh, Effort.Of(findings.Studies));
        json.WriteObject("inputs", () => WriteInputs(json, findings));
        if (findings.Governing is { } governing)
        {
            json.WriteString("loadCase", governing.Run.Run.LoadCase);
            json.WriteBoolean("reversed", governing.Run.Run.Reversed);
        }

        json.WriteObject("even", () => WritePath(json, findings.Even, ids));
        json.WriteObject("uneven", () => WritePath(json, findings.Uneven, ids));
        json.WriteFigures(("strainRatio", findings.StrainRatio));
        if (analysis.Method == BearingMethod.Curves)
        {
            json.WriteObjects("anchorCurve", findings.Studies[0].Steps, step =>
            {
                json.WriteFigure("slip", step.Slip);
                WriteAnchor(json, step.Anchors[0]);
            });
        }

        json.WriteObjects("loadCases", findings.Loads, load =>
        {
            json.WriteString("id", load.Run.Run.LoadCase);
            json.WriteBoolean("reversed", load.Run.Run.Reversed);
            json.WriteFigure("load", load.Group.Load);
            json.WriteObjects("fillers", load.Fillers, filler => WriteFiller(json, load.Group, filler, ids));
        });
    }

    private static void WriteInputs(Utf8JsonWriter json, BearingFindings findings)
    {
        var (analysis, joint) = (findings.Analysis, findings.Studies[0].Input.Joint);
        if (analysis.Layout is { } layout)
        {
            json.WriteObject("layout", () =>
            {
                json.WriteString("pattern", layout.Pattern.Word());
                json.WriteFigures(("count", layout.Count), ("pitch", layout.Pitch));
            });
        }

        json.WriteBoolean("offsetsGiven", analysis.Offsets is not null);
        json.WriteFigures(
            ("diameter", joint.Diameter), ("play", findings.Play), ("travel", findings.Studies[0].Input.Travel), ("friction", joint.Friction),
            ("plateThickness", joint.PlateThickness), ("shearZone", joint.ShearZone), ("strainLimit", analysis.StrainLimit),
            ("modulus", StudySteel.Modulus), ("poisson", StudySteel.Poisson));
        foreach (var (name, steel) in new[] { ("anchorSteel", joint.AnchorSteel), ("otherSteel", joint.OtherSteel) })
        {
            json.WriteObjects(name, steel, point => json.WriteFigures(("plasticStrain", point.PlasticStrain), ("stress", point.Stress)));
        }
    }

    private static void WritePath(Utf8JsonWriter json, BearingPath path, string[] ids)
    {
        json.WriteObjects("curve", path.Curve, point => json.WriteFigures(("slip", point.X), ("force", point.Y)));
        json.WriteFigures(("firstContact", path.FirstContact), ("capacity", path.Capacity), ("finalForce", path.Final.Force));
        WriteState(json, path, path.Final, ids, null);
    }

    private static void WriteFiller(Utf8JsonWriter json, LoadedGroup group, FillerOutcome outcome, string[] ids)
    {
        json.WriteString("gapFiller", outcome.Filler.Word());
        json.WriteFigures(("play", outcome.Play), ("capacity", outcome.Capacity));
        json.WriteBoolean("carried", outcome.Worst.AtLoad is not null);
        WriteState(json, outcome.Worst, outcome.Worst.Judged, ids, group);
    }

    /// <param name="group">Given where there is a design load for the hand method to share out.</param>
    private static void WriteState(Utf8JsonWriter json, BearingPath path, PlateState state, string[] ids, LoadedGroup? group)
    {
        json.WriteFigures(("slip", state.Slip), ("rotationRad", state.Rotation), ("peakPlasticStrain", state.PeakStrain), ("meanPlasticStrain", state.MeanStrain));
        json.WriteStrings("order", path.Order.Select(anchor => ids[anchor]));
        json.WriteObjects("anchors", Enumerable.Range(0, ids.Length), i =>
        {
            json.WriteString("id", ids[i]);
            json.WriteObject("offset", () => json.WriteFigures(("x", path.Offsets[i].X), ("y", path.Offsets[i].Y)));
            json.WriteFigures(("contact", path.Contacts[i]));
            WriteAnchor(json, state.Anchors[i]);
            json.WriteFigures(("handForce", group?.HandForce(i)), ("share", group?.Share(i, state)));
        });
    }

    private static void WriteAnchor(Utf8JsonWriter json, AnchorState anchor) =>
        json.WriteFigures(("force", anchor.Force), ("peakPlasticStrain", anchor.PeakStrain), ("meanPlasticStrain", anchor.MeanStrain));
}
