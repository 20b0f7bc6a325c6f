using System.CommandLine;
using System.Text.Json;
using BracketFunctions.Batches;
using BracketFunctions.Batches.Summaries;
using BracketFunctions.Cli.Batches;
using BracketFunctions.Core;
using BracketFunctions.Intake.Inventories;

namespace BracketFunctions.Cli.Commands;

/// <summary>Checks an inventory in this process, with no storage.</summary>
internal static class BatchCommand
{

    public static Command Create()
    {
        var file = Arguments.InputFile("台帳（JSON Lines、JSON 配列、CSV、TSV、xlsx） / The inventory: JSON Lines, a JSON array, CSV, TSV or xlsx");
        var (folder, language, rules) = (Arguments.OutFolder(), Arguments.Language(), Arguments.Rules());
        var workbook = new Option<bool>("--xlsx") { Description = "厳しい順の一覧ブックも書く / Also write the ranked workbook" };
        var command = new Command("batch", "台帳の全設計を照査し、一覧を書き出す / Check every design of an inventory and write a summary") { file, folder, workbook, rules, language };
        command.SetAction(async (parsed, cancellation) =>
        {
            var target = parsed.GetValue(folder) ?? new DirectoryInfo(LocalFiles.DefaultFolder);
            try
            {
                var beneath = await LocalFiles.ReadRulesAsync(parsed.GetValue(rules), cancellation);
                return await RunAsync(parsed.GetRequiredValue(file), target, parsed.GetValue(workbook), beneath, parsed.GetValue(language), cancellation);
            }
            catch (InventoryException refusal)
            {
                Terminal.ShowProblem(JsonElement.Parse((refusal.Problem with { Language = parsed.GetValue(language) }).ToJson()));
                LocalFiles.WarnOfOldFiles(target, BatchFiles.All);
                return ExitStatus.Refused;
            }
        });
        return command;
    }

    private static async Task<int> RunAsync(FileInfo file, DirectoryInfo folder, bool withWorkbook, BatchRules? rules, Language? language, CancellationToken cancellation)
    {
        await using var input = await LocalFiles.OpenAsync(file, cancellation);
        using var inventory = Inventory.Open(input);
        using var output = new OutputFolder(folder, file);
        var (columns, counts, studies) = (SummaryColumns.For(inventory.Table?.ExtraNames ?? [], isRecheck: false), new Counts(), new SharedStudies());
        var (results, csv) = (output.Create(BatchFiles.Results), new SummaryCsv(output.Create(SummaryCsv.FileName), columns));
        var workbookFile = withWorkbook ? output.Create(SummaryWorkbook.FileName) : null;
        using var workbook = withWorkbook ? new SummaryWorkbook(columns, isRecheck: false) : null;
        using (var bar = new ProgressBar(new Text("照査", "Checking").In(language)))
        {
            bar.Show(0);
            await LocalBatch.RunAsync(inventory, new ChunkRunner(rules, (_, design) => new Finding(studies.Run(design.Check())), language), results, Take, cancellation);
            csv.Finish();
            await (workbook?.WriteAsync(workbookFile!, cancellation) ?? Task.CompletedTask);

            void Take(SummaryRow row)
            {
                counts.Add(row);
                csv.Add(row);
                workbook?.Add(row);
                bar.Show(inventory.ShareBefore(row.Index), row.Index);
            }
        }

        output.Commit();
        if (inventory.Table?.ColumnsIgnored is { } ignored)
        {
            Terminal.Warn(ignored.Message);
        }

        var status = BatchReport.Show(counts, language);
        LocalFiles.SayWhere(folder, output.Names, language);
        LocalFiles.WarnOfOldFiles(folder, BatchFiles.All.Except(output.Names));
        return status;
    }
}
