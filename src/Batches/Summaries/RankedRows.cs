using BracketFunctions.Intake;

namespace BracketFunctions.Batches.Summaries;

/// <summary>Any number of rows, worst first, by a merge sort on disk.</summary>
internal sealed class RankedRows(int rowsInMemory = 20_000) : IDisposable
{
    private readonly List<SummaryRow> held = [];
    private readonly List<(FileStream File, int Count)> runs = [];

    public void Add(SummaryRow row)
    {
        held.Add(row);
        if (held.Count < rowsInMemory)
        {
            return;
        }

        runs.Add((ScratchFile.Create(), held.Count));
        var writer = new BinaryWriter(runs[^1].File);
        foreach (var next in held.OrderBy(Rank))
        {
            next.Write(writer);
        }

        held.Clear();
    }

    /// <summary>May be gone through again, once it has ended.</summary>
    public IEnumerable<SummaryRow> WorstFirst()
    {
        var heads = new PriorityQueue<IEnumerator<SummaryRow>, (int, double, int)>();
        foreach (var run in runs.Select(run => Read(run.File, run.Count)).Append(held.OrderBy(Rank)))
        {
            Offer(run.GetEnumerator());
        }

        while (heads.TryDequeue(out var run, out _))
        {
            yield return run.Current;
            Offer(run);
        }

        void Offer(IEnumerator<SummaryRow> run)
        {
            if (run.MoveNext())
            {
                heads.Enqueue(run, Rank(run.Current));
            }
        }
    }

    public void Dispose() => runs.ForEach(run => run.File.Dispose());

    public static (int, double, int) Rank(SummaryRow row) => (Outcomes.WorstFirst.AsSpan().IndexOf(row.Outcome), -row.Ratio ?? 0, row.Index);

    private static IEnumerable<SummaryRow> Read(FileStream file, int count)
    {
        file.Position = 0;
        var reader = new BinaryReader(file);
        for (var i = 0; i < count; i++)
        {
            yield return SummaryRow.Read(reader);
        }
    }
}
