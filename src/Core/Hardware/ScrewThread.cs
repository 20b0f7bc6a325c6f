namespace BracketFunctions.Core.Hardware;

/// <summary>A metric coarse thread with its standard washer and nut, as the WG report 3-2 tabulates them. mm and mm².</summary>
internal sealed record ScrewThread(
    int Diameter, double StressArea, double WasherDiameter, double WasherBore, double WasherThickness, double NutAcrossFlats)
{
    public static readonly IReadOnlyList<ScrewThread> All =
    [
        new(14, 115.4, 28, 16, 3.2, 22),
        new(16, 156.7, 30, 18, 3.2, 24),
        new(18, 192.5, 34, 20, 3.2, 27),
        new(20, 244.8, 37, 22, 3.2, 30),
        new(22, 303.4, 39, 24, 3.2, 32),
        new(24, 352.5, 44, 26, 4.5, 36),
        new(27, 459.4, 50, 30, 4.5, 41),
        new(30, 560.6, 56, 33, 4.5, 46),
        new(33, 693.6, 60, 36, 6, 50),
        new(36, 816.7, 66, 39, 6, 55),
        new(39, 975.8, 72, 42, 6, 60),
        new(42, 1120.9, 78, 45, 7, 65),
        new(45, 1306.0, 85, 48, 7, 70),
        new(48, 1473.1, 92, 52, 8, 75),
    ];

    public string Name { get; } = $"M{Diameter}";

    public double WasherRadius => WasherDiameter / 2;
}
