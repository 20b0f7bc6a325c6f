using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Intake.Inventories.Tables;

internal enum ColumnKind
{
    Text,
    Word,
    Number,
    Flag,
    Anchors,
}

/// <summary>What a column's pointer starts from.</summary>
internal enum ColumnScope
{
    Design,
    LoadCase,
    Load,
}

/// <summary>A column of an inventory table, and the field of the JSON design that it fills.</summary>
/// <param name="Ja">Its Japanese name, then others that are accepted, with bars between.</param>
internal sealed record Column(string Name, string Ja, string Pointer, ColumnKind Kind, ColumnScope Scope = ColumnScope.Design)
{
    public static readonly Column Id = new("id", "管理番号|ブラケットID|ブラケット番号", "/id", ColumnKind.Text) { IsRequired = true };
    public static readonly Column FacilityId = new("facilityId", "施設ID|施設番号", "/asset/facilityId", ColumnKind.Text);
    public static readonly Column Title = new("title", "名称|件名", "/title", ColumnKind.Text);
    public static readonly Column LoadCase = new("loadCase", "荷重ケース", "/id", ColumnKind.Text, ColumnScope.LoadCase);
    public static readonly Column Language = new("report.language", "言語", "/report/language", ColumnKind.Word);

    public static readonly IReadOnlyList<Column> All =
    [
        Id,
        FacilityId,
        Title,
        new("use", "用途", "/use", ColumnKind.Word) { IsRequired = true, Words = UseWords() },
        Number("skewDeg", "斜角", "/skewDeg", Unit.Degree),
        Required("fck", "設計基準強度|コンクリート強度|σck", "/concrete/fck", Unit.Stress),
        .. Enum.GetValues<Side>().Select(side => Number($"edge{side}", $"縁端距離{side.Name().Ja}|{side.Name().Ja}縁端距離|縁端距離({side.Name().Ja})", $"/concrete/edges/{side.Word()}", Unit.Mm)),
        Required("plateWidth", "プレート幅|ベースプレート幅", "/basePlate/width", Unit.Mm),
        Required("plateHeight", "プレート高さ|ベースプレート高さ", "/basePlate/height", Unit.Mm),
        Required("plateThickness", "板厚|プレート厚|ベースプレート厚", "/basePlate/thickness", Unit.Mm),
        new("plateGrade", "プレート材質|ベースプレート材質|鋼種", "/basePlate/grade", ColumnKind.Word) { IsRequired = true },
        Required("holeOversize", "孔の拡大量|拡大量", "/basePlate/holeOversize", Unit.Mm),
        new("gapFiller", "隙間充填材|充填材", "/basePlate/gapFiller", ColumnKind.Word)
        {
            Words = WordsOf<GapFiller>(filler => filler.Name().Ja + filler switch { GapFiller.None => "|無|無し", GapFiller.Insert => "|コマ材", _ => "|パテ材|パテ|樹脂材|樹脂" }),
        },
        new("bar", "鉄筋径", "/anchors/bar", ColumnKind.Word) { IsRequired = true },
        new("thread", "ねじ径|ネジ径|ねじの呼び", "/anchors/thread", ColumnKind.Word) { IsRequired = true },
        new("anchorGrade", "アンカー材質", "/anchors/grade", ColumnKind.Word) { IsRequired = true },
        Required("embedment", "定着長|埋込み長|埋込長", "/anchors/embedment", Unit.Mm),
        new("anchors", "アンカー位置|アンカー座標", "/anchors/positions", ColumnKind.Anchors) { IsRequired = true, Unit = Unit.Mm },
        LoadCase,
        new("condition", "荷重状態", "/condition", ColumnKind.Word, ColumnScope.LoadCase) { Words = WordsOf<Condition>(condition => condition.Name().Ja) },
        .. "XYZ".Select(axis => OfLoad($"at{axis}", $"作用位置{axis}", $"/at/{char.ToLowerInvariant(axis)}", Unit.Mm) with { IsRequired = true }),
        .. "XYZ".Select(axis => OfLoad($"force{axis}", $"荷重{axis}", $"/force/{char.ToLowerInvariant(axis)}", Unit.Kn)),
        OfLoad("along", "橋軸方向力|橋軸方向", "/bridgeForce/along", Unit.Kn),
        OfLoad("across", "橋軸直角方向力|橋軸直角方向", "/bridgeForce/across", Unit.Kn),
        OfLoad("vertical", "鉛直力|鉛直方向", "/bridgeForce/vertical", Unit.Kn),
        .. "XYZ".Select(axis => OfLoad($"moment{axis}", $"モーメント{axis}", $"/moment/{char.ToLowerInvariant(axis)}", Unit.KnM)),
        new("reversible", "正負交番|反転", "/reversible", ColumnKind.Flag, ColumnScope.Load),
        Language,
        new("rules.edition", "基準値.edition", "/rules/edition", ColumnKind.Word),
        .. Rule.All.SelectMany(OfRule),
    ];

