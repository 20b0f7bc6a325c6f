using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Description;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

internal sealed class CheckListFunctions(CheckIndex index, CheckAnnouncer announcer, JobLinks links, ILogger<CheckListFunctions> logger)
{
    public const int UsualPage = 50;
    public const int LargestPage = 200;

    private static readonly TimeSpan TimeToCatchUp = TimeSpan.FromSeconds(15);

    /// <summary>The last is the function key.</summary>
    private static readonly string[] Parameters = ["facilityId", "verdict", "maxpagesize", "after", "code"];

    [Function(nameof(ListChecks))]
    [Operation("List the check jobs that have ended, newest first", "CheckList", 200, 400, Lists = true)]
    public Task<IResult> ListChecks([HttpTrigger(AuthorizationLevel.Function, "get", Route = "checks")] HttpRequest request) => Reply.GuardAsync(logger, async () =>
    {
        var (facility, word, size, after) = (Given("facilityId"), Given("verdict"), Given("maxpagesize") ?? $"{UsualPage}", Given("after"));
        var verdict = word is not null && Vocabulary.Of<Verdict>().TryFind(word, out var known) ? known.Word() : null;

        // A misspelt filter must not list other bridges' checks as this one's.
        var faulty = request.Query.Where(entry => entry.Value.Count > 1 || !Parameters.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)).Select(entry => entry.Key).FirstOrDefault()
            ?? (word is not null && verdict is null ? "verdict" : after is not null && !CheckIndex.IsPlace(after) ? "after" : null);
        if (faulty is not null || !int.TryParse(size, out var most) || most is < 1 or > LargestPage)
        {
            return Reply.Of(Problems.BadQuery(Field.Quote(faulty ?? "maxpagesize")));
        }

        using var enough = new CancellationTokenSource(TimeToCatchUp);
        if (!await announcer.CatchUpAsync(enough.Token))
        {
            return Reply.Of(Problems.Indexing).With("Retry-After", "1");
        }

        var found = await index.ListAsync(facility, verdict, after, most + 1);
        return Reply.Json(JsonOutput.Write(json =>
        {
            json.WriteStartObject();
            json.WriteObjects("value", found.Take(most), check => JobJson.WriteFields(json, check.Job, links.Of($"{StorageNames.Checks}/{check.Job.Id}", request), 1, check.Summary.WriteFields));
            json.WriteIfGiven("nextLink", found.Count <= most ? null
                : links.Of($"{StorageNames.Checks}?facilityId={Uri.EscapeDataString(facility ?? "")}&verdict={verdict}&maxpagesize={most}&after={found[most - 1].Place}", request));
            json.WriteEndObject();
        }));

        string? Given(string name) => request.Query[name].ToString() is { Length: > 0 } value ? value : null;
    });
}
