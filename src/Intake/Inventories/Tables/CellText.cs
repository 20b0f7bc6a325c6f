using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using BracketFunctions.Core.Formulas;

namespace BracketFunctions.Intake.Inventories.Tables;

/// <summary>How people write names, numbers and units in a spreadsheet.</summary>
internal static partial class CellText
{
    private const string HalfKana = "｡｢｣､･ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ";
    private const string FullKana = "。「」、・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン";

    private static readonly SearchValues<char> Dashes = SearchValues.Create("-－−‐–—―ーｰ");

    private static readonly Dictionary<char, string> Ligatures = new()
    {
        ['㎜'] = "MM",
        ['㎝'] = "CM",
        ['㎟'] = "MM2",
        ['㎠'] = "CM2",
        ['㎡'] = "M2",
        ['㎏'] = "KG",
        ['㎫'] = "MPA",
        ['²'] = "2",
        ['【'] = "(",
        ['〔'] = "(",
        ['['] = "(",
        ['】'] = ")",
        ['〕'] = ")",
        [']'] = ")",
    };

    /// <summary>Folded, as are the next.</summary>
    private static readonly Dictionary<Unit, string[]> Spellings = new()
    {
        [Unit.Mm] = ["MM", "ミリ"],
        [Unit.Kn] = ["KN"],
        [Unit.KnM] = ["KNM"],
        [Unit.Stress] = ["NMM2", "MPA"],
        [Unit.Degree] = ["DEG", "DEGREE", "DEGREES", "°", "゜", "度"],
        [Unit.None] = [""],
    };

    private static readonly HashSet<string> AllUnits =
    [
        .. Spellings.Values.SelectMany(spellings => spellings).Where(spelling => spelling.Length > 0),
        .. "CM M IN INCH FT N MN KG KGF T TF TON KIP KIPS LBF NM NMM TFM KGFM KGFCM2 KGCM2 KNM2 NM2 KNMM2 PA KPA GPA PSI KSI RAD % D".Split(' '),
    ];

    public static string Trim(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u001A').Trim();

    /// <summary>Drops what does not tell two names apart: case, width, spaces and joining marks.</summary>
    public static string Fold(string name)
    {
        var folded = new StringBuilder();
        foreach (var character in Vocabulary.Fold(name).Where(character => !"_-−‐/.・･·^*※".Contains(character)))
        {
            if (character is 'ﾞ' or 'ﾟ' or '\u3099' or '\u309A' && folded.Length > 0)
            {
                folded[^1] = folded[^1] == 'ウ' ? 'ヴ' : (char)(folded[^1] + (character is 'ﾞ' or '\u3099' ? 1 : 2));
                continue;
            }

            folded.Append(Ligatures.GetValueOrDefault(character) ?? $"{(HalfKana.IndexOf(character) is >= 0 and var kana ? FullKana[kana] : character)}");
        }

        return folded.ToString();
    }

    public static bool IsUnit(string folded) => AllUnits.Contains(folded);

    public static bool Spells(string folded, Unit unit) => Spellings.GetValueOrDefault(unit, []).Contains(folded);

    /// <summary>A dash, which in a table means that there is nothing.</summary>
    public static bool IsDash(string text) => text.Length is 1 or 2 or 3 && !text.AsSpan().ContainsAnyExcept(Dashes);

    /// <summary>Whether two names differ only as one name does when it is typed twice: in case, width, spaces or a closing stop.</summary>
    public static bool AreConfusable(string first, string second) =>
        first != second && Vocabulary.Fold(first.Normalize()).TrimEnd('.', ',', '。', '、') == Vocabulary.Fold(second.Normalize()).TrimEnd('.', ',', '。', '、');

    public static bool IsDitto(string text) => text is "〃" or "同上";

    /// <summary>Null unless it can be only one number: a comma must group thousands, and a unit must be the column's own.</summary>
    public static double? Number(string text, Unit unit)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        if (!double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number))
        {
            var narrow = string.Concat(text.Select(c => c is '−' or '‐' or '–' or '▲' or '△' ? '-' : c is >= '！' and <= '～' ? (char)(c - '！' + '!') : c));
            var match = Written().Match(narrow);
            if (!match.Success || (match.Groups["unit"].Length > 0 && (unit == Unit.None || !Spells(Fold(match.Groups["unit"].Value), unit))))
            {
                return null;
            }

            number = double.Parse(match.Groups["sign"].Value + match.Groups["digits"].Value, Plain | NumberStyles.AllowThousands, CultureInfo.InvariantCulture);
        }

        return double.IsFinite(number) ? number : null;
    }

    [GeneratedRegex(@"^(?<sign>[-+]?)\s*(?<digits>(([1-9][0-9]{0,2}(,[0-9]{3})+|[0-9]+)(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?)\s*(?<unit>[^0-9,.].*)?\z", RegexOptions.ExplicitCapture)]
    private static partial Regex Written();
}
