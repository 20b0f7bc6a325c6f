using System.Text.Json.Nodes;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using static BracketFunctions.Functions.Description.Schemas;

namespace BracketFunctions.Functions.Description;

/// <summary>What the service answers with. A test holds real answers to these, with every object closed.</summary>
internal static class AnswerSchemas
{
    public static JsonObject All() => new()
    {
        ["Result"] = Result(),
        ["CheckRow"] = CheckRow(),
        ["Problem"] = Problem(),
        ["Check"] = Job("A check job. A design that fails its checks is a job that succeeded", ("result?", Ref("Result"))),
        ["Batch"] = Job("A batch job", BatchFields()),
        ["ListedCheck"] = Job("An ended check job, with a summary in place of its result", SummaryFields()),
        ["CheckList"] = Record("One page", ("value", ListOf("Newest first", Ref("ListedCheck"))), ("nextLink?", Formatted("uri", "The next page; absent on the last"))),
        ["BatchLine"] = Record(
            "One line of results.jsonl",
            ("index", Whole("From 1")), ("line", Whole("Where the design starts in the inventory")), ("job?", Text("The check job that ran its analyses")),
            ("warnings?", Notices("About the inventory")), ("result?", Ref("Result")), ("id?", Text("The design's id, beside a problem")), ("problem?", Ref("Problem"))),
        ["Notice"] = Notice(),
        ["Rules"] = Record("The rules of brackets", ("defaultEdition", Text("Its name")), ("editions", ListOf("With each value's mark and source", Map("An edition"))), ("steels", ListOf("Plate steels", Map("A grade and thickness")))),
        ["Health"] = Record("Storage answers", ("status", OneOf("Always ok", ["ok"])), ("engineVersion", Text("The running version"))),
    };

    private static JsonObject Result() => Record(
        "Numbers are not rounded. mm, kN, kN·m and N/mm², unless a name says otherwise",
        ("schemaVersion", Whole("Of this format")),
        ("kind", OneOf("As in the design", DesignKinds.All.Select(format => format.Kind))),
        ("id", Text("As in the design")), ("title?", Text("As in the design")), ("asset?", Map("As in the design")),
        ("verdict", Word<Verdict>("It covers only the checks that ran; notChecked if none did")),
        ("governing?", Ref("CheckRow")),
        ("checks", ListOf("Each check in each run", Ref("CheckRow"))),
        ("loadCases", ListOf("Each run of a bracket's load cases", Run())),
        ("notChecked", ListOf("Show this wherever you show the verdict", Record("One omission", ("id", Text("Stable")), ("reason", Text("In the design's language"))))),
        ("warnings", Notices("What the engineer should look at")),
        ("assumptions", Notices("What was taken for granted")),
        ("values", Map("The kind's own quantities")),
        ("analyses", ListOf("In the design's order", Map("An analysis's findings, with its type and files"))),
        ("rules", ListOf("Each basic value used", Record("A rule", ("name", Text("Stable")), ("value", Number("As used")), ("mark", Marks()), ("replaces?", Number("The value that it overrides"))))),
        ("steels", ListOf("Each plate steel used", Record(
            "Its allowables", ("grade", Text("Its name")), ("upToThickness", Number("mm")), ("normal", Number("N/mm²")), ("shear", Number("N/mm²")), ("yield", Number("N/mm²")), ("mark", Marks())))),
        ("provenance", Record("What made it", ("engineVersion", Text("Of the program")), ("rules", Text("The method's name")), ("inputSha256", Text("Of input.json")))));

    private static JsonObject CheckRow() => Record(
        "One check, at the item that is worst",
        ("id", Text($"Stable. This version has: {string.Join(", ", CheckKinds.All.Select(kind => kind.Id).Distinct().Order(StringComparer.Ordinal))}")),
        ("class", Word<CheckClass>("Only strength rows govern a pass")),
        ("loadCase?", Text("Its id")), ("reversed?", Flag("Whether the reversible loads are negated")), ("item?", Text("The anchor, plate or analysis")),
        ("demand", Number("In the row's unit")), ("limit", Number("In the row's unit")), ("unit", Text("Empty for a pure number")),
        ("ratio", Number("Demand over limit. It passes up to 1").With("minimum", 0)),
        ("status", OneOf("Of this row", [Verdict.Pass.Word(), Verdict.Fail.Word()])));

