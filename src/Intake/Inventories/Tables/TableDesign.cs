using System.Buffers;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>One bracket's rows as the design that they mean, remembering which cell gave each value.</summary>
internal sealed class TableDesign
{
    private static readonly string[] RequiredObjects = ["anchors", "basePlate", "concrete"];

    private readonly TableLayout table;
    private readonly Values design;
    private readonly List<(Values Case, List<Values> Loads)> cases = [];
    private readonly List<string> repeated = [];

    public TableDesign(TableLayout table, Row[] rows)
    {
        (this.table, design) = (table, new Values("", ColumnScope.Design, rows[0], table.Known.Length));
        Values? above = null;
        foreach (var row in rows)
        {
            CheckShape(row);
            Take(design, row);
            if (Array.Exists(table.Known, known => known.Column.Scope != ColumnScope.Design && !row[known.At].IsBlank && !CellText.IsDash(row[known.At].Text)))
            {
                above = AddLoad(row, above);
            }
        }
    }

    public List<Fault> Faults { get; } = [];

    public Notice? RepeatedAbove => Text.Some(repeated) is { } cells
        ? new("table.blankRepeatsAbove", new($"空欄の荷重ケースまたは作用位置は、上の行と同じとしました：{cells.Ja}。", $"A blank load case or point of load was taken from the row above: {cells.En}."))
        : null;

    public ReadOnlyMemory<byte> ToJson()
    {
        var buffer = new ArrayBufferWriter<byte>(2048);
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            Write(json, design);
            json.WriteObjects("loadCases", cases, entry =>
            {
                Write(json, entry.Case);
                json.WriteObjects("loads", entry.Loads, load => Write(json, load));
            });
            json.WriteEndObject();
        }

