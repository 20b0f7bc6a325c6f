using System.Collections.Concurrent;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Analyses;

namespace BracketFunctions.Reports;

/// <summary>A result as JSON. Nothing is rounded, and nothing of the job (its id, its times) enters.</summary>
internal static class ResultJson
{
    /// <summary>By language and code. Most notices always read the same, and encoding them afresh is a large part of writing a batch.</summary>
    private static readonly ConcurrentDictionary<string, (string Text, JsonEncodedText Encoded)>[] FirstMessages = [[], []];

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
            json.WriteObject("governing", () => WriteCheck(json, governing));
        }

        json.WriteObjects("checks", result.Checks, row => WriteCheck(json, row));
        json.WriteObjects("loadCases", result.Runs, run => WriteRun(json, run));
        WriteNotices("notChecked", Names.Id, Names.Reason, result.NotChecked);
        WriteNotices("warnings", Names.Code, Names.Message, result.Warnings);
        WriteNotices("assumptions", Names.Code, Names.Message, result.Assumptions);
        json.WriteObject("values", () => WriteParts(json, result.Values));
        json.WriteObjects("analyses", result.Analyses, analysis =>
        {
            AnalysisReport.For(analysis).WriteJson(json);
            json.WriteStrings("files", analysis.Files);
        });
        json.WriteObjects("rules", result.Rules, rule =>
        {
            json.WriteString(Names.Name, rule.Rule.Name);
            json.WriteFigure(Names.Value, rule.Value);
            json.WriteString(Names.Mark, rule.Source.Mark.Word());
            if (rule.Replaces is { } standard)
            {
                json.WriteFigure(Names.Replaces, standard);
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

        void WriteNotices(string list, JsonEncodedText key, JsonEncodedText name, IEnumerable<Notice> notices) => json.WriteObjects(list, notices, notice =>
        {
            var message = notice.Message.In(header.Language);
            var first = FirstMessages[(int)header.Language].GetOrAdd(notice.Code, static (_, text) => (text, JsonOutput.Encode(text)), message);
            json.WriteString(key, notice.Code);
            if (first.Text == message)
            {
                json.WriteString(name, first.Encoded);
            }
            else
            {
                json.WriteString(name, message);
            }
        });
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

    private static void WriteCheck(Utf8JsonWriter json, CheckRow row)
    {
        var kind = row.Kind.Encoded;
        json.WriteString(Names.Id, kind.Id);
        json.WriteString(Names.Class, kind.Class);
        if (row.Run is { } run)
        {
            json.WriteString(Names.LoadCase, run.LoadCase);
            json.WriteBoolean(Names.Reversed, run.Reversed);
        }

        if (row.Item is { } item)
        {
            json.WriteString(Names.Item, item);
        }

        json.WriteFigure(Names.Demand, row.Demand);
        json.WriteFigure(Names.Limit, row.Limit);
        json.WriteString(Names.Unit, kind.Unit);
        json.WriteFigure(Names.Ratio, row.Ratio);
        json.WriteString(Names.Status, row.Passes ? Names.Pass : Names.Fail);
    }

    private static void WriteRun(Utf8JsonWriter json, RunForces run)
    {
        json.WriteString(Names.Id, run.Run.LoadCase);
        json.WriteBoolean(Names.Reversed, run.Run.Reversed);
        json.WriteBoolean(Names.AllowablesIncreased, run.Increased);
        WriteVector("force", run.Force);
        WriteVector("moment", run.Moment);
        json.WriteFigure(Names.Residual, run.Residual);
        if (run.NeutralAxis is var (from, to))
        {
            json.WriteObjects("neutralAxis", [from, to], end =>
            {
                json.WriteFigure(Names.X, end.X);
                json.WriteFigure(Names.Y, end.Y);
            });
        }

        json.WriteObjects("anchors", run.Anchors, anchor =>
        {
            json.WriteString(Names.Id, anchor.Id);
            json.WriteFigure(Names.Tension, anchor.Tension);
            json.WriteFigure(Names.ShearX, anchor.ShearX);
            json.WriteFigure(Names.ShearY, anchor.ShearY);
        });

        void WriteVector(string name, Vector vector) => json.WriteObject(name, () =>
        {
            json.WriteFigure(Names.X, vector.X);
            json.WriteFigure(Names.Y, vector.Y);
            json.WriteFigure(Names.Z, vector.Z);
        });
    }

    /// <summary>Those that come many times in one result, encoded once.</summary>
    private static class Names
    {
        public static readonly JsonEncodedText AllowablesIncreased = JsonOutput.Encode("allowablesIncreased");
        public static readonly JsonEncodedText Class = JsonOutput.Encode("class");
        public static readonly JsonEncodedText Code = JsonOutput.Encode("code");
        public static readonly JsonEncodedText Demand = JsonOutput.Encode("demand");
        public static readonly JsonEncodedText Fail = JsonOutput.Encode(Verdict.Fail.Word());
        public static readonly JsonEncodedText Id = JsonOutput.Encode("id");
        public static readonly JsonEncodedText Item = JsonOutput.Encode("item");
        public static readonly JsonEncodedText Limit = JsonOutput.Encode("limit");
        public static readonly JsonEncodedText LoadCase = JsonOutput.Encode("loadCase");
        public static readonly JsonEncodedText Mark = JsonOutput.Encode("mark");
        public static readonly JsonEncodedText Message = JsonOutput.Encode("message");
        public static readonly JsonEncodedText Name = JsonOutput.Encode("name");
        public static readonly JsonEncodedText Pass = JsonOutput.Encode(Verdict.Pass.Word());
        public static readonly JsonEncodedText Ratio = JsonOutput.Encode("ratio");
        public static readonly JsonEncodedText Reason = JsonOutput.Encode("reason");
        public static readonly JsonEncodedText Replaces = JsonOutput.Encode("replaces");
        public static readonly JsonEncodedText Residual = JsonOutput.Encode("residual");
        public static readonly JsonEncodedText Reversed = JsonOutput.Encode("reversed");
        public static readonly JsonEncodedText ShearX = JsonOutput.Encode("shearX");
        public static readonly JsonEncodedText ShearY = JsonOutput.Encode("shearY");
        public static readonly JsonEncodedText Status = JsonOutput.Encode("status");
        public static readonly JsonEncodedText Tension = JsonOutput.Encode("tension");
        public static readonly JsonEncodedText Unit = JsonOutput.Encode("unit");
        public static readonly JsonEncodedText Value = JsonOutput.Encode("value");
        public static readonly JsonEncodedText X = JsonOutput.Encode("x");
        public static readonly JsonEncodedText Y = JsonOutput.Encode("y");
        public static readonly JsonEncodedText Z = JsonOutput.Encode("z");
    }
}
