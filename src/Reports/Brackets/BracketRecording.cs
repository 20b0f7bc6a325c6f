using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Reports.Brackets;

/// <summary>A bracket's working for its workbook.</summary>
internal static class BracketRecording
{
    /// <summary>Past this many rows of anchors and plates, only the runs that govern a check get a sheet of formulas.</summary>
    public const int MaxLiveRows = 1200;

    private const int RowsThatASheetIsWorth = 6;

    private static readonly Symbol ExactSymbol = new("ηc", Unit.None, "接触モデル・実際の間隔での最大の比", "Highest ratio under contact, with true spacings");
    private static readonly Symbol OthersSymbol = new("ηo", Unit.None, "シートのない荷重ケースの最大の比", "Highest ratio in the load cases without a sheet");

    private static readonly CheckKind OtherRuns = new(
        "workbook.otherRuns", CheckClass.Strength, Unit.None, new("シートのない荷重ケース（result.json を参照）", "Load cases without a sheet (see result.json)"), Source.Added);

    public static Recording Of(BracketDesign design, CheckResult result)
    {
        var working = Working.Record();
        var calculation = new BracketCalculation(design, working);
        var fits = result.Runs.Count * (design.Anchors.Positions.Count + design.Plates.Count + RowsThatASheetIsWorth) <= MaxLiveRows;
        var live = fits ? design.Runs().ToHashSet() : result.Checks.WorstOfEachKind().Select(row => row.Run).OfType<RunId>().ToHashSet();
        var recording = new Recording(working, [.. design.Runs().Where(live.Contains).SelectMany(id => calculation.Run(id).Checks)]);
        if (result.Checks.Where(row => row.Run is { } run && !live.Contains(run)).Highest() is { } others)
        {
            recording = recording.With(OtherRuns, OthersSymbol, others.Ratio, 1);
        }

        if (result.Checks.SingleOrDefault(row => row.Kind == BracketCheck.Recheck) is { } recheck)
        {
            recording = recording.With(recheck.Kind, ExactSymbol, recheck.Ratio, 1);
        }

        return recording with { Checks = [.. recording.Checks, .. calculation.Details] };
    }
}
