using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Xlsx;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>The workbook's first sheet: the verdict and every check, live.</summary>
internal sealed class SummarySheet(WorkingSheets working, ValiditySheet validity, Language language)
{
    public const int VerdictRow = 3;
    public const int ItemColumn = 3;
    public const int DemandColumn = 4;
    public const int RatioColumn = 7;
    public const int StatusColumn = 8;
    public const int IdColumn = 9;

    public static readonly Text Withdrawn = new("判定不可：入力が変わったため、プログラムで再計算してください", "NO VERDICT: the inputs have changed, so run the check again");

    private static readonly Look Figure = new(Format: "#,##0.000");

    private readonly Sheet sheet = new(new Text("照査結果", "Summary").In(language)) { ColumnWidth = 14, ColumnWidths = { [2] = 22, [IdColumn] = 22 } };
    private int row = VerdictRow + 1;

    public Sheet Write(CheckResult result, KindReport kind, IReadOnlyList<CheckRow> checks, string inputSha256)
    {
        sheet[1, 1].Write((Labels.Report + new Text("　", ": ") + kind.Subject).In(language)).Look = Look.Title;
        Line(new("使い方", "How to use"), new(
            "入力シートの黄色いセルを変えると結果が変わります。青いセルはプログラムが解いた値で、入力と合わなくなると赤く表示され、判定が取り消されます。",
            "Change the yellow cells on the Inputs sheet and the results follow. Blue cells were solved by the program: once the inputs no longer fit them they turn red, and the verdict is withdrawn."));
        row++;
        sheet[VerdictRow, 1].Write(Labels.Verdict.In(language)).Look = Look.Title;
        if (checks.Count == 0)
        {
            sheet[VerdictRow, 2].Write(Labels.Of(Verdict.NotChecked).In(language)).Look = Look.Title;
        }
        else
        {
            var (first, last) = WriteChecks(checks);
            WriteVerdict(result.Verdict, first, last);
        }

        Section(new("作成時の設計（表示のみ）", "The design as it was checked (not live)"));
        foreach (var (name, value) in Labels.Identity(result.Design.Header).Concat(kind.Facts))
        {
            Line(name, value);
        }

        Line(Text.Plain("BracketFunctions"), Text.Plain($"{Engine.Version}, {result.Edition.Name}"));
        Line(Labels.InputHash, Text.Plain(inputSha256));
        Notices(Labels.NotChecked, result.NotChecked);
        Notices(Labels.Warnings, result.Warnings);
        Notices(Labels.Assumptions, result.Assumptions);
        WriteMarks(result);
        return sheet;
    }

    private (int First, int Last) WriteChecks(IReadOnlyList<CheckRow> checks)
    {
        Text[] head = [Labels.Check, Labels.LoadCase, Labels.Item, Labels.Demand, Labels.Limit, Labels.Unit, Labels.Ratio, Labels.Status, Text.Plain("id")];
        sheet.Head(row, head.Select(title => title.In(language)));
        var first = ++row;
        foreach (var check in checks)
        {
            WriteCheck(check);
            row++;
        }

        sheet.RedWhen(new Address(sheet, first, StatusColumn), new Address(sheet, row - 1, StatusColumn), $"H{first}<>\"OK\"");
        return (first, row - 1);
    }