    private static JsonObject Run() => Record(
        "One run",
        ("id", Text("The load case's")), ("reversed", Flag("Whether the reversible loads are negated")), ("allowablesIncreased", Flag("As for an earthquake")),
        ("force", Vector("The resultant, in kN")), ("moment", Vector("About the anchors' centroid, in kN·m")), ("residual", Number("The worst error of equilibrium, over the largest load")),
        ("neutralAxis?", ListOf("Its two ends on the plate's outline, with the compressed side to the left of it; absent if it is off the plate", Record("A point", ("x", Number("mm")), ("y", Number("mm"))))),
        ("anchors", ListOf("In the design's order", Record("Its forces", ("id", Text("The anchor's")), ("tension", Number("kN")), ("shearX", Number("kN")), ("shearY", Number("kN"))))));

    private static JsonObject Problem() => Record(
        "RFC 9457",
        [
            ("type", Text("A URN of the code")), ("status", Whole("As in HTTP")), ("code", Text("Stable")), ("title", Text("For people")), ("detail", Text("For people")), .. Place(),
            ("errors", ListOf("Every fault", Record("One fault", [("pointer", Text("RFC 6901, into the design")), ("code", Text("Stable")), ("message", Text("For people")), .. Place()]))),
        ]);

    private static JsonObject Job(string description, params (string, JsonObject)[] own) => Record(
        description,
        [
            ("id", Text("The Operation-Id, or one that was made")), ("status", OneOf("Only Running ever changes", Enum.GetNames<JobStatus>())),
            ("createdAt", Formatted("date-time", "UTC")), ("finishedAt?", Formatted("date-time", "UTC")), ("inputSha256", Text("Of the stored input")),
            ("progress", Number("Share done").With("minimum", 0).With("maximum", 1)), .. own, ("error?", Ref("Problem")), ("links", Map("By file name", Formatted("uri", "It needs the key"))),
        ]);

    private static (string, JsonObject)[] BatchFields() =>
    [
        ("counts", Record("Live", [("total", Whole("0 until the file is split")), .. Outcomes.All.Select(outcome => (outcome.Word(), Whole(outcome.Name().En)))])),
        ("recheckOf?", Text("The batch that it checks again")), ("changed?", Whole("Verdicts that differ from that batch's")),
    ];

    private static (string, JsonObject)[] SummaryFields() =>
    [
        ("designId?", Text("The design's own id")), ("facilityId?", Text("As in the design")), ("title?", Text("As in the design")), ("kind?", Text("As in the design")),
        ("verdict?", Word<Verdict>("Absent unless the job succeeded")), ("governingCheck?", Text("Its id")), ("governingCase?", Text("Its load case")), ("ratio?", Number("Its ratio")),
        ("notChecked?", ListOf("Ids", Text("Stable"))), ("warnings?", ListOf("Codes", Text("Stable"))), ("overridden?", ListOf("Rules' names", Text("Stable"))),
    ];

    private static JsonObject Notice() => Record(
        "A CloudEvents 1.0 message on the queue check-events, in Base64",
        ("specversion", OneOf("Of CloudEvents", ["1.0"])), ("id", Text("The same if the notice is repeated")), ("source", Text("This product")),
        ("type", OneOf("What happened", [Queues.Notices.Check.Type, Queues.Notices.Batch.Type, Queues.Notices.ConflictType])), ("subject", Text("The job's id")),
        ("time", Formatted("date-time", "UTC")), ("traceparent?", Text("W3C trace context")), ("datacontenttype", OneOf("Of data", ["application/json"])),
        ("data", new JsonObject
        {
            ["anyOf"] = new JsonArray(Ref("ListedCheck"), Ref("Batch"), Record("A conflict", ("id", Text("The job's")), ("messageId", Text("The queue's id of the request")), ("error", Ref("Problem")))),
        }));

    private static JsonObject Notices(string description) => ListOf(description, Record("One notice", ("code", Text("Stable")), ("message", Text("In the design's language"))));

    private static JsonObject Marks() => Word<Mark>("How far the value can be traced");

    private static JsonObject Vector(string description) => Record(description, ("x", Number("To the right")), ("y", Number("Upwards")), ("z", Number("Out of the wall")));

    private static (string, JsonObject)[] Place() => [("line?", Whole("From 1")), ("column?", Whole("From 1"))];
}
