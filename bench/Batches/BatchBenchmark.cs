namespace BracketFunctions.Bench.Batches;

/// <summary><c>bracket batch</c> as a whole process, start-up included.</summary>
internal static class BatchBenchmark
{
    public const int Designs = 100_000;
    public const string Input = "inventory.jsonl";
    public const string Results = "out/results.jsonl";

    public static void AgainstFloor()
    {
        using var runs = new Processes();
        SeededInventory.Write(runs[Input], Designs);
        Batch(runs);
        var (floor, bytes) = (new Floor(runs[Input], runs[Results], Designs), new FileInfo(runs[Results]).Length);
        if (floor.Run() != bytes)
        {
            throw new InvalidOperationException("The floor does not write what the batch wrote.");
        }

        var pairs = Enumerable.Range(0, 5).Select(_ => (Floor: Alone(() => Timing.Once(() => floor.Run())), Ours: Alone(() => Batch(runs).Seconds))).ToList();
        var (least, ours) = (Timing.Median(pairs.Select(pair => pair.Floor)), Timing.Median(pairs.Select(pair => pair.Ours)));
        Console.WriteLine($"| {Designs:N0} brackets, {new FileInfo(runs[Input]).Length / 1e6:0} MB in and {bytes / 1e6:0} MB out | s | Designs a second |\n|---|---|---|");
        Console.WriteLine($"| The floor | {least:0.00} | {Designs / least:N0} |\n| `bracket batch` | {ours:0.00} | {Designs / ours:N0} |");
        Console.WriteLine($"| Ratio | {ours / least:0.00} ({pairs.Min(pair => pair.Ours / pair.Floor):0.00} to {pairs.Max(pair => pair.Ours / pair.Floor):0.00}) | |\n");

        // Neither is to pay for the other's garbage, or for its output on the way to the disk.
        double Alone(Func<double> time)
        {
            floor.DeleteOutput();
            File.Delete(runs[Results]);
            GC.Collect();
            return time();
        }
    }

    public static void AtScale()
    {
        using var runs = new Processes();
        var costs = new[] { Designs, 10 * Designs }.Select(count =>
        {
            SeededInventory.Write(runs[Input], count);
            return (Count: count, Plain: Batch(runs), Ranked: Batch(runs, "--xlsx"));
        }).ToList();
        Console.WriteLine("| Brackets | s | Peak memory, MB | With `--xlsx`, s | Peak memory, MB |\n|---|---|---|---|---|");
        costs.ForEach(cost => Console.WriteLine($"| {cost.Count:N0} | {cost.Plain.Seconds:0.0} | {cost.Plain.PeakBytes / 1e6:0} | {cost.Ranked.Seconds:0.0} | {cost.Ranked.PeakBytes / 1e6:0} |"));
        Console.WriteLine($"| Ratio | {Ratios(costs[0].Plain, costs[1].Plain)} | {Ratios(costs[0].Ranked, costs[1].Ranked)} |\n");

        static string Ratios(Cost small, Cost large) => $"{large.Seconds / small.Seconds:0.0} | {(double)large.PeakBytes / small.PeakBytes:0.00}";
    }

    public static Cost Batch(Processes runs, params string[] options)
    {
        if (Directory.Exists(runs["out"]))
        {
            Directory.Delete(runs["out"], recursive: true);
        }

        var cost = runs.Measure(Processes.Bracket(["batch", Input, "--out", "out", .. options]));
        return cost.ExitStatus <= 1 ? cost : throw new InvalidOperationException($"Some of the designs were not checked: exit status {cost.ExitStatus}.");
    }
}
