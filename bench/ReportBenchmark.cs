using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Bench;

/// <summary>What each file costs for each example, beside the check that makes no text.</summary>
internal static class ReportBenchmark
{
    public static void Run()
    {
        Console.WriteLine("| Example | Check, ms | PDF, ms | PDF / check | PDF, KB | Workbook, ms |\n|---|---|---|---|---|---|");
        foreach (var name in (string[])["shear-key", "restrainer", "seat-extension"])
        {
            var input = (Accepted)DesignReader.Read(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "examples", $"{name}.json")));
            var result = input.Design.Check();
            var check = Timing.Warm(() => input.Design.Check(), runs: 1001);
            var pdf = Timing.Warm(() => ResultFile.Pdf.Render(result, input.InputSha256));
            var workbook = Timing.Warm(() => ResultFile.Workbook.Render(result, input.InputSha256));
            var size = ResultFile.Pdf.Render(result, input.InputSha256).Length;
            Console.WriteLine($"| {name} | {check * 1e3:0.000} | {pdf * 1e3:0} | {pdf / check:0} | {size / 1e3:0} | {workbook * 1e3:0} |");
        }
    }
}
