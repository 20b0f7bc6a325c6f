using System.CommandLine;
using System.Text.Json;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Cli.Batches;
using BracketFunctions.Core;
using BracketFunctions.Functions.Http;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Functions.Storage;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Cli.Commands;

/// <summary>Sends a design or an inventory to a service, waits, and downloads its files.</summary>
internal sealed class SubmitCommand(ServiceClient service, FileInfo file, DirectoryInfo folder)
{
    public const string KeyVariable = "BRACKET_KEY";

    private readonly JobId id = JobId.New();

    public static Command Create()
    {
        var (file, folder) = (Arguments.InputFile("設計または台帳 / A design or an inventory"), Arguments.OutFolder());
        var url = new Option<string>("--url") { Description = "サービスの URL / The service, such as http://127.0.0.1:7071", Required = true, HelpName = "URL" };
        var key = new Option<string?>("--key") { Description = $"関数キー / The function key [{KeyVariable}]", HelpName = "K" };
        var command = new Command("submit", "設計や台帳をサービスに送り、結果を受け取る / Send a design or an inventory to a service and fetch its files") { file, url, key, folder };
        command.SetAction(async (parsed, cancellation) =>
        {
            using var service = new ServiceClient(parsed.GetRequiredValue(url), parsed.GetValue(key) ?? Environment.GetEnvironmentVariable(KeyVariable));
            var submit = new SubmitCommand(service, parsed.GetRequiredValue(file), parsed.GetValue(folder) ?? new DirectoryInfo(LocalFiles.DefaultFolder));
            await using var input = await LocalFiles.OpenAsync(parsed.GetRequiredValue(file), cancellation);
            var format = FormatOf(input, parsed.GetRequiredValue(file).Extension);
            input.Position = 0;
            return await (format is null ? submit.CheckAsync(input, cancellation) : submit.BatchAsync(input, format, cancellation));
        });
        return command;
    }

    /// <returns>Null for a single design: one object, unless its file is named as JSON Lines.</returns>
    private static InventoryFormat? FormatOf(Stream input, string extension)
    {
        try
        {
            using var inventory = Inventory.Open(input);
            var isSingle = inventory.Format == InventoryFormat.JsonLines && extension.ToLowerInvariant() is not (".jsonl" or ".ndjson")
                && inventory.Entries().Where(entry => entry.Id is not null).Take(2).Count() < 2;
            return isSingle ? null : inventory.Format;
        }
        catch (InventoryException)
        {
            return extension.Equals(".json", StringComparison.OrdinalIgnoreCase) ? null : InventoryFormat.Unknown;
        }
    }

    // Only the names are taken from the links, so that the key goes nowhere but to the URL given, and no file outside the folder.
    private static IEnumerable<string> FilesOf(JsonElement job) => job.GetProperty("links").EnumerateObject().Select(link => link.Name)
        .Where(name => name is [not '.', ..] && name.All(character => char.IsAsciiLetterOrDigit(character) || character is '.' or '-' or '_'));

    private async Task<int> CheckAsync(Stream input, CancellationToken cancellation)
    {
        // What this tool refuses is sent all the same: the service, which may be newer, is the judge.
        var submission = await DesignReader.ReadAsync(input, cancellation);
        var (accepted, job) = await service.PostAsync(StorageNames.Checks, id, submission.Input, "application/json", cancellation);
        if (!accepted)
        {
            return Stop(job, null);
        }

        job = await service.WaitAsync(StorageNames.Checks, id, job, cancellation);
        var files = new List<JobFile>();
        foreach (var name in FilesOf(job))
        {
            files.Add(new JobFile(name, "", await service.GetAsync($"{StorageNames.Checks}/{id}/{name}", cancellation)));
        }

        LocalFiles.Write(folder, files, file);
        if (!job.TryGetProperty("result", out var result))
        {
            return Stop(ErrorOf(job), null);
        }

        LocalFiles.WarnOfOthersBeside(folder, files);
        var language = (submission as Accepted)?.Design.Header.Language ?? Language.Ja;
        var status = Terminal.ShowResult(result, language);
        SayWhere(files.Select(made => made.Name), language);
        return status;
    }

    private async Task<int> BatchAsync(Stream input, InventoryFormat format, CancellationToken cancellation)
    {
        if (input.Length > BatchFunctions.MaxUploadBytes)
        {
            return Stop(JsonElement.Parse(BatchFunctions.UploadTooLarge.ToJson()), BatchFiles.All);
        }

        var bytes = new byte[input.Length];
        await input.ReadExactlyAsync(bytes, cancellation);
        var (accepted, job) = await service.PostAsync(StorageNames.Batches, id, bytes, format.ContentType, cancellation);
        job = accepted ? await service.WaitAsync(StorageNames.Batches, id, job, cancellation) : job;
        if (!accepted || job.GetProperty("status").GetString() != nameof(JobStatus.Succeeded))
        {
            return Stop(accepted ? ErrorOf(job) : job, BatchFiles.All);
        }

        using var output = new OutputFolder(folder, file);
        foreach (var name in FilesOf(job).Where(name => !name.StartsWith("input.", StringComparison.Ordinal)))
        {
            await service.DownloadAsync($"{StorageNames.Batches}/{id}/{name}", output.Create(name), cancellation);
        }

        output.Commit();
        var counts = new Counts();
        Array.ForEach(Outcomes.All, outcome => counts[outcome] = job.GetProperty("counts").GetProperty(outcome.Word()).GetInt32());
        var status = BatchReport.Show(counts, null);
        SayWhere(output.Names, null);
        return status;
    }

    private JsonElement ErrorOf(JsonElement job) =>
        job.TryGetProperty("error", out var error) ? error : throw new CommandException(new($"ジョブ {id} は取り消されました。", $"Job {id} was canceled."));

    private void SayWhere(IEnumerable<string> names, Language? language)
    {
        Console.WriteLine($"{new Text("ジョブ", "Job").In(language)}: {id}");
        LocalFiles.SayWhere(folder, names, language);
    }

    private int Stop(JsonElement problem, IEnumerable<string>? oldFiles)
    {
        Terminal.ShowProblem(problem);
        LocalFiles.WarnOfOldFiles(folder, oldFiles);
        return problem.GetProperty("status").GetInt32() < 500 ? ExitStatus.Refused : ExitStatus.Error;
    }
}
