using System.Globalization;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;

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
        return await Blobs.CreateAsync($"{job.Id}/{InputFile}", JsonOutput.ContentType, input, metadata) ? job : (await FindAsync(job.Id))!;
    }

    public async Task<Job?> FindAsync(JobId id)
    {
        if (await Blobs.MetadataAsync($"{id}/{InputFile}") is not { } metadata)
        {
            return null;
        }

        var job = new Job(id, metadata[HashKey], DateTimeOffset.Parse(metadata[CreatedKey], CultureInfo.InvariantCulture));
        return job with { Ending = await ReadEndingAsync(id) };
    }

    /// <returns>False if another version of the engine has already written this file.</returns>
    public async Task<bool> AddFileAsync(JobId id, JobFile file) =>
        await Blobs.CreateAsync($"{id}/{file.Name}", file.ContentType, file.Content, new() { [EngineKey] = Engine.Version })
        || (await Blobs.MetadataAsync($"{id}/{file.Name}"))?[EngineKey] == Engine.Version;

    public async Task<Submission> ReadInputAsync(JobId id) => DesignReader.ReadStored((await ReadAsync(id, InputFile))!.Content);

    public Task NoteProgressAsync(JobId id, double progress) => Blobs.ReplaceAsync($"{id}/{ProgressFile}", JsonOutput.ContentType, BinaryData.FromObjectAsJson(progress));

    public async Task<double> ReadProgressAsync(JobId id) => (await ReadAsync(id, ProgressFile))?.Content.ToObjectFromJson<double>() ?? 0;
}
