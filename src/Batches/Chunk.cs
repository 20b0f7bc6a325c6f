using BracketFunctions.Intake.Inventories;
using BracketFunctions.Intake.Inventories.Tables;

namespace BracketFunctions.Batches;

/// <summary>Neighbouring entries of an inventory: the unit of parallel work.</summary>
internal sealed record Chunk(TableLayout? Table, IReadOnlyList<Entry> Entries)
{
    /// <summary>About the size of an ordinary bracket's JSON.</summary>
    private const double OrdinarySize = 2500;
    private const double AnalysesWeight = 50;

    /// <param name="weight">How many small designs fill one.</param>
    public static IEnumerable<Chunk> Cut(Inventory inventory, double weight)
    {
        var (entries, sum) = (new List<Entry>(), 0.0);
        foreach (var entry in inventory.Entries())
        {
            entries.Add(entry);

            // A result grows as the anchors times the load cases, and so as the square of the input.
            sum += (entry.HasAnalyses ? AnalysesWeight : 1) + Math.Pow(entry.Size / OrdinarySize, 2);
            if (sum >= weight)
            {
                yield return new Chunk(inventory.Table, entries);
                (entries, sum) = ([], 0);
            }
        }

        if (entries.Count > 0)
        {
            yield return new Chunk(inventory.Table, entries);
        }
    }
}
