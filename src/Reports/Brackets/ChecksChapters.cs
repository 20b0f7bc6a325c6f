using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Anchorage;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Results;
using BracketFunctions.Reports.Chapters;
using BracketFunctions.Reports.Documents;
using BracketFunctions.Reports.Drawings;

namespace BracketFunctions.Reports.Brackets;

/// <summary>Each check worked in full where it governs, with tables for the other anchors and load cases.</summary>
internal static class ChecksChapters
{
    /// <summary>With more runs than this, a check lists only its worst, and the rest go into one table of ratios.</summary>
    private const int MaxRunsListed = 10;

    public static void Write(WorkingWriter writer, BracketStory story, CheckResult result)
    {
        var manuscript = writer.Manuscript;
        manuscript.Chapter(new("強度の照査", "Strength checks"));
        foreach (var row in story.Strength)
        {
            writer.Introduce(row);
            Prepare(writer, story, row);
            writer.Conclude(row);
            WriteRuns(manuscript, [.. result.Checks.Where(other => other.Kind == row.Kind)]);
            if (row.Kind == GroupPullout.Kind)
            {
                manuscript.Add(ConeDrawing.Of(story.Calculation, story.RunOf(row)));
            }
        }

        WriteEveryItem(manuscript, story);
        manuscript.Chapter(new("構造細目の照査", "Detailing checks"));
        foreach (var row in story.Calculation.Details.Where(row => row.Kind != Fit.Kind))
        {
            writer.Introduce(row);
            writer.Conclude(row);
        }

        if (story.Calculation.Fit is { } fit)
        {
            writer.Introduce(fit.Check);
            writer.Explain(story.Terms.Inputs.Under(Fit.Topic));
            writer.Tabulate(story.Terms.Inputs.Under(Fit.Topic), Labels.Anchor);
            writer.Conclude(fit.Check);
            manuscript.Add(new Paragraph(fit.Advice, TextStyle.Body));
        }

        if (result.Checks.SingleOrDefault(row => row.Kind == BracketCheck.Recheck) is { } recheck)
        {
            WriteRecheck(writer, story, recheck);
        }

        if (result.Runs.Count > MaxRunsListed)
        {
            WriteEveryRun(manuscript, result, [.. story.Strength.Select(row => row.Kind)]);
        }
    }

    /// <summary>Tabulates what a check sums over many rows, which would otherwise be worked row by row.</summary>
    private static void Prepare(WorkingWriter writer, BracketStory story, CheckRow row)
    {
        var (properties, page) = (story.Terms.Properties, story.RunOf(row).Page);
        if (row.Kind == SinglePullout.Kind)
        {
            writer.Tabulate(properties.Under(Spacing.Topic), Labels.Anchor, row.Item);
        }
        else if (row.Kind == GroupPullout.Kind)
        {
            var anchors = story.RunOf(row).Anchors;
            writer.Show(page.Under(GroupPullout.Topic).Quantities.Take(1));
            foreach (var member in GroupPullout.MemberSymbols)
            {
                var ids = anchors.Where(anchor => anchor.Row.Find(member)!.Value > 0).Select(anchor => Text.Plain(anchor.Anchor.Id)).ToList();
                writer.Manuscript.Add(new Equation(member.Name, member.Sign, [ids.Count == 0 ? Text.Plain("0") : new Text("1：", "1 for ") + Text.List(ids)]));
                writer.Skip(anchors.Select(anchor => anchor.Row.Find(member)!));
            }
        }
        else if (row.Kind == MemberChecks.Normal)
        {
            var section = properties.Under(RootSection.Topic);
            writer.Tabulate(section, Labels.Plate, row.Item, section.Columns().Except(RootSection.OffsetSymbols));
            writer.Tabulate(section, Labels.Plate, row.Item, RootSection.OffsetSymbols);
            writer.Show(section.Quantities);
        }
        else if (row.Kind == MemberChecks.Shear)
        {
            writer.Tabulate(properties.Under(ShearSharing.Topic), Labels.Plate, row.Item);
        }
    }

    private static void WriteRuns(Manuscript manuscript, List<CheckRow> rows)
    {
        if (rows.Count < 2)
        {
            return;
        }

        if (rows.Count > MaxRunsListed)
        {
            const int Worst = 5;
            manuscript.Note(new($"比の大きい {Worst} ケース。全ケースの比は最終章に示す。", $"The {Worst} worst load cases. The last chapter has the ratios of all."));
            rows = [.. rows.OrderByDescending(row => row.Ratio).Take(Worst)];
        }

        WriteRows(manuscript, rows, named: false);
    }

