using System.Collections.Concurrent;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Reports.Json;

namespace BracketFunctions.Reports;

/// <summary>The fields of the entries in a result's lists.</summary>
internal static class ResultRows
{
    /// <summary>By language and code. Most notices always read the same, and encoding them afresh is a large part of writing a batch.</summary>
    private static readonly ConcurrentDictionary<string, (string Text, JsonEncodedText Encoded)>[] FirstMessages = [[], []];

    private static readonly JsonEncodedText Pass = JsonOutput.Encode(Verdict.Pass.Word());
    private static readonly JsonEncodedText Fail = JsonOutput.Encode(Verdict.Fail.Word());

    public static void Check(JsonRow row, CheckRow check)
    {
        row.Add("id"u8, check.Kind.Encoded.Id);
        row.Add("class"u8, check.Kind.Encoded.Class);
        if (check.Run is { } run)
        {
            row.Add("loadCase"u8, run.LoadCase);
            row.Add("reversed"u8, run.Reversed);
        }

        if (check.Item is { } item)
        {
            row.Add("item"u8, item);
        }

        row.Add("demand"u8, check.Demand);
        row.Add("limit"u8, check.Limit);
        row.Add("unit"u8, check.Kind.Encoded.Unit);
        row.Add("ratio"u8, check.Ratio);
        row.Add("status"u8, check.Passes ? Pass : Fail);
    }

    public static void Run(JsonRow row, RunForces run)
    {
        row.Add("id"u8, run.Run.LoadCase);
        row.Add("reversed"u8, run.Run.Reversed);
        row.Add("allowablesIncreased"u8, run.Increased);
        row.Name("force"u8).PutObject(run.Force, Vector);
        row.Name("moment"u8).PutObject(run.Moment, Vector);
        row.Add("residual"u8, run.Residual);
        if (run.NeutralAxis is var (from, to))
        {
            row.Name("neutralAxis"u8).PutObjects(new[] { from, to }, Point);
        }

        row.Name("anchors"u8).PutObjects(run.Anchors, Anchor);
    }

    public static void Notice(JsonRow row, ReadOnlySpan<byte> codeName, ReadOnlySpan<byte> messageName, Notice notice, Language language)
    {
        var message = notice.Message.In(language);
        var first = FirstMessages[(int)language].GetOrAdd(notice.Code, static (_, text) => (text, JsonOutput.Encode(text)), message);
        row.Add(codeName, notice.Code);
        if (first.Text == message)
        {
            row.Add(messageName, first.Encoded);
        }
        else
        {
            row.Add(messageName, message);
        }
    }

    public static void Rule(JsonRow row, AppliedRule rule)
    {
        row.Add("name"u8, rule.Rule.Name);
        row.Add("value"u8, rule.Value);
        row.Add("mark"u8, rule.Source.Mark.Word());
        if (rule.Replaces is { } standard)
        {
            row.Add("replaces"u8, standard);
        }
    }

    private static void Anchor(JsonRow row, AnchorForce anchor)
    {
        row.Add("id"u8, anchor.Id);
        row.Add("tension"u8, anchor.Tension);
        row.Add("shearX"u8, anchor.ShearX);
        row.Add("shearY"u8, anchor.ShearY);
    }

    private static void Point(JsonRow row, Point point)
    {
        row.Add("x"u8, point.X);
        row.Add("y"u8, point.Y);
    }

    private static void Vector(JsonRow row, Vector vector)
    {
        Point(row, new Point(vector.X, vector.Y));
        row.Add("z"u8, vector.Z);
    }
}
