using System.IO.Compression;
using Azure.Data.Tables;
using Azure.Storage.Blobs.Models;
using Azure.Storage.Queues;

namespace BracketFunctions.Tests.Support;

/// <summary>What a storage account holds, as gzipped JSON: the jobs, the index, and the Durable Task engine's history and messages.</summary>
internal sealed record StoreImage(List<StoreImage.Blob> Blobs, List<StoreImage.Message> Messages, List<StoreImage.Row> Rows)
{
    /// <summary>Only once no host is running. Leases and the cache of studies are left out.</summary>
    public static async Task<StoreImage> CaptureAsync(Store store)
    {
        var image = new StoreImage([], [], []);
        foreach (var container in new[] { "checks", "batches" }.Select(store.Container))
        {
            await foreach (var item in container.GetBlobsAsync())
            {
                var blob = (await container.GetBlobClient(item.Name).DownloadContentAsync()).Value;
                image.Blobs.Add(new Blob(container.Name, item.Name, blob.Details.ContentType, new(blob.Details.Metadata), blob.Content.ToArray()));
            }
        }

        foreach (var queue in new QueueServiceClient(store.ConnectionString).GetQueues(prefix: "bracketfunctions").Select(item => store.Queue(item.Name)))
        {
            // Those that the host had in hand reappear after a few seconds.
            var count = (await queue.GetPropertiesAsync()).Value.ApproximateMessagesCount;
            var messages = await Programs.EventuallyAsync(async () => (await queue.PeekMessagesAsync(32)).Value is var seen && seen.Length == count ? seen : null);
            image.Messages.AddRange(messages.Select(message => new Message(queue.Name, message.MessageText)));
        }

        var tables = new TableServiceClient(store.ConnectionString);
        foreach (var table in tables.Query().Where(table => !table.Name.EndsWith("Partitions", StringComparison.Ordinal)))
        {
            image.Rows.AddRange(tables.GetTableClient(table.Name).Query<TableEntity>().Select(row => new Row(table.Name, row
                .Where(cell => cell.Key is not ("odata.etag" or "Timestamp")).ToDictionary(cell => cell.Key, cell => new Cell(cell.Value.GetType().FullName!, JsonSerializer.SerializeToElement(cell.Value))))));
        }

        return image;
    }

    public static StoreImage Load(string path)
    {
        using var packed = new GZipStream(File.OpenRead(path), CompressionMode.Decompress);
        return JsonSerializer.Deserialize<StoreImage>(packed)!;
    }

    public void Save(string path)
    {
        using var packed = new GZipStream(new FileStream(path, FileMode.CreateNew), CompressionLevel.SmallestSize);
        JsonSerializer.Serialize(packed, this);
    }

    public async Task RestoreAsync(Store store)
    {
        foreach (var blob in Blobs)
        {
            await store.Container(blob.Container).CreateIfNotExistsAsync();
            await store.Container(blob.Container).GetBlobClient(blob.Name)
                .UploadAsync(new BinaryData(blob.Content), new BlobUploadOptions { Metadata = blob.Metadata, HttpHeaders = new() { ContentType = blob.ContentType } });
        }

        foreach (var message in Messages)
        {
            await store.Queue(message.Queue).CreateIfNotExistsAsync();
            await store.Queue(message.Queue).SendMessageAsync(message.Text);
        }

        foreach (var row in Rows)
        {
            var table = new TableClient(store.ConnectionString, row.Table);
            await table.CreateIfNotExistsAsync();
            await table.AddEntityAsync(new TableEntity(row.Cells.ToDictionary(cell => cell.Key, cell => cell.Value.Value.Deserialize(Type.GetType(cell.Value.Type)!))));
        }
    }

    internal sealed record Blob(string Container, string Name, string ContentType, Dictionary<string, string> Metadata, byte[] Content);

    internal sealed record Message(string Queue, string Text);

    internal sealed record Row(string Table, Dictionary<string, Cell> Cells);

    internal sealed record Cell(string Type, JsonElement Value);
}
