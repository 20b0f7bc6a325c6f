using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Stiffeners;

internal static class StiffenerNotices
{
    public static readonly Notice EndPeak = new("bolt.endPeak", new(
        "フランジ端部に集中するせん断力：簡便法には含まれず、簡便法の値を大きく超えることがあります。shearFlow を入力するか、panel 解析を行ってください。",
        "The peak of shear flow at the flange's end. The simple method leaves it out, and it can be far the larger. Give shearFlow, or run the panel analysis."));

    public static readonly Notice Others = new("stiffener.members", new(
        "地震力に対するパネルの耐力と変形性能、ボルト孔による断面欠損、最小中心間隔、摩擦面の状態と防錆。",
        "The panel's strength and ductility against an earthquake, the loss of section at the holes, the least pitch, and the friction faces and their protection from rust."));

    public static readonly Notice[] Assumptions =
    [
        new("stiffener.simpleBeam", new(
            "簡便法の式は論文にない。縦補剛材 1 本と幅 b/(n + 1) の板を、中央に横荷重を受ける単純ばりとみなす（追加）。",
            "The paper does not print the simple method's formula. One stiffener with a strip of plate b/(n + 1) wide is taken as a simple beam, loaded at mid-span (added).")),
    ];

    public static IEnumerable<Notice> Warnings(StiffenerDesign design) => design.Bolts.Size.Diameter == StiffenerRules.Diameter ? [] :
    [
        new("stiffener.otherSize", new(
            $"間隔と縁端距離の制限値は M22 のものです。{design.Bolts.Size.Name} の制限値を別途確認してください。",
            $"The limits on pitch and end distance are those of M22. Check those of {design.Bolts.Size.Name} separately.")),
    ];
}
