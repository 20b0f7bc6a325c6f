namespace BracketFunctions.Core.Rules;

/// <summary>How far a value or a formula can be traced.</summary>
internal enum Mark
{
    /// <summary>Printed in the method's source.</summary>
    Published,

    /// <summary>Back-calculated from what the source prints.</summary>
    Inferred,

    /// <summary>Recalled from a standard and not checked against it.</summary>
    Unverified,

    /// <summary>In no source: this product's own.</summary>
    Added,

    /// <summary>Given by the caller.</summary>
    Overridden,
}

internal sealed record Source(Mark Mark, Text Citation)
{
    public static readonly Text ReportTitle = new(
        "鋼製ブラケット設計法検討WG（北根ほか）「鋼製ブラケット細部構造の設計に関する一提案」",
        "Working Group on Steel Bracket Design (Kitane et al.), 「鋼製ブラケット細部構造の設計に関する一提案」");

    public static readonly Source Specifications =
        new(Mark.Unverified, new("道路橋示方書（平成24年）", "Specifications for Highway Bridges (2012)"));

    public static readonly Source Added = new(Mark.Added, new("出典にない本プログラムの方法", "This program's method, not in the source"));

    public static readonly Source Caller = new(Mark.Overridden, new("入力による指定", "Given in the input"));

    public static Source WasherStudy(Mark mark) => new(mark, new("WG報告 3-2", "WG report 3-2"));

    public static Source HoleStudy(Mark mark) => new(mark, new("WG報告 3-4、6-1", "WG report 3-4, 6-1"));

    public static Source Example1(Mark mark) => new(mark, new("WG報告 4-3 落橋防止構造の例", "WG report 4-3, restrainer example"));

    public static Source Example2(Mark mark) => new(mark, new("WG報告 4-3 水平力分担構造の例", "WG report 4-3, shear key example"));
}
