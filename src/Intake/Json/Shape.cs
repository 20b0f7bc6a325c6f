namespace BracketFunctions.Intake.Json;

/// <summary>
/// What a reader asks of one place in a document. A reader that is run on nothing, with one of these in its <see cref="Faults"/>, fills in the
/// whole tree; so the schema comes from the code that does the reading, and cannot drift from it.
/// </summary>
internal sealed class Shape
{
    /// <summary>Stands for every element of a list, and for any key of a map.</summary>
    public const string Any = "*";

    public OrderedDictionary<string, Shape> Members { get; } = [];

    /// <summary>For an object whose fields depend on its <c>type</c>.</summary>
    public OrderedDictionary<string, Shape> Variants { get; } = [];

    public bool IsRequired { get; set; }

    /// <summary>Though it may be left out.</summary>
    public bool RefusesNull { get; set; }

    public bool IsObject { get; set; }

    public bool IsBoolean { get; set; }

    public bool IsWhole { get; set; }

    public NumberRange? Range { get; set; }

    public (int Least, int Most)? Length { get; set; }

    public IReadOnlyList<string>? Words { get; set; }

    public (int Least, int Most)? Items { get; set; }

    public bool IsRead => IsObject || IsBoolean || (Range, Length, Items) is not (null, null, null);

    public Shape this[string key] => Members.TryGetValue(key, out var known) ? known : Members[key] = new Shape();

    /// <summary>A place to read from that has nothing in it.</summary>
    public Field Survey() => new(default, new Faults(this));
}
