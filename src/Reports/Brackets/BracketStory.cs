using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Reports.Brackets;

/// <summary>A bracket's calculation done again with its working recorded, for just the runs that govern some check.</summary>
internal sealed class BracketStory
{
    public BracketStory(BracketDesign design, IEnumerable<CheckRow> rows)
    {
        Calculation = new BracketCalculation(design, Working.Record());
        var governing = rows.Where(row => row.Run is not null).WorstOfEachKind();
        Runs = [.. design.Runs().Where(id => governing.Exists(row => row.Run == id)).Select(Calculation.Run)];
        Strength = governing.ConvertAll(row => RunOf(row).Checks.Single(recorded => recorded.Kind == row.Kind));
    }

    public BracketCalculation Calculation { get; }

    public BracketTerms Terms => Calculation.Terms;

    public BracketDesign Design => Terms.Design;

    public IReadOnlyList<BracketRun> Runs { get; }

    /// <summary>Each check that depends on the loads, in the run where it is worst.</summary>
    public IReadOnlyList<CheckRow> Strength { get; }

    public BracketRun GoverningRun => RunOf(Strength.Highest()!);

    public BracketRun RunOf(CheckRow row) => Runs.Single(run => run.Id == row.Run);
}
