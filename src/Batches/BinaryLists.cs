namespace BracketFunctions.Batches;

internal static class BinaryLists
{
    public static void WriteAll<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        for (var i = 0; i < items.Count; i++)
        {
            write(writer, items[i]);
        }
    }

    public static T[] ReadAll<T>(this BinaryReader reader, Func<BinaryReader, T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (var i = 0; i < items.Length; i++)
        {
            items[i] = read(reader);
        }

        return items;
    }

    public static void ExpectFormat(this BinaryReader reader, byte format)
    {
        if (reader.ReadByte() is var found && found != format)
        {
            throw new InvalidDataException($"This was stored in format {found}, by a later version.");
        }
    }
}
