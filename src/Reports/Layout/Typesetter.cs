using System.Text;
using BracketFunctions.Core;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Reports.Documents;

namespace BracketFunctions.Reports.Layout;

/// <summary>Sets one document's text in lines, and remembers the characters that it could not print.</summary>
internal sealed class Typesetter(Language language)
{
    // Japanese line-breaking rules (禁則).
    private const string NeverFirst = "、。，．）」』】：；？！ー・ゃゅょっャュョッァィゥェォ),.:;²³°%";
    private const string NeverLast = "（「『【(";

    public SortedSet<Rune> Missing { get; } = [];

    public static List<string> Wrap(string text, TextStyle style, double width)
    {
        var lines = new List<string>();
        var (start, lastBreak, used) = (0, 0, 0.0);
        for (var i = 0; i < text.Length; i++)
        {
            lastBreak = i > start && MayBreakBefore(text, i) ? i : lastBreak;
            used += Typefaces.Width(text.AsSpan(i, 1), style);
            if (used > width + 1e-6 && i > start && text[i] != ' ')
            {
                // A word longer than the line is cut where the line ends.
                var end = lastBreak > start ? lastBreak : i;
                lines.Add(text[start..end].TrimEnd());
                (start, used, i) = (end, 0, end - 1);
            }
        }

        lines.Add(text[start..]);
        return lines;
    }

    public static string Shorten(string text, TextStyle style, double width) =>
        Typefaces.Width(text, style) <= width ? text : Wrap(text.Replace(' ', '\u00A0'), style, width - style.Size)[0].Replace('\u00A0', ' ') + "…";

    public static IEnumerable<Label> Lines(IEnumerable<string> lines, Point top, TextStyle style, Align align = Align.Left) =>
        lines.Select((line, i) => new Label(line, top + new Point(0, i * style.LineHeight + style.Baseline), style, align));

    public string Print(Text text) => Typefaces.Printable(text.In(language), Missing);

    public List<string> Wrap(Text text, TextStyle style, double width) => Wrap(Print(text), style, width);

    private static bool MayBreakBefore(string text, int i) =>
        text[i] != ' ' && !NeverFirst.Contains(text[i], StringComparison.Ordinal) && !NeverLast.Contains(text[i - 1], StringComparison.Ordinal)
        && (text[i - 1] is ' ' or '·' || Typefaces.IsJapanese(text[i]) || Typefaces.IsJapanese(text[i - 1]));
}
