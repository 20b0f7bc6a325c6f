using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>A known column, where this table has it.</summary>
/// <param name="At">From 0.</param>
internal sealed record PlacedColumn(Column Column, int At, string Header)
{
    public string[] Path { get; } = Column.Pointer.Split('/')[1..];
}

/// <summary>What a header says of each column. A header that could be misread refuses the whole table.</summary>
internal sealed class TableLayout
{
    private const int ShortestTypo = 4;

    private readonly Dictionary<Column, PlacedColumn> placed = new(ReferenceEqualityComparer.Instance);

    /// <exception cref="InventoryException">It lists every fault.</exception>
    public TableLayout(Row header)
    {
        Header = header;
        var (faults, others) = (new List<Fault>(), new List<int>());
        foreach (var (at, cell) in header.Cells.Index().Where(entry => !entry.Item.IsBlank && entry.Item.Flaw != CellFlaw.MergedAcross))
        {
            if (cell.Flaw is not (CellFlaw.None or CellFlaw.Date))
            {
                faults.Add(header.FaultAt(at, "", "unreadableCell", cell.Explain()));
            }
            else if (Column.Named(cell.Text) is not var (column, note))
            {
                others.Add(at);
            }
            else if (!placed.TryAdd(column, new PlacedColumn(column, at, cell.Text.ReplaceLineEndings(" "))))
            {
                var first = Row.Letters(placed[column].At);
                faults.Add(header.FaultAt(at, "", "repeatedColumn", new($"{column.Name} の列は {first} 列にもあります。", $"column {first} is {column.Name} too."), cell.Text));
            }
            else
            {
                faults.AddRange(UnitFaults(header, placed[column], note));
            }
        }

        var absent = Column.All.Where(column => !placed.ContainsKey(column) && column != Column.Language).ToList();
        faults.AddRange(others.Select(at => Typo(at, absent)).OfType<Fault>());
        faults.AddRange(absent.Where(column => column.IsRequired).Select(column => new Fault("", "missingColumn", new(
            $"{header.Line} 行目の見出しに、必須の列 {column.JapaneseName}（{column.Name}）がありません。",
            $"The header in row {header.Line} lacks the required column {column.Name} ({column.JapaneseName})."))
        { Position = new Position(header.Line, 1) }));
        Refuse(faults);

        Known = [.. placed.Values.OrderBy(column => column.Column.Pointer, StringComparer.Ordinal)];
        (Extras, Width) = ([.. others], Array.FindLastIndex(header.Cells, cell => !cell.IsBlank) + 1);
        Unnamed = [.. Enumerable.Range(0, Width).Where(at => header[at].IsBlank)];
        ColumnsIgnored = Text.Some(ExtraNames) is { } names
            ? new("table.columnsIgnored", new($"次の列は照査に使わず、一覧に転記しました：{names.Ja}。", $"These columns were carried into the summary, and not checked: {names.En}."))
            : null;
    }

    public Row Header { get; }

    /// <summary>In the order of their pointers, so that those of one object are together.</summary>
    public PlacedColumn[] Known { get; }

    /// <summary>The caller's own columns.</summary>
    public int[] Extras { get; }

    public IEnumerable<string> ExtraNames => Extras.Select(at => Header[at].Text);

    /// <summary>Those under a blank header, left of the last that has one.</summary>
    public int[] Unnamed { get; }

    public int Width { get; }

    public Notice? ColumnsIgnored { get; }

    /// <returns>-1 if the table does not have it.</returns>
    public int IndexOf(Column column) => placed.TryGetValue(column, out var found) ? found.At : -1;

