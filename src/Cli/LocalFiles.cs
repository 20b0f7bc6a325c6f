using BracketFunctions.Core;
using BracketFunctions.Functions.Jobs;
using BracketFunctions.Intake;
using BracketFunctions.Reports;

namespace BracketFunctions.Cli;

/// <summary>The user's design file and output folder.</summary>
internal static class LocalFiles
{
    public const string DefaultFolder = "out";

    public static async Task<Submission> ReadDesignAsync(FileInfo file, CancellationToken cancellation)
    {
        try
        {
            // Shared, since the file is often still open in an editor.
            await using var stream = new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return await DesignReader.ReadAsync(stream, cancellation);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(file.Exists
                ? new($"{file} を読めません：{failure.Message}", $"{file} cannot be read: {failure.Message}")
                : new($"ファイル {file} がありません。", $"There is no file {file}."));
        }
    }

    /// <summary>Opens every file before it changes any, so that a report open in a viewer cannot leave a mix of old and new.</summary>
    /// <param name="design">Never overwritten, even if it is the folder's input.json.</param>
    public static void Write(DirectoryInfo folder, IEnumerable<JobFile> files, FileInfo design)
    {
        var opened = new List<(FileStream Stream, ReadOnlyMemory<byte> Content)>();
        try
        {
            folder.Create();
            foreach (var (name, _, content) in files)
            {
                var path = Path.Combine(folder.FullName, name);
                if (!string.Equals(path, design.FullName, StringComparison.OrdinalIgnoreCase))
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
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new CommandException(new(
                $"{folder} に書き込めません。計算書を開いていれば閉じるか、--out で別のフォルダーを指定してください：{failure.Message}",
                $"Cannot write to {folder}. Close the report if it is open, or name another folder with --out: {failure.Message}"));
        }
        finally
        {
            opened.ForEach(file => file.Stream.Dispose());
        }
    }

    public static void SayWhere(DirectoryInfo folder, IEnumerable<JobFile> files, Language language) =>
        Console.WriteLine($"{new Text("出力", "Files").In(language)}: {string.Join(", ", files.Select(file => Path.Join(folder.ToString(), file.Name)))}");

    public static void WarnOfOldFiles(DirectoryInfo folder)
    {
        if (ResultFile.All.Any(file => File.Exists(Path.Combine(folder.FullName, file.Name))))
        {
            Terminal.Warn(new($"{folder} にある結果は以前の実行のもので、この入力の結果ではありません。", $"The results in {folder} are from an earlier run, not from this input."));
        }
    }
}
