using BracketFunctions.Core;

namespace BracketFunctions.Batches.Summaries;

/// <summary>The top of the ranked summary as JSON, for a page that should not fetch a million rows to show a hundred.</summary>
internal sealed class WorstRows
{
    public const string FileName = "worst.json";

    private const int Kept = 100;

    private List<SummaryRow> rows = [];

    public void Add(SummaryRow row)
    {
        rows.Add(row);
        rows = rows.Count < 20 * Kept ? rows : [.. Worst()];
    }

    public byte[] ToJson() => JsonOutput.Write(json =>
    {
        json.WriteStartObject();
        json.WriteObjects("value", Worst(), row =>
        {
            json.WriteFigures(("index", row.Index), ("line", row.Line), ("ratio", row.Ratio));
            (string Name, string Text)[] texts =
            [
                ("id", row.Id), ("facilityId", row.FacilityId), ("title", row.Title), ("verdict", row.Outcome.Word()), ("governingCheck", row.GoverningCheck),
                ("governingCase", row.GoverningCase), ("warnings", row.Warnings), ("problem", row.Problem),
            ];
            Array.ForEach(texts, field => json.WriteString(field.Name, field.Text));
        });
        json.WriteEndObject();
    });

    private IEnumerable<SummaryRow> Worst() => rows.OrderBy(RankedRows.Rank).Take(Kept);
}
