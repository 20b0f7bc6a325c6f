using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using BracketFunctions.Core;

namespace BracketFunctions.Intake.Json;

/// <summary>
/// A place in a JSON document. Reading it gives null if it is absent or wrong, and a wrong one is noted in the shared list of faults,
/// so that a reader goes on and every fault is reported at once.
/// </summary>
internal sealed class Field
{
    private readonly JsonElement value;
    private readonly JsonValueKind kind;
    private readonly Field? parent;
    private readonly string name;
    private readonly Faults faults;

    /// <summary>An object's members, once they have all been found to be known and distinct, as a chain from the last.</summary>
    private Field? lastMember;
    private Field? previous;
    private bool hasMembers;
    private Field? substitute;

    public Field(JsonElement root, Faults faults)
        : this(root, null, "", faults)
    {
    }

    private Field(JsonElement value, Field? parent, string name, Faults faults) =>
        (this.value, kind, this.parent, this.name, this.faults) = (value, value.ValueKind, parent, name, faults);

    /// <summary>A null counts as left out, since many serialisers write one for each optional field.</summary>
    public bool IsGiven => kind is not (JsonValueKind.Undefined or JsonValueKind.Null);

    public bool IsObject => kind == JsonValueKind.Object;

    public ReadOnlyMemory<byte> RawJson => JsonMarshal.GetRawUtf8Value(value).ToArray();

    public int FaultCount => faults.Count;

    /// <summary>Null unless this is a survey.</summary>
    public Shape? Shape => faults.Survey is null || parent is null ? faults.Survey : parent.Shape![name];

    private string Pointer => parent is null ? "" : $"{parent.Pointer}/{name.Replace("~", "~0", StringComparison.Ordinal).Replace("/", "~1", StringComparison.Ordinal)}";

    public Field this[string key] => substitute?.name == key ? substitute : Member(key) ?? new(IsObject && !hasMembers ? Find(key) : default, this, key, faults);

    /// <summary>For the many entries of a long list: null, and so no field to make, if the member is left out.</summary>
    public Field? IfWritten(string key) => hasMembers && substitute is null ? Member(key) : this[key];

    /// <summary>Has one member read as something made from what is written there.</summary>
    public void Substitute(string key, Func<JsonElement, JsonElement> change) => substitute = new Field(change(this[key].value), this, key, faults);

    public void Refuse(string code, Text message) => faults.Add(new Fault(Pointer, code, message));

    /// <summary>Notes a fault if the field is left out or null, unless what should hold it is itself at fault.</summary>
    public Field Required()
    {
        Shape?.IsRequired = true;
        if (kind == JsonValueKind.Undefined && parent is { IsObject: true })
        {
            Refuse("required", new($"{name} は必須です。", $"{name} is required."));
        }

        return NotNull();
    }

    /// <summary>For a field that may be left out, but whose null would more likely be a lost value.</summary>
    public Field NotNull()
    {
        Shape?.RefusesNull = true;
        if (kind == JsonValueKind.Null)
        {
            Refuse("required", new($"{name} に null は指定できません。値を入力してください。", $"{name} cannot be null: give its value."));
        }

        return this;
    }

    /// <summary>Whether this is an object. Keys that are repeated or not among those known are faults.</summary>
    public bool HasFields(params ReadOnlySpan<string> known)
    {
        if (Shape is { } shape)
        {
            Array.ForEach([.. known], key => _ = shape[key]);
            return shape.IsObject = true;
        }

        if (!IsGiven || (IsObject && TakeMembers(known)))
        {
            return IsObject;
        }

        foreach (var (key, field) in Entries())
        {
            if (!known.Contains(key))
            {
                field.Refuse("unknownField", new Text($"{Quote(key)} という項目はありません。", $"There is no field {Quote(key)}. ") + Spelling.Advice(key, [.. known]));
            }
        }

        return IsObject;
    }

    /// <summary>An object's members in the order written.</summary>
    public List<(string Key, Field Value)> Entries()
    {
        Shape?.IsObject = true;
        List<(string, Field)> entries = Shape is null ? [] : [(Shape.Any, this[Shape.Any])];
        if (!Is(JsonValueKind.Object, new("オブジェクト { … }", "an object { … }")))
        {
            return entries;
        }

        var seen = new HashSet<string>();
        foreach (var property in value.EnumerateObject())
        {
            if (Unescape(property, static p => p.Name) is not { } key)
            {
                continue;
            }

            var field = new Field(property.Value, this, key, faults);
            if (seen.Add(key))
            {
                entries.Add((key, field));
            }
            else
            {
                field.Refuse("repeatedKey", new($"{Quote(key)} が 2 回以上書かれています。", $"{Quote(key)} is written more than once."));
            }
        }

        return entries;
    }

    /// <summary>An array's elements; none if there are too many to be worth reading.</summary>
    public List<Field> Items(int least, int most)
    {
        Shape?.Items = (least, most);
        if (!Is(JsonValueKind.Array, new("配列 [ … ]", "a list [ … ]")))
        {
            return Shape is null ? [] : [this[Shape.Any]];
        }

        var count = value.GetArrayLength();
        if (count > most)
        {
            Refuse("tooMany", new($"{name} は {most} 件までです（{count} 件あります）。", $"{name} may have at most {most} entries, and has {count}."));
            return [];
        }

        if (count < least)
        {
            Refuse("tooFew", new($"{name} は {least} 件以上必要です（{count} 件あります）。", $"{name} needs at least {least}, and has {count}."));
        }

        var items = new List<Field>(count);
        foreach (var item in value.EnumerateArray())
        {
            items.Add(new Field(item, this, items.Count.ToString(CultureInfo.InvariantCulture), faults).Required());
        }

        return items;
    }

