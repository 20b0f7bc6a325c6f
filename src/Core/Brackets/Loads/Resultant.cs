using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Loads;

/// <summary>One load in one run: its force in wall axes, its applied moment, and its whole moment about the anchors' centroid.</summary>
internal sealed record ActingLoad(Triple At, Triple Force, Triple Applied, Triple Moment);

/// <summary>The loads of one run, summed at the anchors' centroid on the wall. Moments are right-handed.</summary>
internal sealed class Resultant
{
    public static readonly Text Topic = new("荷重の分解", "Load resolution");

    private static readonly Symbol[] PartForce = Three(axis => new($"f{axis}", Unit.Kn, $"荷重の {axis} 成分", $"The load's {axis} component"));
    private static readonly Symbol[] PartApplied = Three(axis => new($"m0{axis}", Unit.KnM, $"作用モーメント {axis}", $"Applied moment about {axis}"));
    private static readonly Symbol[] PartMoment = Three(axis => new($"m{axis}", Unit.KnM, $"荷重の {axis} 軸回りモーメント", $"The load's moment about {axis}"));
    private static readonly Symbol[] TotalForce = Three(axis => new($"F{axis}", Unit.Kn, $"合力の {axis} 成分", $"Resultant along {axis}"));
    private static readonly Symbol[] TotalMoment = Three(axis => new($"M{axis}", Unit.KnM, $"図心の {axis} 軸回りモーメント", $"Moment about {axis} at the centroid"));

    public Resultant(LoadTerms[] loads, bool reversed, AnchorGroup group, Working run)
    {
        var working = run.Under(Topic);
        HasAppliedMoments = Array.Exists(loads, load => load.Moment is not null);
        Loads = Array.ConvertAll(loads, load => Act(load, reversed && load.Reversible, group, working.Row(load.Label)));
        Force = Let(working, TotalForce, new(Sum(Loads, load => load.Force.X), Sum(Loads, load => load.Force.Y), Sum(Loads, load => load.Force.Z)));
        Moment = Let(working, TotalMoment, new(Sum(Loads, load => load.Moment.X), Sum(Loads, load => load.Moment.Y), Sum(Loads, load => load.Moment.Z)));
    }

    public ActingLoad[] Loads { get; }

    public bool HasAppliedMoments { get; }

    public Triple Force { get; }

    public Triple Moment { get; }

    public static Vector Values(Triple terms) => new(terms.X.Value, terms.Y.Value, terms.Z.Value);

    /// <summary>The largest force, or moment over a length in mm, of any one load or of their sum. kN.</summary>
    public double Size(double length)
    {
        return Math.Max(Of(Force, Moment), Math.Max(Load.Negligible, Loads.Max(load => Of(load.Force, load.Moment))));

        double Of(Triple force, Triple moment) => Math.Max(Values(force).LargestComponent, Values(moment).LargestComponent * Kilo / length);
    }

    private static Symbol[] Three(Func<char, Symbol> symbol) => [.. "xyz".Select(symbol)];

    private static Triple Let(Working working, Symbol[] symbols, Triple terms) =>
        new(working.Let(symbols[0], terms.X), working.Let(symbols[1], terms.Y), working.Let(symbols[2], terms.Z));

    private ActingLoad Act(LoadTerms load, bool negated, AnchorGroup group, Working row)
    {
        var f = Let(row, PartForce, Signed(load.Force));
        var (dx, dy, z) = (load.At.X - group.CentroidX, load.At.Y - group.CentroidY, load.At.Z);
        Triple moment = new((dy * f.Z - z * f.Y) / Kilo, (z * f.X - dx * f.Z) / Kilo, (dx * f.Y - dy * f.X) / Kilo);
        Triple applied = default;
        if (HasAppliedMoments)
        {
            applied = Let(row, PartApplied, load.Moment is { } given ? Signed(given) : default);
            moment = new(moment.X + applied.X, moment.Y + applied.Y, moment.Z + applied.Z);
        }

        return new ActingLoad(load.At, f, applied, Let(row, PartMoment, moment));

        Triple Signed(Triple terms) => negated ? new(-terms.X, -terms.Y, -terms.Z) : terms;
    }
}
