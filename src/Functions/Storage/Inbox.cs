using Azure;
using BracketFunctions.Functions.Queues;
using BracketFunctions.Intake;

namespace BracketFunctions.Functions.Storage;

/// <summary>The container in which callers leave input that is too large for a queue message.</summary>
internal sealed class Inbox(StorageAccount storage)
{
    public const int MaxNameLength = 1024;

    /// <summary>Whether a caller's name stays inside the container once a URL has been made of it.</summary>
    public static bool IsSafeName(string name) =>
        !name.Any(character => char.IsControl(character) || character == '\\') && name.Split('/').All(segment => segment.Trim('.', ' ').Length > 0);

    /// <summary>The caller may yet be uploading it.</summary>
    public static TryAgainException Missing(string field) =>
        new(new($"{field} で指定した BLOB が inbox コンテナーにありません。", $"The blob that {field} names is not in the inbox container."));

    /// <returns>Seekable; null if there is no such blob.</returns>
    public async Task<Stream?> OpenAsync(string name) => (await new LargeBlobs(storage, StorageNames.Inbox).OpenAsync(name))?.Content;

    /// <returns>Null if there is no such blob.</returns>
    public async Task<Submission?> ReadDesignAsync(string name)
    {
        try
        {
            return await storage.CallAsync(async cancellation =>
            {
                var blob = storage.Container(StorageNames.Inbox).GetBlobClient(name);
                using var download = (await blob.DownloadStreamingAsync(cancellationToken: cancellation)).Value;
                return await DesignReader.ReadAsync(download.Content, cancellation);
            });
        }
        catch (RequestFailedException failure) when (failure.Status == 404)
        {
            return null;
        }
    }
}
