using BracketFunctions.Intake.Inventories.Tables;

namespace BracketFunctions.Tests.Intake;

/// <summary>An untidy table must give the results of the JSON designs that it means, each checked alone.</summary>
public class TableTests
{
    [Theory]
    [InlineData("utf-8", false, ',', "\n")]
    [InlineData("utf-8", true, ',', "\r\n")]
    [InlineData("utf-8", false, ';', "\r")]
    [InlineData("utf-8", false, '|', "\r\r\n")]
    [InlineData("utf-16", true, '\t', "\r\n")]
    [InlineData("utf-16", false, ',', "\n")]
    [InlineData("utf-16BE", true, ',', "\n")]
    [InlineData("shift_jis", false, ',', "\r\n")]
    public void Any_encoding_separator_and_line_end_will_do(string name, bool marked, char separator, string end)
    {
        var encoding = Inventories.EncodingOf(name);
        byte[] file = [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(new Table().Text(separator, end))];
        Assert.Equal(Table.Expected, file.Run().Results);
    }

    [Fact]
    public void CP932_is_found_however_late_its_first_character_comes()
    {
        var lines = new Table().Text().Split('\n');
        var file = Inventories.EncodingOf("shift_jis").GetBytes($"{lines[0]}\n{new string('\n', 3_000_000)}{string.Join('\n', lines[1..])}");
        Assert.Equal(Table.Expected, file.Run().Results);
    }

    [Fact]
    public void Titles_blank_rows_units_and_a_repeated_header_are_passed_over()
    {
        var table = new Table();
        table.Rows.Insert(4, table.Rows[0]);
        table.Rows.Insert(3, [.. table.Rows[0].Select(_ => "")]);
        table.Rows.Insert(1, [.. table.Rows[0].Select(name => name switch { "fck" => "N/mm²", "plateWidth" => "(mm)", "forceY" => "kN", _ => "" })]);
        table.Rows.InsertRange(0, [["ブラケット台帳", "令和8年度"], []]);
        var batch = (table.Text() + "\n\n").Utf8().Run();
        Assert.Equal(Table.Expected, batch.Results);
        Assert.Equal([5, 8, 10], batch.Rows.Select(row => row.Line));
    }

    [Fact]
    public void Columns_may_come_in_any_order_under_their_Japanese_names()
    {
        var table = new Table();
        table.Rows[0] = [.. table.Rows[0].Select(name => Column.All.Single(column => column.Name == name).JapaneseName)];
        table.Rows.ForEach(row => row.Reverse());
        Assert.Equal(Table.Expected, table.Csv().Run().Results);
    }

    [Theory]
    [InlineData(1, "fck", "ＦＣＫ（Ｎ／ｍｍ２）")]
    [InlineData(1, "fck", "σck [MPa]")]
    [InlineData(1, "plateWidth", " Plate Width (mm) ")]
    [InlineData(1, "plateWidth", "ﾌﾟﾚｰﾄ幅【㎜】")]
    [InlineData(1, "plateWidth", "プレート幅\n(plateWidth)")]
    [InlineData(1, "forceY", "force_y_kN")]
    [InlineData(2, "plateWidth", "1,200")]
    [InlineData(2, "plateWidth", "１，２００")]
    [InlineData(2, "plateWidth", "1200 mm")]
    [InlineData(2, "plateWidth", "1.2E+03")]
    [InlineData(2, "forceY", "−400")]
    [InlineData(2, "forceY", "－４００")]
    [InlineData(2, "forceY", "▲400")]
    [InlineData(2, "use", "縁端拡幅")]
    [InlineData(2, "thread", "ｍ３０")]
    [InlineData(2, "anchors", "１００　５６０；600, 555, 495\n110,110; (595 120);")]
    [InlineData(2, "reversible", "なし")]
    [InlineData(3, "id", "")]
    [InlineData(3, "fck", "24.0")]
    [InlineData(3, "loadCase", "〃")]
    [InlineData(4, "use", "落橋防止構造")]
    [InlineData(4, "edgeTop", "－")]
    [InlineData(4, "reversible", "○")]
    [InlineData(5, "bar", "同上")]
    public void A_cell_is_read_as_people_write_it(int row, string column, string text) => Assert.Equal(Table.Expected, new Table().With(row, column, text).Csv().Run().Results);

    [Theory]
    [InlineData("plateWidth", "プレート幅 (cm)", "wrongUnit")]
    [InlineData("forceY", "forceY [tf]", "wrongUnit")]
    [InlineData("fck", "fck (kgf/cm2)", "wrongUnit")]
    [InlineData("anchors", "anchors (m)", "wrongUnit")]
    [InlineData("edgeTop", "edgeTpo", "unknownColumn")]
    [InlineData("edgeTop", "skew", "unknownColumn")]
    [InlineData("edgeTop", "rules.anchorSheer", "unknownColumn")]
    [InlineData("edgeTop", "設計基準強度", "repeatedColumn")]
    public void A_header_that_could_be_misread_refuses_the_table(string column, string header, string code)
    {
        var problem = new Table().With(1, column, header).Csv().Refusal();
        var fault = Assert.Single(problem.Errors);
        Assert.Equal(("invalidTable", code, 1, Table.ColumnOf(column)), (problem.Code, fault.Code, fault.Position?.Line, fault.Position?.Column));
    }

