using System.Buffers;
using System.Text.Json;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Reports;

namespace BracketFunctions.Batches;

/// <summary>What came of a design: a result, or the problem that kept it from one.</summary>
/// <param name="Job">The check job that ran its analyses, and has their files.</param>
internal sealed record Finding(CheckResult? Result, Problem? Problem = null, string? Job = null);

/// <param name="Lines">Its part of <c>results.jsonl</c>.</param>
internal sealed record ChunkOutput(PooledBytes Lines, SummaryRow[] Rows) : IDisposable
{
    public void Dispose() => Lines.Dispose();
}

/// <summary>Checks a chunk's designs. Whatever goes wrong with one is that one's row, and nothing more.</summary>
/// <param name="analyse">Answers for a design that has analyses, given its index.</param>
/// <param name="language">In place of each design's own.</param>
internal sealed class ChunkRunner(BatchRules? rules, Func<int, Design, Finding> analyse, Language? language = null)
{
    private const int OrdinaryLine = 16_000;

    public ChunkOutput Run(Chunk chunk, CancellationToken cancellation)
    {
        var (lines, rows) = (new PooledBytes(OrdinaryLine * chunk.Entries.Count), new SummaryRow[chunk.Entries.Count]);
        using var json = JsonOutput.OneLine(lines);
        for (var i = 0; i < rows.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (entry, start) = (chunk.Entries[i], lines.Length);
            ReadEntry? read = null;
            try
            {
                read = entry.Read(rules);
                rows[i] = Record(json, entry, read, Find(entry, read));
            }
            catch (Exception failure) when (failure is not (OutOfMemoryException or OperationCanceledException))
            {
                json.Reset();
                lines.Length = start;
                rows[i] = Record(json, entry, read, new Finding(null, Explain(failure)));
            }

            lines.Write("\n"u8);
            rows[i].Bytes = lines.Length - start;
        }

        return new ChunkOutput(lines, rows);
    }

    private static Problem Explain(Exception failure) => failure is CalculationException known ? Problem.CalculationFailed(known)
        : new Problem(500, "internalError", new("内部エラーです", "The program failed"), new(
            $"この設計の照査中に {failure.GetType().Name} が起きました。判定は出ていません。", $"Checking this design raised {failure.GetType().Name}. There is no verdict."));

    private Finding Find(Entry entry, ReadEntry read)
    {
        if (read.Submission is not Accepted { Design: var design })
        {
            return new Finding(null, ((Refused)read.Submission).Problem);
        }

        design = language is { } chosen ? design with { Header = design.Header with { Language = chosen } } : design;
        return design.Analyses.Count == 0 ? new Finding(design.Check()) : analyse(entry.Index, design);
    }

    private SummaryRow Record(Utf8JsonWriter json, Entry entry, ReadEntry? read, Finding finding)
    {
        var spoken = language ?? (read?.Submission as Accepted)?.Design.Header.Language ?? finding.Problem?.Language;
        var problem = finding.Problem is { } found ? found with { Language = spoken } : null;
        json.WriteStartObject();
        json.WriteNumber("index"u8, entry.Index);
        json.WriteNumber("line"u8, entry.Line);
        json.WriteIfGiven("job", finding.Job);
        if (read?.Warnings is { Count: > 0 } warnings)
        {
            json.WriteObjects("warnings", warnings, warning =>
            {
                json.WriteString("code", warning.Code);
                json.WriteString("message", warning.Message.In(spoken));
            });
        }

        if (problem is null)
        {
            json.WritePropertyName("result"u8);
            ResultJson.Write(json, finding.Result!, read!.Submission.InputSha256);
        }
        else
        {
            json.WriteIfGiven("id", read?.Identity.Id);
            json.WritePropertyName("problem"u8);
            problem.Write(json);
        }

        json.WriteEndObject();
        json.Flush();
        json.Reset();
        return SummaryRow.Of(entry, read, finding.Result, problem);
    }
}
