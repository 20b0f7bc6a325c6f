namespace BracketFunctions.Core.Piers;

/// <summary>The whole pier at one rotation of its base. kN and mm.</summary>
/// <param name="Deflection">The shaft's own, δ*.</param>
/// <param name="PeakForce">The highest so far, which was reached at <paramref name="PeakDeflection"/>.</param>
internal readonly record struct PierState(BaseState Base, double Force, double Deflection, double Displacement, double PeakForce, double PeakDeflection);

internal sealed record Happening(PierLimit Limit, PierState State);

/// <summary>H–δ with P–δ. The rotation is prescribed, since under a prescribed force the guideline's iteration fails once the force has passed a peak.</summary>
internal sealed class Pushover
{
    private const double FirstStep = 1e-6;
    private const double Growth = 1.025;

    private readonly Shaft shaft;
    private readonly Anchorage anchorage;
    private readonly List<PierState> path = [];
    private readonly List<Happening> events = [];

    /// <param name="sense">1, or −1 for the load reversed.</param>
    public Pushover(PierTerms terms, int sense)
    {
        (shaft, anchorage, Sense) = (terms.Design.Pier, new Anchorage(terms, sense), sense);
        Limits = PierLimits.Of(terms, anchorage);
        Rest = FindRest() is { } rest && !Limits.Any(limit => limit.IsReached(rest)) ? rest : null;
    }

    public int Sense { get; }

    public IReadOnlyList<PierLimit> Limits { get; }

    /// <summary>Under the axial load alone. Null if that is too much: the base is then unstable, or already at a limit.</summary>
    public PierState? Rest { get; }

    /// <summary>Every step and event, in order.</summary>
    public IReadOnlyList<PierState> Path => path;

    public IReadOnlyList<Happening> Events => events;

    /// <returns>Null only for the yield point, if the pier is lost before it.</returns>
    public Happening? First(Sets point) => events.Find(happening => happening.Limit.Sets.HasFlag(point));

    /// <summary>Goes on until it has the yield, no-damage and ultimate points.</summary>
    public Pushover Trace()
    {
        path.Add(Rest ?? throw new CalculationException(new("軸力だけで限界状態に達します。", "The axial load alone reaches a limit.")));
        for (var step = FirstStep; !IsDone(); step *= Growth)
        {
            var before = path[^1];
            var after = At(path[0].Base.Rotation + step, before);
            var passed = Limits.Where(limit => limit.IsReached(after) && !events.Exists(known => known.Limit == limit))
                .Select(limit => new Happening(limit, At(Bisection.First(before.Base.Rotation, after.Base.Rotation, rotation => limit.IsReached(At(rotation, before))), before)));
            foreach (var happening in passed.OrderBy(happening => happening.State.Base.Rotation).TakeWhile(_ => !IsDone()))
            {
                events.Add(happening);
                path.Add(happening.State);
            }

            path.AddRange(IsDone() ? [] : [after]);
        }

        return this;
    }

    private bool IsDone() => events.Exists(happening => happening.Limit.Event is PierEvent.LoadDrop or PierEvent.Rotation or PierEvent.ShaftUltimate)
        || (First(Sets.Yield), First(Sets.NoDamage), First(Sets.Ultimate)) is (not null, not null, not null);

    /// <summary>Where the bolts are not symmetric, the axial load tilts the base.</summary>
    private PierState? FindRest()
    {
        if (anchorage.At(0) is not { } level)
        {
            return null;
        }

        for (var reach = FirstStep; reach < PierLimits.GreatestRotation; reach *= 2)
        {
            if (Spare(-reach) < 0 && Spare(reach) > 0)
            {
                var isLevel = Math.Abs(level.Moment) < 1e-9 * Spare(reach);
                var tilted = isLevel ? level with { Moment = 0 } : anchorage.At(Bisection.First(-reach, reach, rotation => Spare(rotation) >= 0))!.Value;
                return Spare(tilted.Rotation + FirstStep) > 0 ? new PierState(tilted, 0, 0, shaft.Height * tilted.Rotation, 0, 0) : null;
            }
        }

        return null;

        double Spare(double rotation) => SpareMoment(anchorage.At(rotation)!.Value);
    }

    /// <summary>M − P·l·θ, in kN·mm: what is left for H·l + P·δ*.</summary>
    private double SpareMoment(BaseState state) => state.Moment / 1000 - shaft.AxialLoad * shaft.Height * state.Rotation;

    private double MomentOf(CurvePoint point) => point.Force * shaft.Height + shaft.AxialLoad * point.Displacement;

    private PierState At(double rotation, PierState before)
    {
        var state = anchorage.At(rotation)!.Value;
        var (moment, curve, peak) = (SpareMoment(state), shaft.Curve, new CurvePoint(before.PeakForce, before.PeakDeflection));
        var isPastPeak = moment < MomentOf(peak);
        var next = Array.FindIndex(curve, 1, point => MomentOf(point) > moment);

        // A shaft that has yielded unloads at its first stiffness (added).
        var reached = isPastPeak && peak.Force >= shaft.YieldForce ? Between(peak, new(peak.Force - curve[1].Force, peak.Displacement - curve[1].Displacement))
            : next < 0 ? curve[^1]
            : Between(curve[next - 1], curve[next]);
        peak = isPastPeak ? peak : reached;
        return new PierState(state, reached.Force, reached.Displacement, shaft.Height * rotation + reached.Displacement, peak.Force, peak.Displacement);

        CurvePoint Between(CurvePoint from, CurvePoint to)
        {
            var share = (moment - MomentOf(from)) / (MomentOf(to) - MomentOf(from));
            return new CurvePoint(from.Force + share * (to.Force - from.Force), from.Displacement + share * (to.Displacement - from.Displacement));
        }
    }
}
