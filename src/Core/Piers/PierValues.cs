using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Piers;

/// <summary>A pushover as it stands in a result's <c>values</c>.</summary>
internal static class PierValues
{
    private const int CurveIntervals = 50;

    public static IEnumerable<(string Name, Datum Value)> Of(Pushover pushover)
    {
        foreach (var point in Enum.GetValues<Sets>())
        {
            if (pushover.First(point) is { } first)
            {
                yield return (point.Word(), Describe(first));
            }
        }

        var (curve, ultimate) = (Thinned(pushover), pushover.First(Sets.Ultimate)!.State);
        yield return ("events", Datum.ListOf(pushover.Events, Describe));
        yield return ("limits", Datum.ListOf(pushover.Limits.Where(limit => limit.Sets.HasFlag(Sets.Ultimate)), limit =>
            Datum.Of(("event", limit.Event.Word()), ("value", limit.Measure(ultimate)), ("limit", limit.Value))));
        yield return ("momentRotation", Datum.ListOf(curve, state => Datum.Of(("rotationRad", state.Base.Rotation), ("moment", state.Base.Moment / 1e6), ("uplift", state.Base.Uplift))));
        yield return ("forceDisplacement", Datum.ListOf(curve, state => Datum.Of(("displacement", state.Displacement), ("force", state.Force))));
    }

    private static Datum Describe(Happening happening) => Datum.Of(
        ("event", happening.Limit.Event.Word()),
        ("force", happening.State.Force),
        ("displacement", happening.State.Displacement),
        ("rotationRad", happening.State.Base.Rotation),
        ("moment", happening.State.Base.Moment / 1e6));

    /// <summary>The events, and enough steps between them to draw the curves.</summary>
    private static List<PierState> Thinned(Pushover pushover)
    {
        var (kept, end) = (new List<PierState> { pushover.Path[0] }, pushover.Path[^1]);
        foreach (var state in pushover.Path.Skip(1))
        {
            var gone = (state.Base.Rotation - kept[^1].Base.Rotation) / (end.Base.Rotation - kept[0].Base.Rotation) + Math.Abs(state.Force - kept[^1].Force) / end.PeakForce;
            kept.AddRange(gone > 2.0 / CurveIntervals || (gone > 0 && pushover.Events.Any(happening => happening.State == state)) ? [state] : []);
        }

        return kept;
    }
}
