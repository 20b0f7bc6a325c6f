using System.Diagnostics;
using System.Text.Json;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Specialized;
using Azure.Storage.Queues;

namespace BracketFunctions.Bench.Batches;

/// <summary>A batch through <c>bracket serve</c>, from the start of its upload until it has succeeded, against its two unavoidable parts.</summary>
internal static class ServeBenchmark
{
    private const int Port = 17071;
    private const string Key = "bench";
    private const int Block = 8 * 1024 * 1024;

    public static void Run()
    {
        using var runs = new Processes();
        SeededInventory.Write(runs[BatchBenchmark.Input], BatchBenchmark.Designs);
        var alone = BatchBenchmark.Batch(runs).Seconds;
        var start = Processes.Bracket("serve", "--port", $"{Port}", "--key", Key, "--data", runs["data"]);
        start.RedirectStandardOutput = true;
        using var server = Process.Start(start)!;
        try
        {
            server.BeginOutputReadLine();
            SpinWait.SpinUntil(() => File.Exists(runs["data/local.json"]) || server.HasExited);
            var storage = JsonElement.Parse(File.ReadAllBytes(runs["data/local.json"])).GetProperty("connectionString").GetString()!;
            var served = Timing.Once(() => ServeAsync(storage, runs[BatchBenchmark.Input]).GetAwaiter().GetResult());
            var moved = Timing.Once(() => MoveAsync(storage, runs).GetAwaiter().GetResult());
            server.Refresh();
            Console.WriteLine($"| {BatchBenchmark.Designs:N0} brackets | s |\n|---|---|\n| `bracket batch` | {alone:0.0} |\n| Azurite, taking the same files and giving back the input | {moved:0.0} |");
            Console.WriteLine($"| Through `bracket serve`, in {server.PeakWorkingSet64 / 1e6:0} MB | {served:0.0} |\n| Ratio to the sum | {served / (alone + moved):0.00} |\n");
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            server.WaitForExit();
        }
    }

    private static async Task ServeAsync(string storage, string input)
    {
        using var http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { DefaultRequestHeaders = { { "x-functions-key", Key } } };
        await PutAsync(new BlockBlobClient(storage, "inbox", "bench.jsonl"), input);
        await new QueueClient(storage, "check-requests").SendMessageAsync("""{ "operationId": "bench", "batchBlob": "bench.jsonl" }""");
        for (var status = ""; status != "Succeeded"; await Task.Delay(500))
        {
            using var answer = await http.GetAsync($"http://127.0.0.1:{Port}/api/batches/bench");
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
