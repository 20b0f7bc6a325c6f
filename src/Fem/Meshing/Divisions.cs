namespace BracketFunctions.Fem.Meshing;

/// <summary>Where the nodes lie along one direction of a block.</summary>
internal static class Divisions
{
    /// <summary>The ends of intervals that grow geometrically.</summary>
    /// <param name="growth">The last interval over the first.</param>
    public static double[] Between(double from, double to, int count, double growth = 1)
    {
        var ratio = count == 1 ? 1 : Math.Pow(growth, 1.0 / (count - 1));
        double Share(int i) => ratio == 1 ? (double)i / count : (Math.Pow(ratio, i) - 1) / (Math.Pow(ratio, count) - 1);
        return [.. Enumerable.Range(0, count).Select(i => from + (to - from) * Share(i)), to];
    }

    /// <summary>Stretches that each begin where the last ended.</summary>
    public static double[] Join(params double[][] stretches) => [stretches[0][0], .. stretches.SelectMany(stretch => stretch.Skip(1))];
}
