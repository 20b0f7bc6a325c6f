using System.Security.Cryptography;
using System.Text;
using BracketFunctions.Batches;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using Microsoft.DurableTask.Client;

namespace BracketFunctions.Functions.Batches;

/// <summary>A batch's designs that have analyses. Each becomes a check job of its own, with that job's orchestration, cache and files.</summary>
internal sealed class BatchAnalyses(JobStore store, CheckJobs jobs, JobEndings endings, StudyStore studies)
{
    /// <summary>For one chunk.</summary>
    private const int RunningAtOnce = 8;

    /// <summary>Starts those that there is room for.</summary>
    /// <returns>What came of each, by its index; null while any is unfinished.</returns>
    public async Task<Dictionary<int, Finding>?> AdvanceAsync(JobId batch, Chunk chunk, BatchRules? rules, DurableTaskClient durable)
    {
        var (ended, running) = (new List<(int Index, Job Job, Accepted Accepted)>(), 0);
        foreach (var entry in chunk.Entries.Where(entry => entry.HasAnalyses))
        {
            if (running < RunningAtOnce && entry.Read(rules).Submission is Accepted accepted)
            {
                var id = IdOf(batch, entry.Index);
                var job = await store.FindAsync(id) ?? await jobs.SubmitAsync(id, accepted, durable);
                running += job?.Ending is null ? 1 : 0;
                ended.AddRange(job?.Ending is null ? [] : [(entry.Index, job, accepted)]);
            }
        }

        var findings = new Dictionary<int, Finding>();
        foreach (var (index, job, accepted) in running > 0 ? [] : ended)
        {
            findings[index] = await FindingOfAsync(job, accepted) with { Job = job.Id.Value };
        }

        return running > 0 ? null : findings;
    }

    public async Task CancelAsync(JobId batch, Chunk chunk)
    {
        foreach (var entry in chunk.Entries.Where(entry => entry.HasAnalyses))
        {
            await (await store.FindAsync(IdOf(batch, entry.Index)) is { Ending: null } job ? endings.CancelAsync(job) : Task.CompletedTask);
        }
    }

    // Hashed, since a batch's id may already be as long as an id can be.
    private static JobId IdOf(JobId batch, int index) => JobId.Parse($"batch-{Convert.ToHexStringLower(SHA256.HashData(Encoding.ASCII.GetBytes(batch.Value)))[..32]}-{index}")!;

    private async Task<Finding> FindingOfAsync(Job job, Accepted accepted)
    {
        if (job.InputSha256 != accepted.InputSha256 || job.Status == JobStatus.Canceled)
        {
            return new Finding(null, job.Status == JobStatus.Canceled ? Problems.Canceled : Problems.Conflict);
        }

        if (job.Ending?.Error is { } error)
        {
            return new Finding(null, new Problem(error.GetProperty("status").GetInt32(), TextOf("code"), Text.Plain(TextOf("title")), Text.Plain(TextOf("detail"))));

            string TextOf(string name) => error.GetProperty(name).GetString()!;
        }

        var plan = new StudyPlan(accepted.Design.Check());
        return new Finding(plan.Conclude(await Task.WhenAll(plan.Studies.Select(study => studies.ReadSolutionAsync(study.Input)))));
    }
}
