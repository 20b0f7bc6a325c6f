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
        var start = printed.LastIndexOf($"(vx,vy,vz) for set {set} and time  0.1000000E+01", StringComparison.Ordinal);
        return start < 0 ? throw new InvalidDataException($"CalculiX printed nothing for {set} at the full load.") :
        [
            .. printed[start..].Split('\n').Skip(2).Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
                .TakeWhile(fields => fields.Length == 4)
                .Select(fields => Array.ConvertAll(fields, field => double.Parse(field, CultureInfo.InvariantCulture)))
                .Select(numbers => new Vec3(numbers[1], numbers[2], numbers[3])),
        ];
    }

    /// <summary>The sum of the forces on a watched set after each increment, with its load factor.</summary>
    public static List<(double LoadFactor, Vec3 Force)> Reactions(string printed, string set) =>
    [
        .. printed.Split($"total force (fx,fy,fz) for set {set} and time").Skip(1)
            .Select(block => Array.ConvertAll(block.Split((char[]?)null, 5, StringSplitOptions.RemoveEmptyEntries)[..4], field => double.Parse(field, CultureInfo.InvariantCulture)))
            .Select(numbers => (numbers[0], new Vec3(numbers[1], numbers[2], numbers[3]))),
    ];
}
