namespace BracketFunctions.Core.Piers;

internal enum PierEvent
{
    ShaftYield,
    BoltYield,
    CombinedYield,
    ConcreteStress,
    BoltStrain,
    CombinedStress,
    ConcreteStrain,
    FootingShear,
    AnchorBeam,
    Displacement,
    ShaftUltimate,
    LoadDrop,
    Rotation,
}

/// <summary>The points of the curve that an event sets, if it comes first.</summary>
[Flags]
internal enum Sets
{
    Yield = 1,
    NoDamage = 2,
    Ultimate = 4,
}

/// <summary>The event happens when its measure of the pier's state first reaches its value.</summary>
internal sealed record PierLimit(PierEvent Event, Sets Sets, Func<PierState, double> Measure, double Value)
{
    public bool IsReached(PierState state) => Measure(state) >= Value;
}

/// <summary>The guideline's 5.6 and 5.7, in kN, mm and N/mm². A limit whose input is not given is left out.</summary>
internal static class PierLimits
{
    /// <summary>Added: the share of its peak that the force may lose to P–δ. Without it, a pier could topple before any limit.</summary>
    public const double GreatestDrop = 0.2;

    /// <summary>Added: the equations take the rotation as small.</summary>
    public const double GreatestRotation = 0.1;

    public static List<PierLimit> Of(PierTerms terms, Anchorage anchorage)
    {
        const Sets Always = Sets.NoDamage | Sets.Ultimate;
        var (design, rules, strain) = (terms.Design, terms.Rules, PierRules.StrainLimit(terms.Design.Damage));
        var (undamaged, concrete) = (strain is null ? Always : Sets.NoDamage, design.Model == PierModel.Pile ? null : design.Concrete);
        PierLimit?[] limits =
        [
            new(PierEvent.ShaftYield, Sets.Yield, state => state.Force, design.Pier.YieldForce),
            new(PierEvent.BoltYield, Sets.Yield, state => state.Base.BoltStrain, terms.YieldStrain.Value),
            new(PierEvent.CombinedYield, undamaged, Combined, terms.Yield.Value),
            concrete is null ? null : new(PierEvent.ConcreteStress, undamaged, state => anchorage.ConcreteStress(state.Base.ConcreteStrain), rules[PierRules.Alpha].Value * concrete.Fck),
            strain is null ? null : new(PierEvent.BoltStrain, Sets.Ultimate, state => state.Base.BoltStrain, rules[strain].Value),
            strain is null ? null : new(PierEvent.CombinedStress, Sets.Ultimate, Combined, terms.CombinedLimit.Value),
            strain is null || concrete is null ? null : new(PierEvent.ConcreteStrain, Sets.Ultimate, state => state.Base.ConcreteStrain, rules[PierRules.CrushingStrain].Value),
            design.FootingShear is not { } shear ? null : new(PierEvent.FootingShear, Always, state => state.Base.BoltTension / shear.Area, shear.Allowable),
            design.AnchorBeam is not { } beam ? null : new(PierEvent.AnchorBeam, Always, state => BoltForce(state) * beam.Lever / beam.SectionModulus, beam.Yield),
            design.Pier.DisplacementLimit is not { } most ? null : new(PierEvent.Displacement, Sets.Ultimate, state => state.Displacement, most),
            new(PierEvent.ShaftUltimate, Always, state => state.Deflection, design.Pier.Curve[^1].Displacement),
            new(PierEvent.LoadDrop, Always, state => state.PeakForce > 0 ? 1 - state.Force / state.PeakForce : 0, GreatestDrop),
            new(PierEvent.Rotation, Always, state => state.Base.Rotation, GreatestRotation),
        ];
        return [.. limits.OfType<PierLimit>()];

        double BoltForce(PierState state) => state.Base.BoltStress * terms.Area.Value;

        double Combined(PierState state) => double.Hypot(BoltForce(state), Math.Sqrt(3) * 1000 * state.Force / terms.Count.Value) / terms.LeastArea.Value;
    }
}