    private static void WriteRows(Manuscript manuscript, List<CheckRow> rows, bool named) => manuscript.Table(
        [.. named ? new Cell[] { Labels.Check } : [], Labels.LoadCase, Labels.Item, Labels.Demand, Labels.Limit, Labels.Unit, Labels.Ratio, Labels.Status],
        rows.Select(row =>
        {
            var (demand, limit) = Figures.Compared(row.Demand, row.Limit);
            return (Cell[])
            [
                .. named ? new Cell[] { row.Kind.Name } : [], row.Run!.Name, row.Item ?? "–", Cell.Number(demand), Cell.Number(limit), row.Kind.Unit.Sign,
                Cell.Number(Figures.Ratio(row.Ratio)), Manuscript.Status(row.Ratio),
            ];
        }));

    /// <summary>Every anchor's and plate's demand, each check in the run that governs it.</summary>
    private static void WriteEveryItem(Manuscript manuscript, BracketStory story)
    {
        manuscript.Section(new("アンカー・立板ごとの照査値", "Demand on every anchor and plate"));
        manuscript.Note(new(
            "各照査を決める荷重ケースでの照査値。太字は最も厳しいもの、白抜きは NG。",
            "Each check is shown in the load case that governs it. The worst is bold, and a failure is white on black."));
        foreach (var checks in story.Strength.Where(row => row.Kind.Items != ItemKind.None).GroupBy(row => row.Kind.Items))
        {
            manuscript.Table(
                [Labels.Of(checks.Key), .. checks.Select(row => new Cell(row.Kind.Name + (row.Kind.Unit.Sign is "" ? Text.Plain("") : Text.Plain($" ({row.Kind.Unit.Sign})"))))],
                checks.First().EveryItem.Select((first, i) => (Cell[])[first.Item!, .. checks.Select(row => Demand(row, row.EveryItem[i]))]));
        }

        static Cell Demand(CheckRow row, Comparison item) => Cell.Number(
            Figures.Compared(item.Demand.Value, item.Limit.Value).Demand,
            !Ratios.Passes(item.Ratio.Value) ? Emphasis.Alarm : item.Item == row.Item ? Emphasis.Strong : Emphasis.None);
    }

    private static void WriteRecheck(WorkingWriter writer, BracketStory story, CheckRow recheck)
    {
        var (manuscript, rows) = (writer.Manuscript, BracketCheck.ExactRows(story.Design).ToList());
        var exact = new BracketStory(story.Design.WithoutShortcuts(), [rows.Highest()!]);
        var (worst, run) = (exact.Strength[0], exact.Runs[0]);
        manuscript.Chapter(new("簡便法によらない照査", "The same design without its shortcuts"));
        writer.Introduce(recheck);
        WriteRows(manuscript, rows.WorstOfEachKind(), named: true);
        writer.Conclude(recheck);

        // What needs no load is as printed before, but for the pull-out areas, which a shortcut may have changed.
        manuscript.Section(new("最も厳しい照査の計算", "Working of its worst check"));
        writer.Skip(exact.Terms.Inputs.AllQuantities());
        writer.Skip(exact.Terms.Properties.Children.Where(topic => topic.Title != Spacing.Topic).SelectMany(topic => topic.AllQuantities()));
        manuscript.Subsection(ForcesChapters.TitleOf(run));
        ForcesChapters.WriteResolution(writer, run);
        ForcesChapters.WriteForces(writer, exact, run);
        manuscript.Subsection(Labels.Of(worst));
        if (worst.Kind == GroupPullout.Kind)
        {
            Prepare(writer, exact, worst);
        }

        writer.Conclude(worst);
    }

    private static void WriteEveryRun(Manuscript manuscript, CheckResult result, CheckKind[] kinds)
    {
        const int MaxColumns = 8;
        manuscript.Chapter(new("全荷重ケースの比", "Ratios in every load case"));
        var runs = result.Checks.Where(row => row.Run is not null).GroupBy(row => row.Run!).ToList();
        foreach (var part in kinds.Chunk(MaxColumns))
        {
            manuscript.Table(
                [Labels.LoadCase, .. part.Select(kind => new Cell(kind.Name))],
                runs.Select(run => (Cell[])
                [
                    run.Key.Name,
                    .. run.Where(row => part.Contains(row.Kind)).Select(row => Cell.Number(Figures.Ratio(row.Ratio), row.Passes ? Emphasis.None : Emphasis.Alarm)),
                ]));
        }
    }
}
