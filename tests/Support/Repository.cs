namespace BracketFunctions.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(params string[] parts) => Path.Combine([Root, .. parts]);

    public static TheoryData<string> Names(string folder) => [.. Directory.GetFiles(PathOf(folder), "*.json").Select(file => Path.GetFileNameWithoutExtension(file)).Order()];

    private static string FindRoot(DirectoryInfo folder) => folder.GetFiles("BracketFunctions.sln").Length > 0 ? folder.FullName : FindRoot(folder.Parent!);
}

internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("bracket-test-").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Save(string name, JsonNode json)
    {
        File.WriteAllBytes(this[name], json.Bytes());
        return this[name];
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
