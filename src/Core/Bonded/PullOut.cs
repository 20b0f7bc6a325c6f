using BracketFunctions.Core.Formulas;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Bonded;

internal enum Failure
{
    Cone,
    TipCone,
    Bond,
}

/// <param name="From">The depth at which bond starts in this stage, mm.</param>
/// <param name="To">The depth of the cone's apex; the embedment, if the bar comes out.</param>
/// <param name="Load">kN.</param>
internal sealed record Stage(double From, double To, Failure Failure, double Load);

/// <param name="Unbonded">Null if the bar is bonded up to the surface.</param>
internal sealed record BarTerms(Term Diameter, Term Embedment, Term? Unbonded, Term BondStrength);

/// <summary>How the bar fails at one cone strength: cone after cone, until one comes from its tip or it slips.</summary>
internal sealed class PullOut
{
    private static readonly Symbol FromSymbol = new("ui", Unit.Mm, "付着が始まる深さ", "Depth at which bond starts");
    private static readonly Symbol ApexSymbol = new("x", Unit.Mm, "最も弱いコーンの起点の深さ", "Depth of the weakest cone's apex");
    private static readonly Symbol StressSymbol = new("τ", Unit.Stress, "そのコーンが生じる付着応力度", "Bond stress at which that cone forms");
    private static readonly Symbol LoadSymbol = new("P", Unit.Kn, "この段階の荷重", "Load of this stage");

    private readonly BarTerms bar;
    private readonly Term cone;
    private readonly Working working;
    private readonly List<Stage> stages = [];

    /// <param name="fewestRows">Rows past the last stage carry no load. They let a workbook follow inputs that need more stages.</param>
    public PullOut(BarTerms bar, Term cone, Symbol capacity, Working topic, int fewestRows = 0)
    {
        (this.bar, this.cone, working) = (bar, cone, topic);
        Capacity = topic.Let(capacity, bar.Unbonded is { } unbonded ? Greatest(Follow(unbonded, fewestRows), load => load) : LowerBound());
    }

    public Term Capacity { get; }

    public IReadOnlyList<Stage> Stages => stages;

    /// <summary>The paper's label: bond if the bar slips before any cone forms.</summary>
    public Failure Mode => stages[0].Failure == Failure.Bond ? Failure.Bond : Failure.Cone;

    /// <summary>
    /// One formula for the paper's equations 4, 8, 10 and 12: the lesser of the bond strength and the stress that breaks out the weakest cone.
    /// It therefore has the bond check that condition 11 leaves out.
    /// </summary>
    private Term[] Follow(Term start, int fewestRows)
    {
        var (d, l, bond, loads) = (bar.Diameter, bar.Embedment, bar.BondStrength, new List<Term>());
        while (start.Value < l.Value || loads.Count < fewestRows)
        {
            var row = working.Row($"{loads.Count + 1}");
            var u = row.Let(FromSymbol, start);
            var x = row.Let(ApexSymbol, Min(u + Sqrt(Square(u) + u * d), l));
            var stress = row.Let(StressSymbol, IfBelow(u, l, cone * x * (x + d) / (d * (x - u)), 0));
            loads.Add(row.Let(LoadSymbol, Pi * d * (l - u) * Min(stress, bond) / Kilo));
            start = IfBelow(bond, stress, l, x);
            if (u.Value < l.Value)
            {
                stages.Add(new Stage(u.Value, start.Value, bond.Value < stress.Value ? Failure.Bond : x.Value < l.Value ? Failure.Cone : Failure.TipCone, loads[^1].Value));
            }
        }

        return [.. loads];
    }

    /// <summary>
    /// With no unbonded length the first cone has no depth, and the capacity depends on where the series is started. It is least when the last cone
    /// carries just what the bar below it does.
    /// </summary>
    private Term LowerBound()
    {
        var (d, l) = (bar.Diameter, bar.Embedment);
        var lambda = working.Let(new("λ", Unit.None, "埋込み長と径の比", "Embedment in diameters"), l / d);
        var beta = working.Let(new("β", Unit.None, "付着強度とコーン破壊強度の比", "Bond strength over cone strength"), bar.BondStrength / cone);
        var apex = working.Let(
            new("x0", Unit.Mm, "耐力が最小となる最後のコーンの深さ", "Depth of the last cone that gives the least capacity"),
            d * Max(0, lambda + beta / 2 - Sqrt(Square(lambda) + lambda + Square(beta) / 4)));
        var load = Pi * d * (l - apex) * bar.BondStrength / Kilo;
        stages.AddRange(apex.Value > 0 ? [new Stage(0, apex.Value, Failure.Cone, load.Value)] : []);
        stages.Add(new Stage(apex.Value, l.Value, Failure.Bond, load.Value));
        return load;
    }
}