    private void WriteCheck(CheckRow check)
    {
        var items = check.EveryItem;
        var ratios = items.Select(item => item.Ratio.ToExpression()).ToArray();
        var places = Array.ConvertAll(ratios, ratio => working.Cells[(Quantity)ratio]);
        sheet[row, 1].Write(check.Kind.Name.In(language));
        sheet[row, 2].Write(check.Run?.Name.In(language) ?? "");
        sheet[row, 6].Write(check.Kind.Unit.Sign);
        sheet[row, IdColumn].Write(check.Kind.Id);
        sheet[row, RatioColumn].Write(check.Ratio, items.Count == 1 ? places[0].From(sheet) : $"MAX({Spanning(places)})").Look = Figure;
        sheet[row, DemandColumn].Write(check.Demand, OfWorst(item => item.Demand)).Look = Figure;
        sheet[row, DemandColumn + 1].Write(check.Limit, OfWorst(item => item.Limit)).Look = Figure;
        if (check.Item is not null)
        {
            var worst = working.Cells[(Quantity)check.Worst.Ratio.ToExpression()] with { Column = 1 };
            sheet[row, ItemColumn].Write(worst.Cell.Text!, Pick(Array.ConvertAll(places, place => place with { Column = 1 })));
        }

        // A negative ratio can only come from an input that makes no sense.
        var (ratio, stale) = ($"G{row}", $"\"{ValiditySheet.OutOfDate.In(language)}\"");
        var status = $"IF(ISNUMBER({ratio}),IF(MIN({Spanning(places)})<0,{stale},IF({ratio}<=1+{CellFormulas.Number(Ratios.Slack)},\"OK\",\"NG\")),{stale})";
        status = validity.ChangesBehind(ratios, sheet) is { } changes ? $"IF({changes}>0,{stale},{status})" : status;
        sheet[row, StatusColumn].Write(Figures.Status(check.Ratio), status).Look = new Look(Placing: Placing.Centred);

        string OfWorst(Func<Comparison, Term> side)
        {
            var sides = items.Select(item => side(item).ToExpression()).ToArray();
            return sides.Distinct().Count() == 1 ? working.Formulas.Of(sides[0], sheet) : Pick(Array.ConvertAll(sides, each => working.Cells[(Quantity)each]));
        }

        string Pick(Address[] cells)
        {
            var position = $"MATCH(G{row},{Spanning(places)},0)";
            if (cells.Length == 1)
            {
                return cells[0].From(sheet);
            }

            // A check may skip rows of its table, as the fillet sizes skip the plates without fillets.
            var aligned = cells.Index().All(cell => cell.Item == cells[0] with { Row = cells[0].Row + places[cell.Index].Row - places[0].Row });
            return aligned ? $"INDEX({Spanning(cells)},{position})" : $"CHOOSE({position},{string.Join(',', ByRow(cells))})";
        }

        IEnumerable<string> ByRow(Address[] cells) => Enumerable.Range(places[0].Row, places[^1].Row - places[0].Row + 1)
            .Select(line => Array.FindIndex(places, place => place.Row == line) is >= 0 and var index ? cells[index].From(sheet) : "0");
    }

    private string Spanning(Address[] column) => column[0].Through(column[^1], sheet);

    private void WriteVerdict(Verdict verdict, int first, int last)
    {
        var (statuses, pass) = ($"H{first}:H{last}", Labels.Of(Verdict.Pass).In(language));
        var judged = $"COUNTIF({statuses},\"OK\")+COUNTIF({statuses},\"NG\")";
        var formula = $"IF(OR({validity.AnyChanged.From(sheet)}>0,{judged}<{last - first + 1}),\"{Withdrawn.In(language)}\","
            + $"IF(COUNTIF({statuses},\"NG\")>0,\"{Labels.Of(Verdict.Fail).In(language)}\",\"{pass}\"))";
        var banner = new Address(sheet, VerdictRow, 2);
        banner.Cell.Write(Labels.Of(verdict).In(language), formula).Look = Look.Title;
        sheet.Merge(VerdictRow, 2, IdColumn);
        sheet.RedWhen(banner, banner with { Column = IdColumn }, $"$B${VerdictRow}<>\"{pass}\"");
    }

    private void WriteMarks(CheckResult result)
    {
        Section(new("基準値の区分と出典", "Marks and sources of the rules"));
        foreach (var rule in result.Rules)
        {
            Line(rule.Rule.Symbol.Name, Text.Plain($"{rule.Rule.Symbol.Sign} = {Figures.WithUnit(Figures.Exact(rule.Value), rule.Rule.Symbol.Unit)}") + Cite(rule.Source));
        }

        foreach (var steel in result.Steels)
        {
            Line(Text.Plain($"{steel.Grade}, t ≦ {steel.UpToThickness} mm"), Text.Plain($"σm0 = {steel.Normal}, τm0 = {steel.Shear}, σmy = {steel.Yield} N/mm²") + Cite(steel.Source));
        }

        static Text Cite(Core.Rules.Source source) => Labels.Bracketed(Text.List([Labels.Of(source.Mark), source.Citation]));
    }

    private void Notices(Text title, IReadOnlyList<Notice> notices)
    {
        if (notices.Count > 0)
        {
            Section(title);
        }

        foreach (var notice in notices)
        {
            Line(Text.Plain(notice.Code), notice.Message);
        }
    }

    private void Section(Text title)
    {
        sheet[++row, 1].Write(title.In(language)).Look = Look.Heading;
        row++;
    }

    private void Line(Text name, Text value)
    {
        // A merged cell does not grow to its text, so its height is set from a count of half-width characters.
        const int PerLine = 120;
        var text = value.In(language);
        sheet[row, 1].Write(name.In(language)).Look = new Look(Placing: Placing.Top);
        sheet[row, 2].Write(text).Look = new Look(Placing: Placing.Paragraph);
        sheet.Merge(row, 2, IdColumn);
        sheet.RowHeights[row++] = Math.Min(400, 15 * (1 + text.Sum(character => character < 0x2000 ? 1 : 2) / PerLine));
    }
}
