using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Intake.Inventories.Tables;

namespace BracketFunctions.Batches;

/// <summary>A chunk as it is stored. Rechecks and reports read it years later, so every later version must too.</summary>
internal static class ChunkFormat
{
    private const byte Format = 1;

    public static void Write(Stream stream, Chunk chunk)
    {
        var writer = new BinaryWriter(stream);
        writer.Write(Format);
        writer.WriteAll<Row>(chunk.Table is null ? [] : [chunk.Table.Header], WriteRow);
        writer.WriteAll(chunk.Entries, (_, entry) =>
        {
            writer.Write7BitEncodedInt(entry.Index);
            writer.Write7BitEncodedInt(entry.SameIdAtLine);
            if (entry is not JsonEntry json)
            {
                writer.WriteAll(((TableEntry)entry).Rows, WriteRow);
                return;
            }

            writer.Write7BitEncodedInt(json.Start.Line);
            writer.Write7BitEncodedInt(json.Start.Column);
            writer.Write7BitEncodedInt(json.Json.Length);
            writer.Write(json.Json.Span);
            writer.Write((byte)json.Shape);
        });
    }

    public static Chunk Read(Stream stream)
    {
        var reader = new BinaryReader(stream);
        reader.ExpectFormat(Format);
        var table = reader.ReadAll(ReadRow) is [var header] ? new TableLayout(header) : null;
        return new Chunk(table, reader.ReadAll(_ =>
        {
            var (index, sameIdAtLine) = (reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt());
            Entry entry = table is not null
                ? new TableEntry(table, reader.ReadAll(ReadRow))
                : new JsonEntry(new Position(reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt()), reader.ReadBytes(reader.Read7BitEncodedInt()), null, (JsonShape)reader.ReadByte());
            (entry.Index, entry.SameIdAtLine) = (index, sameIdAtLine);
            return entry;
        }));
    }

    private static void WriteRow(BinaryWriter writer, Row row)
    {
        writer.Write7BitEncodedInt(row.Line);
        writer.WriteAll(row.Cells, static (writer, cell) =>
        {
            writer.Write(cell.Text);
            writer.Write((byte)cell.Flaw);
        });
    }

    private static Row ReadRow(BinaryReader reader) => new(reader.Read7BitEncodedInt(), reader.ReadAll(static reader => new Cell(reader.ReadString(), (CellFlaw)reader.ReadByte())));
}
