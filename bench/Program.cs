using BracketFunctions.Bench;
using BracketFunctions.Bench.Batches;

var benchmarks = new Dictionary<string, Action>
{
    ["reports"] = ReportBenchmark.Run,
    ["site"] = SiteBenchmark.Run,
    ["solver"] = SolverBenchmark.Run,
    ["washer"] = WasherBenchmark.Run,
    ["bearing"] = BearingBenchmark.Run,
    ["batch"] = BatchBenchmark.AgainstFloor,
    ["scale"] = BatchBenchmark.AtScale,
    ["serve"] = ServeBenchmark.Run,
    ["load"] = LoadBenchmark.Run,
};
if (args.FirstOrDefault(name => !benchmarks.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no benchmark '{unknown}'. Choose from: {string.Join(", ", benchmarks.Keys)}; or name none to run them all.");
    return 1;
}

foreach (var name in args.Length > 0 ? args : [.. benchmarks.Keys])
{
    benchmarks[name]();
}

return 0;
