using System.Globalization;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Functions.Storage;

/// <summary>
/// Jobs in the <c>checks</c> container. Every file is written once, on condition that it does not exist, so concurrent workers need no
/// lock. <c>input.json</c> claims an id.
/// </summary>
internal sealed class JobStore(StorageAccount storage) : JobFolders(storage, StorageNames.Checks)
{
    public const string InputFile = "input.json";

    private const string ProgressFile = "progress.json";
    private const string HashKey = "inputsha256";
    private const string CreatedKey = "createdat";
    private const string EngineKey = "engineversion";

    /// <summary>Stores a new job's input. If the id is taken, gives the job that has it instead.</summary>
    public async Task<Job> ClaimAsync(Job job, ReadOnlyMemory<byte> input)
    {
        var metadata = new Dictionary<string, string> { [HashKey] = job.InputSha256, [CreatedKey] = job.CreatedAt.ToString("O", CultureInfo.InvariantCulture) };
        if (job.TraceParent is { } trace)
        {
            metadata[Tracing.Header] = trace;
        }

        return await Blobs.CreateAsync($"{job.Id}/{InputFile}", JsonOutput.ContentType, input, metadata) ? job : (await FindAsync(job.Id))!;
    }

    public async Task<Job?> FindAsync(JobId id)
    {
        if (await Blobs.MetadataAsync($"{id}/{InputFile}") is not { } metadata)
        {
            return null;
        }

        var job = new Job(id, metadata[HashKey], DateTimeOffset.Parse(metadata[CreatedKey], CultureInfo.InvariantCulture));
        return job with { TraceParent = metadata.TryGetValue(Tracing.Header, out var trace) ? trace : null, Ending = await ReadEndingAsync(id) };
    }

    /// <returns>Null unless the job has succeeded.</returns>
    public async Task<ReadOnlyMemory<byte>?> ReadResultAsync(Job job) =>
        job.Status == JobStatus.Succeeded ? job.FreshResult ?? (await ReadAsync(job.Id, ResultFile.Json.Name))?.Content.ToMemory() : default(ReadOnlyMemory<byte>?);

    /// <summary>The ended jobs in one page of the container that show no sign of having been announced.</summary>
    public async Task<(List<JobId> Ids, string? Next)> ListUnannouncedAsync(string? from, int blobs)
    {
        var (names, next) = await Blobs.ListPageAsync(from, blobs);
        return ([.. FoldersWith(EndingFile).Except(FoldersWith(AnnouncedFile)).Select(JobId.Parse).OfType<JobId>()], next);

        IEnumerable<string> FoldersWith(string file) => names.Select(name => name.Split('/')).Where(parts => parts is [_, var own] && own == file).Select(parts => parts[0]);
    }

    /// <returns>False if another version of the engine has already written this file.</returns>
    public async Task<bool> AddFileAsync(JobId id, JobFile file) =>
        await Blobs.CreateAsync($"{id}/{file.Name}", file.ContentType, file.Content, new() { [EngineKey] = Engine.Version })
        || (await Blobs.MetadataAsync($"{id}/{file.Name}"))?[EngineKey] == Engine.Version;

    public async Task<Submission> ReadInputAsync(JobId id) => DesignReader.ReadStored((await ReadAsync(id, InputFile))!.Content);

    public Task NoteProgressAsync(JobId id, double progress) => Blobs.ReplaceAsync($"{id}/{ProgressFile}", JsonOutput.ContentType, BinaryData.FromObjectAsJson(progress));

    public async Task<double> ReadProgressAsync(JobId id) => (await ReadAsync(id, ProgressFile))?.Content.ToObjectFromJson<double>() ?? 0;
}
