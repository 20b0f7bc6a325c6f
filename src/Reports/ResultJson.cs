using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Analyses;

namespace BracketFunctions.Reports;

/// <summary>A result as JSON. Nothing is rounded, and nothing of the job (its id, its times) enters.</summary>
internal static class ResultJson
{
    public static byte[] Of(CheckResult result, string inputSha256) => JsonOutput.Write(json => Write(json, result, inputSha256));

    private static void Write(Utf8JsonWriter json, CheckResult result, string inputSha256)
    {
        var header = result.Design.Header;
        json.WriteStartObject();
        json.WriteNumber("schemaVersion", Engine.SchemaVersion);
        json.WriteString("kind", result.Design.Kind);
        WriteHeader(json, header);
        json.WriteString("verdict", result.Verdict.Word());
        if (result.Governing is { } governing)
        {
            json.WriteObject("governing", () => WriteCheck(json, governing));
        }

        json.WriteObjects("checks", result.Checks, row => WriteCheck(json, row));
        json.WriteObjects("loadCases", result.Runs, run => WriteRun(json, run));
        WriteNotices("notChecked", "id", "reason", result.NotChecked);
        WriteNotices("warnings", "code", "message", result.Warnings);
        WriteNotices("assumptions", "code", "message", result.Assumptions);
        json.WriteObject("values", () =>
        {
            foreach (var (name, value) in result.Values)
            {
                json.WriteFigure(name, value);
            }
        });
        json.WriteObjects("analyses", result.Analyses, analysis =>
        {
            AnalysisReport.For(analysis).WriteJson(json);
            json.WriteStrings("files", analysis.Files);
        });
        json.WriteObjects("rules", result.Rules, rule =>
        {
            json.WriteString("name", rule.Rule.Name);
            json.WriteFigure("value", rule.Value);
            json.WriteString("mark", rule.Source.Mark.Word());
            if (rule.Replaces is { } standard)
            {
                json.WriteFigure("replaces", standard);
            }
        });
        json.WriteObjects("steels", result.Steels, steel => RulesJson.WriteSteel(json, steel));
        json.WriteObject("provenance", () =>
        {
            json.WriteString("engineVersion", Engine.Version);
            json.WriteString("rules", result.Edition.Name);
            json.WriteString("inputSha256", inputSha256);
        });
        json.WriteEndObject();

        void WriteNotices(string list, string key, string text, IEnumerable<Notice> notices) => json.WriteObjects(list, notices, notice =>
        {
            json.WriteString(key, notice.Code);
            json.WriteString(text, notice.Message.In(header.Language));
        });
    }

    private static void WriteHeader(Utf8JsonWriter json, DesignHeader header)
    {
        json.WriteString("id", header.Id);
        json.WriteIfGiven("title", header.Title);
        if (header.Asset is not { } asset)
        {
            return;
        }

        json.WriteObject("asset", () =>
        {
            json.WriteIfGiven("facilityId", asset.FacilityId);
            json.WriteIfGiven("bridge", asset.Bridge);
            json.WriteIfGiven("location", asset.Location);
            if (asset.Tags.Count > 0)
            {
                json.WriteObject("tags", () =>
                {
                    foreach (var (name, value) in asset.Tags)
                    {
                        json.WriteString(name, value);
                    }
                });
            }
        });
    }

    private static void WriteCheck(Utf8JsonWriter json, CheckRow row)
    {
        json.WriteString("id", row.Kind.Id);
        json.WriteString("class", row.Kind.Class.Word());
        if (row.Run is { } run)
        {
            json.WriteString("loadCase", run.LoadCase);
            json.WriteBoolean("reversed", run.Reversed);
        }

        json.WriteIfGiven("item", row.Item);
        json.WriteFigure("demand", row.Demand);
        json.WriteFigure("limit", row.Limit);
        json.WriteString("unit", row.Kind.Unit.Code);
        json.WriteFigure("ratio", row.Ratio);
        json.WriteString("status", (row.Passes ? Verdict.Pass : Verdict.Fail).Word());
    }

    private static void WriteRun(Utf8JsonWriter json, RunForces run)
    {
        json.WriteString("id", run.Run.LoadCase);
        json.WriteBoolean("reversed", run.Run.Reversed);
        json.WriteBoolean("allowablesIncreased", run.Increased);
        WriteVector("force", run.Force);
        WriteVector("moment", run.Moment);
        json.WriteFigure("residual", run.Residual);
        json.WriteObjects("anchors", run.Anchors, anchor =>
        {
            json.WriteString("id", anchor.Id);
            json.WriteFigure("tension", anchor.Tension);
            json.WriteFigure("shearX", anchor.ShearX);
            json.WriteFigure("shearY", anchor.ShearY);
        });

        void WriteVector(string name, Vector vector) => json.WriteObject(name, () =>
        {
            json.WriteFigure("x", vector.X);
            json.WriteFigure("y", vector.Y);
            json.WriteFigure("z", vector.Z);
        });
    }
}
