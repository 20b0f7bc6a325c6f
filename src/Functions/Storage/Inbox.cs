using Azure;
using BracketFunctions.Intake;

namespace BracketFunctions.Functions.Storage;

/// <summary>The container in which callers leave input that is too large for a queue message.</summary>
internal sealed class Inbox(StorageAccount storage)
{
    public const int MaxNameLength = 1024;

    /// <summary>Whether a caller's name stays inside the container once a URL has been made of it.</summary>
    public static bool IsSafeName(string name) =>
        !name.Any(character => char.IsControl(character) || character == '\\') && name.Split('/').All(segment => segment.Trim('.', ' ').Length > 0);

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