    [Fact]
    public void A_missing_column_and_a_row_of_other_units_refuse_the_table()
    {
        Assert.Contains("fck", Assert.Single(new Table().With(1, "fck", "備考").Csv().Refusal().Errors).Message.En);
        var table = new Table();
        table.Rows.Insert(1, [.. table.Rows[0].Select(name => name == "forceY" ? "tf" : "")]);
        Assert.Equal(("wrongUnit", 2), table.Csv().Refusal().Errors.Select(fault => (fault.Code, fault.Position?.Line)).Single());
    }

    [Theory]
    [InlineData(4, "fck", "27,5", "wrongType")]
    [InlineData(4, "fck", "NaN", "wrongType")]
    [InlineData(4, "fck", "", "required")]
    [InlineData(4, "fck", "270", "outOfRange")]
    [InlineData(4, "forceY", "-15 tf", "wrongType")]
    [InlineData(4, "forceY", "#REF!", "wrongType")]
    [InlineData(4, "reversible", "perhaps", "wrongType")]
    [InlineData(4, "anchors", "100 560; 600", "wrongType")]
    [InlineData(4, "anchors", "100 560; 900 555", "outsidePlate")]
    [InlineData(4, "use", "手すり", "unknownValue")]
    [InlineData(3, "fck", "30", "conflictingRows")]
    [InlineData(3, "loadCase", "rd", "conflictingRows")]
    [InlineData(3, "loadCase", "Ｒｄ", "conflictingRows")]
    [InlineData(3, "loadCase", "Rd.", "conflictingRows")]
    [InlineData(3, "id", "Ａ", "conflictingRows")]
    public void A_bad_cell_costs_only_its_design(int row, string column, string text, string code)
    {
        var batch = new Table().With(row, column, text).Csv().Run();
        Assert.Equal((code, row, Table.ColumnOf(column)), batch.Fault);
        Assert.Equal(2, batch.Results.Intersect(Table.Expected).Count());
        Assert.Equal(["A", "B", "C"], batch.Rows.Select(each => each.Id));
    }

    [Theory]
    [InlineData("\"second, \"\"east\"\"\"", "\"second")]
    [InlineData("-150,TRUE", "-1,500,TRUE")]
    public void A_broken_row_costs_only_its_design(string whole, string broken)
    {
        var batch = new Table().Text().Replace(whole, broken).Utf8().Run();
        Assert.Contains("brokenRow", batch.Results[1]);
        Assert.Equal([Table.Expected[0], Table.Expected[2]], [batch.Results[0], batch.Results[2]]);
    }

    [Fact]
    public void A_file_that_ends_inside_a_row_does_not_pass_a_smaller_load() => Assert.Equal("brokenRow", new Table().Text()[..^3].Utf8().Run().Fault.Code);

    [Fact]
    public void Several_loads_without_a_case_are_not_guessed_to_act_together_or_apart() =>
        Assert.Equal(("required", 3, Table.ColumnOf("loadCase")), new Table().With(2, "loadCase", "").With(3, "loadCase", "").Csv().Run().Fault);

    [Fact]
    public void An_id_that_comes_again_is_kept_and_flagged()
    {
        var batch = new Table().With(5, "id", "A").Csv().Run();
        Assert.Equal(Inventories.Alone(Table.Meant[2].With("/id", "'A'")).Single(), batch.Results[2]);
        Assert.Equal([false, false, true], batch.Rows.Select(row => row.Warnings.Contains("batch.repeatedId")));
    }

    [Fact]
    public void Other_columns_are_carried_and_rule_columns_override()
    {
        var batch = new Table().And("事務所", "北", "南", "東").And("rules.anchorShear", "", "", "100").And("基準値.punchingShear.27", "", "", "0.8").Csv().Run();
        var overridden = Table.Meant[1].With("/rules/overrides", "{'anchorShear':100,'punchingShear':{'27':0.8}}");
        Assert.Equal(Inventories.Alone(Table.Meant[0], overridden, Table.Meant[2]), batch.Results);
        Assert.Equal(["北 / 南", "東", ""], batch.Rows.Select(row => row.Extras.Single()));
        Assert.Contains("事務所", (string?)batch.Lines[0]["warnings"]!.AsArray().Single(warning => (string?)warning!["code"] == "table.columnsIgnored")!["message"]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("name,age\nSato,41\n")]
    [InlineData("[]")]
    public void A_file_without_designs_is_refused_and_not_an_empty_success(string text) => Assert.Equal("malformedInput", text.Utf8().Refusal().Code);

    [Fact]
    public void The_templates_agree_and_have_every_column_under_both_names()
    {
        var (csv, workbook) = (File.ReadAllBytes(Repository.PathOf("examples", "inventory.csv")), File.ReadAllBytes(Repository.PathOf("examples", "inventory.xlsx")));
        Assert.Equal(["pass", "pass", "fail"], csv.Run().Lines.Select(line => (string?)line["result"]!["verdict"]));
        Assert.Equal(csv.Run().Results, workbook.Run().Results);
        var headers = File.ReadLines(Repository.PathOf("examples", "inventory.csv")).Take(2).Select(line => line.Split(',').Select(name => name.Split(' ')[0])).ToList();
        var columns = Column.All.Where(column => !column.Name.Contains('.')).ToList();
        Assert.Equal(columns.Select(column => column.Name), headers[0]);
        Assert.Equal(columns.Select(column => column.JapaneseName), headers[1]);
    }
}
