using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Analyses;

/// <summary>The steels of the WG report's solid models, N/mm².</summary>
internal static class StudySteel
{
    public const double Modulus = 200_000;
    public const double Poisson = 0.3;

    /// <summary>SD345.</summary>
    public const double AnchorYield = 345;

    /// <summary>SS400, for nuts, washers and plates.</summary>
    public const double OtherYield = 235;

    /// <summary>The plastic strain from which a part is said to have yielded.</summary>
    public const double YieldingStrain = 0.002;

    /// <summary>A weaker anchor is studied as it is, and a stronger one gets no credit.</summary>
    public static double AnchorYieldOf(Design design) =>
        Math.Min(AnchorYield, (design is BracketDesign bracket ? bracket.Rules : ((AnchorHoleDesign)design).Rules).Apply(Rule.AnchorYield).Value);
}
