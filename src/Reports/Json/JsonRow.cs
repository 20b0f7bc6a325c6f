using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Reports.Json;

/// <summary>
/// Puts together the small objects that a batch writes by the million, in the bytes that <see cref="Utf8JsonWriter"/> would give them on one
/// line, with less work for each field. Names are our own, and are not escaped.
/// </summary>
internal sealed class JsonRow
{
    private byte[] bytes = new byte[4096];
    private int length;

    public ReadOnlySpan<byte> Written => bytes.AsSpan(0, length - 1);

    public void Clear() => length = 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> name, double value) => Name(name).Put(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> name, string text) => Name(name).Put(text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<byte> name, JsonEncodedText text) => Name(name).Put(text);

    public void Add(ReadOnlySpan<byte> name, bool flag) => Name(name).Append(flag ? "true,"u8 : "false,"u8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JsonRow Name(ReadOnlySpan<byte> name)
    {
        var room = Take(name.Length + 3);
        name.CopyTo(room[1..]);
        (room[0], room[^2], room[^1]) = ((byte)'"', (byte)'"', (byte)':');
        return this;
    }

    public void PutObject<T>(T item, Action<JsonRow, T> addFields)
    {
        Append("{"u8);
        addFields(this, item);
        Close("},"u8);
    }

    public void PutObjects<T>(IReadOnlyList<T> items, Action<JsonRow, T> addFields)
    {
        Append("["u8);
        for (var (i, count) = (0, items.Count); i < count; i++)
        {
            PutObject(items[i], addFields);
        }

        Close("],"u8);
    }

    private void Put(double value)
    {
        var room = Room(ShortestDigits.Room);
        var written = ShortestDigits.TryWrite(value, room);
        if (written == 0 && !(double.IsFinite(value) && value.TryFormat(room, out written, default, CultureInfo.InvariantCulture)))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "JSON has no such number.");
        }

        room[written] = (byte)',';
        length += written + 1;
    }

    private void Put(string text)
    {
        var room = Room(text.Length + 3);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is < ' ' or > '~' or '"' or '\\')
            {
                PutEscaped(text);
                return;
            }

            room[i + 1] = (byte)text[i];
        }

        Quote(Take(text.Length + 3));
    }

    private void PutEscaped(string text)
    {
        var room = Room(3 * text.Length + 3);
        var utf8 = room.Slice(1, Encoding.UTF8.GetBytes(text, room[1..]));
        if (JsonOutput.Encoder.FindFirstCharacterToEncodeUtf8(utf8) < 0)
        {
            Quote(Take(utf8.Length + 3));
        }
        else
        {
            Put(JsonOutput.Encode(text));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(JsonEncodedText text)
    {
        var room = Take(text.EncodedUtf8Bytes.Length + 3);
        text.EncodedUtf8Bytes.CopyTo(room[1..]);
        Quote(room);
    }

    private static void Quote(Span<byte> value) => (value[0], value[^2], value[^1]) = ((byte)'"', (byte)'"', (byte)',');

    /// <summary>Every value is followed by a comma, and the last one's is taken back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(ReadOnlySpan<byte> end)
    {
        length -= bytes[length - 1] == ',' ? 1 : 0;
        Append(end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Append(ReadOnlySpan<byte> raw) => raw.CopyTo(Take(raw.Length));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Take(int count)
    {
        var room = Room(count);
        length += count;
        return room;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<byte> Room(int count)
    {
        if (bytes.Length - length < count)
        {
            Array.Resize(ref bytes, 2 * (length + count));
        }

        return bytes.AsSpan(length, count);
    }
}
