using System.Diagnostics;

namespace BracketFunctions.Cli;

/// <summary>One line on standard error, if that is a terminal. Its clock keeps running through a long increment.</summary>
internal sealed class ProgressBar(string title) : IDisposable
{
    private const int Width = 30;

    private readonly Stopwatch elapsed = Stopwatch.StartNew();
    private readonly Lock gate = new();
    private Timer? ticks;
    private double share;
    private int? count;

    /// <param name="progress">0 to 1.</param>
    /// <param name="done">Designs so far.</param>
    public void Show(double progress, int? done = null)
    {
        lock (gate)
        {
            (share, count) = (Math.Clamp(progress, share, 1), done);
            ticks ??= Console.IsErrorRedirected ? null : new Timer(_ => Draw(), null, 0, 250);
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            Console.Error.Write(ticks is null ? "" : $"\r{new string(' ', Width + 2 * title.Length + 30)}\r");
            ticks?.Dispose();
            ticks = null;
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            Console.Error.Write(ticks is null ? "" : $"\r{title} [{new string('#', (int)(share * Width)).PadRight(Width, '.')}] {share * 100,3:0}% {elapsed.Elapsed.TotalSeconds:0} s {count:N0}");
        }
    }
}
