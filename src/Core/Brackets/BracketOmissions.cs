using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Brackets;

/// <summary>What a bracket's verdict does not cover.</summary>
internal static class BracketOmissions
{
    private static readonly Notice[] WithoutPlates =
    [
        new("member", new("ウェブ・フランジ・リブ：plates の入力がありません。", "Webs, flanges and ribs: no plates were given.")),
        new("weld", new("溶接部：plates の入力がありません。", "Welds: no plates were given.")),
        new("basePlate.bending", new("ベースプレートの曲げ：plates の入力がありません。", "Bending of the base plate: no plates were given.")),
    ];

    private static readonly Notice[] WithPlates =
    [
        new("member.buckling", new("立板の局部座屈：本方法の範囲外です。", "Local buckling of the standing plates: outside these methods.")),
        new("member.beyondRoot", new("基部以外の断面と立板どうしの溶接：基部だけを照査しています。", "Other sections, and welds between standing plates: only the root is checked.")),
        new("basePlate.compressedSide", new("ベースプレート圧縮側の曲げ：本方法の範囲外です。", "Bending of the base plate on its compressed side: outside these methods.")),
    ];

    private static readonly Notice[] Always =
    [
        new("edge.shearBreakout", new("せん断力によるコンクリートの縁端破壊：WG報告に照査式がありません。", "Concrete breaking out towards an edge in shear: the WG report has no check for it.")),
        new("prying", new("てこ反力：ベースプレートを剛としています。", "Prying: the base plate is taken as rigid.")),
        new("fatigue", new("疲労：本方法の範囲外です。", "Fatigue: outside these methods.")),
        new("substructure", new("橋脚・橋台本体：本方法の範囲外です。", "The pier or abutment itself: outside these methods.")),
    ];

    private static readonly Notice LugOutOfPlane = new("lug.outOfPlane", new(
        "トッププレートの面外力、ピン孔、溶接：基部の面内応力度だけを照査しています。",
        "The lug out of its plane, its pin hole and its weld: only the in-plane stresses at its root are checked."));

    private static readonly Notice NoDevice = new("device.rating", new(
        "装置の許容荷重：deviceRating の入力がありません。", "The device's rating: no deviceRating was given."));

    private static readonly Notice NoTilt = new("fit.hole", new(
        "傾いたアンカーへの取付け：tiltDeg の入力がありません。", "Fit over tilted anchors: no tiltDeg was given."));

    public static Notice[] Of(BracketDesign design) =>
    [
        .. design.Plates.Count == 0 ? WithoutPlates : WithPlates,
        .. design.Lug is null ? [] : new[] { LugOutOfPlane },
        .. design.DeviceRating is null && design.Use is not (BracketUse.SeatExtension or BracketUse.Jacking) ? new[] { NoDevice } : [],
        .. design.Anchors.HaveTilts ? [] : new[] { NoTilt },
        .. Always,
        .. HoleNotices.NotChecked(design.Hole),
    ];
}
