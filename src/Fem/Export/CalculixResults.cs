using System.Globalization;

namespace BracketFunctions.Fem.Export;

/// <summary>Reads back what an exported deck has CalculiX print, for comparing the two programs.</summary>
internal static class CalculixResults
{
    /// <summary>Those of a watched set at the full load, in the set's order.</summary>
    /// <param name="printed">The text of the .dat file.</param>
    /// <exception cref="InvalidDataException">CalculiX did not reach the full load.</exception>
    public static List<Vec3> Displacements(string printed, string set)
    {
        var start = printed.LastIndexOf($"for set {set} and time  0.1000000E+01", StringComparison.Ordinal);
        return start < 0 ? throw new InvalidDataException($"CalculiX printed nothing for {set} at the full load.") :
        [
            .. printed[start..].Split('\n').Skip(2).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
                .TakeWhile(fields => fields.Length == 4)
                .Select(fields => Array.ConvertAll(fields, field => double.Parse(field, CultureInfo.InvariantCulture)))
                .Select(numbers => new Vec3(numbers[1], numbers[2], numbers[3])),
        ];
    }
}
