using System.Text.Json;

namespace BracketFunctions.Core;

/// <summary>The fixed words of the JSON interface. Each is an enum member's name in camel case, so members are never renamed.</summary>
internal static class Words
{
    public static string Word<T>(this T value)
        where T : struct, Enum => Table<T>.Names[value];

    private static class Table<T>
        where T : struct, Enum
    {
        public static readonly Dictionary<T, string> Names =
            Enum.GetValues<T>().ToDictionary(value => value, value => JsonNamingPolicy.CamelCase.ConvertName(value.ToString()));
    }
}
