namespace BracketFunctions.Cli;

/// <summary>Large files that appear together or not at all, so that a run that stops leaves no half of a list to be taken for the whole.</summary>
internal sealed class OutputFolder(DirectoryInfo folder, FileInfo input) : IDisposable
{
    private const string Unfinished = ".partial";

    private readonly List<(string Name, FileStream Stream)> files = [];

    public IEnumerable<string> Names => files.Select(file => file.Name);

    public Stream Create(string name) => LocalFiles.Writing(folder, () =>
    {
        var path = PathOf(name);
        if (LocalFiles.IsSame(path, input))
        {
            throw new CommandException(new($"出力が入力の {input} を上書きします。--out で別のフォルダーを指定してください。", $"The output would replace the input, {input}. Name another folder with --out."));
        }

        folder.Create();
        ProbeLock(path);
        files.Add((name, new FileStream(path + Unfinished, FileMode.Create, FileAccess.Write, FileShare.None, 64 * 1024)));
        return files[^1].Stream;
    });

    public void Commit() => LocalFiles.Writing(folder, () =>
    {
        files.ForEach(file => file.Stream.Close());
        files.ForEach(file => ProbeLock(PathOf(file.Name)));
        files.ForEach(file => File.Move(file.Stream.Name, PathOf(file.Name), overwrite: true));
        return true;
    });

    public void Dispose()
    {
        foreach (var (_, stream) in files)
        {
            try
            {
                stream.Dispose();
            }
            catch (IOException)
            {
                // The disk is full, and the file is about to go.
            }

            File.Delete(stream.Name);
        }
    }

    /// <summary>Fails now, and not after the whole run, if last time's file is open in Excel.</summary>
    private static void ProbeLock(string path)
    {
        if (Path.Exists(path))
        {
            File.OpenHandle(path, FileMode.Open, FileAccess.Write).Dispose();
        }
    }

    private string PathOf(string name) => Path.Combine(folder.FullName, name);
}
