using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected values are those printed in the WG report 3-2-2, unless a test says otherwise.</summary>
public class PublishedWasherTests
{
    [Theory]
    [InlineData("M14", 23080, 59.4, 69.5, 141.3)]
    [InlineData("M16", 31340, 74.0, 86.9, 178.1)]
    [InlineData("M18", 38500, 68.6, 78.2, 131.8)]
    [InlineData("M20", 48960, 74.2, 83.8, 132.9)]
    [InlineData("M22", 60680, 86.2, 97.6, 155.5)]
    [InlineData("M24", 70500, 74.4, 82.0, 115.1)]
    [InlineData("M27", 91880, 73.1, 79.3, 103.4)]
    [InlineData("M30", 112120, 69.7, 74.7, 92.9)]
    [InlineData("M33", 138720, 76.7, 81.9, 100.9)]
    [InlineData("M36", 163340, 73.4, 77.7, 92.8)]
    [InlineData("M39", 195160, 72.7, 76.5, 89.3)]
    [InlineData("M42", 224180, 70.3, 73.7, 84.4)]
    [InlineData("M45", 261200, 67.6, 70.4, 79.2)]
    [InlineData("M48", 294620, 65.1, 66.3, 73.6)]
    public void Bearing_stresses_match_the_three_tables(string thread, double newtons, double plus3, double plus5, double plus10)
    {
        Near.Equal(newtons / 1000, Value(thread, 3, "tension"));
        Near.Printed(plus3, Value(thread, 3, "bearingStress"), 1);
        Near.Printed(plus5, Value(thread, 5, "bearingStress"), 1);
        Near.Printed(plus10, Value(thread, 10, "bearingStress"), 1);
    }

    /// <summary>The hoop stresses are not printed. They come from an independent calculation of the same plate.</summary>
    [Theory]
    [InlineData("M14", 20.3, 2516.7)]
    [InlineData("M16", 23.6, 3377.9)]
    [InlineData("M18", 30.9, 4169.5)]
    [InlineData("M20", 32.6, 5231.5)]
    [InlineData("M22", 35.9, 6434.2)]
    public void Bending_stresses_match_where_the_hole_reaches_the_nut(string thread, double radial, double hoop)
    {
        Near.Printed(radial, Value(thread, 10, "radialBendingStress"), 1);
        Near.Printed(hoop, Value(thread, 10, "hoopBendingStress"), 1);
    }

    /// <summary>The report's conclusion in 3-2-4.</summary>
    [Fact]
    public void Only_M22_and_below_fail_and_only_at_plus_10()
    {
        var failing = from thread in ScrewThread.All
                      from oversize in new[] { 3, 5, 10 }
                      where Hole(thread.Name, oversize).Verdict == Verdict.Fail
                      select $"{thread.Name}+{oversize}";
        Assert.Equal(["M14+10", "M16+10", "M18+10", "M20+10", "M22+10"], failing);
    }

    private static CheckResult Hole(string thread, int oversize) => Designs.Example("anchor-hole").With("/thread", $"'{thread}'").With("/holeOversize", $"{oversize}").Check();

    private static double Value(string thread, int oversize, string name) => Hole(thread, oversize).Values.Single(value => value.Name == name).Value.Number;
}
