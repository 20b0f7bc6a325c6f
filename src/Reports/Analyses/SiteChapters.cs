using BracketFunctions.Core;
using BracketFunctions.Core.Analyses.Site;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Analyses;

/// <summary>The chapters of relocation, with its drilling sheet, and of sizing.</summary>
internal static class SiteChapters
{
    private const int OptionsShown = 25;

    private static readonly Text Sheet = new("削孔シート", "Drilling sheet");
    private static readonly Text OneAtATime = new(
        "各範囲は、他のアンカーが図の位置にあるときに限り有効である。2 本以上を動かすときは、新しい位置で照査し直すこと。",
        "Each zone holds only with the other anchors in place. If two or more move, check the design again at the new positions.");

    public static void Write(Manuscript manuscript, CheckResult result, RelocationFindings findings, string item)
    {
        var radius = Figures.Exact(findings.Input.Radius);
        manuscript.Chapter(new($"削孔位置の許容範囲（解析 {item}）", $"Where each hole may go (analysis {item})"));
        manuscript.Say(new Text(
            $"出典にない本プログラムの方法。アンカーを 1 本ずつ {radius} mm 以内で動かして手計算の照査をすべて繰り返し、合否の境界を細分して求め、{ZoneSearch.Margin} mm を差し引いて許容半径とした。定着長と傾きは変えていない。",
            $"This program's method, not in the source. One anchor at a time is moved within {radius} mm, and every hand check is repeated. The boundary is refined between the samples, and {ZoneSearch.Margin} mm is taken off to give the safe radius. Embedment and tilt are kept. ") + OneAtATime);
        manuscript.Table(
            [Labels.Anchor, "x (mm)", "y (mm)", new Text("許容半径 (mm)", "Safe radius (mm)"), new Text("決定要因", "Limited by")],
            findings.Anchors.Select(zone => new Cell[]
            {
                zone.Anchor.Id, Cell.Number(Figures.Exact(zone.Anchor.At.X)), Cell.Number(Figures.Exact(zone.Anchor.At.Y)), Cell.Number(Figures.Exact(zone.SafeRadius), Emphasis.Strong),
                zone.LimitedBy is null ? new Text("探索範囲の端", "The end of the search") : CheckKinds.Find(zone.LimitedBy)?.Name ?? new Text("プレート端・立板・他の孔との干渉", "Fouls a side, a plate or another hole"),
            }));

        var passes = result.Verdict == Verdict.Pass;
        var standing = passes ? new Text("図の位置で合格。", "The design passes as drawn. ") : new Text("図の位置で不合格のため、許容半径はすべて 0。", "The design fails as drawn, so every safe radius is 0. ");
        manuscript.Add(new OnePage(Sheet,
        [
            new Heading(3, Sheet),
            new Finding([standing, OneAtATime], Text.Plain(passes ? "OK" : "NG"), passes, 9),
            ZoneDrawings.Overview(findings),
            ZoneDrawings.EachAnchor(findings),
            .. findings.NotChecked(item).Select(notice => new Paragraph(new Text("未照査：", "Not checked. ") + notice.Message, TextStyle.Note)),
        ]));
    }

    public static void Write(Manuscript manuscript, SizingFindings findings, string item)
    {
        var (count, longest) = (findings.Options.Count, findings.Input.Longest);
        manuscript.Chapter(new($"アンカーの寸法の候補（解析 {item}）", $"Sizes of anchor that pass (analysis {item})"));
        manuscript.Say(new(
            $"出典にない本プログラムの方法。配置、材質、孔の拡大量を変えずに鉄筋径とねじの組合せをすべて照査し、{longest} mm 以下で合格する最短の定着長を求めた。質量は全アンカーの埋込み部の鋼材である。",
            $"This program's method, not in the source. With the same layout, grade and oversize, every bar and thread is checked for the shortest embedment, up to {longest} mm, that passes. The mass is the embedded steel of all the anchors."));
        manuscript.Say(count > 0 ? new($"合格する {count} 通りのうち、軽い順に {Math.Min(count, OptionsShown)} 通りを示す。", $"{count} pass. The lightest {Math.Min(count, OptionsShown)} follow.")
            : findings.Unsatisfiable.Count > 0 ? new Text("合格する寸法はない。どの寸法でも満たせない照査：", "No size passes. None can satisfy: ") + Text.List([.. findings.Unsatisfiable.Select(kind => kind.Name)])
            : new("すべての照査を同時に満たす寸法はない。", "No size satisfies every check at once."));
        manuscript.Table(
            [new Text("鉄筋", "Bar"), new Text("ねじ", "Thread"), new Text("定着長 (mm)", "Embedment (mm)"), new Text("質量 (kg)", "Mass (kg)"), Labels.Check, Labels.Ratio, Labels.Status],
            (findings.Nearest is { } nearest ? [nearest] : findings.Options.Take(OptionsShown)).Select(size => new[]
            {
                size.Bar.Name, size.Thread.Name, Cell.Number($"{size.Embedment}"), Cell.Number(Figures.Rounded(size.Mass)), size.Governing.Kind.Name,
                Cell.Number(Figures.Ratio(size.Governing.Ratio)), Manuscript.Status(size.Governing.Ratio),
            }));
    }
}
