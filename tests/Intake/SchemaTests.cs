using BracketFunctions.Functions.Description;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Json;
using BracketFunctions.Intake.Schema;
using Json.Schema;
using Microsoft.OpenApi;

namespace BracketFunctions.Tests.Intake;

/// <summary>JsonSchema.Net and Microsoft.OpenApi share no code with what writes these documents.</summary>
public class SchemaTests
{
    private static readonly JsonObject Document = DesignSchema.Document();
    private static readonly JsonSchema Schema = ApiDescription.Build(Document);

    [Fact]
    public void Every_example_fits_and_so_does_its_canonical_form()
    {
        JsonNode[] designs =
        [
            .. Repository.Names("examples").Select(row => Designs.Example(row.Data)), .. OtherKindsTests.Full.Values,
            .. Enumerable.Range(1, 10).Select(seed => RandomDesigns.Bracket(seed, withPlates: true).With("/rules/overrides", "{'punchingShear':{'24':0.8},'bondConcrete':1.5}")),
        ];
        Assert.All(designs.Concat(designs.Select(design => JsonNode.Parse(design.Accepted().Input.Span)!)), design => Assert.Equal("", ApiDescription.Differences(Schema, design)));
    }

    [Theory]
    [InlineData("shear-key", "/concrete/fck", "270")]
    [InlineData("shear-key", "/concrete/edge", "{}")]
    [InlineData("shear-key", "/anchors/bar", "'D50'")]
    [InlineData("shear-key", "/loadCases", "[]")]
    [InlineData("shear-key", "/basePlate/width", null)]
    [InlineData("seat-extension", "/loadCases/0/loads/0/force", "{'y':-1,'z':null}")]
    [InlineData("site", "/anchors/positions/0/tiltDeg", "{'x':null}")]
    [InlineData("shear-key", "/analyses", "[{'type':'washer','travel':3}]")]
    [InlineData("walkway-bracket", "/anchors/count", "2.5")]
    [InlineData("pier-base", "/analyses", "[{'type':'panel'}]")]
    [InlineData("pier-base", "/kind", null)]
    public void What_the_reader_refuses_in_one_field_the_schema_does_too(string example, string field, string? json)
    {
        var design = Designs.Example(example).With(field, json);
        Assert.NotEmpty(design.Refusal().Errors);
        Assert.NotEqual("", ApiDescription.Differences(Schema, design));
    }

    [Fact]
    public void Every_field_is_described_in_both_languages_and_every_number_has_its_range()
    {
        var fields = Objects(Document).SelectMany(schema => schema["properties"]?.AsObject() ?? []).Select(field => field.Value!).ToList();
        Assert.Empty(fields.Where(field => field["description"] is null || field["x-title-ja"] is null).Select(field => field.GetPath()));
        Assert.All(fields.Where(field => field["type"]!.ToJsonString().Contains("number", StringComparison.Ordinal)), field => Assert.True(field["minimum"].Number() < field["maximum"].Number() || field.GetPropertyName() == "schemaVersion"));
        Assert.Equal("Design strength, in N/mm²", (string?)Document["$defs"]!["bracket"]!["properties"]!["concrete"]!["properties"]!["fck"]!["description"]);
    }

    /// <summary>A reader that looks at a field only on some condition would leave it out of the schema.</summary>
    [Fact]
    public void The_survey_reaches_every_field_but_the_one_that_a_bracket_refuses()
    {
        Assert.Equal(["bracket/analyses/*/unevenBearing/layout"], DesignKinds.All.SelectMany(format => Unread(DesignReader.Survey(format), format.Kind)));

        static IEnumerable<string> Unread(Shape shape, string path) => shape.Members.Where(member => member.Key != Shape.Any && !member.Value.IsRead).Select(member => $"{path}/{member.Key}")
            .Concat(shape.Members.Concat(shape.Variants).SelectMany(member => Unread(member.Value, $"{path}/{member.Key}")));
    }

    [Fact]
    public void The_OpenAPI_document_is_valid_3_1()
    {
        var (_, diagnostic) = OpenApiDocument.Parse(OpenApi.Document().ToJsonString(), "json");
        Assert.Equal(OpenApiSpecVersion.OpenApi3_1, diagnostic!.SpecificationVersion);
        Assert.Empty(diagnostic.Errors.Concat(diagnostic.Warnings));
    }

    private static IEnumerable<JsonObject> Objects(JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field => Objects(field.Value)).Prepend(fields),
        JsonArray items => items.SelectMany(Objects),
        _ => [],
    };
}
