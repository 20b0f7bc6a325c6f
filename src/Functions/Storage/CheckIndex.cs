using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Azure.Data.Tables;
using BracketFunctions.Functions.Jobs;

namespace BracketFunctions.Functions.Storage;

/// <param name="Place">Where a list goes on after this one.</param>
internal sealed record ListedCheck(Job Job, CheckSummary Summary, string Place);

/// <summary>
/// Ended checks in a table, newest first. A check has a row for each way of asking for it, so every list is one range of keys. They share a
/// partition so as to be written together, which allows some 500 checks a second. Every later version must be able to read the rows.
/// </summary>
internal sealed partial class CheckIndex(StorageAccount storage)
{
    private const string Partition = "checks";
    private const string CatchUpRow = "~catchUp";

    public static bool IsPlace(string text) => Place().IsMatch(text);

    public Task AddAsync(Job job, CheckSummary summary)
    {
        var (ending, fields) = (Encoding.UTF8.GetString(job.Abridged().Ending!.ToJson()), JsonSerializer.Serialize(summary, CheckSummary.Options));
        var rows =
            from facility in new[] { null, summary.FacilityId }.Distinct()
            from verdict in new[] { null, summary.Verdict }.Distinct()
            select new TableEntity(Partition, $"{RangeOf(facility, verdict)}{DateTimeOffset.MaxValue.UtcTicks - job.CreatedAt.UtcTicks:D19}-{job.Id}")
            {
                ["JobId"] = job.Id.Value,
                ["InputSha256"] = job.InputSha256,
                ["CreatedTicks"] = job.CreatedAt.UtcTicks,
                ["Ending"] = ending,
                ["Summary"] = fields,
            };
        return storage.CallAsync(cancellation => storage.Index.SubmitTransactionAsync(rows.Select(row => new TableTransactionAction(TableTransactionActionType.UpsertReplace, row)), cancellation));
    }

    /// <param name="after">Passes <see cref="IsPlace"/>, or is null for the newest.</param>
    public Task<List<ListedCheck>> ListAsync(string? facilityId, string? verdict, string? after, int most)
    {
        var range = RangeOf(facilityId, verdict);
        var filter = TableClient.CreateQueryFilter($"PartitionKey eq {Partition} and RowKey gt {range + after} and RowKey lt {range + "~"}");
        return storage.CallAsync(async cancellation => await storage.Index.QueryAsync<TableEntity>(filter, most, cancellationToken: cancellation).Take(most).Select(row => new ListedCheck(
            new Job(JobId.Parse(row.GetString("JobId"))!, row.GetString("InputSha256"), new DateTimeOffset(row.GetInt64("CreatedTicks")!.Value, TimeSpan.Zero))
            {
                Ending = Ending.FromJson(Encoding.UTF8.GetBytes(row.GetString("Ending"))),
            },
            JsonSerializer.Deserialize<CheckSummary>(row.GetString("Summary"), CheckSummary.Options)!,
            row.RowKey[range.Length..])).ToListAsync(cancellation));
    }

    public async Task<(bool Done, string? From)> ReadCatchUpAsync() =>
        await storage.CallAsync(cancellation => storage.Index.GetEntityIfExistsAsync<TableEntity>(Partition, CatchUpRow, cancellationToken: cancellation)) is { HasValue: true, Value: { } row }
            ? (row.GetBoolean("Done") == true, row.GetString("From"))
            : (false, null);

    public Task SaveCatchUpAsync(bool done, string? from) => storage.CallAsync(cancellation =>
        storage.Index.UpsertEntityAsync(new TableEntity(Partition, CatchUpRow) { ["Done"] = done, ["From"] = from }, TableUpdateMode.Replace, cancellation));

    /// <summary>A facility's id is the caller's text, which a key cannot hold, so its hash stands for it.</summary>
    private static string RangeOf(string? facilityId, string? verdict) =>
        $"{(facilityId is null ? "all" : Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(facilityId))))}.{verdict ?? "any"}.";

    [GeneratedRegex(@"^[0-9]{19}-[A-Za-z0-9_-]{1,64}\z")]
    private static partial Regex Place();
}
