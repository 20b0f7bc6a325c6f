using BracketFunctions.Intake.Json;

namespace BracketFunctions.Intake.Brackets;

/// <summary>The ids of one list. Each is unique, and defaults to its place in the list, from 1.</summary>
internal sealed class Ids
{
    private readonly HashSet<string> taken = [];

    public static object? Write(string id, int index) => Members.Unless(id, Default(index));

    public string Read(Field field, int index)
    {
        var id = field.Id() ?? (field.IsGiven ? null : Default(index));
        if (id is not null && !taken.Add(id))
        {
            field.Refuse("repeatedId", new(
                $"id {Field.Quote(id)} が重複しています（省略した id は 1 から順に付きます）。",
                $"The id {Field.Quote(id)} is already in use. An id left out counts as its place in the list, from 1."));
        }

        return id ?? Default(index);
    }

    private static string Default(int index) => (index + 1).ToString(System.Globalization.CultureInfo.InvariantCulture);
}
