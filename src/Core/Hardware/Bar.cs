namespace BracketFunctions.Core.Hardware;

/// <summary>A deformed bar. As in the WG report, its diameter is taken as the number in its name, mm.</summary>
internal sealed record Bar(int Diameter)
{
    public static readonly IReadOnlyList<Bar> All = [new(16), new(19), new(22), new(25), new(29), new(32), new(35), new(38), new(41), new(51)];

    public string Name { get; } = $"D{Diameter}";
}
