using System.Runtime.InteropServices;

namespace BracketFunctions.Intake.Inventories;

/// <summary>Remembers ids by a 64-bit hash, twelve bytes each. Among two million, the odds of one false flag are 1 in 10 million.</summary>
internal sealed class SeenIds
{
    /// <summary>Many small tables, so that growing never needs two copies of the whole.</summary>
    private readonly Slot[][] tables = [.. Enumerable.Range(0, 256).Select(_ => new Slot[8])];
    private readonly int[] counts = new int[256];

    /// <returns>0 if it is new.</returns>
    public int FirstLine(string id, int line)
    {
        var hash = Hash(id);
        var part = (int)(hash >> 56);
        ref var slot = ref Find(tables[part], hash);
        if (slot.Line != 0)
        {
            return slot.Line;
        }

        slot = new Slot(hash, line);
        if (++counts[part] > tables[part].Length * 0.8)
        {
            var larger = new Slot[tables[part].Length * 3 / 2];
            foreach (var kept in tables[part].Where(kept => kept.Line != 0))
            {
                Find(larger, kept.Hash) = kept;
            }

            tables[part] = larger;
        }

        return 0;
    }

    private static ref Slot Find(Slot[] table, ulong hash)
    {
        var at = (int)(hash % (ulong)table.Length);
        while (table[at].Line != 0 && table[at].Hash != hash)
        {
            at = (at + 1) % table.Length;
        }

        return ref table[at];
    }

    // FNV-1a, then mixed, since ids that differ only in their last digit must spread over the tables.
    private static ulong Hash(string id)
    {
        var hash = 14695981039346656037;
        foreach (var part in MemoryMarshal.AsBytes(id.AsSpan()))
        {
            hash = (hash ^ part) * 1099511628211;
        }

        return (hash ^ (hash >> 32)) * 0x9E3779B97F4A7C15;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Slot(ulong Hash, int Line);
}
