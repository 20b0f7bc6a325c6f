using BracketFunctions.Reports;

namespace BracketFunctions.Tests.Core;

public class CaseTests
{
    public static TheoryData<string> Cases => Repository.Names("tests/Cases");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_answer_matches_the_independent_calculation(string name)
    {
        var @case = Designs.Case(name);
        var answer = @case["refusal"] is null ? @case["design"]!.Render(ResultFile.Json) : @case["design"]!.Refusal().ToJson();
        Expectations.Hold(@case, JsonNode.Parse(answer)!);
    }
}
