using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Intake;

/// <summary>One thing wrong with the input.</summary>
/// <param name="Pointer">RFC 6901: the field, or the object that should hold it.</param>
internal sealed record Fault(string Pointer, string Code, Text Message);

/// <summary>A refusal or a failure, as an RFC 9457 problem document.</summary>
internal sealed record Problem(int Status, string Code, Text Title, Text Detail)
{
    public const string ContentType = "application/problem+json";

    public IReadOnlyList<Fault> Errors { get; init; } = [];

    /// <summary>Null if the reader's language is not known; the messages are then in both.</summary>
    public Language? Language { get; init; }

    /// <summary>Where parsing stopped, counted from 1 in characters.</summary>
    public (int Line, int Column)? Position { get; init; }

    public static Problem Malformed(Text cause, int line, int column)
    {
        var detail = new Text($"{line} 行 {column} 文字目：", $"Line {line}, column {column}: ") + cause;
        return new Problem(400, "malformedInput", new("入力を読み取れません", "The input cannot be read"), detail)
        {
            Errors = [new Fault("", "syntax", detail)],
            Position = (line, column),
        };
    }

    public static Problem Invalid(IReadOnlyList<Fault> faults, int count) =>
        new(422, "invalidDesign", new("設計の入力に誤りがあります", "The design is not valid"), count == faults.Count
            ? new($"誤りが {count} 件あります。", count == 1 ? "One fault was found." : $"{count} faults were found.")
            : new($"誤りが {count} 件あり、最初の {faults.Count} 件を示します。", $"{count} faults were found; the first {faults.Count} are listed."))
        { Errors = faults };

    public static Problem TooLarge() => new(413, "tooLarge", new("入力が大きすぎます", "The input is too large"), new(
        $"1 件の設計は {DesignReader.MaxBytes:N0} バイトまでです。", $"A design may have at most {DesignReader.MaxBytes:N0} bytes."));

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
        if (Position is var (line, column))
        {
            json.WriteNumber("line", line);
            json.WriteNumber("column", column);
        }

        json.WriteObjects("errors", Errors, fault =>
        {
            json.WriteString("pointer", fault.Pointer);
            json.WriteString("code", fault.Code);
            json.WriteString("message", fault.Message.In(Language));
        });
        json.WriteEndObject();
    }
}
