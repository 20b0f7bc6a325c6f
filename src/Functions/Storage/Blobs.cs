using Azure;
using Azure.Storage.Blobs.Models;

namespace BracketFunctions.Functions.Storage;

/// <summary>One container, through the account's policy. A missing blob is null, and not an error.</summary>
internal sealed class Blobs(StorageAccount storage, string container)
{
    public Task<BlobDownloadResult?> ReadAsync(string name) =>
        UnlessMissingAsync(cancellation => storage.Container(container).GetBlobClient(name).DownloadContentAsync(cancellation));

    public async Task<IDictionary<string, string>?> MetadataAsync(string name) =>
        (await UnlessMissingAsync(cancellation => storage.Container(container).GetBlobClient(name).GetPropertiesAsync(cancellationToken: cancellation)))?.Metadata;

    /// <summary>In the order of the blobs' names.</summary>
    public Task<List<IDictionary<string, string>>> ListMetadataAsync(string prefix) => storage.CallAsync(async cancellation =>
        await storage.Container(container).GetBlobsAsync(BlobTraits.Metadata, BlobStates.None, prefix, cancellation).Select(blob => blob.Metadata).ToListAsync(cancellation));

    /// <returns>The names, and where the next page starts if there is one.</returns>
    public Task<(List<string> Names, string? Next)> ListPageAsync(string? from, int size) => storage.CallAsync(async cancellation =>
    {
        var page = await storage.Container(container).GetBlobsAsync(cancellationToken: cancellation).AsPages(from, size).FirstAsync(cancellation);
        return (page.Values.Select(blob => blob.Name).ToList(), string.IsNullOrEmpty(page.ContinuationToken) ? null : page.ContinuationToken);
    });

    /// <returns>False if it exists already. It is then left as it is.</returns>
    public async Task<bool> CreateAsync(string name, string contentType, ReadOnlyMemory<byte> content, Dictionary<string, string>? metadata = null)
    {
        try
        {
            await UploadAsync(name, contentType, content, metadata, new BlobRequestConditions { IfNoneMatch = ETag.All });
            return true;
        }
        catch (RequestFailedException failure) when (failure.ErrorCode is "BlobAlreadyExists" or "ConditionNotMet")
        {
            return false;
        }
    }

    /// <summary>Only for working notes, such as a checkpoint. Inputs and results are created once.</summary>
    public Task ReplaceAsync(string name, string contentType, ReadOnlyMemory<byte> content, Dictionary<string, string>? metadata = null) =>
        UploadAsync(name, contentType, content, metadata, null);

    public Task DeleteAsync(string name) => storage.CallAsync(cancellation => storage.Container(container).DeleteBlobIfExistsAsync(name, cancellationToken: cancellation));

    private Task<Response<BlobContentInfo>> UploadAsync(string name, string contentType, ReadOnlyMemory<byte> content, Dictionary<string, string>? metadata, BlobRequestConditions? conditions)
    {
        var options = new BlobUploadOptions { Conditions = conditions, HttpHeaders = new BlobHttpHeaders { ContentType = contentType }, Metadata = metadata };
        return storage.CallAsync(cancellation => storage.Container(container).GetBlobClient(name).UploadAsync(new BinaryData(content), options, cancellation));
    }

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
}
