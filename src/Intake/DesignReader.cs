using System.Text.Json;
using BracketFunctions.Core;
using BracketFunctions.Core.Brackets;
using BracketFunctions.Intake.Analyses;
using BracketFunctions.Intake.Brackets;
using BracketFunctions.Intake.Inventories;
using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake;

/// <summary>The one way in: bytes to a valid design, or to a problem that lists every fault.</summary>
internal static class DesignReader
{
    public const int MaxBytes = 1024 * 1024;

    private static readonly Vocabulary<DesignFormat> Kinds = new(DesignKinds.All, format => format.Kind);

    public static Submission Read(ReadOnlyMemory<byte> bytes, BatchRules? rules = null) =>
        bytes.Length > MaxBytes ? new Refused(Problem.TooLarge(), bytes) : ReadStored(bytes, rules);

    public static async Task<Submission> ReadAsync(Stream stream, CancellationToken cancellation, BatchRules? rules = null) => Read(await TakeAsync(stream, cancellation), rules);

    /// <summary>Reads no more of a stream than it takes to know that it is too large.</summary>
    public static async Task<byte[]> TakeAsync(Stream stream, CancellationToken cancellation)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[16 * 1024];
        while (bytes.Length <= MaxBytes && await stream.ReadAsync(chunk, cancellation) is > 0 and var count)
        {
            bytes.Write(chunk, 0, count);
        }

        return bytes.ToArray();
    }

    /// <summary>Without the limit on size, since a canonical form can be longer than the CP932 it came from.</summary>
    public static Submission ReadStored(ReadOnlyMemory<byte> bytes, BatchRules? rules = null) =>
        JsonText.TryParse(bytes, out var document, out var problem) ? Read(document, bytes, rules) : new Refused(problem, bytes);

    /// <summary>One design of an inventory, which starts at some place in it.</summary>
    public static Submission ReadUtf8(ReadOnlyMemory<byte> utf8, Position start, BatchRules? rules) =>
        JsonText.TryParseUtf8(utf8, start, out var document, out var problem) ? Read(document, utf8, rules) : new Refused(problem, utf8);

    /// <summary>Everything that reading a kind asks for.</summary>
    public static Shape Survey(DesignFormat format)
    {
        var shape = new Shape();
        var root = shape.Survey();
        root.HasFields([.. HeaderFormat.Fields, .. format.Fields]);
        root["kind"].Word(Kinds);
        root["analyses"].Items(0, 0);
        format.Read(root, HeaderFormat.Read(root));
        return shape;
    }

    private static Submission Read(JsonDocument document, ReadOnlyMemory<byte> bytes, BatchRules? rules)
    {
        using (document)
        {
            var faults = new Faults();
            var root = new Field(document.RootElement, faults);
            if (!root.IsObject)
            {
                root.Refuse("wrongType", new("設計は 1 つの JSON オブジェクト { … } で書きます。", "A design is one JSON object { … }."));
                return new Refused(faults.ToProblem(), bytes);
            }

            var header = HeaderFormat.Read(root);
            var format = root["kind"].IsGiven ? root["kind"].Word(Kinds) : BracketFormat.Format;
            if (rules is not null && format?.Fields.Contains("rules") == true)
            {
                root.Substitute("rules", rules.Beneath);
            }

            var design = format is not null && root.HasFields([.. HeaderFormat.Fields, .. format.Fields]) ? format.Read(root, header) : null;
            if (format is { Analyses: [] })
            {
                AnalysesFormat.RefuseAny(root["analyses"], format.Kind);
            }

            return faults.Count > 0
                ? new Refused(faults.ToProblem() with { Language = header.Language }, bytes)
                : new Accepted(design!, Canonical(design!, format!));
        }
    }

    private static byte[] Canonical(Design design, DesignFormat format)
    {
        var members = format.Write(design);
        members["kind"] = Members.Unless(design.Kind, BracketDesign.KindName);
        members["analyses"] = design.Analyses.Count == 0 ? null : design.Analyses.Select(analysis => AnalysesFormat.Write(analysis, format.Analyses));
        HeaderFormat.Write(design.Header, members);
        return CanonicalJson.Write(members);
    }
}
