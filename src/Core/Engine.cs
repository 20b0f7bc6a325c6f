namespace BracketFunctions.Core;

internal static class Engine
{
    public const int SchemaVersion = 1;

    public static string Version { get; } = typeof(Engine).Assembly.GetName().Version!.ToString(3);
}
