using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;

namespace BracketFunctions.Reports;

/// <summary>A calculation recorded for a workbook, with the rows that make up its verdict.</summary>
internal sealed record Recording(Working Working, IReadOnlyList<CheckRow> Checks);

/// <summary>What differs from one kind of design to another in the report and the workbook.</summary>
internal abstract class KindReport
{
    /// <summary>What was checked, in a few words.</summary>
    public abstract Text Subject { get; }

    /// <summary>What the thing is, for the first page.</summary>
    public abstract IEnumerable<(Text Name, Text Value)> Facts { get; }

    public static KindReport For(CheckResult result) => result.Design switch
    {
        BracketDesign bracket => new Brackets.BracketReport(bracket, result),
        AnchorHoleDesign hole => new Holes.AnchorHoleReport(hole, result),
        _ => throw new ArgumentException($"No report is registered for the kind {result.Design.Kind}.", nameof(result)),
    };

    public abstract void WriteChapters(Manuscript manuscript);

    public abstract Recording Record();
}
