using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Functions.Description;
using BracketFunctions.Intake;
using BracketFunctions.Reports;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;

namespace BracketFunctions.Functions.Http;

/// <summary>Answers that touch no storage, for a page that follows its user's edits.</summary>
internal sealed class PreviewFunctions(ILogger<PreviewFunctions> logger)
{
    private static readonly Text NeedsJob = new("FEM 解析は preview では実行できません。checks に送ってください。", "A preview runs no finite-element analysis. Post the design to checks.");

    [Function(nameof(PostPreview))]
    [Operation("Check a design without solid analyses, and store nothing", "Result", 200, 400, 413, 422, Body = "Design")]
    public Task<IResult> PostPreview([HttpTrigger(AuthorizationLevel.Function, "post", Route = "preview")] HttpRequest request) =>
        WithDesignAsync(request, accepted => accepted.Design.Analyses.Count == 0 ? Task.FromResult(Preview(accepted)) : Orchestrations.ComputeAsync(() => Preview(accepted)));

    [Function(nameof(PostPreviewInput))]
    [Operation("Read a design and answer with its input.json, storing nothing", "Design", 200, 400, 413, 422, Body = "Design")]
    public Task<IResult> PostPreviewInput([HttpTrigger(AuthorizationLevel.Function, "post", Route = "preview/input")] HttpRequest request) =>
        WithDesignAsync(request, accepted => Task.FromResult(Reply.Json(accepted.Input)));

    private static Reply Preview(Accepted accepted)
    {
        var design = accepted.Design;
        List<Fault> solid = [.. design.Analyses.Index().Where(analysis => analysis.Item is not SiteAnalysis).Select(analysis => new Fault($"/analyses/{analysis.Index}", "solidAnalysis", NeedsJob))];
        try
        {
            return solid.Count > 0 ? Refusal(Problem.Invalid(solid, solid.Count)) : Reply.Json(ResultJson.Of(new StudyPlan(design.Check()).Conclude([]), accepted.InputSha256));
        }
        catch (CalculationException failure)
        {
            return Refusal(Problem.CalculationFailed(failure));
        }

        Reply Refusal(Problem problem) => Reply.Of(problem with { Language = design.Header.Language });
    }

    private Task<IResult> WithDesignAsync(HttpRequest request, Func<Accepted, Task<Reply>> answer) => Reply.GuardAsync(logger, async () =>
        await CheckFunctions.ReadDesignAsync(request) is var submission && submission is Accepted accepted ? await answer(accepted) : Reply.Of(((Refused)submission).Problem));
}
