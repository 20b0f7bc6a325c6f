using BracketFunctions.Core;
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

    private static readonly Text Topic = new("別計算の結果", "Results of other calculations");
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
        List<CheckRow> checks = [.. design.Runs().Where(live.Contains).SelectMany(id => calculation.Run(id).Checks)];

        var everyInput = new Basis(new("プログラムによる別計算", "separate calculation by the program"), calculation.Terms.Inputs.AllQuantities().Select(input => new Term(input)));
        Enter(OtherRuns, OthersSymbol, result.Checks.Where(row => row.Run is { } run && !live.Contains(run)).Highest());
        Enter(BracketCheck.Recheck, ExactSymbol, result.Checks.SingleOrDefault(row => row.Kind == BracketCheck.Recheck));
        return new Recording(working, [.. checks, .. calculation.Details]);

        void Enter(CheckKind kind, Symbol symbol, CheckRow? row)
        {
            if (row is not null)
            {
                var place = calculation.Terms.Properties.Under(Topic);
                checks.Add(kind.Compare(place, place.Solved(symbol, row.Ratio, everyInput), 1));
            }
        }
    }
}
