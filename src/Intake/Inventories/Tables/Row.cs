using BracketFunctions.Core;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>Why a cell's text cannot be taken as its value. Stored in chunks, so the numbers never change.</summary>
internal enum CellFlaw : byte
{
    None = 0,
    NotText = 1,
    UnclosedQuote = 2,
    CutOff = 3,
    Error = 4,
    NotCalculated = 5,
    Date = 6,

    /// <summary>It lies under a merged cell that starts further left, whose text it has.</summary>
    MergedAcross = 7,

    /// <summary>It lies beyond the header's last, in a text file, so a separator inside a value may have pushed the row along.</summary>
    Surplus = 8,
}

internal readonly record struct Cell(string Text, CellFlaw Flaw = CellFlaw.None)
{
    public static readonly Cell Blank = new("");

    public bool IsBlank => Text.Length == 0 && Flaw == CellFlaw.None;

    /// <summary>Such a flaw in any column leaves the whole row in doubt.</summary>
    public bool BreaksRow => Flaw is CellFlaw.UnclosedQuote or CellFlaw.CutOff or CellFlaw.Surplus;

    public Text Explain() => Flaw switch
    {
        CellFlaw.NotText => TextDecoder.NotText,
        CellFlaw.UnclosedQuote => new("二重引用符が閉じていません。", "a double quote is not closed."),
        CellFlaw.CutOff => new("ファイルが行の途中で終わっています。以降のデータが欠けているおそれがあります。", "the file ends in the middle of this row, so data may be missing."),
        CellFlaw.Surplus => new(
            "見出しより多くのセルがあります。区切り文字を含む値（1,200 など）は二重引用符で囲み、独自の列には見出しを付けてください。",
            "the row has more cells than the header. Put a value that holds the separator, such as 1,200, in double quotes, and give your own columns a header."),
        CellFlaw.Error => new($"セルがエラー {Text} になっています。", $"the cell holds the error {Text}."),
        CellFlaw.NotCalculated => new("数式の計算結果が保存されていません。Excel で開いて保存し直してください。", "the formula has no stored value. Open the workbook in Excel and save it again."),
        CellFlaw.Date => new($"セルが日付 {Text} になっています。書式を文字列にして入力し直してください。", $"the cell has become the date {Text}. Format it as text and type it again."),
        _ => new("セルが複数の列にまたがって結合されており、どの列の値か分かりません。", "the cell is merged across columns, so it is not clear which it belongs to."),
    };
}

/// <param name="Line">A sheet's row number, or the line of a text file on which the row starts.</param>
internal sealed record Row(int Line, Cell[] Cells)
{
    public Cell this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : Cell.Blank;

    /// <param name="column">From 0.</param>
    public static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);

    public Fault FaultAt(int column, string pointer, string code, Text message, string? name = null)
    {
        var named = name is null ? Text.Plain("") : new($"（{name}）", $" ({name})");
        var place = new Text($"{Line} 行 {Letters(column)} 列", $"Row {Line}, column {Letters(column)}") + named + new Text("：", ": ");
        return new Fault(pointer, code, place + message) { Position = new Position(Line, column + 1), IsInTable = true };
    }
}
