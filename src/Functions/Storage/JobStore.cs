using System.Globalization;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions.Storage;

/// <summary>
/// Jobs in the <c>checks</c> container. Every blob is written once, on condition that it does not exist, so concurrent workers need no
/// lock. <c>input.json</c> claims an id, <c>job.json</c> ends the job, and the files between count only once that names them.
/// </summary>
internal sealed class JobStore(StorageAccount storage)
{
    public const string InputFile = "input.json";

    private const string EndingFile = "job.json";
    private const string HashKey = "inputsha256";
    private const string CreatedKey = "createdat";
    private const string EngineKey = "engineversion";

    /// <summary>Stores a new job's input. If the id is taken, gives the job that has it instead.</summary>
    public async Task<Job> ClaimAsync(Job job, ReadOnlyMemory<byte> input)
    {
        var metadata = new Dictionary<string, string> { [HashKey] = job.InputSha256, [CreatedKey] = job.CreatedAt.ToString("O", CultureInfo.InvariantCulture) };
        return await CreateAsync(job.Id, InputFile, JsonOutput.ContentType, input, metadata) ? job : (await FindAsync(job.Id))!;
    }

    public async Task<Job?> FindAsync(JobId id)
    {
        if (await MetadataAsync(id, InputFile) is not { } metadata)
        {
            return null;
        }

        var job = new Job(id, metadata[HashKey], DateTimeOffset.Parse(metadata[CreatedKey], CultureInfo.InvariantCulture));
        return job with { Ending = await ReadEndingAsync(id) };
    }

    /// <returns>False if another version of the engine has already written this file.</returns>
    public async Task<bool> AddFileAsync(JobId id, string name, string contentType, ReadOnlyMemory<byte> content) =>
        await CreateAsync(id, name, contentType, content, new() { [EngineKey] = Engine.Version }) || (await MetadataAsync(id, name))?[EngineKey] == Engine.Version;

    /// <summary>Ends a job. If another worker got there first, its ending stands and is returned.</summary>
    public async Task<Ending> EndAsync(JobId id, Ending ending) =>
        await CreateAsync(id, EndingFile, JsonOutput.ContentType, ending.ToJson(), []) ? ending : (await ReadEndingAsync(id))!;

    public Task<BlobDownloadResult?> ReadAsync(JobId id, string name) => UnlessMissingAsync(cancellation => Blob(id, name).DownloadContentAsync(cancellation));

    private async Task<Ending?> ReadEndingAsync(JobId id) => await ReadAsync(id, EndingFile) is { } blob ? Ending.FromJson(blob.Content) : null;

    private async Task<IDictionary<string, string>?> MetadataAsync(JobId id, string name) =>
        (await UnlessMissingAsync(cancellation => Blob(id, name).GetPropertiesAsync(cancellationToken: cancellation)))?.Metadata;

    private BlobClient Blob(JobId id, string name) => storage.Container(StorageNames.Checks).GetBlobClient($"{id}/{name}");

    private async Task<T?> UnlessMissingAsync<T>(Func<CancellationToken, Task<Response<T>>> read)
        where T : class
    {
        try
        {
            return await storage.CallAsync(read);
        }
        catch (RequestFailedException failure) when (failure.Status == 404)
        {
            return null;
        }
    }

    private async Task<bool> CreateAsync(JobId id, string name, string contentType, ReadOnlyMemory<byte> content, Dictionary<string, string> metadata)
    {
        var options = new BlobUploadOptions
        {
            Conditions = new BlobRequestConditions { IfNoneMatch = ETag.All },
            HttpHeaders = new BlobHttpHeaders { ContentType = contentType },
            Metadata = metadata,
        };
        try
        {
            await storage.CallAsync(cancellation => Blob(id, name).UploadAsync(new BinaryData(content), options, cancellation));
            return true;
        }
        catch (RequestFailedException failure) when (failure.ErrorCode is "BlobAlreadyExists" or "ConditionNotMet")
        {
            return false;
        }
    }
}
