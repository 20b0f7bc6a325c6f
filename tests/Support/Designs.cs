using System.Globalization;
using System.Text;
using BracketFunctions.Cli;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Results;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Support;

/// <summary>Designs as JSON, taken through the same entry points as a user's.</summary>
internal static class Designs
{
    public static JsonNode Example(string name) => JsonNode.Parse(File.ReadAllText(Repository.PathOf("examples", $"{name}.json")))!;

    public static JsonNode Case(string name) => JsonNode.Parse(File.ReadAllText(Repository.PathOf("tests", "Cases", $"{name}.json")))!;

    /// <summary>Eight D32 anchors in a 600 × 700 plate, under 400 kN downwards.</summary>
    public static JsonNode Seat() => Case("seat-extension")["design"]!.DeepClone();

    /// <summary>One hole with one washer study.</summary>
    public static JsonNode Washer(string thread, double oversize, string fields = "'mesh':'coarse'") =>
        Example("anchor-hole").With("/thread", $"'{thread}'").With("/holeOversize", $"{oversize}").With("/analyses", $"[{{'type':'washer',{fields}}}]");

    /// <summary>Three anchors 200 mm apart in +10 holes, with one coarse study of uneven bearing.</summary>
    public static JsonNode Three(string thread, string pattern = "column", string fields = "'mesh':'coarse'") => Example("anchor-hole").With("/thread", $"'{thread}'")
        .With("/analyses", $"[{{'type':'unevenBearing','layout':{{'pattern':'{pattern}','count':3,'pitch':200}},{fields}}}]");

    /// <summary>The stand-in panel with one analysis.</summary>
    public static JsonNode Panel(string fields = "'mesh':'coarse'") => Example("panel-study").With("/analyses", $"[{{'type':'panel',{fields}}}]");

    /// <summary>The <c>values</c> of its result, as a caller reads them.</summary>
    public static JsonNode Values(this JsonNode design) => JsonNode.Parse(design.Render(ResultFile.Json))!["values"]!;

    public static string[] Codes(this IEnumerable<Notice> notices) => [.. notices.Select(notice => notice.Code)];

    /// <summary>A copy with the JSON at a pointer set, or removed if it is null. Single quotes stand for double.</summary>
    public static JsonNode With(this JsonNode design, string pointer, string? json)
    {
        var (copy, steps) = (design.DeepClone(), pointer.Split('/')[1..]);
        var holder = steps[..^1].Aggregate(copy, (node, step) => node is JsonArray ? node[int.Parse(step, CultureInfo.InvariantCulture)]! : node[step] ??= new JsonObject());
        var value = json is null ? null : JsonNode.Parse(json.Replace('\'', '"'));
        if (holder is JsonArray list)
        {
            list[int.Parse(steps[^1], CultureInfo.InvariantCulture)] = value;
        }
        else if (json is null)
        {
            holder.AsObject().Remove(steps[^1]);
        }
        else
        {
            holder[steps[^1]] = value;
        }

        return copy;
    }

    public static JsonNode InEnglish(this JsonNode design) => design.With("/report/language", "'en'");

    public static byte[] Bytes(this JsonNode json) => Encoding.UTF8.GetBytes(json.ToJsonString());

    public static Accepted Accepted(this JsonNode design)
    {
        var submission = DesignReader.Read(design.Bytes());
        return submission as Accepted ?? throw new InvalidOperationException(Encoding.UTF8.GetString(((Refused)submission).Problem.ToJson()));
    }

    public static Problem Refusal(this JsonNode design) => Assert.IsType<Refused>(DesignReader.Read(design.Bytes())).Problem;

    public static CheckResult Check(this JsonNode design) => InProcessStudies.Run(design.Accepted().Design.Check(), export: false).Result;

    /// <summary>The first finite-element study that it needs.</summary>
    public static StudyInput Study(this JsonNode design) => new StudyPlan(design.Accepted().Design.Check()).Studies[0].Input;

    public static byte[] Render(this JsonNode design, ResultFile file) => file.Render(design.Check(), design.Accepted().InputSha256);

    public static CheckRow Row(this CheckResult result, string id) => result.Checks.Where(row => row.Kind.Id == id).Highest()!;

    public static double Number(this JsonNode? node) => double.Parse(node!.ToJsonString(), CultureInfo.InvariantCulture);
}

internal static class Near
{
    /// <summary>Equal but for rounding, or for the stated share of the expected value.</summary>
    public static void Equal(double expected, double actual, double relative = 1e-9, double floor = 1e-9) =>
        Assert.True(Math.Abs(expected - actual) <= relative * Math.Abs(expected) + floor, $"Expected {expected}, got {actual}.");

    /// <summary>Equal to a printed figure, within half of its last digit.</summary>
    public static void Printed(double printed, double actual, int decimals) => Equal(printed, actual, 0, 0.5001 * Math.Pow(10, -decimals));
}
