using Azure.Storage.Blobs.Models;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions.Storage;

/// <summary>A container with a folder for each job. <c>job.json</c> ends a job, and its other files count only once that names them.</summary>
internal abstract class JobFolders(StorageAccount storage, string container)
{
    protected const string EndingFile = "job.json";

    /// <summary>Empty. It says that the job's notice has gone out.</summary>
    protected const string AnnouncedFile = "announced";

    protected Blobs Blobs { get; } = new(storage, container);

    /// <summary>Ends a job. If another worker got there first, its ending stands and is returned.</summary>
    public async Task<Ending> EndAsync(JobId id, Ending ending) =>
        await Blobs.CreateAsync($"{id}/{EndingFile}", JsonOutput.ContentType, ending.ToJson()) ? ending : (await ReadEndingAsync(id))!;

    /// <summary>At least once: a crash between the two steps, or a race, repeats the first.</summary>
    public async Task AnnounceOnceAsync(Job job, Func<Task> announce)
    {
        if (job.FreshResult is not null || await Blobs.MetadataAsync($"{job.Id}/{AnnouncedFile}") is null)
        {
            await announce();
            await Blobs.CreateAsync($"{job.Id}/{AnnouncedFile}", "text/plain", ReadOnlyMemory<byte>.Empty);
        }
    }

    public async Task<Ending?> ReadEndingAsync(JobId id) => await ReadAsync(id, EndingFile) is { } blob ? Ending.FromJson(blob.Content) : null;

    public Task<BlobDownloadResult?> ReadAsync(JobId id, string name) => Blobs.ReadAsync($"{id}/{name}");
}
