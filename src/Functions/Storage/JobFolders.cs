using Azure.Storage.Blobs.Models;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions.Storage;

/// <summary>A container with a folder for each job. <c>job.json</c> ends a job, and its other files count only once that names them.</summary>
internal abstract class JobFolders(StorageAccount storage, string container)
{
    private const string EndingFile = "job.json";

    protected Blobs Blobs { get; } = new(storage, container);

    /// <summary>Ends a job. If another worker got there first, its ending stands and is returned.</summary>
    public async Task<Ending> EndAsync(JobId id, Ending ending) =>
        await Blobs.CreateAsync($"{id}/{EndingFile}", JsonOutput.ContentType, ending.ToJson()) ? ending : (await ReadEndingAsync(id))!;

    public async Task<Ending?> ReadEndingAsync(JobId id) => await ReadAsync(id, EndingFile) is { } blob ? Ending.FromJson(blob.Content) : null;

    public Task<BlobDownloadResult?> ReadAsync(JobId id, string name) => Blobs.ReadAsync($"{id}/{name}");
}
