using System.Buffers;
using System.Text;
using BracketFunctions.Core;
using BracketFunctions.Reports;
using BracketFunctions.Reports.Json;

namespace BracketFunctions.Tests.Reports;

/// <summary>Expected bytes are those of the framework's writer.</summary>
public class JsonRowTests
{
    [Fact]
    public void Every_character_is_written_as_the_framework_writes_it()
    {
        string[] texts =
        [
            "", "𠮷", new('橋', 5000), new('"', 5000),
            .. Enumerable.Range(0, 0x10000).Where(code => !char.IsSurrogate((char)code)).Select(code => $"a{(char)code}b"),
        ];
        Assert.Equal(
            Line(json => json.WriteObjects("rows", texts, text => json.WriteString("text", text))),
            Line(json => json.WriteRows("rows"u8, texts, (row, text) => row.Add("text"u8, text))));
    }

    [Fact]
    public void Numbers_of_every_size_are_written_as_the_framework_writes_them()
    {
        double[] numbers = [-0.0, 0.5, -1.25, 123456789.125, int.MinValue, 1e9, 1e21, double.MinValue, double.Epsilon, -1.7458052475678139E-16, 0.00012345678901234567];
        Assert.Equal(
            Line(json => json.WriteObjects("rows", numbers, number => json.WriteFigure("n", number))),
            Line(json => json.WriteRows("rows"u8, numbers, (row, number) => row.Add("n"u8, number))));
    }

    [Fact]
    public void Objects_and_lists_nest_and_may_be_empty() => Assert.Equal("""{"row":{"none":[],"two":[{},{}],"inner":{"yes":true},"no":false}}""", Line(json => json.WriteRow("row"u8, 0, (row, _) =>
    {
        row.Name("none"u8).PutObjects<int>([], (_, _) => { });
        row.Name("two"u8).PutObjects([1, 2], (_, _) => { });
        row.Name("inner"u8).PutObject(true, (inner, flag) => inner.Add("yes"u8, flag));
        row.Add("no"u8, false);
    })));

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void What_is_no_number_is_refused(double value) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Line(json => json.WriteRow("row"u8, value, (row, number) => row.Add("n"u8, number))));

    [Fact]
    public void A_results_file_indents_its_rows_and_keeps_each_map_on_one_line()
    {
        var text = Encoding.UTF8.GetString(Designs.Seat().With("/analyses", "[{'type':'relocation','radius':10}]").Render(ResultFile.Json));
        Assert.Contains("\n  \"checks\": [\n    {\n      \"id\": ", text);
        Assert.Matches(@"""ratios"": \[\[[^\n]+\]\]\n", text);
    }

    private static string Line(Action<Utf8JsonWriter> write)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = JsonOutput.OneLine(buffer))
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }
}
