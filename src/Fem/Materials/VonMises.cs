namespace BracketFunctions.Fem.Materials;

/// <param name="Equivalent">The accumulated plastic strain.</param>
internal readonly record struct PlasticState(SymmetricTensor Strain, double Equivalent);

/// <summary>The deviatoric stress after a step. Its consistent tangent is 2·Shear·Idev − Softening·n⊗n, with n the stress's direction.</summary>
internal readonly record struct Response(SymmetricTensor Stress, PlasticState State, double Shear, double Softening);

/// <summary>Isotropic elasticity with J2 plasticity and isotropic hardening.</summary>
/// <param name="Hardening">Null if it never yields.</param>
internal sealed record VonMises(double Modulus, double Poisson, Hardening? Hardening = null)
{
    public double Shear { get; } = Modulus / (2 * (1 + Poisson));

    public double Bulk { get; } = Modulus / (3 * (1 - 2 * Poisson));

    /// <summary>The radial return from the state at the step's start.</summary>
    /// <param name="strain">The deviator of the total strain.</param>
    public Response Respond(in SymmetricTensor strain, in PlasticState before)
    {
        var trial = (strain - before.Strain) * (2 * Shear);
        var mises = Math.Sqrt(1.5) * trial.Norm;
        var (flow, slope) = Hardening?.Return(mises, before.Equivalent, 3 * Shear) ?? default;
        if (flow <= 0)
        {
            return new Response(trial, before, Shear, 0);
        }

        var kept = 1 - 3 * Shear * flow / mises;
        var after = new PlasticState(before.Strain + trial * (1.5 * flow / mises), before.Equivalent + flow);
        return new Response(trial * kept, after, Shear * kept, 2 * Shear * (3 * Shear / (3 * Shear + slope) - (1 - kept)));
    }
}
