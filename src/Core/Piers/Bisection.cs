namespace BracketFunctions.Core.Piers;

internal static class Bisection
{
    /// <summary>Enough to exhaust a double's digits.</summary>
    private const int Halvings = 56;

    /// <summary>The first value at which a test holds, given that it fails at the low end and holds at the high one.</summary>
    public static double First(double low, double high, Func<double, bool> holds)
    {
        for (var halving = 0; halving < Halvings; halving++)
        {
            var middle = (low + high) / 2;
            (low, high) = holds(middle) ? (low, middle) : (middle, high);
        }

        return high;
    }
}
