using BracketFunctions.Intake;

namespace BracketFunctions.Tests.Intake;

public class OtherKindsTests
{
    /// <summary>One of each kind, with every optional field.</summary>
    public static readonly Dictionary<string, JsonNode> Full = new()
    {
        ["walkway"] = Designs.Example("walkway-bracket").With("/concrete", "{'fck':45,'modulus':30000,'edgeDistance':50}").With("/bearingStrength", "'characteristic'")
            .With("/factors", "{'concrete':1.4,'steel':1.2,'memberSteel':1.2,'memberConcrete':1.7,'action':1.1,'analysis':1.1,'consequence':1,'unevenSharing':2,'longTerm':0.6}"),
        ["bonded"] = Designs.Example("bonded-anchor").With("/concrete", null).With("/coneStrength", "{'lower':1,'mean':1.6}"),
        ["pier"] = Designs.Example("pier-base").With("/bolts/area", null).With("/bolts/segments", "[{'length':2000,'area':5000},{'length':500,'area':4600}]")
            .With("/bolts/modulus", "205000").With("/concrete/alpha", "0.8").With("/footingShear", "{'area':3e7,'allowable':1}")
            .With("/anchorBeam", "{'lever':200,'sectionModulus':2e6,'yield':235}").With("/demand/residual", "{'displacement':40,'limit':100}"),
        ["stiffener"] = Designs.Example("stiffener-bolts").With("/stiffeners/sharing", "2").With("/bolts/allowablePerFace", "40")
            .With("/analyses", "[{'type':'panel','mesh':'coarse','modulus':200000,'overallDeflection':2,'localDeflection':3,'strainRatio':2}]"),
    };

    public static TheoryData<string> Kinds => [.. Full.Keys];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void The_canonical_form_keeps_every_field(string kind)
    {
        var canonical = Full[kind].Accepted().Input.ToArray();
        Assert.True(JsonNode.DeepEquals(Full[kind], JsonNode.Parse(canonical)));
        Assert.Equal(canonical, DesignReader.Read(canonical).Input.ToArray());
    }

    [Theory]
    [InlineData("walkway-bracket", "/concrete/fck", "40", "/concrete/modulus", "required")]
    [InlineData("walkway-bracket", "/factors/concrete", "1.1", "/concrete/modulus", "required")]
    [InlineData("walkway-bracket", "/factors/concreet", "1.1", "/factors/concreet", "unknownField")]
    [InlineData("walkway-bracket", "/concrete/edgeDistance", "9", "/concrete/edgeDistance", "inconsistent")]
    [InlineData("walkway-bracket", "/anchors/tensionCount", "13", "/anchors/tensionCount", "inconsistent")]
    [InlineData("walkway-bracket", "/anchors/embedment", "20", "/anchors/embedment", "inconsistent")]
    [InlineData("walkway-bracket", "/anchors/pitch", "20", "/anchors/pitch", "holesOverlap")]
    [InlineData("walkway-bracket", "/anchors", null, "/anchors", "required")]
    [InlineData("walkway-bracket", "/walkway/spans", "[2000,2000,2000]", "/walkway/spans", "tooMany")]
    [InlineData("walkway-bracket", "/walkway/spans", "[2]", "/walkway/spans/0", "outOfRange")]
    [InlineData("walkway-bracket", "/walkway/arms", "[0.1,0.735]", "/walkway/arms", "outOfRange")]
    [InlineData("walkway-bracket", "/analyses", "[{'type':'washer'}]", "/analyses/0", "notApplicable")]
    [InlineData("bonded-anchor", "/unbondedLength", "306", "/unbondedLength", "inconsistent")]
    [InlineData("bonded-anchor", "/safetyFactor", null, "/safetyFactor", "required")]
    [InlineData("bonded-anchor", "/tension", null, "/tension", "required")]
    [InlineData("bonded-anchor", "/concrete", null, "/coneStrength", "required")]
    [InlineData("bonded-anchor", "/coneStrength", "{'lower':1,'mean':2}", "/coneStrength", "conflictingFields")]
    [InlineData("bonded-anchor", "/bondStrength", "134", "/bondStrength", "outOfRange")]
    [InlineData("pier-base", "/damage", null, "/damage", "required")]
    [InlineData("pier-base", "/concrete", null, "/concrete", "required")]
    [InlineData("pier-base", "/bolts/compressionLength", null, "/bolts/compressionLength", "required")]
    [InlineData("pier-base", "/bolts/grade", "'SD345'", "/bolts/grade", "unknownValue")]
    [InlineData("pier-base", "/bolts/rows/0/y", "-1500", "/bolts/rows/0/y", "outsidePlate")]
    [InlineData("pier-base", "/pier/curve/3/force", "4100", "/pier/curve/3", "outOfOrder")]
    [InlineData("pier-base", "/pier/curve", "[{'force':0,'displacement':0}]", "/pier/curve", "tooFew")]
    [InlineData("pier-base", "/pier/yieldForce", "4700", "/pier/yieldForce", "inconsistent")]
    [InlineData("pier-base", "/pier/axialLoad", "600000", "/pier/axialLoad", "axialLoadTooHigh")]
    [InlineData("pier-base", "/pier/axialLoad", "240000", "/pier/axialLoad", "axialLoadTooHigh")]
    [InlineData("stiffener-bolts", "/bolts/size", "'M24'", "/bolts/size", "overridesRequired")]
    [InlineData("stiffener-bolts", "/stiffeners/sharing", "4", "/stiffeners/sharing", "outOfRange")]
    [InlineData("stiffener-bolts", "/addedFlange/webHeight", "171", "/addedFlange/webHeight", "inconsistent")]
    [InlineData("stiffener-bolts", "/addedFlange/width", "490", "/addedFlange/width", "inconsistent")]
    [InlineData("stiffener-bolts", "/addedFlange/endGap", "750", "/addedFlange/endGap", "inconsistent")]
    [InlineData("panel-study", "/addedFlange/endGap", "0", "/addedFlange/endGap", "notApplicable")]
    [InlineData("panel-study", "/analyses/0/type", "'washer'", "/analyses/0/type", "unknownValue")]
    [InlineData("shear-key", "/analyses", "[{'type':'panel'}]", "/analyses/0/type", "unknownValue")]
    public void A_fault_is_named_once_at_its_place(string example, string field, string? json, string place, string code) =>
        Assert.Equal([(place, code)], Designs.Example(example).With(field, json).Refusal().Errors.Select(fault => (fault.Pointer, fault.Code)));

    [Fact]
    public void A_batch_of_every_kind_gives_what_each_gives_alone_whatever_the_brackets_rules()
    {
        JsonNode[] designs = [Full["walkway"], Full["bonded"], Full["pier"], Designs.Example("stiffener-bolts"), Designs.Case("pier-pile")["design"]!];
        Assert.Equal(Inventories.Alone(designs), designs.JsonLines().Run("{'overrides':{'modularRatio':7}}").Results);
    }
}
