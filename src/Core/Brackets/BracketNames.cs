using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Holes;

namespace BracketFunctions.Core.Brackets;

/// <summary>The profession's terms for a bracket's fixed words.</summary>
internal static class BracketNames
{
    public static readonly Text BasePlate = new("ベースプレート", "Base plate");
    public static readonly Text Lug = new("トッププレート", "Lug");

    public static Text Name(this BracketUse use) => use switch
    {
        BracketUse.SeatExtension => new("縁端拡幅ブラケット", "Seat extension"),
        BracketUse.Jacking => new("ジャッキアップ用ブラケット", "Jacking bracket"),
        BracketUse.Restrainer => new("落橋防止構造", "Restrainer anchorage"),
        BracketUse.Damper => new("ダンパー定着用ブラケット", "Damper anchorage"),
        BracketUse.ShearKey => new("水平力分担構造", "Shear key"),
        _ => new("横変位拘束構造", "Lateral restraint"),
    };

    public static Text Name(this ForceModel model) => model switch
    {
        ForceModel.Contact => new("接触モデル（二軸曲げのRC断面）", "Contact model (cracked section, both axes)"),
        ForceModel.AnchorGroup => new("アンカー群のみ（簡便法）", "Anchor group alone (shortcut)"),
        _ => new("軸ごとの重ね合わせ（簡便法）", "Each axis on its own (shortcut)"),
    };

    public static Text Name(this Side side) => side switch
    {
        Side.Left => new("左", "left"),
        Side.Right => new("右", "right"),
        Side.Top => new("上", "top"),
        _ => new("下", "bottom"),
    };

    public static Text Name(this Condition condition) => condition == Condition.Seismic ? new("地震時", "Seismic") : new("常時", "Normal");

    public static Text Name(this GapFiller filler) => filler switch
    {
        GapFiller.None => new("なし", "None"),
        GapFiller.Insert => new("金属製コマ材", "Metal insert"),
        _ => new("パテ材・樹脂材", "Putty or resin"),
    };

    public static Text Name(this WeldType weld) =>
        weld == WeldType.Fillet ? new("両側すみ肉溶接", "Fillet weld on both faces") : new("完全溶込み開先溶接", "Full-penetration groove weld");
}
