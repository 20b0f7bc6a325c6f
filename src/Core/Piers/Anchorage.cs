namespace BracketFunctions.Core.Piers;

/// <summary>The rigid base plate in vertical equilibrium at one rotation. N and mm.</summary>
/// <param name="Uplift">At the plate's centre.</param>
/// <param name="BoltStrain">The largest of either sign, as is <paramref name="BoltStress"/>.</param>
/// <param name="BoltTension">Of all the bolts that are in tension.</param>
/// <param name="ConcreteMoment">About the plate's centre, resisting the rotation.</param>
internal readonly record struct BaseState(
    double Rotation, double Uplift, double Moment, double BoltStrain, double BoltStress, double BoltTension, double ConcreteStrain, double ConcreteForce, double ConcreteMoment);

/// <summary>The M–θ relation: bolts as axial springs, and the footing as a bed of springs that take only compression.</summary>
/// <param name="sense">1, or −1 for the load reversed.</param>
internal sealed class Anchorage(PierTerms terms, int sense)
{
    private readonly PierDesign design = terms.Design;
    private readonly Footing? concrete = terms.Design.Model == PierModel.Pile ? null : terms.Design.Concrete;
    private readonly double peakStrain = terms.Design.Rules.Apply(PierRules.PeakStrain).Value;
    private readonly (double Y, int Count)[] rows = Array.ConvertAll(terms.Design.Bolts.Rows, row => (sense * row.Y, row.Count));

    /// <returns>Null if nothing that the plate stands on can carry the axial load.</returns>
    public BaseState? At(double rotation)
    {
        // The vertical force never falls as the plate rises, so there is one crossing between a crushed base and a lifted one.
        var lifted = Math.Abs(rotation) * design.PlateDepth / 2;
        var crushed = -lifted - 0.1 * Math.Max(concrete?.SpringLength ?? 0, terms.CompressionLength?.Value ?? 0);
        return Balance(rotation, crushed).Excess >= 0 ? null : Balance(rotation, Bisection.First(crushed, lifted, uplift => Balance(rotation, uplift).Excess >= 0)).State;
    }

    /// <summary>A parabola up to the peak, and level after it.</summary>
    public double ConcreteStress(double strain) => Math.Clamp(strain / peakStrain, 0, 1) is var share ? (concrete?.Fck ?? 0) * share * (2 - share) : 0;

    private (BaseState State, double Excess) Balance(double rotation, double uplift)
    {
        double force = 0, moment = 0, tension = 0, strain = 0, stress = 0;
        foreach (var (y, count) in rows)
        {
            var ownStrain = terms.BoltStrain(uplift + rotation * y).Value;
            var ownStress = terms.BoltStress(ownStrain).Value;
            var ownForce = count * terms.Area.Value * ownStress;
            (force, moment, tension) = (force + ownForce, moment + ownForce * y, tension + Math.Max(ownForce, 0));
            (strain, stress) = (Math.Max(strain, Math.Abs(ownStrain)), Math.Max(stress, Math.Abs(ownStress)));
        }

        var (pressed, pressedMoment, toeStrain) = Bed(rotation, uplift);
        return (new BaseState(rotation, uplift, moment + pressedMoment, strain, stress, tension, toeStrain, pressed, pressedMoment), force - pressed + 1000 * design.Pier.AxialLoad);
    }

    /// <summary>Split where the curve changes, Simpson's rule is exact.</summary>
    private (double Force, double Moment, double Strain) Bed(double rotation, double uplift)
    {
        if (concrete is null)
        {
            return default;
        }

        var half = design.PlateDepth / 2;
        Span<double> ends = [-half, Where(0), Where(peakStrain), half];
        ends.Sort();
        double force = 0, moment = 0;
        for (var i = 1; i < ends.Length; i++)
        {
            var (from, middle, to) = (ends[i - 1], (ends[i - 1] + ends[i]) / 2, ends[i]);
            var (first, second, third, weight) = (ConcreteStress(StrainAt(from)), ConcreteStress(StrainAt(middle)), ConcreteStress(StrainAt(to)), design.PlateWidth * (to - from) / 6);
            force += weight * (first + 4 * second + third);
            moment -= weight * (first * from + 4 * second * middle + third * to);
        }

        return (force, moment, Math.Max(0, Math.Max(StrainAt(-half), StrainAt(half))));

        double StrainAt(double y) => -(uplift + rotation * y) / concrete.SpringLength;

        double Where(double strain) => rotation == 0 ? half : Math.Clamp((-strain * concrete.SpringLength - uplift) / rotation, -half, half);
    }
}
