using BracketFunctions.Core;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>The rows of one bracket. They are turned into JSON and read as any design is, so a table can have no rules of its own.</summary>
internal sealed class TableEntry(TableLayout table, Row[] rows) : Entry
{
    private const int BytesPerLoad = 120;

    public IReadOnlyList<Row> Rows => rows;

    public override int Line => rows[0].Line;

    public override string? Id => First(table.IndexOf(Column.Id));

    public override int Size => rows.Sum(row => BytesPerLoad + 2 * row.Cells.Sum(cell => cell.Text.Length));

    protected override ReadEntry ReadOwn(BatchRules? rules)
    {
        var design = new TableDesign(table, rows);
        var json = design.ToJson();
        var submission = DesignReader.ReadUtf8(json, Position.Start, rules);
        if (submission is Refused || design.Faults.Count > 0)
        {
            // A cell that could not be read is left out, and need not be reported as missing too.
            var found = (submission as Refused)?.Problem.Errors.Where(fault => fault.Code is not ("required" or "noLoad" or "tooFew") || !design.Faults.Exists(own => TableDesign.Explains(own, fault))) ?? [];
            List<Fault> faults = [.. design.Faults.Concat(found.Select(design.Place)).OrderBy(fault => fault.Position?.Line).ThenBy(fault => fault.Position?.Column)];
            submission = new Refused(Problem.Invalid([.. faults.Take(Json.Faults.MaxListed)], faults.Count).Placed(), json);
        }

        return new ReadEntry(submission, new Identity(Id, First(table.IndexOf(Column.FacilityId)), First(table.IndexOf(Column.Title))))
        {
            Warnings = [.. new[] { table.ColumnsIgnored, CellsIgnored(), design.RepeatedAbove }.OfType<Notice>()],
            Extras = Array.ConvertAll(table.Extras, at => string.Join(" / ", rows.Select(row => row[at]).Where(cell => cell.Text.Length > 0).Select(cell => cell.Text).Distinct())),
        };
    }

    private string? First(int column) => Array.Find(rows, row => row[column].Text.Length > 0)?[column].Text;

    private Notice? CellsIgnored() => Text.Some(rows.SelectMany(row => table.Unnamed.Concat(Enumerable.Range(table.Width, Math.Max(0, row.Cells.Length - table.Width)))
        .Where(at => !row[at].IsBlank).Select(at => $"{Row.Letters(at)}{row.Line}"))) is { } cells
        ? new("table.cellsIgnored", new($"見出しのない列のセルは読んでいません：{cells.Ja}。", $"Cells in columns without a header were not read: {cells.En}."))
        : null;
}
