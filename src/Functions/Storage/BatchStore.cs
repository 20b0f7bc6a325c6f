using System.Globalization;
using System.Text.Json;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Core;
using BracketFunctions.Functions.Batches;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Functions.Storage;

/// <summary>Batches in the <c>batches</c> container. As with checks, every step may be repeated, and by several workers at once.</summary>
internal sealed class BatchStore(StorageAccount storage) : JobFolders(storage, StorageNames.Batches)
{
    private const string ClaimFile = "batch.json";
    private const string PlanFile = "plan.json";
    private const string Binary = "application/octet-stream";
    private const string HashKey = "inputsha256";
    private const string BytesKey = "bytes";
    private const string ChangedKey = "changed";

    /// <summary>Every worker that stages a chunk's block stages the same lines.</summary>
    private const string ChunkWriter = "chunk";

    private readonly LargeBlobs large = new(storage, StorageNames.Batches);

    /// <summary>Stores a new batch's input, then claims its id.</summary>
    /// <returns>The batch that has the id; null if it belongs to other input.</returns>
    public async Task<Batch?> ClaimAsync(Batch batch, InventoryFormat format, Stream input)
    {
        var (id, hash) = (batch.Job.Id, batch.Job.InputSha256);
        var found = await FindAsync(id);
        if (found is null)
        {
            var name = $"{id}/{batch.Job.InputName}";
            await large.CreateAsync(name, format.ContentType, input, new() { [HashKey] = hash });
            found = (await Blobs.MetadataAsync(name))?[HashKey] != hash ? null
                : await Blobs.CreateAsync($"{id}/{ClaimFile}", JsonOutput.ContentType, batch.ToJson()) ? batch : await FindAsync(id);
        }

        return found?.Job.InputSha256 == hash ? found : null;
    }

    public async Task<Batch?> FindAsync(JobId id) => await ReadAsync(id, ClaimFile) is { } claim ? Batch.FromJson(id, claim.Content, await ReadEndingAsync(id)) : null;

    public Task<OpenBlob?> OpenAsync(JobId id, string name) => large.OpenAsync($"{id}/{name}");

    public async Task<BatchRules?> ReadRulesAsync(Batch batch) => batch.RecheckOf is null ? null
        : BatchRules.Read(JsonSerializer.SerializeToUtf8Bytes(JsonElement.Parse((await ReadAsync(batch.Job.Id, batch.Job.InputName))!.Content).GetProperty("rules")));

    public async Task<BatchPlan?> ReadPlanAsync(JobId id) => (await ReadAsync(id, PlanFile))?.Content.ToObjectFromJson<BatchPlan>(JsonSerializerOptions.Web);

    /// <returns>The plan that stands.</returns>
    public async Task<BatchPlan> SavePlanAsync(JobId id, BatchPlan plan) =>
        await Blobs.CreateAsync($"{id}/{PlanFile}", JsonOutput.ContentType, JsonSerializer.SerializeToUtf8Bytes(plan, JsonSerializerOptions.Web)) ? plan : (await ReadPlanAsync(id))!;

    /// <summary>Until there is a plan, a split that begins again may replace it.</summary>
    public Task SaveChunkAsync(JobId id, int number, Chunk chunk) => Blobs.ReplaceAsync($"{id}/{ChunkName(number)}", Binary, BytesOf(stream => ChunkFormat.Write(stream, chunk)));

    public async Task<Chunk> ReadChunkAsync(Batch batch, int number) => ChunkFormat.Read(await ReadPartAsync(batch.Source, ChunkName(number)));

    /// <summary>The lines go straight into <c>results.jsonl</c> as one block. The rows go last, since they say that the chunk is done.</summary>
    public async Task SaveOutputAsync(JobId id, int number, ChunkOutput output)
    {
        var counts = new Counts();
        Array.ForEach(output.Rows, counts.Add);
        var metadata = Outcomes.All.ToDictionary(KeyOf, outcome => $"{counts[outcome]}");
        (metadata[ChangedKey], metadata[BytesKey]) = ($"{counts.Changed}", $"{output.Lines.Length}");
        await large.StageAsync($"{id}/{BatchFiles.Results}", ChunkWriter, number, output.Lines.Written);
        await Blobs.CreateAsync($"{id}/{RowsName(number)}", Binary, BytesOf(stream => SummaryRow.WriteAll(stream, output.Rows)), metadata);
    }

    public async Task<bool> IsDoneAsync(JobId id, int number) => await Blobs.MetadataAsync($"{id}/{RowsName(number)}") is not null;

    public async Task<SummaryRow[]> ReadRowsAsync(JobId id, int number) => SummaryRow.ReadAll(await ReadPartAsync(id, RowsName(number)));

    /// <summary>Of the chunks that are done so far.</summary>
    public async Task<BatchStanding> ReadStandingAsync(Batch batch)
    {
        var (id, counts) = (batch.Job.Id, new Counts());
        foreach (var metadata in await ListRowsAsync(id))
        {
            Array.ForEach(Outcomes.All, outcome => counts[outcome] += Number(metadata, KeyOf(outcome)));
            counts.Changed += Number(metadata, ChangedKey);
        }

        // The plan is read last, so that the counts never exceed the total.
        return new BatchStanding(counts, (await ReadPlanAsync(id))?.Total ?? 0, batch.RecheckOf);
    }

    public Task CommitResultsAsync(JobId id, int chunks) => large.CommitAsync($"{id}/{BatchFiles.Results}", ChunkWriter, chunks, InventoryFormat.JsonLines.ContentType);

    public Task AddFileAsync(JobId id, string name, string contentType, Stream content) => large.CreateAsync($"{id}/{name}", contentType, content);

    /// <summary>One design's line of a finished batch's results, found by the lengths of those before it.</summary>
    public async Task<JsonElement> ReadLineAsync(JobId id, int number, int index)
    {
        var rows = await ReadRowsAsync(id, number);
        var offset = (await ListRowsAsync(id)).Take(number).Sum(metadata => (long)Number(metadata, BytesKey)) + rows.TakeWhile(row => row.Index < index).Sum(row => (long)row.Bytes);
        return JsonElement.Parse(await large.ReadRangeAsync($"{id}/{BatchFiles.Results}", offset, rows.First(row => row.Index == index).Bytes));
    }

    private static string ChunkName(int number) => $"chunks/{number:D5}.bin";

    private static string RowsName(int number) => $"rows/{number:D5}.bin";

    private static string KeyOf(Outcome outcome) => outcome.Word().ToLowerInvariant();

    private static int Number(IDictionary<string, string> metadata, string key) => int.Parse(metadata[key], CultureInfo.InvariantCulture);

    private static ReadOnlyMemory<byte> BytesOf(Action<Stream> write)
    {
        var stream = new MemoryStream();
        write(stream);
        return stream.GetBuffer().AsMemory(0, (int)stream.Length);
    }

    private Task<List<IDictionary<string, string>>> ListRowsAsync(JobId id) => Blobs.ListMetadataAsync($"{id}/rows/");

    private async Task<Stream> ReadPartAsync(JobId id, string name) =>
        new MemoryStream((await ReadAsync(id, name))?.Content.ToArray() ?? throw new InvalidOperationException($"{name} of batch {id} is missing."));
}
