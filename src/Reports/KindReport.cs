using System.Reflection;
using BracketFunctions.Core;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;

namespace BracketFunctions.Reports;

/// <summary>A calculation recorded for a workbook, with the rows that make up its verdict.</summary>
internal sealed record Recording(Working Working, IReadOnlyList<CheckRow> Checks)
{
    private static readonly Text Topic = new("別計算の結果", "Results of other calculations");

    public static Recording Of(Func<Working, IReadOnlyList<CheckRow>> calculate)
    {
        var working = Working.Record();
        return new Recording(working, calculate(working));
    }

    /// <summary>With a row that another calculation gave, which holds only while no input changes.</summary>
    public Recording With(CheckKind kind, Symbol symbol, double demand, double limit, string? item = null, RunId? run = null)
    {
        var everyInput = new Basis(new("プログラムによる別計算", "separate calculation by the program"), Working.Under(Pages.Inputs).AllQuantities().Select(input => new Term(input)));
        var topic = Working.Under(Pages.Properties).Under(run is null ? Topic : Topic + Labels.Bracketed(run.Name));
        var place = item is null ? topic : topic.Row(item);
        return this with { Checks = [.. Checks, kind.Compare(place, place.Solved(symbol, demand, everyInput), limit, item) with { Run = run }] };
    }
}

/// <summary>What differs from one kind of design to another in the report and the workbook. Each is made from its design and its result.</summary>
internal abstract class KindReport
{
    /// <summary>By the type of design that each takes, so that the kinds need not be listed a second time.</summary>
    private static readonly Dictionary<Type, ConstructorInfo> ByDesign = typeof(KindReport).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(KindReport)))
        .Select(type => type.GetConstructors().Single())
        .ToDictionary(constructor => constructor.GetParameters()[0].ParameterType);

    /// <summary>What was checked, in a few words.</summary>
    public abstract Text Subject { get; }

    /// <summary>What the thing is, for the first page.</summary>
    public abstract IEnumerable<(Text Name, Text Value)> Facts { get; }

    /// <summary>What was found besides the checks, such as a capacity, for the first page.</summary>
    public virtual IEnumerable<(Text Name, Text Value)> Findings => [];

    /// <summary>It is not shown the analyses' rows, which it could not work again. They have chapters of their own.</summary>
    public static KindReport For(CheckResult result) =>
        (KindReport)ByDesign[result.Design.GetType()].Invoke([result.Design, result with { Checks = [.. result.Checks.Where(row => row.Kind.Items != ItemKind.Analysis)] }]);

    public abstract void WriteChapters(Manuscript manuscript);

    public abstract Recording Record();
}
