using BracketFunctions.Core;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Reports;

/// <summary>Words that the report, the workbook and the command line share.</summary>
internal static class Labels
{
    public static readonly Text Report = new("設計計算書", "Calculation report");
    public static readonly Text Check = new("照査項目", "Check");
    public static readonly Text LoadCase = new("荷重ケース", "Load case");
    public static readonly Text Item = new("対象", "Item");
    public static readonly Text Demand = new("照査値", "Demand");
    public static readonly Text Limit = new("制限値", "Limit");
    public static readonly Text Unit = new("単位", "Unit");
    public static readonly Text Ratio = new("比", "Ratio");
    public static readonly Text Status = new("判定", "Status");
    public static readonly Text Verdict = new("総合判定", "Verdict");
    public static readonly Text Governing = new("決定項目", "Governing check");
    public static readonly Text Warnings = new("警告", "Warnings");
    public static readonly Text NotChecked = new("照査していない項目", "Not checked");
    public static readonly Text Assumptions = new("計算上の仮定", "Assumptions");
    public static readonly Text Name = new("項目", "Name");
    public static readonly Text Symbol = new("記号", "Symbol");
    public static readonly Text Value = new("値", "Value");
    public static readonly Text Source = new("出典", "Source");
    public static readonly Text Mark = new("区分", "Mark");
    public static readonly Text Anchor = new("アンカー", "Anchor");
    public static readonly Text Plate = new("立板", "Plate");
    public static readonly Text InputHash = new("入力の SHA-256", "Input SHA-256");

    public static Text Of(Verdict verdict) => verdict switch
    {
        Core.Results.Verdict.Pass => new("合格（OK）", "PASS (OK)"),
        Core.Results.Verdict.Fail => new("不合格（NG）", "FAIL (NG)"),
        _ => new("未照査", "NOT CHECKED"),
    };

    public static Text Of(Mark mark) => mark switch
    {
        Core.Rules.Mark.Published => new("記載", "published"),
        Core.Rules.Mark.Inferred => new("逆算", "inferred"),
        Core.Rules.Mark.Unverified => new("未確認", "unverified"),
        Core.Rules.Mark.Added => new("追加", "added"),
        _ => new("変更", "overridden"),
    };

    public static Text Of(ItemKind items) => items switch { ItemKind.Plate => Plate, ItemKind.Analysis => new("解析", "Analysis"), _ => Anchor };

    /// <summary>A check's name with the item and the run in which it is worst.</summary>
    public static Text Of(CheckRow row) => PlaceOf(row) is { } place ? row.Kind.Name + Bracketed(place) : row.Kind.Name;

    public static Text? PlaceOf(CheckRow row)
    {
        List<Text> places = [];
        places.AddRange(row.Item is null ? [] : [Of(row.Kind.Items) + Text.Plain($" {row.Item}")]);
        places.AddRange(row.Run is null ? [] : [LoadCase + Text.Plain(" ") + row.Run.Name]);
        return places.Count == 0 ? null : Text.List(places);
    }

    public static Text Bracketed(Text text) => new($"（{text.Ja}）", $" ({text.En})");

    /// <summary>One row for each kind of check, at its worst.</summary>
    public static List<CheckRow> WorstOfEachKind(this IEnumerable<CheckRow> rows) => [.. rows.GroupBy(row => row.Kind).Select(kind => kind.Highest()!)];

    /// <summary>The caller's own names for a design, those that were given.</summary>
    public static IEnumerable<(Text Name, Text Value)> Identity(DesignHeader header)
    {
        (Text Name, string? Value)[] all =
        [
            (new("件名", "Title"), header.Title),
            (new("設計 ID", "Design id"), header.Id),
            (new("橋梁名", "Bridge"), header.Asset?.Bridge),
            (new("位置", "Location"), header.Asset?.Location),
            (new("施設 ID", "Facility id"), header.Asset?.FacilityId),
        ];
        return all.Where(fact => !string.IsNullOrEmpty(fact.Value)).Select(fact => (fact.Name, Text.Plain(fact.Value!)));
    }
}
