using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Bench.Batches;

/// <summary>
/// The least that a batch could cost: reading every value of its input with <see cref="Utf8JsonReader"/>, and writing its results, which
/// are known beforehand, with <see cref="Utf8JsonWriter"/>. Each thread has its share of both files.
/// </summary>
internal sealed class Floor
{
    private const int Buffer = 1 << 20;

    private readonly Share[] shares;

    public Floor(string input, string results, int designs)
    {
        var each = (designs + Environment.ProcessorCount - 1) / Environment.ProcessorCount;
        shares = [.. File.ReadLines(input).Chunk(each).Select((lines, number) => new Share($"{input}.{number}", lines))];
        foreach (var (index, line) in File.ReadLines(results).Index())
        {
            shares[index / each].Record(System.Text.Encoding.UTF8.GetBytes(line));
        }
    }

    /// <returns>The bytes written, which must be as many as the batch wrote.</returns>
    public long Run() => shares.AsParallel().WithDegreeOfParallelism(shares.Length).Sum(share => share.Run());

    public void DeleteOutput() => Array.ForEach(shares, share => File.Delete(share.Output));

    private sealed class Share
    {
        private readonly string input;
        private readonly List<JsonTokenType> tokens = [];
        private readonly List<JsonEncodedText> names = [];
        private readonly List<int> nameOrder = [];
        private readonly List<string> texts = [];
        private readonly List<double> numbers = [];
        private readonly Dictionary<string, int> knownNames = [];
        private readonly Dictionary<string, string> knownTexts = [];

        public Share(string input, string[] lines)
        {
            this.input = input;
            File.WriteAllLines(input, lines);
        }

        public string Output => $"{input}.out";

        public void Record(byte[] line)
        {
            for (var reader = new Utf8JsonReader(line); reader.Read();)
            {
                tokens.Add(reader.TokenType);
                if (reader.TokenType == JsonTokenType.Number)
                {
                    numbers.Add(reader.GetDouble());
                }
                else if (reader.TokenType == JsonTokenType.String && reader.GetString() is { } text)
                {
                    texts.Add(knownTexts.TryAdd(text, text) ? text : knownTexts[text]);
                }
                else if (reader.TokenType == JsonTokenType.PropertyName && reader.GetString() is { } name)
                {
                    if (knownNames.TryAdd(name, names.Count))
                    {
                        names.Add(JsonEncodedText.Encode(name, JavaScriptEncoder.UnsafeRelaxedJsonEscaping));
                    }

                    nameOrder.Add(knownNames[name]);
                }
            }

            tokens.Add(JsonTokenType.None);
        }

        public long Run()
        {
            for (var reader = new Utf8JsonReader(File.ReadAllBytes(input), new JsonReaderOptions { AllowMultipleValues = true }); reader.Read();)
            {
                _ = reader.TokenType switch { JsonTokenType.Number => reader.GetDouble(), JsonTokenType.String => reader.GetString()!.Length, _ => 0 };
            }

            using var file = File.Create(Output);
            var buffer = new ArrayBufferWriter<byte>(2 * Buffer);
            using var json = JsonOutput.OneLine(buffer);
            var (name, text, number) = (0, 0, 0);
            foreach (var token in tokens)
            {
                switch (token)
                {
                    case JsonTokenType.PropertyName: json.WritePropertyName(names[nameOrder[name++]]); break;
                    case JsonTokenType.String: json.WriteStringValue(texts[text++]); break;
                    case JsonTokenType.Number: json.WriteNumberValue(numbers[number++]); break;
                    case JsonTokenType.True or JsonTokenType.False: json.WriteBooleanValue(token == JsonTokenType.True); break;
                    case JsonTokenType.StartObject: json.WriteStartObject(); break;
                    case JsonTokenType.EndObject: json.WriteEndObject(); break;
                    case JsonTokenType.StartArray: json.WriteStartArray(); break;
                    case JsonTokenType.EndArray: json.WriteEndArray(); break;
                    default: EndLine(json, buffer, file); break;
                }
            }

            file.Write(buffer.WrittenSpan);
            return file.Length;
        }

        private static void EndLine(Utf8JsonWriter json, ArrayBufferWriter<byte> buffer, FileStream file)
        {
            json.Flush();
            json.Reset();
            buffer.Write("\n"u8);
            if (buffer.WrittenCount > Buffer)
            {
                file.Write(buffer.WrittenSpan);
                buffer.ResetWrittenCount();
            }
        }
    }
}
