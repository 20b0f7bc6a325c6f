using BracketFunctions.Core.Results;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Batches.Summaries;

/// <summary>One design's line of a summary.</summary>
/// <param name="Ratio">The governing check's; null without a result.</param>
internal sealed record SummaryRow(
    int Index, int Line, string Id, string FacilityId, string Title, Outcome Outcome, string GoverningCheck, string GoverningCase, double? Ratio,
    string NotChecked, string Warnings, string Overridden, string Problem, string[] Extras)
{
    public const string Separator = "; ";

    private const byte Format = 1;
    private const int FaultsShown = 5;

    /// <summary>In the batch that this one checks again.</summary>
    public (Outcome Outcome, double? Ratio)? Previous { get; set; }

    /// <summary>The length of its line in <c>results.jsonl</c>.</summary>
    public int Bytes { get; set; }

    public bool HasChanged => Previous is { } previous && previous.Outcome != Outcome;

    /// <param name="read">Null if reading it broke.</param>
    public static SummaryRow Of(Entry entry, ReadEntry? read, CheckResult? result, Problem? problem)
    {
        var outcome = result?.Verdict switch
        {
            Verdict.Pass => Outcome.Pass,
            Verdict.Fail => Outcome.Fail,
            Verdict.NotChecked => Outcome.NotChecked,
            _ => read?.Submission is Refused ? Outcome.Refused : Outcome.Error,
        };
        var governing = result?.Governing;
        return new SummaryRow(
            entry.Index, entry.Line, read?.Identity.Id ?? "", read?.Identity.FacilityId ?? "", read?.Identity.Title ?? "", outcome,
            governing?.Kind.Id ?? "", governing?.Run?.LoadCase ?? "", governing?.Ratio,
            Codes(result?.NotChecked ?? []),
            Codes([.. result?.Warnings ?? [], .. read?.Warnings ?? []]),
            string.Join(Separator, result?.Rules.Where(rule => rule.Replaces is not null).Select(rule => rule.Rule.Name) ?? []),
            problem is null ? "" : Describe(problem),
            read?.Extras ?? []);
    }

    /// <summary>A chunk's rows as they are stored. Every later version must be able to read them.</summary>
    public static void WriteAll(Stream stream, IReadOnlyList<SummaryRow> rows)
    {
        var writer = new BinaryWriter(stream);
        writer.Write(Format);
        writer.WriteAll(rows, static (writer, row) => row.Write(writer));
    }

    public static SummaryRow[] ReadAll(Stream stream)
    {
        var reader = new BinaryReader(stream);
        reader.ExpectFormat(Format);
        return reader.ReadAll(Read);
    }

    public static SummaryRow Read(BinaryReader reader)
    {
        return new SummaryRow(
            reader.Read7BitEncodedInt(), reader.Read7BitEncodedInt(), reader.ReadString(), reader.ReadString(), reader.ReadString(), (Outcome)reader.ReadByte(), reader.ReadString(),
            reader.ReadString(), Figure(), reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadString(), reader.ReadAll(static reader => reader.ReadString()))
        {
            Bytes = reader.Read7BitEncodedInt(),
            Previous = reader.ReadBoolean() ? ((Outcome)reader.ReadByte(), Figure()) : null,
        };

        double? Figure() => reader.ReadDouble() is var figure && double.IsNaN(figure) ? null : figure;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write7BitEncodedInt(Index);
        writer.Write7BitEncodedInt(Line);
        WriteTexts(Id, FacilityId, Title);
        writer.Write((byte)Outcome);
        WriteTexts(GoverningCheck, GoverningCase);
        writer.Write(Ratio ?? double.NaN);
        WriteTexts(NotChecked, Warnings, Overridden, Problem);
        writer.WriteAll(Extras, static (writer, text) => writer.Write(text));
        writer.Write7BitEncodedInt(Bytes);
        writer.Write(Previous is not null);
        if (Previous is var (outcome, ratio))
        {
            writer.Write((byte)outcome);
            writer.Write(ratio ?? double.NaN);
        }

        void WriteTexts(params ReadOnlySpan<string> texts)
        {
            foreach (var text in texts)
            {
                writer.Write(text);
            }
        }
    }

    private static string Codes(IReadOnlyList<Notice> notices)
    {
        var codes = new List<string>(notices.Count);
        foreach (var notice in notices.Where(notice => !codes.Contains(notice.Code)))
        {
            codes.Add(notice.Code);
        }

        return string.Join(Separator, codes);
    }

    private static string Describe(Problem problem)
    {
        var faults = problem.Errors.Take(FaultsShown).Select(fault => fault switch
        {
            { IsInTable: false, Position: var (line, column) } => $"{fault.Pointer} ({line}:{column}) {fault.Message.In(problem.Language)}",
            _ => fault.Message.In(problem.Language),
        });
        var more = problem.Errors.Count > FaultsShown ? $" | +{problem.Errors.Count - FaultsShown}" : "";
        return $"{problem.Code}: {(problem.Errors.Count == 0 ? problem.Detail.In(problem.Language) : string.Join(" | ", faults))}{more}";
    }
}
