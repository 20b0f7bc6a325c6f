using BracketFunctions.Core;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Holes;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

internal static class AnchorHoleFormat
{
    public static readonly DesignFormat Format = new(
        AnchorHoleDesign.KindName, ["thread", "holeOversize", "gapFiller", "rules"], Read, design => Write((AnchorHoleDesign)design), () => new("anchorHole | アンカーボルト孔と座金 | Anchor hole and washer"))
    {
        Analyses = AnalysesFormat.OfHoles,
    };

    public static readonly Vocabulary<ScrewThread> Threads = new(ScrewThread.All, thread => thread.Name);

    /// <summary>Reads <c>holeOversize</c> and <c>gapFiller</c> from the object that holds them.</summary>
    public static Hole? ReadHole(Field holder, ScrewThread? thread)
    {
        var (oversize, filler) = (holder["holeOversize"].Required().Number(Limits.Oversize), holder["gapFiller"].Word<GapFiller>());
        if (thread is null || oversize is null)
        {
            return null;
        }

        var hole = new Hole(thread, oversize.Value, filler ?? GapFiller.None);
        if (hole.Diameter > thread.WasherDiameter - Core.Results.Ratios.Slack)
        {
            holder["holeOversize"].Refuse("holeTooWide", new(
                $"孔径 {hole.Diameter:0.###} mm が {thread.Name} の座金の外径 {thread.WasherDiameter} mm 以上です。",
                $"The hole, {hole.Diameter:0.###} mm, is no smaller than the {thread.WasherDiameter} mm washer of {thread.Name}."));
            return null;
        }

        return hole;
    }

    public static object? WriteFiller(GapFiller filler) => Members.Unless(filler.Word(), GapFiller.None.Word());

    private static AnchorHoleDesign? Read(Field root, DesignHeader header)
    {
        var (hole, rules) = (ReadHole(root, root["thread"].Required().Word(Threads)), RulesFormat.Read(root["rules"]));
        var analyses = AnalysesFormat.Read(root["analyses"], Format.Analyses, new AnalysisSubject(hole, IsBracket: false));
        return hole is null ? null : new AnchorHoleDesign(hole, rules) { Header = header, Analyses = analyses };
    }

    private static Members Write(AnchorHoleDesign design) => new()
    {
        ["thread"] = design.Hole.Thread.Name,
        ["holeOversize"] = design.Hole.Oversize,
        ["gapFiller"] = WriteFiller(design.Hole.Filler),
        ["rules"] = RulesFormat.Write(design.Rules),
    };
}
