using BracketFunctions.Intake.Schema;

namespace BracketFunctions.Intake.Piers;

internal static class PierFields
{
    public static FieldNames Names() => new(
        """
        pierBase | 鋼製橋脚のアンカー部 | Steel pier base
        model | 力学モデル | Model
        damage | 許容する損傷 | Damage allowed
        depth | 奥行き（曲げ方向） | Depth, along the load
        bolts | アンカーボルト | Anchor bolts
        area | 断面積 | Area
        segments | 断面の異なる区間（area の代わり） | Segments of one bolt, in place of area
        tensionLength | 引張時の有効長 | Effective length in tension
        compressionLength | 圧縮時の有効長 | Effective length in compression
        rows | ボルトの列 | Rows of bolts
        rows.y | 中心からの距離（浮き上がる側が正） | From the centre, towards the side that lifts
        springLength | コンクリートのばねの長さ | Length of the concrete springs
        alpha | 損傷を許容しないときの低減係数 | Reduction when no damage is allowed
        pier | 橋脚 | Pier
        axialLoad | 軸圧縮力 | Axial compression
        pier.height | 慣性力の作用高さ | Height of the inertia force
        yieldForce | 躯体の降伏水平力 | Yield force of the shaft
        curve | 基部固定での躯体の曲線 | Shaft's curve on a fixed base
        force | 水平力 | Lateral force
        displacement | 水平変位 | Displacement
        displacementLimit | 水平変位の限界値 | Limit on the displacement
        footingShear | フーチングのせん断 | Shear in the footing
        allowable | 許容せん断応力度 | Allowable shear stress
        anchorBeam | アンカービーム | Anchor beam
        lever | 曲げの腕の長さ | Lever of one bolt's force
        sectionModulus | 断面係数 | Section modulus
        demand | 地震時の応答 | Seismic demand
        level1Force | レベル 1 の水平力 | Level 1 force
        residual | 残留変位 | Residual displacement
        limit | 制限値 | Limit
        """);
}
