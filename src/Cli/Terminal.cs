using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports;
using Spectre.Console;
using Text = BracketFunctions.Core.Text;

namespace BracketFunctions.Cli;

/// <summary>What the commands print. Results and problems are read from their JSON, so that a local check and a remote one look alike.</summary>
internal static class Terminal
{
    /// <summary>In both languages, since there may be no design to say which.</summary>
    public static void Warn(Text message) => Console.Error.WriteLine($"{Safe(message.Ja)}\n{Safe(message.En)}");

    public static void WriteRaw(ReadOnlySpan<byte> bytes)
    {
        using var output = Console.OpenStandardOutput();
        output.Write(bytes);
    }

    public static void ShowProblem(JsonElement problem)
    {
        Console.Error.WriteLine($"{Get(problem, "title")} [{Get(problem, "code")}]\n{Get(problem, "detail")}");
        foreach (var error in problem.GetProperty("errors").EnumerateArray().Where(error => Get(error, "code") != "syntax"))
        {
            Console.Error.WriteLine($"  {(Get(error, "pointer") is { Length: > 0 } pointer ? pointer : "/")}: {Get(error, "message")}");
        }
    }

    /// <returns>The exit status that the verdict calls for.</returns>
    public static int ShowResult(JsonElement result, Language language)
    {
        Console.WriteLine($"{Get(result, "id")}  {Get(result, "title")}".TrimEnd());
        ShowChecks(result, language);
        ShowNotices(Labels.Warnings.In(language), result.GetProperty("warnings"), "message");
        ShowNotices(Labels.NotChecked.In(language), result.GetProperty("notChecked"), "reason");
        ShowNotices(Labels.Assumptions.In(language), result.GetProperty("assumptions"), "message");

        var verdict = Enum.Parse<Verdict>(Get(result, "verdict"), ignoreCase: true);
        var governing = result.TryGetProperty("governing", out var row)
            ? $"    {Labels.Governing.In(language)}: {NameOf(result, row, language)} {Figures.Ratio(row.GetProperty("ratio").GetDouble())}"
            : "";
        Console.WriteLine($"\n{Labels.Verdict.In(language)}: {Labels.Of(verdict).In(language)}{governing}");
        return StatusOf(verdict);
    }

    public static int StatusOf(Verdict verdict) => verdict == Verdict.Fail ? ExitStatus.Failed : ExitStatus.Passed;

    private static void ShowChecks(JsonElement result, Language language)
    {
        var table = new Table().Border(TableBorder.Simple);
        Text[] head = [Labels.Check, Labels.LoadCase, Labels.Item, Labels.Demand, Labels.Limit, Labels.Unit, Labels.Ratio, Labels.Status];
        table.AddColumns([.. head.Select(title => new TableColumn(title.In(language))
        {
            Alignment = title == Labels.Demand || title == Labels.Limit || title == Labels.Ratio ? Justify.Right : Justify.Left,
        })]);
        foreach (var kind in result.GetProperty("checks").EnumerateArray().GroupBy(row => Get(row, "id")))
        {
            var row = kind.Aggregate((worst, next) => Ratios.Exceeds(Ratio(next), Ratio(worst)) ? next : worst);
            var (demand, limit) = Figures.Compared(row.GetProperty("demand").GetDouble(), row.GetProperty("limit").GetDouble());
            var run = row.TryGetProperty("reversed", out var reversed) ? new RunId(Get(row, "loadCase"), reversed.GetBoolean()).Name.In(language) : "";
            string[] cells = [NameOf(result, row, language), run, Get(row, "item"), demand, limit, Get(row, "unit"), Figures.Ratio(Ratio(row)), Figures.Status(Ratio(row))];
            var style = Ratios.Passes(Ratio(row)) ? Style.Plain : new Style(Color.Red, decoration: Decoration.Bold);
            table.AddRow(cells.Select(cell => new Spectre.Console.Text(cell, style)));
        }

        // A file or a pipe has no width to wrap to.
        AnsiConsole.Profile.Width = Console.IsOutputRedirected || AnsiConsole.Profile.Width < 40 ? 200 : AnsiConsole.Profile.Width;
        AnsiConsole.Write(table);

        static double Ratio(JsonElement row) => row.GetProperty("ratio").GetDouble();
    }

    private static void ShowNotices(string title, JsonElement notices, string field)
    {
        if (notices.GetArrayLength() > 0)
        {
            Console.WriteLine($"{title}\n{string.Join('\n', notices.EnumerateArray().Select(notice => $"  - {Get(notice, field)}"))}");
        }
    }

    // A newer service may know checks that this tool does not.
    private static string NameOf(JsonElement result, JsonElement row, Language language) =>
        CheckKinds.Find(Get(row, "id"), Get(result, "kind"))?.Name.In(language) ?? Get(row, "id");

    private static string Get(JsonElement element, string name) => element.TryGetProperty(name, out var value) ? Safe(value.GetString() ?? "") : "";

    /// <summary>A caller's text must not be able to move the cursor or recolour a verdict.</summary>
    private static string Safe(string text) => string.Concat(text.Select(character => char.IsControl(character) ? ' ' : character));
}
