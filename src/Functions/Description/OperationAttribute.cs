namespace BracketFunctions.Functions.Description;

/// <summary>Describes an HTTP function in <c>openapi.json</c>. Its route, method and need of the key come from its trigger.</summary>
/// <param name="answer">A schema's name, or a media type.</param>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OperationAttribute(string summary, string answer, params int[] statuses) : Attribute
{
    public string Summary { get; } = summary;

    public string Answer { get; } = answer;

    /// <summary>Those of its answers and of its own problems.</summary>
    public IReadOnlyList<int> Statuses { get; } = statuses;

    /// <summary>A schema's name, or a media type.</summary>
    public string? Body { get; set; }

    public bool MakesJob { get; set; }

    public bool Lists { get; set; }
}
