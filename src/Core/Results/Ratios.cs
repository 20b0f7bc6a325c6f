namespace BracketFunctions.Core.Results;

internal static class Ratios
{
    /// <summary>Allowed over 1 for the arithmetic, so that a design exactly on a limit passes.</summary>
    public const double Slack = 1e-9;

    /// <summary>Closer than this, two ratios differ only by rounding, as those of mirrored anchors do.</summary>
    private const double Tie = 1e-11;

    public static bool Passes(double ratio) => ratio <= 1 + Slack;

    /// <summary>Whether a later ratio displaces an earlier one. A tie goes to the earlier, but a failure never hides in a tie.</summary>
    public static bool Exceeds(double later, double earlier) => later > earlier * (1 + Tie) + Tie * Tie || (Passes(earlier) && !Passes(later));

    public static CheckRow? Highest(this IEnumerable<CheckRow> rows, Func<CheckRow, bool>? counts = null)
    {
        CheckRow? worst = null;
        foreach (var row in rows)
        {
            worst = (worst is null || Exceeds(row.Ratio, worst.Ratio)) && counts?.Invoke(row) != false ? row : worst;
        }

        return worst;
    }
}
