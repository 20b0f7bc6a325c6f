using System.Globalization;
using Azure.Storage.Blobs.Models;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;

namespace BracketFunctions.Functions.Storage;

/// <summary>
/// Jobs in the <c>checks</c> container. Every file is written once, on condition that it does not exist, so concurrent workers need no
/// lock. <c>input.json</c> claims an id, <c>job.json</c> ends the job, and the files between count only once that names them.
/// </summary>
internal sealed class JobStore(StorageAccount storage)
{
    public const string InputFile = "input.json";

    private const string EndingFile = "job.json";
    private const string ProgressFile = "progress.json";
    private const string HashKey = "inputsha256";
    private const string CreatedKey = "createdat";
    private const string EngineKey = "engineversion";

    private readonly Blobs blobs = new(storage, StorageNames.Checks);

    /// <summary>Stores a new job's input. If the id is taken, gives the job that has it instead.</summary>
    public async Task<Job> ClaimAsync(Job job, ReadOnlyMemory<byte> input)
    {
        var metadata = new Dictionary<string, string> { [HashKey] = job.InputSha256, [CreatedKey] = job.CreatedAt.ToString("O", CultureInfo.InvariantCulture) };
        return await blobs.CreateAsync($"{job.Id}/{InputFile}", JsonOutput.ContentType, input, metadata) ? job : (await FindAsync(job.Id))!;
    }

    public async Task<Job?> FindAsync(JobId id)
    {
        if (await blobs.MetadataAsync($"{id}/{InputFile}") is not { } metadata)
        {
            return null;
        }

        var job = new Job(id, metadata[HashKey], DateTimeOffset.Parse(metadata[CreatedKey], CultureInfo.InvariantCulture));
        return job with { Ending = await ReadEndingAsync(id) };
    }

    /// <returns>False if another version of the engine has already written this file.</returns>
    public async Task<bool> AddFileAsync(JobId id, JobFile file) =>
        await blobs.CreateAsync($"{id}/{file.Name}", file.ContentType, file.Content, new() { [EngineKey] = Engine.Version })
        || (await blobs.MetadataAsync($"{id}/{file.Name}"))?[EngineKey] == Engine.Version;

    /// <summary>Ends a job. If another worker got there first, its ending stands and is returned.</summary>
    public async Task<Ending> EndAsync(JobId id, Ending ending) =>
        await blobs.CreateAsync($"{id}/{EndingFile}", JsonOutput.ContentType, ending.ToJson()) ? ending : (await ReadEndingAsync(id))!;

    public async Task<Ending?> ReadEndingAsync(JobId id) => await ReadAsync(id, EndingFile) is { } blob ? Ending.FromJson(blob.Content) : null;

    public Task<BlobDownloadResult?> ReadAsync(JobId id, string name) => blobs.ReadAsync($"{id}/{name}");

    public async Task<Submission> ReadInputAsync(JobId id) => DesignReader.ReadStored((await ReadAsync(id, InputFile))!.Content);

    public Task NoteProgressAsync(JobId id, double progress) => blobs.ReplaceAsync($"{id}/{ProgressFile}", JsonOutput.ContentType, BinaryData.FromObjectAsJson(progress));

    public async Task<double> ReadProgressAsync(JobId id) => (await ReadAsync(id, ProgressFile))?.Content.ToObjectFromJson<double>() ?? 0;
}
