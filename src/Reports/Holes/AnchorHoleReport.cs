using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Holes;

internal sealed class AnchorHoleReport(AnchorHoleDesign design, CheckResult result) : KindReport
{
    public override Text Subject => new("アンカーボルト孔と座金", "anchor hole and washer");

    public override IEnumerable<(Text Name, Text Value)> Facts => [Describe(design.Hole)];

    public static (Text Name, Text Value) Describe(Hole hole)
    {
        var size = $"φ{Figures.Exact(hole.Diameter)} mm ({hole.Thread.Name} + {Figures.Exact(hole.Oversize)})";
        return (new("アンカーボルト孔", "Anchor hole"), new Text($"{size}、隙間の充填：", $"{size}; gap filler: ") + hole.Filler.Name());
    }

    public override void WriteChapters(Manuscript manuscript)
    {
        var (working, writer) = (Working.Record(), new WorkingWriter(manuscript));
        var calculation = new AnchorHoleCalculation(design, working);
        manuscript.Chapter(CommonConditions.Title);
        CommonConditions.WriteGeneral(manuscript, design.Header, Facts);
        manuscript.Section(HoleTerms.Topic);
        writer.ListGiven(working.Under(Pages.Inputs).Under(HoleTerms.Topic));
        manuscript.Add(WasherDrawing.Of(design.Hole, design.Header.Language));
        CommonConditions.WriteRules(writer, result, working.Under(Pages.Inputs));
        CommonConditions.WriteHolePractice(manuscript, design.Hole);
        CommonConditions.WriteAssumptions(manuscript, result);

        writer.Judge(calculation.Checks);
        if (calculation.Bending is { } bending)
        {
            manuscript.Section(WasherBending.Topic);
            manuscript.Note(new(
                "孔径がナットの二面幅以上のとき、WG報告 3-2 は座金を有孔円板として半径方向の曲げ応力度だけを照査している（式は逆算）。同じモデルの円周方向の応力度ははるかに大きく、モデル自体も過度に厳しいため、どちらも合否には用いない。",
                "Where the hole is as wide as the nut, the WG report 3-2 takes the washer as an annular plate and checks only its radial bending (formulas inferred). The same model's hoop stress is far higher, and the model itself is too severe, so neither decides the verdict."));
            writer.Show(bending.Radial, bending.Hoop);
        }
    }

    public override Recording Record() => Recording.Of(working => new AnchorHoleCalculation(design, working).Checks);
}