        return buffer.WrittenMemory;
    }

    /// <summary>Whether a fault in a cell is why the design's reader found another.</summary>
    public static bool Explains(Fault own, Fault found) =>
        own.Code is "brokenRow" || $"{own.Pointer}/".StartsWith($"{found.Pointer}/", StringComparison.Ordinal)
        || (found.Code == "noLoad" && own.Pointer.StartsWith("/loadCases/", StringComparison.Ordinal));

    /// <summary>Gives a fault in the JSON the cell that it came from.</summary>
    public Fault Place(Fault fault)
    {
        var holder = cases.SelectMany(entry => entry.Loads.Prepend(entry.Case)).Prepend(design).Last(values => $"{fault.Pointer}/".StartsWith($"{values.Pointer}/", StringComparison.Ordinal));
        var rest = $"{fault.Pointer[holder.Pointer.Length..]}/";
        var index = Array.FindIndex(table.Known, known => known.Column.Scope == holder.Scope && rest.StartsWith($"{known.Column.Pointer}/", StringComparison.Ordinal));
        index = index >= 0 || rest == "/" ? index : Array.FindIndex(table.Known, known => known.Column.Scope == holder.Scope && known.Column.Pointer.StartsWith(rest, StringComparison.Ordinal));
        var column = index >= 0 ? table.Known[index] : table.Known.Where(known => known.Column.Scope == ColumnScope.Load).MinBy(known => (known.Column.IsRequired, known.At))!;
        var message = fault.Code switch
        {
            "required" => new("値がありません。", "a value is required."),
            "noLoad" or "tooFew" when index < 0 => new("荷重がないか、すべて 0 です。", "there is no load, or every load is zero."),
            _ => fault.Message,
        };
        return ((index >= 0 ? holder.Rows[index] : null) ?? holder.First).FaultAt(column.At, fault.Pointer, fault.Code, message, column.Header);
    }

    private void CheckShape(Row row)
    {
        if (Array.FindIndex(row.Cells, cell => cell.BreaksRow) is >= 0 and var broken)
        {
            Faults.Add(row.FaultAt(broken, "", "brokenRow", row[broken].Explain()));
        }
    }

    private Values AddLoad(Row row, Values? above)
    {
        var nameColumn = table.IndexOf(Column.LoadCase);
        var name = row[nameColumn].Text;
        if (name.Length == 0 && above is not null)
        {
            name = cases.Find(entry => entry.Loads.Contains(above)).Case.First[nameColumn].Text;
            NoteUnnamed(row, nameColumn, name);
        }

        if (cases.FindIndex(entry => entry.Case.First[nameColumn].Text == name) is var index && index < 0)
        {
            // Taken as two cases, loads that act together would each be checked alone.
            if (cases.Find(entry => CellText.AreConfusable(entry.Case.First[nameColumn].Text, name)).Case?.First is { } other)
            {
                var (earlier, now) = (Field.Quote(other[nameColumn].Text), Field.Quote(name));
                Faults.Add(row.FaultAt(nameColumn, $"/loadCases/{cases.Count}/id", "conflictingRows", new(
                    $"{now} は {other.Line} 行目の {earlier} と紛らわしい名前です。同時に作用するなら同じ綴りに、別のケースならはっきり異なる名前にしてください。",
                    $"{now} is all but the same as {earlier} in row {other.Line}. Spell them alike if they act together, and plainly differently if not."), Column.LoadCase.Name));
            }

            index = cases.Count;
            cases.Add((new Values($"/loadCases/{index}", ColumnScope.LoadCase, row, table.Known.Length), []));
        }

        var (loadCase, loads) = cases[index];
        var load = new Values($"{loadCase.Pointer}/loads/{loads.Count}", ColumnScope.Load, row, table.Known.Length);
        Take(loadCase, row);
        Take(load, row);
        loads.Add(load);

        var point = Enumerable.Range(0, table.Known.Length).Where(i => table.Known[i].Path[0] == "at").ToList();
        if (above is not null && point.TrueForAll(i => row[table.Known[i].At].IsBlank))
        {
            point.ForEach(i => (load.Given[i], load.Rows[i]) = (above.Given[i], above.Rows[i]));
            repeated.Add($"{Row.Letters(table.Known[point[0]].At)}{row.Line}");
        }

        return load;
    }

    private void NoteUnnamed(Row row, int column, string nameAbove)
    {
        if (nameAbove.Length > 0)
        {
            repeated.Add($"{Row.Letters(column)}{row.Line}");
            return;
        }

        Faults.Add(row.FaultAt(Math.Max(column, 0), "/loadCases/0/id", "required", new(
            "荷重が複数あるときは荷重ケース名が必要です。同時に作用する荷重には同じ名前を、別々に作用する荷重には別の名前を付けてください。",
            "several loads need a loadCase. Give those that act together the same name, and the others different ones."), Column.LoadCase.Name));
    }

    private void Take(Values values, Row row)
    {
        for (var i = 0; i < table.Known.Length; i++)
        {
            var (column, at, header) = table.Known[i];
            if (column.Scope != values.Scope || row[at].BreaksRow || (values.Rows[i] is { } source && source[at] == row[at]))
            {
                continue;
            }

            var value = CellValues.Read(column, row[at], out var cause);
            if (cause is not null)
            {
                Faults.Add(row.FaultAt(at, values.Pointer + column.Pointer, row[at].Flaw == CellFlaw.None ? "wrongType" : "unreadableCell", cause.Value, header));
            }
            else if (value is not null && values.Given[i] is null)
            {
                (values.Given[i], values.Rows[i]) = (value, row);
            }
            else if (value is not null && !CellValues.AreAlike(column, values.Given[i]!, value))
            {
                var (earlier, now, line) = (Field.Quote(values.Rows[i]![at].Text), Field.Quote(row[at].Text), values.Rows[i]!.Line);
                Faults.Add(row.FaultAt(at, values.Pointer + column.Pointer, "conflictingRows", new(
                    $"{now} は、同じ{(values == design ? "設計" : "荷重ケース")}の {line} 行目の {earlier} と異なります。",
                    $"{now} differs from {earlier} in row {line} of the same {(values == design ? "design" : "load case")}."), header));
            }
        }
    }

    private void Write(Utf8JsonWriter json, Values values)
    {
        ReadOnlySpan<string> open = [];
        for (var i = 0; i < table.Known.Length; i++)
        {
            // An object that must be there is written even if it is empty, so that each blank in it is named.
            var known = table.Known[i];
            if (values.Given[i] is null && !(known.Column is { IsRequired: true } && known.Column.Scope == values.Scope && (known.Path[0] == "at" || RequiredObjects.Contains(known.Path[0]))))
            {
                continue;
            }

            open = MoveTo(json, open, known.Path.AsSpan(..^1));
            if (values.Given[i] is { } value)
            {
                CellValues.Write(json, known.Path[^1], value);
            }
        }

        MoveTo(json, open, []);
    }

    private static ReadOnlySpan<string> MoveTo(Utf8JsonWriter json, ReadOnlySpan<string> open, ReadOnlySpan<string> wanted)
    {
        var shared = open.CommonPrefixLength(wanted);
        for (var depth = open.Length; depth > shared; depth--)
        {
            json.WriteEndObject();
        }

        foreach (var name in wanted[shared..])
        {
            json.WriteStartObject(name);
        }

        return wanted;
    }

    /// <summary>Those of the design, of a load case or of a load, by their place among the table's known columns.</summary>
    private sealed class Values(string pointer, ColumnScope scope, Row first, int count)
    {
        public string Pointer => pointer;

        public ColumnScope Scope => scope;

        public Row First => first;

        public object?[] Given { get; } = new object?[count];

        public Row?[] Rows { get; } = new Row?[count];
    }
}
