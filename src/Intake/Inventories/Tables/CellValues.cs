using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>Anchors' positions: x, y and perhaps a measured embedment for each.</summary>
internal sealed record AnchorList(List<double[]> Anchors)
{
    public bool Equals(AnchorList? other) => other?.Anchors.Count == Anchors.Count && Anchors.Zip(other.Anchors).All(pair => pair.First.SequenceEqual(pair.Second));

    public override int GetHashCode() => Anchors.Count;
}

/// <summary>A cell as a JSON value: text, a number, a flag or an <see cref="AnchorList"/>.</summary>
internal static class CellValues
{
    private static readonly string[] AnchorFields = ["x", "y", "embedment"];
    private static readonly string[] Yes = ["TRUE", "YES", "Y", "1", "○", "〇", "◯", "●", "✓", "✔", "はい", "あり", "有", "有り", "する"];
    private static readonly string[] No = ["FALSE", "NO", "N", "0", "×", "✕", "いいえ", "なし", "無", "無し", "しない"];

    /// <returns>Null if it is blank; or if it cannot be read, and then with the cause.</returns>
    public static object? Read(Column column, Cell cell, out Text? cause)
    {
        cause = null;
        if (cell.IsBlank || (column.Kind != ColumnKind.Text && CellText.IsDash(cell.Text)))
        {
            return null;
        }

        var text = cell.Text;
        object? value = cell.Flaw != CellFlaw.None ? null : column.Kind switch
        {
            ColumnKind.Number => CellText.Number(text, column.Unit),
            ColumnKind.Flag => Vocabulary.Fold(text) is var word && Yes.Contains(word) ? true : No.Contains(word) ? false : null,
            ColumnKind.Anchors => ReadAnchors(column, text, out cause),
            ColumnKind.Word when column.Words is { } words => words.GetValueOrDefault(CellText.Fold(text), text),
            _ => text,
        };
        cause ??= value is not null ? null : cell.Flaw != CellFlaw.None ? cell.Explain() : column.Kind == ColumnKind.Flag
            ? new($"{Field.Quote(text)} を TRUE / FALSE（あり / なし）として読めません。", $"{Field.Quote(text)} is neither TRUE nor FALSE.")
            : new($"{Field.Quote(text)} を数値として読めません。小数点はピリオド、コンマは 3 桁区切りです。", $"{Field.Quote(text)} is not a number{(column.Unit.Sign is "" ? "" : $" in {column.Unit.Sign}")}. A comma may only group thousands.");
        return value;
    }

    public static bool AreAlike(Column column, object first, object second) =>
        column.Kind == ColumnKind.Word ? Vocabulary.Fold((string)first) == Vocabulary.Fold((string)second) : first.Equals(second);

    public static void Write(Utf8JsonWriter json, string name, object value)
    {
        switch (value)
        {
            case string text:
                json.WriteString(name, text);
                break;
            case double number:
                json.WriteNumber(name, number);
                break;
            case bool flag:
                json.WriteBoolean(name, flag);
                break;
            default:
                json.WriteObjects(name, ((AnchorList)value).Anchors, anchor =>
                {
                    for (var i = 0; i < anchor.Length; i++)
                    {
                        json.WriteNumber(AnchorFields[i], anchor[i]);
                    }
                });
                break;
        }
    }

    private static AnchorList? ReadAnchors(Column column, string text, out Text? cause)
    {
        var anchors = new List<double[]>();
        foreach (var written in text.Split([';', '；', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var parts = written.Trim('(', ')', '（', '）').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

            // One number is no position, so a lone comma can only part x from y.
            parts = parts is [var only] && only.Split(',', '，', '、') is [_, _] pair ? pair : parts;
            var numbers = Array.ConvertAll(parts, part => CellText.Number(part.TrimEnd(',', '，', '、'), column.Unit) ?? double.NaN);
            if (numbers.Length is not (2 or 3) || Array.Exists(numbers, double.IsNaN))
            {
                cause = new(
                    $"{anchors.Count + 1} 本目の {Field.Quote(written)} を読めません。「x y」または「x y 定着長」をセミコロンで区切って並べてください。",
                    $"anchor {anchors.Count + 1}, {Field.Quote(written)}, cannot be read. Write \"x y\" or \"x y embedment\" for each, with semicolons between.");
                return null;
            }

            anchors.Add(numbers);
        }

        cause = null;
        return new AnchorList(anchors);
    }
}
