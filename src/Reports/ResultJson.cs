using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Analyses;
using BracketFunctions.Reports.Json;

namespace BracketFunctions.Reports;

/// <summary>A result as JSON. Nothing is rounded, and nothing of the job (its id, its times) enters.</summary>
internal static class ResultJson
{
    public static byte[] Of(CheckResult result, string inputSha256) => JsonOutput.Write(json => Write(json, result, inputSha256));

    public static void Write(Utf8JsonWriter json, CheckResult result, string inputSha256)
    {
        var header = result.Design.Header;
        json.WriteStartObject();
        json.WriteNumber("schemaVersion", Engine.SchemaVersion);
        json.WriteString("kind", result.Design.Kind);
        WriteHeader(json, header);
        json.WriteString("verdict", result.Verdict.Word());
        if (result.Governing is { } governing)
        {
            json.WriteRow("governing"u8, governing, ResultRows.Check);
        }

        json.WriteRows("checks"u8, result.Checks, ResultRows.Check);
        json.WriteRows("loadCases"u8, result.Runs, ResultRows.Run);
        json.WriteRows("notChecked"u8, result.NotChecked, (row, notice) => ResultRows.Notice(row, "id"u8, "reason"u8, notice, header.Language));
        json.WriteRows("warnings"u8, result.Warnings, WriteNotice);
        json.WriteRows("assumptions"u8, result.Assumptions, WriteNotice);
        json.WriteObject("values", () => WriteParts(json, result.Values));
        json.WriteObjects("analyses", result.Analyses, analysis =>
        {
            AnalysisReport.For(analysis).WriteJson(json);
            json.WriteStrings("files", analysis.Files);
        });
        json.WriteRows("rules"u8, result.Rules, ResultRows.Rule);
        json.WriteObjects("steels", result.Steels, steel => RulesJson.WriteSteel(json, steel));
        json.WriteObject("provenance", () =>
        {
            json.WriteString("engineVersion", Engine.Version);
            json.WriteString("rules", result.Edition.Name);
            json.WriteString("inputSha256", inputSha256);
        });
        json.WriteEndObject();

        void WriteNotice(JsonRow row, Notice notice) => ResultRows.Notice(row, "code"u8, "message"u8, notice, header.Language);
    }

    public static void WriteDatum(this Utf8JsonWriter json, string name, Datum datum)
    {
        json.WritePropertyName(name);
        WriteDatum(json, datum);
    }

    private static void WriteParts(Utf8JsonWriter json, IReadOnlyList<(string Name, Datum Value)> parts)
    {
        foreach (var (name, value) in parts)
        {
            json.WriteDatum(name, value);
        }
    }

    private static void WriteDatum(Utf8JsonWriter json, Datum datum)
    {
        if (datum.Parts is { } parts)
        {
            json.WriteStartObject();
            WriteParts(json, parts);
            json.WriteEndObject();
        }
        else if (datum.Items is { } items)
        {
            json.WriteStartArray();
            foreach (var item in items)
            {
                WriteDatum(json, item);
            }

            json.WriteEndArray();
        }
        else if (datum.Word is { } word)
        {
            json.WriteStringValue(word);
        }
        else
        {
            json.WriteNumberValue(datum.Number + 0.0);
        }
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
}
