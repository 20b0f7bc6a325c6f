using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets.Members;

internal enum WeldType
{
    FullPenetration,
    Fillet,
}

/// <summary>A web, flange or rib that stands square on the base plate.</summary>
/// <param name="FilletSize">The leg of the fillet on each face, mm; null for a full-penetration weld.</param>
internal sealed record StandingPlate(string Id, Slab Footprint, PlateSteel Steel, double? FilletSize)
{
    public WeldType Weld => FilletSize is null ? WeldType.FullPenetration : WeldType.Fillet;
}
