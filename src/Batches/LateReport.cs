using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports;

namespace BracketFunctions.Batches;

/// <summary>A report that is made after its batch, perhaps by another version, must say how it stands to the stored result.</summary>
internal static class LateReport
{
    /// <summary>Machines agree to this.</summary>
    private const double SameRatio = 1e-9;

    public static IEnumerable<Notice> Notices(CheckResult now, JsonElement stored)
    {
        var version = stored.GetProperty("provenance").GetProperty("engineVersion").GetString();
        var isSame = stored.GetProperty("verdict").ValueEquals(now.Verdict.Word()) && stored.GetProperty("checks") is var checks
            && checks.GetArrayLength() == now.Checks.Count && checks.EnumerateArray().Zip(now.Checks, Agrees).All(agrees => agrees);
        if (!isSame)
        {
            var verdict = Labels.Of(Enum.Parse<Verdict>(stored.GetProperty("verdict").GetString()!, ignoreCase: true));
            var ratio = stored.TryGetProperty("governing", out var row) ? Figures.Ratio(row.GetProperty("ratio").GetDouble()) : "–";
            yield return new("report.differs", new(
                $"この計算書の結果は、一括照査に保存された結果（{verdict.Ja}、比 {ratio}）と異なります。",
                $"This report's result differs from the one stored in its batch, which was {verdict.En} at a ratio of {ratio}."));
        }

        if (version != Engine.Version)
        {
            yield return new("report.otherVersion", new(
                $"一括照査は版 {version} で実行され、この計算書は版 {Engine.Version} で作成しました。{(isSame ? "照査結果は一致しています。" : "")}",
                $"The batch was checked by version {version}, and this report was made by {Engine.Version}.{(isSame ? " Their checks agree." : "")}"));
        }
    }

    private static bool Agrees(JsonElement stored, CheckRow row) =>
        stored.GetProperty("id").ValueEquals(row.Kind.Id) && Math.Abs(stored.GetProperty("ratio").GetDouble() - row.Ratio) <= SameRatio * Math.Max(1, row.Ratio);
}