    public double? Number(NumberRange range)
    {
        Shape?.Range = range;
        if (!Is(JsonValueKind.Number, new("数値（引用符なし）", "a number, without quotes")))
        {
            return null;
        }

        // Most are whole, and those parse several times faster as such.
        double number = value.TryGetInt32(out var whole) ? whole : value.TryGetDouble(out var real) ? real : double.NaN;
        if (range.Contains(number))
        {
            return number + 0.0;
        }

        Refuse("outOfRange", range.Explain(name, Shorten(value.GetRawText()), number));
        return null;
    }

    /// <summary>A required number. One at fault is NaN, so that no comparison with it finds a second fault.</summary>
    public double Needed(NumberRange range) => Required().Number(range) ?? double.NaN;

    public int? Count(int least, int most)
    {
        Shape?.IsWhole = true;
        var number = Number(new NumberRange(least, most, Core.Formulas.Unit.None));
        if (number is { } given && !double.IsInteger(given))
        {
            Refuse("wrongType", new($"整数が必要ですが、{given} と書かれています。", $"This must be a whole number, not {given}."));
            return null;
        }

        return (int?)number;
    }

    public bool? Boolean()
    {
        Shape?.IsBoolean = true;
        return kind == JsonValueKind.False ? false : Is(JsonValueKind.True, new("true または false", "true or false")) ? true : null;
    }

    public string? String(int maxLength)
    {
        Shape?.Length = (0, maxLength);
        var text = Is(JsonValueKind.String, new("文字列（二重引用符で囲む）", "text in double quotes")) ? Unescape(value, static v => v.GetString()) : null;
        if (text?.Length > maxLength)
        {
            Refuse("tooLong", new($"{name} は {maxLength} 文字までです。", $"{name} may have at most {maxLength} characters."));
            return null;
        }

        return text;
    }

    /// <summary>A name by which the caller knows something: any text that is not blank.</summary>
    public string? Id()
    {
        var id = String(Limits.IdLength);
        Shape?.Length = (1, Limits.IdLength);
        if (id is not null && string.IsNullOrWhiteSpace(id))
        {
            Refuse("required", new($"{name} が空です。", $"{name} is blank."));
            return null;
        }

        return id;
    }

    /// <summary>Whether this holds a word of the vocabulary.</summary>
    public bool TryWord<T>(Vocabulary<T> vocabulary, out T meaning)
    {
        meaning = default!;
        Shape?.Words = vocabulary.Spellings;
        if (String(Limits.IdLength) is not { } word)
        {
            return false;
        }

        if (vocabulary.TryFind(word, out meaning))
        {
            return true;
        }

        var choices = string.Join(", ", vocabulary.Words);
        Refuse("unknownValue", new($"{name} に {Quote(word)} は指定できません。次から選んでください：{choices}。", $"{name} cannot be {Quote(word)}. Choose from: {choices}."));
        return false;
    }

    public T? Word<T>(Vocabulary<T> vocabulary)
        where T : class => TryWord(vocabulary, out var meaning) ? meaning : null;

    public T? Word<T>()
        where T : struct, Enum => TryWord(Vocabulary.Of<T>(), out var meaning) ? meaning : null;

    public static string Quote(string text) => $"\"{Shorten(text)}\"";

    private static string Shorten(string text) => text.Length <= 40 ? text : $"{string.Concat(text.EnumerateRunes().Take(30))}…";

    /// <summary>The usual case, without making a string of any key. False leaves the faults to be found the long way.</summary>
    private bool TakeMembers(ReadOnlySpan<string> known)
    {
        var (last, seen) = ((Field?)null, 0UL);
        foreach (var property in value.EnumerateObject())
        {
            var written = JsonMarshal.GetRawUtf8PropertyName(property);
            var at = 0;
            while (at < known.Length && !(known[at].Length == written.Length && Ascii.Equals(written, known[at])))
            {
                at++;
            }

            if (at == known.Length || (seen & (1UL << at)) != 0)
            {
                return false;
            }

            (last, seen) = (new Field(property.Value, this, known[at], faults) { previous = last }, seen | (1UL << at));
        }

        (lastMember, hasMembers) = (last, true);
        return true;
    }

    private Field? Member(string key)
    {
        var member = lastMember;
        while (member is not null && member.name != key)
        {
            member = member.previous;
        }

        return member;
    }

    private JsonElement Find(string key)
    {
        try
        {
            return value.TryGetProperty(key, out var found) ? found : default;
        }
        catch (InvalidOperationException)
        {
            // Another key is not valid text, which Entries reports.
            return default;
        }
    }

    private bool Is(JsonValueKind wanted, Text expected)
    {
        if (IsGiven && kind != wanted)
        {
            var found = Shorten(value.GetRawText().ReplaceLineEndings(" "));
            Refuse("wrongType", new($"{expected.Ja}が必要ですが、{found} と書かれています。", $"This must be {expected.En}, not {found}."));
        }

        return kind == wanted;
    }

    private string? Unescape<T>(T source, Func<T, string?> read)
    {
        try
        {
            return read(source);
        }
        catch (InvalidOperationException)
        {
            Refuse("invalidText", new("文字にならない \\u エスケープ（対のないサロゲート）があります。", "A \\u escape here is half of a surrogate pair, and so is no character."));
            return null;
        }
    }
}
