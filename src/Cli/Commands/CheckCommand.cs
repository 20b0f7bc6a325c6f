using System.CommandLine;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Reports;

namespace BracketFunctions.Cli.Commands;

/// <summary>Checks a design in this process, with no storage.</summary>
internal static class CheckCommand
{
    public static Command Create()
    {
        var (file, folder) = (Arguments.InputFile("設計の JSON ファイル / The design, as JSON"), Arguments.OutFolder());
        var json = new Option<bool>("--json") { Description = "結果の JSON だけを標準出力に書く / Print only the result or the problem, as JSON" };
        var (language, rules) = (Arguments.Language(), Arguments.Rules());
        var index = new Option<int?>("--index") { Description = "FILE を台帳とし、その N 件目を照査する / Take FILE as an inventory, and check its Nth design", HelpName = "N" };
        var command = new Command("check", "設計を照査し、計算書を書き出す / Check a design and write its report") { file, folder, json, language, index, rules };
        command.SetAction(async (parsed, cancellation) => await RunAsync(
            await ReadAsync(parsed.GetRequiredValue(file), parsed.GetValue(index), parsed.GetValue(rules), cancellation),
            parsed.GetRequiredValue(file),
            parsed.GetValue(folder) ?? (parsed.GetValue(json) ? null : new DirectoryInfo(LocalFiles.DefaultFolder)),
            parsed.GetValue(json),
            parsed.GetValue(language)));
        return command;
    }

    private static async Task<Submission> ReadAsync(FileInfo file, int? index, FileInfo? rulesFile, CancellationToken cancellation)
    {
        try
        {
            var rules = await LocalFiles.ReadRulesAsync(rulesFile, cancellation);
            await using var stream = await LocalFiles.OpenAsync(file, cancellation);
            if (index is null)
            {
                return await DesignReader.ReadAsync(stream, cancellation, rules);
            }

            using var inventory = Inventory.Open(stream);
            var read = inventory.Entries().FirstOrDefault(entry => entry.Index == index)?.Read(rules)
                ?? throw new CommandException(new($"{file} に {index} 件目の設計はありません。", $"{file} has no design number {index}."));
            read.Warnings.ToList().ForEach(warning => Terminal.Warn(warning.Message));
            return read.Submission;
        }
        catch (InventoryException refusal)
        {
            return new Refused(refusal.Problem, default);
        }
    }

    /// <summary>A first report spends a second being compiled. Making one to throw away does that while the analysis leaves a core idle.</summary>
    private static void WarmUpReports(CheckResult handChecks) =>
        Task.Factory.StartNew(() => ResultFile.For(handChecks.Design).Sum(file => file.Render(handChecks, "").Length), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static async Task<int> RunAsync(Submission submission, FileInfo file, DirectoryInfo? folder, bool asJson, Language? language)
    {
        if (submission is not Accepted { Design: var design })
        {
            return Stop(((Refused)submission).Problem, ExitStatus.Refused);
        }

        language ??= design.Header.Language;
        CheckResult? handChecks = null;
        try
        {
            handChecks = (design with { Header = design.Header with { Language = language.Value } }).Check();
            if (folder is not null && design.Analyses.Any(analysis => analysis is not SiteAnalysis))
            {
                WarmUpReports(handChecks);
            }

            var (result, exports) = InProcessStudies.Run(handChecks, export: folder is not null);
            var reports = (folder is null ? [ResultFile.Json] : ResultFile.For(design)).Select(made => Task.Run(() => JobFile.Of(made, result, submission.InputSha256)));
            JobFile[] files = [.. await Task.WhenAll(reports), .. exports];
            if (folder is not null)
            {
                LocalFiles.Write(folder, files.Append(new JobFile(JobStore.InputFile, JsonOutput.ContentType, submission.Input)), file);
                LocalFiles.WarnOfOthersBeside(folder, files);
            }

            if (asJson)
            {
                Terminal.WriteRaw(files[0].Content.Span);
                return Terminal.StatusOf(result.Verdict);
            }

            var status = Terminal.ShowResult(JsonElement.Parse(files[0].Content.Span), language.Value);
            LocalFiles.SayWhere(folder!, files.Select(made => made.Name), language.Value);
            return status;
        }
        catch (CalculationException failure)
        {
            if (folder is not null && handChecks is not null)
            {
                LocalFiles.Write(folder, [JobFile.Of(ResultFile.HandChecks, handChecks, submission.InputSha256)], file);
            }

            return Stop(Problem.CalculationFailed(failure), ExitStatus.Error);
        }

        int Stop(Problem problem, int status)
        {
            var document = (problem with { Language = language ?? problem.Language }).ToJson();
            if (asJson)
            {
                Terminal.WriteRaw(document);
            }
            else
            {
                Terminal.ShowProblem(JsonElement.Parse(document));
            }

            if (folder is not null)
            {
                LocalFiles.WarnOfOldFiles(folder);
            }

            return status;
        }
    }
}
