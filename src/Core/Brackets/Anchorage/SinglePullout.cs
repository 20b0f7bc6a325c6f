using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;
using static BracketFunctions.Core.Formulas.Term;

namespace BracketFunctions.Core.Brackets.Anchorage;

/// <summary>Pull-out of one anchor on a surface that stays clear of its neighbours' (inferred from both examples of the WG report 4-3).</summary>
internal sealed class SinglePullout
{
    public static readonly CheckKind Kind = new(
        "pullout.single", CheckClass.Strength, Unit.Stress, new("引抜きせん断応力度（1本）", "Pull-out of one anchor"), Source.Example2(Mark.Inferred))
    {
        Items = ItemKind.Anchor,
        Method = new(
            "抵抗面は、先端から 45° で半径 R まで広がる円錐と、その上の円柱とする。自由縁の外に出る角度の控除と、アンカーごとの間隔の使用は追加。",
            "The surface is a 45° cone from the tip out to radius R, then a cylinder. Deducting the arc beyond a free edge, and using each anchor's own spacing, are added."),
    };

    private static readonly Symbol AssumedSymbol = new("p0", Unit.Mm, "仮定したアンカー間隔", "Anchor spacing assumed");
    private static readonly Symbol RadiusSymbol = new("R", Unit.Mm, "抵抗面の半径", "Radius of the surface");
    private static readonly Symbol ArcSymbol = new("ψ", Unit.Degree, "コンクリート上に残る角度", "Arc that lies on concrete");
    private static readonly Symbol AreaSymbol = new("Ac", Unit.Mm2, "せん断抵抗面積", "Resisting area");
    private static readonly Symbol StressSymbol = new("τp", Unit.Stress, "引抜きせん断応力度", "Pull-out shear stress");

    private static readonly Dictionary<Side, Symbol> CutSymbols = Enum.GetValues<Side>().ToDictionary(
        side => side,
        side => new Symbol($"α{side.ToString()[0]}", Unit.Degree, $"自由縁が切る半角（{side.Name().Ja}）", $"Half the arc cut off, {side.Name().En}"));

    private readonly Term[] areas;

    public SinglePullout(BracketTerms bracket, Spacing[] spacings)
    {
        Term? assumed = bracket.Design.Anchors.PulloutSpacing is { } given ? bracket.Given(AssumedSymbol, given) : default(Term?);
        Radii = Array.ConvertAll(spacings, spacing => spacing.Row.Let(RadiusSymbol, Min((assumed ?? spacing.Nearest) / 2, spacing.Anchor.Embedment)));
        areas = Array.ConvertAll(spacings, spacing => Area(spacing, Radii[spacing.Anchor.Index]));
    }

    public Term[] Radii { get; }

    public CheckRow Check(LoadedAnchor[] anchors, Allowables allowables) =>
        Kind.WorstOf(anchors, a => a.Trial(a.Row.Let(StressSymbol, a.Tension * Kilo / areas[a.Anchor.Index]), allowables.Punching));

    private static Term Area(Spacing spacing, Term radius)
    {
        var arc = spacing.Row.Let(ArcSymbol, spacing.ToEdges.Length == 0 ? 360 : ArcOnConcrete(spacing, radius));
        var surface = Root2 * (Pi * Square(radius)) + 2 * (Pi * radius) * (spacing.Anchor.Embedment - radius);
        return spacing.Row.Let(AreaSymbol, surface * arc / 360);
    }

    private static Term ArcOnConcrete(Spacing spacing, Term radius)
    {
        var (cuts, arc) = (new (bool IsUpright, Term Half)[spacing.ToEdges.Length], (Term)360);
        for (var i = 0; i < cuts.Length; i++)
        {
            var (side, distance) = spacing.ToEdges[i];
            cuts[i] = (side is Side.Left or Side.Right, spacing.Row.Let(CutSymbols[side], AcosDegrees(Min(distance / radius, 1))));
            arc -= 2 * cuts[i].Half;
        }

        // Two edges that meet in a corner inside the circle have cut the same stretch twice.
        foreach (var upright in cuts)
        {
            foreach (var level in upright.IsUpright ? cuts : [])
            {
                arc = level.IsUpright ? arc : arc + Max(upright.Half + level.Half - 90, 0);
            }
        }

        return arc;
    }
}
