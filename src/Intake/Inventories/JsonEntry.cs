using System.Text.Unicode;
using BracketFunctions.Core;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Inventories;

/// <summary>What the splitter saw of an entry. Stored in chunks, so the numbers never change.</summary>
internal enum JsonShape : byte
{
    Plain = 0,
    WithAnalyses = 1,

    /// <summary>Only its start was kept.</summary>
    TooLarge = 2,

    /// <summary>Stands for whatever followed in a list that is never closed.</summary>
    MissingEnd = 3,
}

internal sealed class JsonEntry(Position start, ReadOnlyMemory<byte> json, string? id, JsonShape shape) : Entry
{
    public Position Start => start;

    public ReadOnlyMemory<byte> Json => json;

    public JsonShape Shape => shape;

    public override int Line => start.Line;

    public override string? Id => id;

    public override int Size => json.Length;

    public override bool HasAnalyses => shape == JsonShape.WithAnalyses;

    protected override ReadEntry ReadOwn(BatchRules? rules)
    {
        var submission = Obstacle() is { } obstacle ? new Refused(obstacle, json) : DesignReader.ReadUtf8(json, start, rules);
        return submission switch
        {
            Accepted { Design.Header: var header } => new ReadEntry(submission, new Identity(header.Id, header.Asset?.FacilityId, header.Title)),
            _ => new ReadEntry(
                new Refused(Placed(((Refused)submission).Problem), json),
                new Identity(id ?? JsonPlaces.TextAt(json.Span, "/id"), JsonPlaces.TextAt(json.Span, "/asset/facilityId"), JsonPlaces.TextAt(json.Span, "/title"))),
        };
    }

    private Problem? Obstacle() => shape switch
    {
        JsonShape.TooLarge => Problem.TooLarge() with { Position = start },
        JsonShape.MissingEnd => Problem.Malformed(
            new Text("配列が ] で閉じられないままファイルが終わっています。以降の設計が欠けているおそれがあります。", "the file ends before its list is closed with ], so designs may be missing."), start),
        _ => Utf8.IsValid(json.Span) ? null : Problem.Malformed(TextDecoder.NotText, start.After(json.Span[..TextDecoder.ValidLength(json.Span)])),
    };

    private Problem Placed(Problem problem) =>
        problem.Position is not null ? problem : problem.Placed(fault => fault with { Position = start.After(json.Span[..JsonPlaces.OffsetOf(json.Span, fault.Pointer)]) });
}
