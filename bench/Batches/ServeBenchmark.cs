using System.Text.Json;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Specialized;
using Azure.Storage.Queues;

namespace BracketFunctions.Bench.Batches;

/// <summary>A batch through <c>bracket serve</c>, from the start of its upload until it has succeeded, against its two unavoidable parts.</summary>
internal static class ServeBenchmark
{
    private const int Block = 8 * 1024 * 1024;

    public static void Run()
    {
        using var runs = new Processes();
        SeededInventory.Write(runs[BatchBenchmark.Input], BatchBenchmark.Designs);
        var alone = BatchBenchmark.Batch(runs).Seconds;
        using var server = new Server(runs["data"]);
        var served = Timing.Once(() => ServeAsync(server.Storage, server.Http, runs[BatchBenchmark.Input]).GetAwaiter().GetResult());
        var moved = Timing.Once(() => MoveAsync(server.Storage, runs).GetAwaiter().GetResult());
        Console.WriteLine($"| {BatchBenchmark.Designs:N0} brackets | s |\n|---|---|\n| `bracket batch` | {alone:0.0} |\n| Azurite, taking the same files and giving back the input | {moved:0.0} |");
        Console.WriteLine($"| Through `bracket serve`, in {server.PeakBytes / 1e6:0} MB | {served:0.0} |\n| Ratio to the sum | {served / (alone + moved):0.00} |\n");
    }

    private static async Task ServeAsync(string storage, HttpClient http, string input)
    {
        await PutAsync(new BlockBlobClient(storage, "inbox", "bench.jsonl"), input);
        await new QueueClient(storage, "check-requests").SendMessageAsync("""{ "operationId": "bench", "batchBlob": "bench.jsonl" }""");
        for (var status = ""; status != "Succeeded"; await Task.Delay(500))
        {
            using var answer = await http.GetAsync("batches/bench");
            status = answer.IsSuccessStatusCode ? JsonElement.Parse(await answer.Content.ReadAsByteArrayAsync()).GetProperty("status").GetString() : "";
            if (status is "Failed" or "Canceled")
            {
                throw new InvalidOperationException($"The batch ended as {status}.");
            }
        }
    }

    /// <summary>Only what a caller sends and gets. The service's own chunks and copies count against it.</summary>
    private static async Task MoveAsync(string storage, Processes runs)
    {
        var container = new BlobContainerClient(storage, "inbox");
        await Parallel.ForEachAsync([BatchBenchmark.Input, BatchBenchmark.Results, "out/summary.csv"], async (name, _) => await PutAsync(container.GetBlockBlobClient(name), runs[name]));
        await container.GetBlobClient(BatchBenchmark.Input).DownloadToAsync(Stream.Null);
    }

    private static async Task PutAsync(BlockBlobClient blob, string path)
    {
        using var file = File.OpenHandle(path);
        var blocks = Enumerable.Range(0, (int)((RandomAccess.GetLength(file) + Block - 1) / Block)).Select(number => (Offset: (long)number * Block, Id: $"{number:D8}")).ToList();
        await Parallel.ForEachAsync(blocks, new ParallelOptions { MaxDegreeOfParallelism = 4 }, async (block, cancellation) =>
        {
            var bytes = new byte[Block];
            await blob.StageBlockAsync(block.Id, new MemoryStream(bytes, 0, RandomAccess.Read(file, bytes, block.Offset)), cancellationToken: cancellation);
        });
        await blob.CommitBlockListAsync(blocks.Select(block => block.Id));
    }
}
