using System.CommandLine;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Cli.Commands;

/// <summary>Checks a design in this process, with no storage.</summary>
internal static class CheckCommand
{
    public static Argument<FileInfo> DesignFile() => new("FILE") { Description = "設計の JSON ファイル / The design, as JSON" };

    public static Option<DirectoryInfo?> OutFolder() => new("--out") { Description = $"出力フォルダー / Where to write the files [{LocalFiles.DefaultFolder}]", HelpName = "DIR" };

    public static Command Create()
    {
        var (file, folder) = (DesignFile(), OutFolder());
        var json = new Option<bool>("--json") { Description = "結果の JSON だけを標準出力に書く / Print only the result or the problem, as JSON" };
        var language = new Option<Language?>("--lang") { Description = "report.language より優先する言語 / The language, in place of report.language", HelpName = "ja|en" };
        var command = new Command("check", "設計を照査し、計算書を書き出す / Check a design and write its report") { file, folder, json, language };
        command.SetAction((parsed, cancellation) => RunAsync(
            parsed.GetRequiredValue(file),
            parsed.GetValue(folder) ?? (parsed.GetValue(json) ? null : new DirectoryInfo(LocalFiles.DefaultFolder)),
            parsed.GetValue(json),
            parsed.GetValue(language),
            cancellation));
        return command;
    }

    /// <summary>A first report spends a second being compiled. Making one to throw away does that while the analysis leaves a core idle.</summary>
    private static void WarmUpReports(CheckResult handChecks) =>
        Task.Factory.StartNew(() => ResultFile.All.Sum(file => file.Render(handChecks, "").Length), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static async Task<int> RunAsync(FileInfo file, DirectoryInfo? folder, bool asJson, Language? language, CancellationToken cancellation)
    {
        var submission = await LocalFiles.ReadDesignAsync(file, cancellation);
        if (submission is not Accepted { Design: var design })
        {
            return Stop(((Refused)submission).Problem, ExitStatus.Refused);
        }

        language ??= design.Header.Language;
        CheckResult? handChecks = null;
        try
        {
            handChecks = (design with { Header = design.Header with { Language = language.Value } }).Check();
            if (folder is not null && design.Analyses.Count > 0)
            {
                WarmUpReports(handChecks);
            }

            var (result, exports) = InProcessStudies.Run(handChecks, export: folder is not null);
            var reports = (folder is null ? [ResultFile.Json] : ResultFile.All).Select(made => Task.Run(() => JobFile.Of(made, result, submission.InputSha256)));
            JobFile[] files = [.. await Task.WhenAll(reports), .. exports];
            if (folder is not null)
            {
                LocalFiles.Write(folder, files.Append(new JobFile(JobStore.InputFile, JsonOutput.ContentType, submission.Input)), file);
            }

            if (asJson)
            {
                Terminal.WriteRaw(files[0].Content.Span);
                return Terminal.StatusOf(result.Verdict);
            }

            var status = Terminal.ShowResult(JsonElement.Parse(files[0].Content.Span), language.Value);
            LocalFiles.SayWhere(folder!, files, language.Value);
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
