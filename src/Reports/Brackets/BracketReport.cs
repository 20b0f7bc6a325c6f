using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Holes;

namespace BracketFunctions.Reports.Brackets;

internal sealed class BracketReport(BracketDesign design, CheckResult result) : KindReport
{
    public override Text Subject => new("あと施工アンカーによる鋼製ブラケット", "steel bracket on post-installed anchors");

    public override IEnumerable<(Text Name, Text Value)> Facts
    {
        get
        {
            var (plate, anchors) = (design.BasePlate, design.Anchors);
            var (skew, fck) = (Figures.Exact(design.SkewDeg), Figures.Exact(design.Concrete.Fck));
            var size = $"{Figures.Exact(plate.Width)} × {Figures.Exact(plate.Height)} × {Figures.Exact(plate.Thickness)} mm, {plate.Steel.Name}";
            var bolts = $"{anchors.Positions.Count} × {anchors.Bar.Name} ({anchors.Thread.Name}), {anchors.Grade.Name}";
            var lengths = string.Join("–", new[] { anchors.Positions.Min(a => a.Embedment), anchors.Positions.Max(a => a.Embedment) }.Distinct().Select(Figures.Exact));
            return
            [
                (new("用途", "Use"), design.Use.Name() + new Text($"、斜角 {skew}°、コンクリート σck = {fck} N/mm²", $"; skew {skew}°; concrete σck = {fck} N/mm²")),
                (BracketNames.BasePlate, Text.Plain(size)),
                (new("アンカー", "Anchors"), new($"{bolts}、定着長 {lengths} mm", $"{bolts}; embedment {lengths} mm")),
                (new("アンカー力の算定", "Force model"), design.ForceModel.Name()),
            ];
        }
    }

    public override void WriteChapters(Manuscript manuscript)
    {
        var writer = new WorkingWriter(manuscript);
        var story = new BracketStory(design, result.Checks);
        manuscript.Chapter(CommonConditions.Title);
        CommonConditions.WriteGeneral(manuscript, design.Header, [.. Facts, AnchorHoleReport.Describe(design.Hole)]);
        ConditionsChapter.Write(writer, story, result);
        ForcesChapters.Write(writer, story, result);
        ChecksChapters.Write(writer, story, result);
    }

    public override Recording Record() => BracketRecording.Of(design, result);
}
