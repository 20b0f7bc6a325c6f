using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Intake;

/// <summary>One thing wrong with the input.</summary>
/// <param name="Pointer">RFC 6901: the field, or the object that should hold it.</param>
internal sealed record Fault(string Pointer, string Code, Text Message)
{
    /// <summary>Given for a design in an inventory.</summary>
    public Position? Position { get; init; }

    /// <summary>Its message then names the cell, and its pointer is into the design that the rows make.</summary>
    public bool IsInTable { get; init; }
}

/// <summary>A refusal or a failure, as an RFC 9457 problem document.</summary>
internal sealed record Problem(int Status, string Code, Text Title, Text Detail)
{
    public const string ContentType = "application/problem+json";

    public IReadOnlyList<Fault> Errors { get; init; } = [];

    /// <summary>Null if the reader's language is not known; the messages are then in both.</summary>
    public Language? Language { get; init; }

    /// <summary>Where parsing stopped; or, in an inventory, where the first fault is.</summary>
    public Position? Position { get; init; }

    public static Problem Unreadable(Text detail) =>
        new(400, "malformedInput", new("入力を読み取れません", "The input cannot be read"), detail) { Errors = [new Fault("", "syntax", detail)] };

    public static Problem Malformed(Text cause, Position at) =>
        Unreadable(new Text($"{at.Line} 行 {at.Column} 文字目：", $"Line {at.Line}, column {at.Column}: ") + cause) with { Position = at };

    public static Problem Invalid(IReadOnlyList<Fault> faults, int count) =>
        new(422, "invalidDesign", new("設計の入力に誤りがあります", "The design is not valid"), count == faults.Count
            ? new($"誤りが {count} 件あります。", count == 1 ? "One fault was found." : $"{count} faults were found.")
            : new($"誤りが {count} 件あり、最初の {faults.Count} 件を示します。", $"{count} faults were found; the first {faults.Count} are listed."))
        { Errors = faults };

    public static Problem TooLarge(Text limit) => new(413, "tooLarge", new("入力が大きすぎます", "The input is too large"), limit);

    public static Problem TooLarge() => TooLarge(new($"1 件の設計は {DesignReader.MaxBytes:N0} バイトまでです。", $"A design may have at most {DesignReader.MaxBytes:N0} bytes."));

    public static Problem CalculationFailed(CalculationException failure) =>
        new(500, "calculationFailed", new("計算を完了できませんでした", "The calculation could not be finished"), failure.Reason);

    public byte[] ToJson() => JsonOutput.Write(Write);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("type", $"urn:bracketfunctions:problem:{Code}");
        json.WriteNumber("status", Status);
        json.WriteString("code", Code);
        json.WriteString("title", Title.In(Language));
        json.WriteString("detail", Detail.In(Language));
        WritePosition(json, Position);
        json.WriteObjects("errors", Errors, fault =>
        {
            json.WriteString("pointer", fault.Pointer);
            json.WriteString("code", fault.Code);
            json.WriteString("message", fault.Message.In(Language));
            WritePosition(json, fault.Position);
        });
        json.WriteEndObject();
    }

    /// <summary>With its faults given their places in a file, and itself that of the first.</summary>
    public Problem Placed(Func<Fault, Fault>? place = null)
    {
        List<Fault> errors = [.. place is null ? Errors : Errors.Select(place)];
        return this with { Errors = errors, Position = errors.FirstOrDefault()?.Position };
    }

    private static void WritePosition(Utf8JsonWriter json, Position? position) => json.WriteFigures(("line", position?.Line), ("column", position?.Column));
}
