using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Reports;

namespace BracketFunctions.Cli;

/// <summary>The user's input files and output folder.</summary>
internal static class LocalFiles
{
    public const string DefaultFolder = "out";

    /// <returns>Seekable, even for a pipe.</returns>
    public static async Task<Stream> OpenAsync(FileInfo file, CancellationToken cancellation)
    {
        try
        {
            // Shared, since the file is often still open in an editor.
            var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            await using var pipe = stream.CanSeek ? null : stream;
            return pipe is null ? stream : await ScratchFile.CopyAsync(pipe, long.MaxValue, cancellation);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(file.Exists
                ? new($"{file} を読めません：{failure.Message}", $"{file} cannot be read: {failure.Message}")
                : new($"ファイル {file} がありません。", $"There is no file {file}."));
        }
    }

    public static async Task<Submission> ReadDesignAsync(FileInfo file, CancellationToken cancellation)
    {
        await using var stream = await OpenAsync(file, cancellation);
        return await DesignReader.ReadAsync(stream, cancellation);
    }

    /// <exception cref="InventoryException">They are not valid.</exception>
    public static async Task<BatchRules?> ReadRulesAsync(FileInfo? file, CancellationToken cancellation)
    {
        await using var stream = file is null ? null : await OpenAsync(file, cancellation);
        return stream is null ? null : await BatchRules.ReadAsync(stream, cancellation);
    }

    /// <summary>Opens every file before it changes any, so that a report open in a viewer cannot leave a mix of old and new.</summary>
    /// <param name="design">Never overwritten, even if it is the folder's input.json.</param>
    public static void Write(DirectoryInfo folder, IEnumerable<JobFile> files, FileInfo design) => Writing(folder, () =>
    {
        var opened = new List<(FileStream Stream, ReadOnlyMemory<byte> Content)>();
        try
        {
            folder.Create();
            foreach (var (name, _, content) in files)
            {
                if (Path.Combine(folder.FullName, name) is var path && !IsSame(path, design))
                {
                    opened.Add((new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write), content));
                }
            }

            foreach (var (stream, content) in opened)
            {
                stream.SetLength(0);
                stream.Write(content.Span);
                stream.Flush();
            }

            return true;
        }
        finally
        {
            opened.ForEach(file => file.Stream.Dispose());
        }
    });

    public static T Writing<T>(DirectoryInfo folder, Func<T> write)
    {
        try
        {
            return write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(new(
                $"{folder} に書き込めません。計算書や一覧を開いていれば閉じるか、--out で別のフォルダーを指定してください：{failure.Message}",
                $"Cannot write to {folder}. Close the report or summary if it is open, or name another folder with --out: {failure.Message}"));
        }
    }

    public static bool IsSame(string path, FileInfo file) => string.Equals(path, file.FullName, StringComparison.OrdinalIgnoreCase);

    public static void SayWhere(DirectoryInfo folder, IEnumerable<string> names, Language? language) =>
        Console.WriteLine($"{new Text("出力", "Files").In(language)}: {string.Join(", ", names.Select(name => Path.Join(folder.ToString(), name)))}");

    /// <summary>Another design's drawing or model must not be taken for this one's.</summary>
    public static void WarnOfOthersBeside(DirectoryInfo folder, IEnumerable<JobFile> written) => WarnOfOldFiles(folder, ResultFile.All.Append(ResultFile.HandChecks).Select(file => file.Name)
        .Concat(StudyFile.All.SelectMany(kind => folder.EnumerateFiles($"*-*.{kind.Extension}")).Select(file => file.Name).Order(StringComparer.Ordinal))
        .Except(written.Select(file => file.Name)));

    /// <param name="names">Those of a single check, if none are given.</param>
    public static void WarnOfOldFiles(DirectoryInfo folder, IEnumerable<string>? names = null)
    {
        if (Text.Some((names ?? ResultFile.All.Select(file => file.Name)).Where(name => File.Exists(Path.Combine(folder.FullName, name)))) is { } old)
        {
            Terminal.Warn(new($"{folder} にある {old.Ja} は以前の実行のもので、この入力の結果ではありません。", $"The results in {folder} ({old.En}) are from an earlier run, not from this input."));
        }
    }
}
