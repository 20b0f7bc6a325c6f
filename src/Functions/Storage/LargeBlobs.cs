using System.Text;
using Azure;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Blobs.Specialized;

namespace BracketFunctions.Functions.Storage;

/// <summary>Seekable. Reading it fails if the blob changes meanwhile.</summary>
internal sealed record OpenBlob(Stream Content, string ContentType);

/// <summary>Blobs too large for memory or for one call, which are read by ranges and written by blocks.</summary>
internal sealed class LargeBlobs(StorageAccount storage, string container)
{
    /// <summary>Azure's limit on one blob.</summary>
    public const int MostBlocks = 50_000;

    private const int BlockBytes = 8 * 1024 * 1024;

    /// <returns>Null if there is no such blob.</returns>
    public async Task<OpenBlob?> OpenAsync(string name)
    {
        try
        {
            return await storage.CallAsync(async cancellation =>
            {
                var properties = (await Client(name).GetPropertiesAsync(cancellationToken: cancellation)).Value;
                var options = new BlobOpenReadOptions(allowModifications: false) { BufferSize = (int)Math.Clamp(properties.ContentLength, 1, BlockBytes) };
                return new OpenBlob(await Client(name).OpenReadAsync(options, cancellation), properties.ContentType);
            });
        }
        catch (RequestFailedException failure) when (failure.Status == 404)
        {
            return null;
        }
    }

    public async Task<BinaryData> ReadRangeAsync(string name, long offset, long length) =>
        (await storage.CallAsync(cancellation => Client(name).DownloadContentAsync(new BlobDownloadOptions { Range = new HttpRange(offset, length) }, cancellation))).Value.Content;

    /// <param name="writer">Of one length for every block of a blob, and different for different content, so that two writers never mix theirs.</param>
    public Task StageAsync(string name, string writer, int block, ReadOnlyMemory<byte> content) =>
        storage.CallAsync(cancellation => Client(name).StageBlockAsync(BlockId(writer, block), new BinaryData(content).ToStream(), cancellationToken: cancellation));

    /// <summary>Makes a blob of the staged blocks, unless it exists already.</summary>
    public async Task CommitAsync(string name, string writer, int blocks, string contentType, Dictionary<string, string>? metadata = null)
    {
        var options = new CommitBlockListOptions { Conditions = new BlobRequestConditions { IfNoneMatch = ETag.All }, HttpHeaders = new BlobHttpHeaders { ContentType = contentType }, Metadata = metadata };
        try
        {
            await storage.CallAsync(cancellation => Client(name).CommitBlockListAsync(Enumerable.Range(0, blocks).Select(block => BlockId(writer, block)), options, cancellation));
        }
        catch (RequestFailedException)
        {
            // Whoever commits first discards the other's blocks, so the loser may be told either that it exists or that they are gone.
            if (!await ExistsAsync(name))
            {
                throw;
            }
        }
    }

    /// <summary>Stores a seekable stream from its start, unless the blob exists already.</summary>
    public async Task CreateAsync(string name, string contentType, Stream content, Dictionary<string, string>? metadata = null)
    {
        if (await ExistsAsync(name))
        {
            return;
        }

        var (buffer, writer, blocks) = (new byte[Math.Clamp(content.Length, 1, BlockBytes)], $"{Guid.NewGuid():N}", 0);
        for (content.Position = 0; await content.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false) is > 0 and var count;)
        {
            await StageAsync(name, writer, blocks++, buffer.AsMemory(0, count));
        }

        await CommitAsync(name, writer, blocks, contentType, metadata);
    }

    private static string BlockId(string writer, int block) => Convert.ToBase64String(Encoding.ASCII.GetBytes($"{writer}-{block:D5}"));

    private async Task<bool> ExistsAsync(string name) => await storage.CallAsync(cancellation => Client(name).ExistsAsync(cancellation));

    private BlockBlobClient Client(string name) => storage.Container(container).GetBlockBlobClient(name);
}
