using System.Diagnostics;

namespace BracketFunctions.Bench;

internal static class Timing
{
    /// <summary>The median time of a call in seconds, once it has run long enough for the runtime to have optimised it.</summary>
    public static double Warm(Action action, double warmUpSeconds = 4, int runs = 21)
    {
        for (var watch = Stopwatch.StartNew(); watch.Elapsed.TotalSeconds < warmUpSeconds;)
        {
            action();
        }

        return Median(Enumerable.Range(0, runs).Select(_ => Once(action)));
    }

    public static double Once(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    public static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;
}
