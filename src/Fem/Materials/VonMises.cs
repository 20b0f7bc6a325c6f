namespace BracketFunctions.Fem.Materials;

/// <param name="Equivalent">The accumulated plastic strain.</param>
internal readonly record struct PlasticState(SymmetricTensor Strain, double Equivalent);

/// <summary>The deviatoric stress after a step. Its consistent tangent is 2·Shear·Idev − Softening·n⊗n, with n the stress's direction.</summary>
internal readonly record struct Response(SymmetricTensor Stress, PlasticState State, double Shear, double Softening);

/// <summary>Isotropic elasticity with J2 plasticity and linear isotropic hardening.</summary>
/// <param name="Hardening">The slope of the yield stress on plastic strain.</param>
internal sealed record VonMises(double Modulus, double Poisson, double Yield = double.PositiveInfinity, double Hardening = 0)
{
    public double Shear { get; } = Modulus / (2 * (1 + Poisson));

    public double Bulk { get; } = Modulus / (3 * (1 - 2 * Poisson));

    /// <summary>The radial return from the state at the step's start.</summary>
    /// <param name="strain">The deviator of the total strain.</param>
    public Response Respond(in SymmetricTensor strain, in PlasticState before)
    {
        var trial = (strain - before.Strain) * (2 * Shear);
        var mises = Math.Sqrt(1.5) * trial.Norm;
        var excess = mises - (Yield + Hardening * before.Equivalent);
        if (excess <= 0)
        {
            return new Response(trial, before, Shear, 0);
        }

        var flow = excess / (3 * Shear + Hardening);
        var kept = 1 - 3 * Shear * flow / mises;
        var after = new PlasticState(before.Strain + trial * (1.5 * flow / mises), before.Equivalent + flow);
        return new Response(trial * kept, after, Shear * kept, 2 * Shear * (3 * Shear / (3 * Shear + Hardening) - (1 - kept)));
    }
}
