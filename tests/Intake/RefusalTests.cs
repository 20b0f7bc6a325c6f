using System.Text;
using BracketFunctions.Intake;

namespace BracketFunctions.Tests.Intake;

public class RefusalTests
{
    private const string Load = "/loadCases/0/loads/0";

    [Theory]
    [InlineData("/id", null, "/id", "required")]
    [InlineData("/id", "' '", "/id", "required")]
    [InlineData("/id", "7", "/id", "wrongType")]
    [InlineData("/schemaVersion", "2", "/schemaVersion", "unsupported")]
    [InlineData("/kind", "'braket'", "/kind", "unknownValue")]
    [InlineData("/report", "{'language':'fr'}", "/report/language", "unknownValue")]
    [InlineData("/a~b", "1", "/a~0b", "unknownField")]
    [InlineData("/skewDeg", "171", "/skewDeg", "outOfRange")]
    [InlineData("/concrete", "[]", "/concrete", "wrongType")]
    [InlineData("/concrete/fck", "null", "/concrete/fck", "required")]
    [InlineData("/concrete/fck", "'24'", "/concrete/fck", "wrongType")]
    [InlineData("/concrete/fck", "1e999", "/concrete/fck", "outOfRange")]
    [InlineData("/concrete/edges/Top", "0", "/concrete/edges/Top", "unknownField")]
    [InlineData("/concrete/edges/top", "-1", "/concrete/edges/top", "outOfRange")]
    [InlineData("/basePlate/holeOversize", "26", "/basePlate/holeOversize", "holeTooWide")]
    [InlineData("/anchors/thread", "'M33'", "/anchors/thread", "threadLargerThanBar")]
    [InlineData("/anchors/grade", "'SD390'", "/anchors/grade", "overridesRequired")]
    [InlineData("/anchors/positions", "[{'x':100,'y':100}]", "/anchors/positions", "tooFew")]
    [InlineData("/anchors/positions/0", "null", "/anchors/positions/0", "required")]
    [InlineData("/anchors/positions/0/x", "17", "/anchors/positions/0", "outsidePlate")]
    [InlineData("/anchors/positions/1", "{'x':151,'y':110}", "/anchors/positions/1", "holesOverlap")]
    [InlineData("/anchors/positions/1/id", "'1'", "/anchors/positions/1/id", "repeatedId")]
    [InlineData("/loadCases", "[]", "/loadCases", "tooFew")]
    [InlineData(Load + "/force", null, Load, "noLoad")]
    [InlineData(Load + "/force", "{}", "/loadCases/0/loads", "noLoad")]
    [InlineData(Load + "/force/x", "null", Load + "/force/x", "required")]
    [InlineData(Load + "/at/z", null, Load + "/at/z", "required")]
    [InlineData(Load + "/at/z", "-1", Load + "/at/z", "outOfRange")]
    [InlineData(Load + "/tie", "{'tension':-5,'inclinationDeg':0}", Load + "/tie/tension", "outOfRange")]
    [InlineData(Load + "/reversible", "'yes'", Load + "/reversible", "wrongType")]
    [InlineData("/analyses", "[{'type':'panel','ribs':3}]", "/analyses/0/type", "unknownValue")]
    [InlineData("/analyses", "[{'type':'washer','eccentricity':2.6}]", "/analyses/0/eccentricity", "outOfRange")]
    [InlineData("/analyses", "[{'type':'washer','plateWidth':60}]", "/analyses/0/plateWidth", "outOfRange")]
    [InlineData("/analyses", "[{'type':'washer','mash':'fine'}]", "/analyses/0/mash", "unknownField")]
    [InlineData("/analyses", "[{'type':'unevenBearing','method':'solid'}]", "/analyses/0/method", "notApplicable")]
    [InlineData("/analyses", "[{'type':'unevenBearing','layout':{}}]", "/analyses/0/layout", "notApplicable")]
    [InlineData("/analyses", "[{'type':'unevenBearing','travel':3}]", "/analyses/0/travel", "outOfRange")]
    [InlineData("/analyses", "[{'type':'unevenBearing','anchorSteel':[{'plasticStrain':0,'stress':400},{'plasticStrain':1,'stress':300}]}]", "/analyses/0/anchorSteel/1", "outOfOrder")]
    [InlineData("/analyses", "['washer']", "/analyses/0", "wrongType")]
    [InlineData("/rules/edition", "'h29'", "/rules/edition", "unknownValue")]
    [InlineData("/rules/overrides/bondBar", "0", "/rules/overrides/bondBar", "outOfRange")]
    [InlineData("/rules/overrides/bondBar", "{'24':1}", "/rules/overrides/bondBar", "wrongType")]
    [InlineData("/rules/overrides/bondConcrete", "{'25':1}", "/rules/overrides/bondConcrete/25", "unknownField")]
    public void One_fault_gets_one_error_at_its_place(string place, string? json, string expectedPlace, string code) =>
        Assert.Equal([(expectedPlace, code)], Designs.Seat().With(place, json).Refusal().Errors.Select(fault => (fault.Pointer, fault.Code)));

