using BracketFunctions.Core.Results;

namespace BracketFunctions.Batches.Summaries;

/// <summary>What the overview says of all the rows.</summary>
internal sealed class Tally
{
    /// <summary>Each band of ratios ends at one of these, and a last has all above.</summary>
    public static readonly double[] BandEnds = [0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.5, 2, 3];

    public Counts Counts { get; } = new();

    public int[] Spread { get; } = new int[BandEnds.Length + 1];

    public Dictionary<string, (int Failed, int Passed, double Highest)> ByCheck { get; } = [];

    public Dictionary<(Outcome From, Outcome To), int> Changes { get; } = [];

    /// <summary>By the row's whole list of codes, of which there are few.</summary>
    public Dictionary<string, int> NotChecked { get; } = [];

    public Dictionary<string, int> Warnings { get; } = [];

    public Dictionary<string, int> Overridden { get; } = [];

    public void Add(SummaryRow row)
    {
        Counts.Add(row);
        Count(NotChecked, row.NotChecked);
        Count(Warnings, row.Warnings);
        Count(Overridden, row.Overridden);
        if (row.HasChanged)
        {
            Count(Changes, (row.Previous!.Value.Outcome, row.Outcome));
        }

        if (row.Ratio is { } ratio)
        {
            Spread[BandEnds.Count(end => !Ratios.Passes(ratio / end))]++;
            var (failed, passed, highest) = ByCheck.GetValueOrDefault(row.GoverningCheck);
            ByCheck[row.GoverningCheck] = row.Outcome == Outcome.Fail ? (failed + 1, passed, Math.Max(highest, ratio)) : (failed, passed + 1, Math.Max(highest, ratio));
        }
    }

    private static void Count<T>(Dictionary<T, int> counts, T key)
        where T : notnull => counts[key] = counts.GetValueOrDefault(key) + 1;
}
