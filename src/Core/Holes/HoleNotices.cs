using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Holes;

internal static class HoleNotices
{
    public static readonly Notice StandardWasher = new("washer.standard", new(
        "座金とナットは、WG報告に示された標準寸法とします。",
        "Washers and nuts have the standard sizes that the WG report lists."));

    /// <summary>The lag that the WG report 3-3 studies, mm. Using it as a threshold is added.</summary>
    private const double StudiedLag = 5;

    private static readonly Notice UnevenBearing = new("hole.unevenBearing", new(
        "孔径の拡大量が 5 mm を超え、隙間を充填していません。せん断力を受けると 1 本のアンカーが先に効き（片利き）、破断するおそれがあります。",
        "The hole is over 5 mm oversize and unfilled. Under shear one anchor may bear before the rest, and may break."));

    private static readonly Notice Bending = new("washer.bending", new(
        "座金の曲げ：合否に使える計算式がないため、座金の掛かりで代えています。",
        "Washer bending: no formula is fit for acceptance, so the washer's seat is checked instead."));

    private static readonly Notice Filler = new("gapFiller", new(
        "充填材とその接触面：別途照査が必要です。充填による耐力の増加は見込んでいません。",
        "The gap filler and its contact faces: they need their own check. No strength is credited to them."));

    public static Notice[] NotChecked(Hole hole) => hole.Filler == GapFiller.None ? [Bending] : [Bending, Filler];

    public static Notice[] UnderShear(Hole hole) => hole is { Filler: GapFiller.None, Oversize: > StudiedLag } ? [UnevenBearing] : [];
}
