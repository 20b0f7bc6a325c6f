using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Brackets;

/// <summary>Everything that was given: dimensions, positions, loads, rules and the allowables that follow from them.</summary>
internal static class ConditionsChapter
{
    private static readonly Text Grade = new("材質", "Grade");

    public static void Write(WorkingWriter writer, BracketStory story, CheckResult result)
    {
        var (manuscript, terms) = (writer.Manuscript, story.Terms);
        manuscript.Section(new("寸法と材料", "Dimensions and materials"));
        writer.ListGiven(terms.Inputs.Under(BracketTerms.Topic), terms.Inputs.Under(HoleTerms.Topic));
        WriteAnchors(manuscript, story);
        WritePlates(manuscript, story.Design);
        WriteLoads(writer, story);
        CommonConditions.WriteRules(writer, result, terms.Inputs);
        WriteAllowables(writer, story);
        CommonConditions.WriteHolePractice(manuscript, story.Design.Hole);
        CommonConditions.WriteAssumptions(manuscript, result);
    }

    private static void WriteAnchors(Manuscript manuscript, BracketStory story)
    {
        manuscript.Section(AnchorGroup.PositionsTopic);
        manuscript.Note(new(
            "壁面を正面から見て、原点はベースプレートの左下隅、x は右、y は上、z は壁から手前向きとする。モーメントは右手系、アンカーの軸力は引張を正とする。",
            "Seen from in front of the wall, the origin is the base plate's bottom left corner; x runs right, y up and z out of the wall. Moments are right-handed, and anchor tension is positive."));
        manuscript.Add(LayoutDrawing.Of(story.Design, story.Terms.Group.Centroid));
        manuscript.Table(
            ["No.", Labels.Anchor, "x (mm)", "y (mm)", new Text("定着長 Le (mm)", "Embedment Le (mm)")],
            story.Design.Anchors.Positions.Select((anchor, i) => new[] { Cell.Number($"{i + 1}"), anchor.Id, Given(anchor.At.X), Given(anchor.At.Y), Given(anchor.Embedment) }));
    }

    private static void WritePlates(Manuscript manuscript, BracketDesign design)
    {
        if (design.Plates.Count == 0)
        {
            return;
        }

        manuscript.Section(new("立板と溶接", "Standing plates and welds"));
        manuscript.Note(new("板厚の中心線の始点 (x1, y1)、終点 (x2, y2) と板厚 t。S はすみ肉のサイズ。単位 mm。", "Each centre line runs from (x1, y1) to (x2, y2); t is the thickness and S the fillet's leg, in mm."));
        manuscript.Table(
            ["No.", Labels.Plate, "x1", "y1", "x2", "y2", "t", Grade, new Text("ベースプレートとの溶接", "Weld to the base plate")],
            design.Plates.Select((plate, i) => new[]
            {
                Cell.Number($"{i + 1}"),
                plate.Id,
                Given(plate.Footprint.From.X),
                Given(plate.Footprint.From.Y),
                Given(plate.Footprint.To.X),
                Given(plate.Footprint.To.Y),
                Given(plate.Footprint.Thickness),
                plate.Steel.Name,
                new Cell(plate.Weld.Name() + Text.Plain(plate.FilletSize is { } size ? $"  S = {Figures.Exact(size)}" : ""), Align.Left, Emphasis.Strong),
            }));
    }

    private static void WriteLoads(WorkingWriter writer, BracketStory story)
    {
        var (manuscript, loads) = (writer.Manuscript, story.Terms.Inputs.Under(LoadTerms.Topic));
        manuscript.Section(LoadTerms.Topic);
        manuscript.Table(
            [Labels.LoadCase, new Text("荷重状態", "Condition"), new Text("許容応力度の割増し", "Allowables increased"), new Text("反転する荷重", "Loads that reverse")],
            story.Design.LoadCases.Select(loadCase => new Cell[]
            {
                loadCase.Id,
                loadCase.Condition.Name(),
                story.Design.IncreasesAllowables(loadCase) ? new Text("あり", "yes") : new Text("なし", "no"),
                loadCase.Loads.Index().Where(load => load.Item.Reversible).Select(load => Text.Plain($"#{load.Index + 1}")).ToList() is { Count: > 0 } numbers
                    ? Text.List(numbers)
                    : new Text("なし", "none"),
            }));
        writer.Explain(loads);
        writer.Tabulate(loads, new("荷重", "Load"));
    }

    private static void WriteAllowables(WorkingWriter writer, BracketStory story)
    {
        var (manuscript, properties) = (writer.Manuscript, story.Terms.Properties);
        manuscript.Section(new("許容応力度", "Allowable stresses"));
        if (story.Design.CheckedPlates().ToList() is { Count: > 0 } plates)
        {
            manuscript.Note(new("鋼板の基本値：許容垂直応力度 σm0、許容せん断応力度 τm0、降伏点 σmy (N/mm²)。", "Basic values of the plates: allowable normal stress σm0, allowable shear τm0 and yield σmy, in N/mm²."));
            manuscript.Table([Labels.Name, Grade, "t (mm)", "σm0", "τm0", "σmy", Labels.Mark, Labels.Source], plates.Select(plate => new[]
            {
                plate.Name,
                plate.Strength.Grade,
                Given(plate.Thickness),
                Given(plate.Strength.Normal),
                Given(plate.Strength.Shear),
                Given(plate.Strength.Yield),
                CommonConditions.MarkCell(plate.Strength.Source.Mark),
                plate.Strength.Source.Citation,
            }));
            writer.Skip(properties.Under(SteelTerms.Topic).AllQuantities());
        }

        foreach (var topic in properties.Children.Where(topic => topic.Title == Allowables.BasicTopic || topic.Title == Allowables.IncreasedTopic))
        {
            manuscript.Subsection(topic.Title);
            writer.Show(topic.Quantities);
            if (topic.Children.Count > 0)
            {
                writer.Tabulate(topic, Labels.Name);
            }
        }
    }

    private static Cell Given(double value) => Cell.Number(Figures.Exact(value));
}
