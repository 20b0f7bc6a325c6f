using BracketFunctions.Core;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Intake.Schema;

/// <summary>What each field is, for the schema and for forms. A name is found by the longest ending of a field's path that has one.</summary>
internal sealed class FieldNames
{
    private readonly Dictionary<string, Text> byPath;

    /// <param name="table">Lines of "path | Japanese | English". A path has dots, and no place for a list's index.</param>
    public FieldNames(string table, params IEnumerable<(string Path, Text Name)> others) => byPath = table.Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split(" | ")).Select(cells => (Path: cells[0], Name: new Text(cells[1], cells[2]))).Concat(others).ToDictionary(entry => entry.Path, entry => entry.Name);

    /// <summary>Those that several kinds have.</summary>
    public static FieldNames Common { get; } = new(
        """
        schemaVersion | 入力形式の版 | Version of this format
        kind | 設計の種類 | Kind of design
        id | ID | Your own id
        title | 件名 | Title
        asset | 施設 | Where it is
        facilityId | 施設 ID | Facility id
        bridge | 橋梁名 | Bridge
        location | 位置 | Location
        tags | タグ | Your own tags
        report | 計算書 | Report
        language | 計算書とメッセージの言語 | Language of the report and of messages
        analyses | 解析 | Analyses
        analyses.type | 解析の種類 | Type of analysis
        mesh | メッシュ | Mesh
        rules | 基準値 | Rules
        edition | 基準の版 | Edition
        overrides | 変更する基準値 | Values in place of the edition's
        x | x | x, to the right
        y | y | y, upwards
        z | z | z, out of the wall
        concrete | コンクリート | Concrete
        fck | 設計基準強度 | Design strength
        basePlate | ベースプレート | Base plate
        width | 幅 | Width
        height | 高さ | Height
        length | 長さ | Length
        thickness | 板厚 | Thickness
        grade | 材質 | Grade
        yield | 降伏点 | Yield stress
        modulus | ヤング係数 | Young's modulus
        anchors | アンカー | Anchors
        diameter | 直径 | Diameter
        embedment | 定着長 | Embedment
        count | 本数 | Count
        pitch | 間隔 | Pitch
        tension | 引張力 | Tension
        thread | ねじの呼び | Thread
        holeOversize | 孔の拡大量（孔径 − ねじ径） | Hole's diameter less the thread's
        gapFiller | 隙間の充填 | What fills the gap
        eccentricity | 孔の中でのボルトの偏心 | Bolt's offset in its hole
        plateWidth | モデルのプレート幅 | Width of the model's plate
        plateThickness | モデルの板厚 | Thickness of the model's plate
        nutHeight | ナットの高さ | Nut's height
        shankBelowPlate | プレート下のボルト長 | Shank below the plate
        stress | 応力度 | Stress
        friction | 摩擦係数 | Friction coefficient
        hardening | 硬化係数 | Hardening modulus
        rotationLimitRad | 回転角の制限値 | Limit on rotation
        method | 解法 | Method
        layout | アンカーの並び | Layout of the anchors
        pattern | 並べ方 | Pattern
        offsets | 各アンカーの孔の中でのずれ | Each anchor's offset in its hole
        travel | 与えるずれ量 | Slip to impose
        shearZone | せん断帯の高さ | Height of the shear zone
        anchorSteel | アンカーの真応力と塑性ひずみ | Anchor's true stress against plastic strain
        otherSteel | その他の鋼材の真応力と塑性ひずみ | Other steel's true stress against plastic strain
        plasticStrain | 塑性ひずみ | Plastic strain
        strainLimit | 塑性ひずみの制限値 | Limit on plastic strain
        """,
        [
            .. Rule.All.Select(rule => ($"overrides.{rule.Name}", rule.Symbol.Name)),
            .. Edition.ConcreteClasses.Select(fck => ($"{fck}", new Text($"σck = {fck} の値", $"For σck = {fck}"))),
        ]);

    public Text? Find(string[] path) => Enumerable.Range(0, path.Length).Select(skipped => string.Join('.', path[skipped..]))
        .Select(ending => byPath.TryGetValue(ending, out var own) || Common.byPath.TryGetValue(ending, out own) ? own : (Text?)null)
        .FirstOrDefault(name => name is not null);
}
