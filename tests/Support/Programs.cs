using System.Diagnostics;
using System.Text;

namespace BracketFunctions.Tests.Support;

internal sealed record Finished(int Status, string Output, string Errors);

/// <summary>The real command line, and other programs, as processes.</summary>
internal static class Programs
{
    public static ProcessStartInfo Bracket(params string[] arguments) => Dotnet([Path.Combine(AppContext.BaseDirectory, "bracket.dll"), .. arguments]);

    public static ProcessStartInfo Dotnet(params string[] arguments) => Describe(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? Find("dotnet")!, arguments);

    /// <summary>Skips the test, visibly, if the program is not installed. CI fails on any skip.</summary>
    public static ProcessStartInfo Optional(string program, params string[] arguments)
    {
        Assert.SkipWhen(Find(program) is null, $"{program} is not on PATH.");
        return Describe(Find(program)!, arguments);
    }

    public static async Task<Finished> RunAsync(this ProcessStartInfo start, string? folder = null)
    {
        start.WorkingDirectory = folder ?? Path.GetTempPath();
        using var process = Process.Start(start)!;
        try
        {
            var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(10));
            return new Finished(process.ExitCode, await output, await errors);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
        }
    }

    /// <summary>Polls until there is something. The limit only ends a test that would otherwise hang.</summary>
    public static async Task<T> EventuallyAsync<T>(Func<Task<T?>> look)
        where T : class
    {
        for (var watch = Stopwatch.StartNew(); watch.Elapsed < TimeSpan.FromMinutes(3); await Task.Delay(100))
        {
            if (await look() is { } found)
            {
                return found;
            }
        }

        throw new TimeoutException("What the test waited for did not happen.");
    }

    private static ProcessStartInfo Describe(string path, string[] arguments) => new(path, arguments)
    {
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        StandardOutputEncoding = Encoding.UTF8,
        StandardErrorEncoding = Encoding.UTF8,
    };

    private static string? Find(string program) => Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program)).FirstOrDefault(File.Exists);
}
