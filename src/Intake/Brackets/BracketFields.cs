using BracketFunctions.Intake.Schema;

namespace BracketFunctions.Intake.Brackets;

internal static class BracketFields
{
    public static FieldNames Names() => new(
        """
        bracket | 鋼製ブラケット | Steel bracket
        use | 用途 | Use
        skewDeg | 斜角（壁面の +x から橋軸まで、省略時 90） | Skew, from the wall's +x to the bridge's axis (90 if left out)
        edges | プレートの各辺から自由縁までの距離 | From each side of the plate to a free edge
        left | 左 | Left
        right | 右 | Right
        top | 上 | Top
        bottom | 下 | Bottom
        bar | 鉄筋径 | Bar
        positions | 削孔した位置 | Positions as drilled
        positions.embedment | 実測の定着長 | Measured embedment
        protrusion | 壁面からの突出長 | Protrusion from the wall
        tiltDeg | 実測の傾き | Measured tilt
        tiltDeg.x | +x 側へ | Towards +x
        tiltDeg.y | +y 側へ | Towards +y
        radius | 探索する半径 | Radius to search
        step | マップの間隔 | Step of the map
        maxEmbedment | 定着長の上限 | Longest embedment to try
        pulloutSpacing | 引抜きの照査で仮定する間隔 | Spacing to assume for pull-out
        loadCases | 荷重ケース | Load cases
        condition | 荷重状態 | Condition
        loads | 同時に作用する荷重 | Loads that act together
        at | 作用位置 | Point of action
        force | 力（壁面の座標） | Force, in the wall's axes
        moment | モーメント | Moment, right-handed
        bridgeForce | 力（橋の座標） | Force, in the bridge's axes
        along | 橋軸方向 | Along the bridge
        across | 橋軸直角方向 | Across the bridge
        vertical | 鉛直（上向きが正） | Vertical, upward positive
        tie | 連結材 | Chain or cable
        inclinationDeg | 傾斜角（上向きが正） | Inclination, upward positive
        reversible | 正負交番 | Also acts reversed
        forceModel | アンカー力のモデル | Model for the anchor forces
        lug | トッププレート | Top plate
        lug.y | 中央の高さ | Height of its middle
        plates | 立板（ウェブ、フランジ、リブ） | Webs, flanges and ribs
        from | 始点 | From
        to | 終点 | To
        weld | 溶接 | Weld
        weld.type | 溶接の種類 | Type of weld
        weld.size | すみ肉のサイズ | Fillet's size
        deviceRating | 装置の許容荷重 | Device's rated force
        """);
}
