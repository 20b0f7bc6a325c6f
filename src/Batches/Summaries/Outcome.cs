using BracketFunctions.Core;

namespace BracketFunctions.Batches.Summaries;

/// <summary>What became of a design in a batch. Stored as numbers, so they never change.</summary>
internal enum Outcome : byte
{
    Pass = 0,
    Fail = 1,
    NotChecked = 2,
    Refused = 3,
    Error = 4,
}

internal static class Outcomes
{
    public static readonly Outcome[] All = Enum.GetValues<Outcome>();

    /// <summary>A design without a verdict comes before every pass, since it may be a failure.</summary>
    public static readonly Outcome[] WorstFirst = [Outcome.Fail, Outcome.Error, Outcome.Refused, Outcome.NotChecked, Outcome.Pass];

    public static Text Name(this Outcome outcome) => outcome switch
    {
        Outcome.Pass => new("合格", "Passed"),
        Outcome.Fail => new("不合格", "Failed"),
        Outcome.NotChecked => new("照査項目なし", "Not checked"),
        Outcome.Refused => new("入力エラー", "Refused"),
        _ => new("計算エラー", "Error"),
    };
}

/// <summary>How many designs came to each outcome.</summary>
internal sealed class Counts
{
    private readonly int[] counts = new int[Outcomes.All.Length];

    public int Done => counts.Sum();

    /// <summary>Of a recheck: those whose outcome differs from the batch before.</summary>
    public int Changed { get; set; }

    public ref int this[Outcome outcome] => ref counts[(int)outcome];

    public void Add(SummaryRow row)
    {
        this[row.Outcome]++;
        Changed += row.HasChanged ? 1 : 0;
    }
}
