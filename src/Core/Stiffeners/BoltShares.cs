using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Stiffeners;

/// <summary>Each bolt takes the shear flow up to midway to its neighbours, and the first takes it from the flange's end.</summary>
internal static class BoltShares
{
    public static readonly Text Topic = new("三角形分布によるボルトの作用力", "Bolt forces under the triangle");

    private static readonly Symbol FromSymbol = new("xa", Unit.Mm, "分担範囲の始点（フランジ端から）", "Start of its share, from the flange's end");
    private static readonly Symbol ToSymbol = new("xb", Unit.Mm, "分担範囲の終点", "End of its share");
    private static readonly Symbol ForceSymbol = new("ρi", Unit.Kn, "ボルトの作用力", "Force on the bolt");

    /// <param name="bolt">From 0.</param>
    public static Term EndOf(int bolt, Term endDistance, Term pitch) => endDistance + (bolt + 0.5) * pitch;

    /// <summary>At least two rows, since the largest force is on one of the first two whatever a workbook's inputs become. kN.</summary>
    public static Term[] Under(Term peak, Term length, Term endDistance, Term pitch, Working topic)
    {
        var (forces, reached) = (new List<Term>(), (Term)0);
        while (forces.Count < 2 || reached.Value < length.Value)
        {
            var row = topic.Row($"{forces.Count + 1}");
            var from = row.Let(FromSymbol, reached);
            reached = row.Let(ToSymbol, Min(EndOf(forces.Count, endDistance, pitch), length));
            forces.Add(row.Let(ForceSymbol, peak * (reached - from) * (1 - (from + reached) / (2 * length)) / Kilo));
        }

        return [.. forces];
    }
}