    private static readonly Dictionary<string, Column> ByName = All
        .SelectMany(column => column.Ja.Split('|').SelectMany(ja => new[] { column.Name, ja, column.Name + ja, ja + column.Name }), (column, name) => (Name: CellText.Fold(name), column))
        .DistinctBy(entry => entry.Name)
        .ToDictionary(entry => entry.Name, entry => entry.column);

    public Unit Unit { get; init; } = Unit.None;

    public bool IsRequired { get; init; }

    /// <summary>Japanese words, folded, for the JSON's fixed ones.</summary>
    public Dictionary<string, string>? Words { get; init; }

    public string JapaneseName => Ja.Split('|')[0];


    /// <summary>The column that a header names, and the unit or note that follows the name, folded.</summary>
    public static (Column Column, string Note)? Named(string header)
    {
        var folded = header.Length > Limits.IdLength ? "" : CellText.Fold(header);
        for (var length = folded.Length; length > 0; length--)
        {
            var rest = folded[length..];
            if ((rest is "" or ['(', .., ')'] || CellText.IsUnit(rest)) && ByName.TryGetValue(folded[..length], out var column) && (column.Kind is ColumnKind.Number or ColumnKind.Anchors || rest is "" or ['(', ..]))
            {
                // The same name again in brackets, in the other language, says nothing new.
                return (column, string.Concat(rest.Split('(', ')').Where(note => ByName.GetValueOrDefault(note) != column && note is not ("必須" or "任意" or "REQUIRED" or "OPTIONAL"))));
            }
        }

        return null;
    }

    private static Column Number(string name, string ja, string pointer, Unit unit) => new(name, ja, pointer, ColumnKind.Number) { Unit = unit };

    private static Column Required(string name, string ja, string pointer, Unit unit) => Number(name, ja, pointer, unit) with { IsRequired = true };

    private static Column OfLoad(string name, string ja, string pointer, Unit unit) => Number(name, ja, pointer, unit) with { Scope = ColumnScope.Load };

    private static IEnumerable<Column> OfRule(Rule rule) => (Rule.ByConcreteClass.Contains(rule) ? Edition.ConcreteClasses.Select(strength => $"{rule.Name}.{strength}") : []).Prepend(rule.Name)
        .Select(name => Number($"rules.{name}", $"基準値.{name}|rules.overrides.{name}", $"/rules/overrides/{name.Replace('.', '/')}", rule.Symbol.Unit));

    private static Dictionary<string, string> WordsOf<T>(Func<T, string> names)
        where T : struct, Enum => Enum.GetValues<T>().SelectMany(value => names(value).Split('|').Append(value.Word()), (value, name) => (CellText.Fold(name), value.Word())).ToDictionary();

    private static Dictionary<string, string> UseWords() => WordsOf<BracketUse>(use =>
    {
        string[] stems = use switch
        {
            BracketUse.SeatExtension => ["縁端拡幅", "沓座拡幅", "桁かかり長拡幅"],
            BracketUse.Jacking => ["ジャッキアップ", "ジャッキアップ用"],
            BracketUse.Restrainer => ["落橋防止"],
            BracketUse.Damper => ["ダンパー", "ダンパー定着", "ダンパー定着用", "制震ダンパー"],
            BracketUse.ShearKey => ["水平力分担"],
            _ => ["横変位拘束"],
        };
        return string.Join('|', stems.Select(stem => $"{stem}|{stem}構造|{stem}装置|{stem}ブラケット"));
    });
}
