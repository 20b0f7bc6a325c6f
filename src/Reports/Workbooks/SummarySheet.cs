using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using ClosedXML.Excel;

namespace BracketFunctions.Reports.Workbooks;

/// <summary>The workbook's first sheet: the verdict and every check, live.</summary>
internal sealed class SummarySheet(IXLWorksheet sheet, WorkingSheets working, ValiditySheet validity, Language language)
{
    public const int VerdictRow = 3;
    public const int DemandColumn = 4;
    public const int RatioColumn = 7;
    public const int StatusColumn = 8;
    public const int IdColumn = 9;

    public static readonly Text Withdrawn = new("判定不可：入力が変わったため、プログラムで再計算してください", "NO VERDICT: the inputs have changed, so run the check again");

    private int row = VerdictRow + 1;

    public void Write(CheckResult result, KindReport kind, IReadOnlyList<CheckRow> checks, string inputSha256)
    {
        sheet.Cell(1, 1).Title((Labels.Report + new Text("　", ": ") + kind.Subject).In(language), 14);
        Line(new("使い方", "How to use"), new(
            "入力シートの黄色いセルを変えると結果が変わります。青いセルはプログラムが解いた値で、入力と合わなくなると赤く表示され、判定が取り消されます。",
            "Change the yellow cells on the Inputs sheet and the results follow. Blue cells were solved by the program: once the inputs no longer fit them they turn red, and the verdict is withdrawn."));
        row++;
        sheet.Cell(VerdictRow, 1).Title(Labels.Verdict.In(language), 14);
        if (checks.Count == 0)
        {
            sheet.Cell(VerdictRow, 2).Title(Labels.Of(Verdict.NotChecked).In(language), 14);
        }
        else
        {
            var (first, last) = WriteChecks(checks);
            WriteVerdict(first, last);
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

        sheet.ColumnWidth = 14;
        (sheet.Column(1).Width, sheet.Column(2).Width, sheet.Column(IdColumn).Width) = (46, 22, 22);
        sheet.PrintOnePageWide();
    }

    private (int First, int Last) WriteChecks(IReadOnlyList<CheckRow> checks)
    {
        Text[] head = [Labels.Check, Labels.LoadCase, Labels.Item, Labels.Demand, Labels.Limit, Labels.Unit, Labels.Ratio, Labels.Status, Text.Plain("id")];
        foreach (var (index, title) in head.Index())
        {
            sheet.Cell(row, index + 1).Write(title.In(language));
        }

        sheet.Range(row, 1, row, head.Length).AsHead();
        var first = ++row;
        foreach (var check in checks)
        {
            WriteCheck(check);
            row++;
        }

        sheet.Range(first, DemandColumn, row - 1, RatioColumn).Style.NumberFormat.Format = "#,##0.000";
        sheet.Range(first, StatusColumn, row - 1, StatusColumn).Style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Center);
        sheet.Range(first, StatusColumn, row - 1, StatusColumn).RedWhen($"H{first}<>\"OK\"");
        return (first, row - 1);
    }

    private void WriteCheck(CheckRow check)
    {
        var items = check.EveryItem;
        var ratios = items.Select(item => item.Ratio.ToExpression()).ToArray();
        var places = Array.ConvertAll(ratios, ratio => working.Cells[(Quantity)ratio]);
        sheet.Cell(row, 1).Write(check.Kind.Name.In(language));
        sheet.Cell(row, 2).Write(check.Run?.Name.In(language) ?? "");
        sheet.Cell(row, 6).Write(check.Kind.Unit.Sign);
        sheet.Cell(row, IdColumn).Write(check.Kind.Id);
        sheet.Cell(row, RatioColumn).FormulaA1 = items.Count == 1 ? places[0].From(sheet) : $"MAX({Spanning(places)})";
        sheet.Cell(row, DemandColumn).FormulaA1 = OfWorst(item => item.Demand);
        sheet.Cell(row, DemandColumn + 1).FormulaA1 = OfWorst(item => item.Limit);
        if (check.Item is not null)
        {
            sheet.Cell(row, 3).FormulaA1 = Pick(Array.ConvertAll(places, place => place with { Column = 1 }));
        }

        // A negative ratio can only come from an input that makes no sense.
        var (ratio, stale) = ($"G{row}", $"\"{ValiditySheet.OutOfDate.In(language)}\"");
        var status = $"IF(ISNUMBER({ratio}),IF(MIN({Spanning(places)})<0,{stale},IF({ratio}<=1+{CellFormulas.Number(Ratios.Slack)},\"OK\",\"NG\")),{stale})";
        sheet.Cell(row, StatusColumn).FormulaA1 = validity.ChangesBehind(ratios, sheet) is { } changes ? $"IF({changes}>0,{stale},{status})" : status;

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

    private string Spanning(Address[] column) => $"{column[0].From(sheet)}:{column[^1].From(column[^1].Sheet)}";

    private void WriteVerdict(int first, int last)
    {
        var (statuses, pass) = ($"H{first}:H{last}", Labels.Of(Verdict.Pass).In(language));
        var judged = $"COUNTIF({statuses},\"OK\")+COUNTIF({statuses},\"NG\")";
        sheet.Cell(VerdictRow, 2).FormulaA1 =
            $"IF(OR({validity.AnyChanged.From(sheet)}>0,{judged}<{last - first + 1}),\"{Withdrawn.In(language)}\","
            + $"IF(COUNTIF({statuses},\"NG\")>0,\"{Labels.Of(Verdict.Fail).In(language)}\",\"{pass}\"))";
        var banner = sheet.Range(VerdictRow, 2, VerdictRow, IdColumn).Merge();
        banner.Style.Font.SetBold().Font.SetFontSize(14);
        banner.RedWhen($"$B${VerdictRow}<>\"{pass}\"");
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
        sheet.Cell(++row, 1).Title(title.In(language));
        row++;
    }

    private void Line(Text name, Text value)
    {
        // A merged cell does not grow to its text, so its height is set from a count of half-width characters.
        const int PerLine = 120;
        var text = value.In(language);
        sheet.Cell(row, 1).Write(name.In(language)).Style.Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.Cell(row, 2).Write(text);
        sheet.Range(row, 2, row, IdColumn).Merge(checkIntersect: false).Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        sheet.Row(row++).Height = Math.Min(400, 15 * (1 + text.Sum(character => character < 0x2000 ? 1 : 2) / PerLine));
    }
}
