using System.CommandLine;
using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;

namespace BracketFunctions.Cli.Commands;

/// <summary>Sends a design to a service, waits, and downloads its files.</summary>
internal static class SubmitCommand
{
    public const string KeyVariable = "BRACKET_KEY";

    public static Command Create()
    {
        var (file, folder) = (CheckCommand.DesignFile(), CheckCommand.OutFolder());
        var url = new Option<string>("--url") { Description = "サービスの URL / The service, such as http://127.0.0.1:7071", Required = true, HelpName = "URL" };
        var key = new Option<string?>("--key") { Description = $"関数キー / The function key [{KeyVariable}]", HelpName = "K" };
        var command = new Command("submit", "設計をサービスに送り、結果を受け取る / Send a design to a service and fetch its files") { file, url, key, folder };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var service = new ServiceClient(parsed.GetRequiredValue(url), parsed.GetValue(key) ?? Environment.GetEnvironmentVariable(KeyVariable));
            return await RunAsync(service, parsed.GetRequiredValue(file), parsed.GetValue(folder) ?? new DirectoryInfo(LocalFiles.DefaultFolder), cancellation);
        });
        return command;
    }

    private static async Task<int> RunAsync(ServiceClient service, FileInfo file, DirectoryInfo folder, CancellationToken cancellation)
    {
        // What this tool refuses is sent all the same: the service, which may be newer, is the judge.
        var submission = await LocalFiles.ReadDesignAsync(file, cancellation);
        var id = JobId.New();
        var (accepted, job) = await service.PostAsync(id, submission.Input, cancellation);
        if (!accepted)
        {
            return Stop(job, ExitStatus.Refused);
        }

        using (var bar = new ProgressBar(id.Value))
        {
            while (job.GetProperty("status").GetString() is "NotStarted" or "Running")
            {
                bar.Show(job.GetProperty("progress").GetDouble());
                await Task.Delay(TimeSpan.FromSeconds(1), cancellation);
                job = JsonElement.Parse(await service.GetAsync($"checks/{id}", cancellation));
            }
        }

        // Only the names are taken from the links, so that the key goes nowhere but to the URL given, and no file outside the folder.
        var files = new List<JobFile>();
        foreach (var name in job.GetProperty("links").EnumerateObject().Select(link => link.Name).Where(IsPlainName))
        {
            files.Add(new JobFile(name, "", await service.GetAsync($"checks/{id}/{name}", cancellation)));
        }

        LocalFiles.Write(folder, files, file);
        if (!job.TryGetProperty("result", out var result))
        {
            return job.TryGetProperty("error", out var error)
                ? Stop(error, ExitStatus.Error)
                : throw new CommandException(new($"ジョブ {id} は取り消されました。", $"Job {id} was canceled."));
        }

        var language = (submission as Accepted)?.Design.Header.Language ?? Language.Ja;
        var status = Terminal.ShowResult(result, language);
        Console.WriteLine($"{new Text("ジョブ", "Job").In(language)}: {id}");
        LocalFiles.SayWhere(folder, files, language);
        return status;

        int Stop(JsonElement problem, int exitStatus)
        {
            Terminal.ShowProblem(problem);
            LocalFiles.WarnOfOldFiles(folder);
            return exitStatus;
        }
    }

    private static bool IsPlainName(string name) => name is [not '.', ..] && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '.' or '-' or '_');
}
