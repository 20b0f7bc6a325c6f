using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;

namespace BracketFunctions.Cli.Batches;

/// <summary>What the commands print of a batch.</summary>
internal static class BatchReport
{
    /// <returns>The exit status: the highest that any design calls for.</returns>
    public static int Show(Counts counts, Language? language)
    {
        foreach (var outcome in Outcomes.WorstFirst)
        {
            Console.WriteLine($"{counts[outcome],10:N0}  {outcome.Name().In(language)}");
        }

        Console.WriteLine($"{counts.Done,10:N0}  {new Text("合計", "Total").In(language)}");
        Console.WriteLine(new Text("合格は実施した照査に限られます。一覧の notChecked と warnings を確認してください。", "A pass covers only the checks that ran: see the summary's notChecked and warnings.").In(language));
        return counts[Outcome.Error] > 0 ? ExitStatus.Error
            : counts[Outcome.Refused] > 0 ? ExitStatus.Refused
            : counts[Outcome.Fail] > 0 ? ExitStatus.Failed
            : ExitStatus.Passed;
    }
}
