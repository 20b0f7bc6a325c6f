using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses;

/// <summary>A file that lets anyone look at a study, or repeat it in another program.</summary>
internal sealed record StudyFile(string Extension, string ContentType)
{
    public static readonly StudyFile Results = new("vtu", "application/xml");
    public static readonly StudyFile Deck = new("inp", "text/plain");
    public static readonly IReadOnlyList<StudyFile> All = [Results, Deck];
}

/// <param name="Analysis">Its place in the design's list, from 0.</param>
internal sealed record NamedStudy(StudyInput Input, int Analysis, string Stem)
{
    public string NameOf(StudyFile file) => $"{Stem}.{file.Extension}";
}

/// <summary>The studies that all of a design's analyses need, in one list, and the way from their solutions to the whole result.</summary>
internal sealed class StudyPlan(CheckResult handChecks)
{
    public IReadOnlyList<NamedStudy> Studies { get; } =
    [
        .. handChecks.Design.Analyses.SelectMany((analysis, index) => analysis.Plan(handChecks).Select(study =>
            new NamedStudy(study.Input, index, $"{analysis.Type}-{index + 1}{(study.Role is null ? "" : "-")}{study.Role}"))),
    ];

    /// <param name="solutions">One for each of <see cref="Studies"/>.</param>
    public CheckResult Conclude(IReadOnlyList<Solution> solutions)
    {
        var analyses = handChecks.Design.Analyses;
        var solid = analyses.Select((analysis, index) => analysis is Site.SiteAnalysis ? null : ResultOf(index, handChecks)).ToList();

        // No hole may be moved in a design that a solid analysis fails, so the site analyses come after those and see their rows.
        var soFar = handChecks.With([.. solid.OfType<AnalysisResult>()]);
        return handChecks.With([.. solid.Select((result, index) => result ?? ResultOf(index, soFar))]);

        AnalysisResult ResultOf(int index, CheckResult known)
        {
            var own = Studies.Zip(solutions).Where(pair => pair.First.Analysis == index).ToList();
            return new AnalysisResult(analyses[index].Conclude(known, own.ConvertAll(pair => pair.Second)), [.. own.SelectMany(pair => StudyFile.All.Select(pair.First.NameOf))]);
        }
    }
}