    /// <summary>Whether a row only repeats the header, in either language, or gives the columns' units.</summary>
    /// <exception cref="InventoryException">It does so with other columns or other units.</exception>
    public bool IsHeading(Row row)
    {
        // Every design has a number in one of these or nothing, so most rows are settled at once.
        if (Array.TrueForAll(Known, known => known.Column.Kind != ColumnKind.Number || row[known.At].Text is "" or [< 'A' and not ('(' or '['), ..]))
        {
            return false;
        }

        var notes = Known.Select(known => (Known: known, Note: CellText.Fold(row[known.At].Text).Trim('(', ')'))).ToList();
        if (HeaderSearch.CountNames(row.Cells) >= HeaderSearch.FewestNames)
        {
            var names = Enumerable.Range(0, row.Cells.Length).Select(at => (At: at, Name: row[at].Flaw == CellFlaw.None ? Column.Named(row[at].Text) : null)).Where(cell => cell.Name is not null);
            Refuse(names.SelectMany(cell => IndexOf(cell.Name!.Value.Column) == cell.At ? UnitFaults(row, placed[cell.Name.Value.Column], cell.Name.Value.Note) :
            [
                row.FaultAt(cell.At, "", "repeatedHeader", new($"{Header.Line} 行目の見出しと列の並びが異なります。", $"this header differs from that in row {Header.Line}."), row[cell.At].Text),
            ]));
            return true;
        }

        var numeric = notes.FindAll(cell => cell.Known.Column.Kind == ColumnKind.Number);
        if (numeric.Exists(cell => CellText.IsUnit(cell.Note)) && !numeric.Exists(cell => cell.Note is [var first, ..] && char.IsAsciiDigit(first)))
        {
            Refuse(notes.SelectMany(cell => UnitFaults(row, cell.Known, cell.Note)));
            return true;
        }

        return false;
    }

    private static void Refuse(IEnumerable<Fault> faults)
    {
        if (faults.ToList() is { Count: > 0 } found)
        {
            throw new InventoryException(Problem.Invalid(found, found.Count).Placed() with { Code = "invalidTable", Title = new("表の見出しに誤りがあります", "The table's header is not valid") });
        }
    }

    private static IEnumerable<Fault> UnitFaults(Row row, PlacedColumn known, string note)
    {
        var column = known.Column;
        var isWrong = column.Kind == ColumnKind.Number ? note.Length > 0 : column.Kind == ColumnKind.Anchors && note.Split(',', ';', ':').Any(part => CellText.IsUnit(part.TrimStart('X', 'Y')) && !part.EndsWith("MM", StringComparison.Ordinal));
        var unit = column.Unit.Sign is "" ? new Text("単位なし", "no unit") : Text.Plain(column.Unit.Sign);
        return !isWrong || CellText.Spells(note, column.Unit) ? [] :
        [
            row.FaultAt(known.At, "", "wrongUnit", new(
                $"{column.Name} の単位は {unit.Ja} です。換算はしません。値と見出しを直してください。",
                $"{column.Name} takes {unit.En}, and nothing is converted. Change the values and the header."), row[known.At].Text),
        ];
    }

    private Fault? Typo(int at, List<Column> absent)
    {
        var header = Header[at].Text;
        var name = CellText.Fold(header).Split('(')[0];
        var isRule = Vocabulary.Fold(header) is var plain && (plain.StartsWith("RULES.", StringComparison.Ordinal) || plain.StartsWith("基準値.", StringComparison.Ordinal));
        var likely = name.Length is < ShortestTypo or > Limits.IdLength ? null : absent.Find(column => new[] { column.Name, column.JapaneseName }.Select(CellText.Fold)
            .Any(known => Spelling.IsOneSlipFrom(name, known) || known.StartsWith(name, StringComparison.Ordinal)));
        return likely is null && !isRule ? null : Header.FaultAt(at, "", "unknownColumn", likely is null
            ? new($"{Field.Quote(header)} という基準値はありません。", $"there is no rule {Field.Quote(header)}.")
            : new(
                $"{likely.JapaneseName}（{likely.Name}）の誤りではありませんか。独自の列であれば名前を変えてください。",
                $"did you mean {likely.Name}? If this is a column of your own, rename it."), header);
    }
}