    [Theory]
    [InlineData("/plates/1/to/y", "690", "platesOverlap")]
    [InlineData("/plates/0/to/x", "701", "outsidePlate")]
    [InlineData("/plates/1/from/y", "670", "plateTooShort")]
    [InlineData("/anchors/positions/0/x", "165", "plateThroughWasher")]
    [InlineData("/plates/0/weld", null, "required")]
    [InlineData("/plates/1/weld/size", null, "required")]
    [InlineData("/plates/0/weld/size", "8", "conflictingFields")]
    public void A_plate_that_cannot_be_built_is_refused(string place, string? json, string code) =>
        Assert.Equal(code, Assert.Single(Designs.Example("seat-extension").With(place, json).Refusal().Errors).Code);

    [Theory]
    [InlineData("/concrete/fck", "270", "kgf/cm²")]
    [InlineData("/basePlate/width", "1.3", "Is it in m? That would be 1300 mm.")]
    [InlineData("/skewDeg", "0.96", "rad")]
    [InlineData(Load + "/force/y", "-4000000", "Is it in N?")]
    [InlineData("/concrete/edge", "{}", "Did you mean \"edges\"?")]
    [InlineData("/skew", "55", "Did you mean \"skewDeg\"?")]
    public void The_message_names_the_likely_slip(string place, string json, string advice) =>
        Assert.Contains(advice, (string?)JsonNode.Parse(Designs.Seat().InEnglish().With(place, json).Refusal().ToJson())!["errors"]![0]!["message"]);

    [Theory]
    [InlineData("anchorGroup")]
    [InlineData("uncoupled")]
    public void A_shortcut_refuses_a_moment_about_a_single_row_but_takes_one_across_it(string model)
    {
        var row = Designs.Case("one-row")["design"]!.With("/forceModel", $"'{model}'");
        Assert.Equal("anchorsOnOneLine", Assert.Single(row.Refusal().Errors).Code);

        // By statics: 30/3 + 10 × 200 × 200 / 80,000.
        Near.Equal(15, row.With(Load, "{'at':{'x':300,'y':550,'z':200},'force':{'x':10,'z':30}}").Check().Runs[0].Anchors[0].Tension);
    }

    [Fact]
    public void Weak_concrete_needs_one_number_for_each_rule() => Assert.Contains(
        "Give bondConcrete in",
        Assert.Single(Designs.Seat().With("/concrete/fck", "18").With("/rules/overrides", "{'concreteCompression':6,'punchingShear':0.8,'bondConcrete':{'21':1}}").Refusal().Errors).Message.En);

    [Fact]
    public void Too_many_anchors_are_refused_unread() =>
        Assert.Equal("tooMany", Assert.Single(Designs.Seat().With("/anchors/positions", $"[{string.Join(',', Enumerable.Repeat("{}", 201))}]").Refusal().Errors).Code);

    [Theory]
    [InlineData("{\"id\":\"a\",\"id\":\"b\"}", "repeatedKey")]
    [InlineData("{\"id\":\"\\ud800\"}", "invalidText")]
    [InlineData("{\"\\ud800\":1}", "invalidText")]
    [InlineData("[]", "wrongType")]
    public void What_only_raw_text_can_hold_is_refused_too(string text, string code) => Assert.Contains(Refuse(Encoding.UTF8.GetBytes(text)).Errors, fault => fault.Code == code);

    [Theory]
    [InlineData("", 1, 1, "empty")]
    [InlineData("{\r\n  \"title\": \"髙橋\" \"id\"", 2, 17, "commas")]
    [InlineData("{\"a\":1,\n}", 2, 1, "remove the comma")]
    [InlineData("{\"fck\": ２４}", 1, 9, "plain ASCII")]
    [InlineData("{ // note", 1, 3, "comments")]
    [InlineData("{\"a\":[1", 1, 8, "ends early")]
    [InlineData("[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", 1, 33, "deeper than 32")]
    public void Text_that_does_not_parse_gets_its_line_column_and_cause(string text, int line, int column, string cause)
    {
        var problem = Refuse(Encoding.UTF8.GetBytes(text));
        Assert.Equal((400, "malformedInput", new Position(line, column)), (problem.Status, problem.Code, problem.Position));
        Assert.Contains(cause, problem.Detail.En);
    }

    [Fact]
    public void Bytes_that_are_no_text_are_malformed() => Assert.Equal(400, Refuse([.. "{\"id\":\""u8, 0x81, 0x7F, .. "\"}"u8]).Status);

    [Fact]
    public void More_than_a_megabyte_is_too_large() => Assert.Equal(413, Refuse(new byte[DesignReader.MaxBytes + 1]).Status);

    private static Problem Refuse(byte[] bytes) => Assert.IsType<Refused>(DesignReader.Read(bytes)).Problem;
}
