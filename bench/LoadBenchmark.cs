using System.Collections.Concurrent;
using System.Diagnostics;
using System.Net;
using System.Text.Json;
using Azure.Storage.Blobs;
using Azure.Storage.Queues;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Bench;

/// <summary>Many clients posting checks, against what drawing the PDF and writing the same blobs allow by themselves.</summary>
internal static class LoadBenchmark
{
    private const int Clients = 50;

    private static readonly TimeSpan Long = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan Short = TimeSpan.FromSeconds(10);

    public static void Run() => RunAsync().GetAwaiter().GetResult();

    private static async Task RunAsync()
    {
        using var runs = new Processes();
        var design = await File.ReadAllBytesAsync(Path.Combine(AppContext.BaseDirectory, "examples", "seat-extension.json"));
        var floor = await FloorAsync(runs["floor"], design);
        using var server = new Server(runs["data"]);
        var ids = new ConcurrentBag<string>();
        await RepeatAsync(Clients, Short, PostAsync);
        var (loaded, alone) = (await RepeatAsync(Clients, Long, PostAsync), await RepeatAsync(1, Short, PostAsync));

        // Far more than these two rounds can finish.
        var studies = string.Join(',', Enumerable.Range(0, 10).Select(i => $$"""{"type":"washer","mesh":"fine","eccentricity":{{0.5 * i}}}"""));
        (await server.Http.PostAsync("checks", new StringContent($$"""{"id":"busy","kind":"anchorHole","thread":"M20","holeOversize":10,"analyses":[{{studies}}]}"""))).EnsureSuccessStatusCode();
        await Task.Delay(3000);
        var (aloneBusy, loadedBusy) = (await RepeatAsync(1, Short, PostAsync), await RepeatAsync(Clients, Long / 2, PostAsync));

        var (listed, notices) = (await ListAsync(server.Http), (await new QueueClient(server.Storage, "check-events").GetPropertiesAsync()).Value.ApproximateMessagesCount);
        Console.WriteLine("| | Checks a second | Median, ms | 99th percentile, ms |\n|---|---|---|---|");
        Console.WriteLine($"| The PDF and the blobs alone | {floor.Rate:0.0} | | |\n| {Clients} clients | {loaded} |\n| {Clients} clients, during an analysis | {loadedBusy} |");
        Console.WriteLine($"| One client | {alone} |\n| One client, during an analysis | {aloneBusy} |\n| Ratio of {Clients} clients to the first row | {loaded.Rate / floor.Rate:0.00} | | |\n");
        Console.WriteLine($"{ids.Count:N0} jobs, with no error. {ids.Except(listed).Count()} are missing from the list, and there are {notices:N0} notices.\n");

        async Task PostAsync()
        {
            using var response = await server.Http.PostAsync("checks", new ByteArrayContent(design));
            var job = JsonElement.Parse(await response.Content.ReadAsByteArrayAsync());
            ids.Add(response.StatusCode == HttpStatusCode.Created && job.GetProperty("status").GetString() == "Succeeded" ? job.GetProperty("id").GetString()! : throw new InvalidOperationException($"{job}"));
        }
    }

    /// <summary>On an Azurite of its own, which slows as it fills. The workbook is made once, so the service pays for drawing it and the floor does not.</summary>
    private static async Task<Timings> FloorAsync(string data, byte[] design)
    {
        using var server = new Server(data);
        using var first = await server.Http.PostAsync("checks", new ByteArrayContent(design));
        var (container, accepted) = (new BlobContainerClient(server.Storage, "checks"), (Accepted)DesignReader.Read(design));
        var blobs = container.GetBlobs().ToList().ConvertAll(blob => (Name: blob.Name.Split('/')[1], container.GetBlobClient(blob.Name).DownloadContent().Value.Content));
        var result = accepted.Design.Check();
        await RepeatAsync(Clients, Short, WriteAsync);
        return await RepeatAsync(Clients, Long, WriteAsync);

        Task WriteAsync()
        {
            var (id, pdf) = (Guid.NewGuid(), new BinaryData(ResultFile.Pdf.Render(result, accepted.InputSha256)));
            return Task.WhenAll(blobs.Select(blob => container.UploadBlobAsync($"{id}/{blob.Name}", blob.Name == ResultFile.Pdf.Name ? pdf : blob.Content)));
        }
    }

    private static async Task<List<string>> ListAsync(HttpClient http)
    {
        var ids = new List<string>();
        for (var link = "checks?maxpagesize=200"; link is not null;)
        {
            using var response = await http.GetAsync(link);
            if (response.IsSuccessStatusCode)
            {
                var page = JsonElement.Parse(await response.Content.ReadAsByteArrayAsync());
                ids.AddRange(page.GetProperty("value").EnumerateArray().Select(job => job.GetProperty("id").GetString()!));
                link = page.TryGetProperty("nextLink", out var next) ? next.GetString() : null;
            }
        }

        return ids;
    }

    private static async Task<Timings> RepeatAsync(int clients, TimeSpan duration, Func<Task> call)
    {
        var (times, watch) = (new ConcurrentBag<double>(), Stopwatch.StartNew());
        await Task.WhenAll(Enumerable.Range(0, clients).Select(_ => Task.Run(async () =>
        {
            while (watch.Elapsed is var began && began < duration)
            {
                await call();
                times.Add((watch.Elapsed - began).TotalMilliseconds);
            }
        })));
        return new Timings(times.Count / watch.Elapsed.TotalSeconds, [.. times.Order()]);
    }

    private sealed record Timings(double Rate, double[] Sorted)
    {
        public override string ToString() => $"{Rate:0.0} | {Sorted[Sorted.Length / 2]:N0} | {Sorted[(int)(0.99 * Sorted.Length)]:N0}";
    }
}
