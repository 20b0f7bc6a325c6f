using System.CommandLine;
using BracketFunctions.Core;

namespace BracketFunctions.Cli.Commands;

/// <summary>Those that several commands take.</summary>
internal static class Arguments
{
    public static Argument<FileInfo> InputFile(string description) => new("FILE") { Description = description };

    public static Option<DirectoryInfo?> OutFolder() => new("--out") { Description = $"出力フォルダー / Where to write the files [{LocalFiles.DefaultFolder}]", HelpName = "DIR" };

    public static Option<Language?> Language() => new("--lang") { Description = "report.language より優先する言語 / The language, in place of report.language", HelpName = "ja|en" };

    public static Option<FileInfo?> Rules() => new("--rules") { Description = "各設計の指定の下に適用する基準値（JSON） / Rules, as JSON, to lie beneath each design's own", HelpName = "FILE" };
}
