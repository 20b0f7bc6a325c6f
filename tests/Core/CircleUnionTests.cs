using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Tests.Core;

/// <summary>Expected values are closed forms, or an independent sum over scan lines.</summary>
public class CircleUnionTests
{
    private static readonly Circle Unit = new(default, 1);

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(30);

    [Fact]
    public void Overlaps_count_once()
    {
        Near.Equal(4 * Math.PI / 3 + Math.Sqrt(3) / 2, CircleUnion.Area([Unit, new(new(1, 0), 1)], Box.Everywhere));
        Near.Equal(2 * Math.PI, CircleUnion.Area([Unit, new(new(2, 0), 1)], Box.Everywhere));
        Near.Equal(Math.PI, CircleUnion.Area([Unit, Unit, new(new(0.5, 0), 0.5)], Box.Everywhere));
        Assert.Equal(0, CircleUnion.Area([], Box.Everywhere));
    }

    [Fact]
    public void Edges_cut_the_area()
    {
        Near.Equal(2 * Math.PI / 3 + Math.Sqrt(3) / 4, CircleUnion.Area([Unit], Box.Everywhere with { MaxY = 0.5 }));
        Near.Equal(Math.PI / 4, CircleUnion.Area([Unit], Box.Everywhere with { MinX = 0, MinY = 0 }));
        Near.Equal(0.6, CircleUnion.Area([Unit], new Box(-0.5, -0.3, 0.5, 0.3)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_circles_in_any_box_match_a_sum_over_scan_lines(int seed)
    {
        var random = new Random(seed);
        Circle[] circles = [.. Enumerable.Range(0, random.Next(1, 14)).Select(_ => new Circle(new(random.Next(1, 10) * 100, random.Next(1, 10) * 100), random.Next(1, 7) * 50))];
        double Edge() => random.Next(2) == 0 ? double.PositiveInfinity : random.Next(3) * 50;
        var box = new Box(50 - Edge(), 50 - Edge(), 950 + Edge(), 950 + Edge());

        const double Step = 0.02;
        var area = 0.0;
        for (var y = Math.Max(box.MinY, -300) + Step / 2; y < Math.Min(box.MaxY, 1300); y += Step)
        {
            var reached = box.MinX;
            var chords = circles.Select(c => (c.Centre.X, Half: Math.Sqrt(c.Radius * c.Radius - Math.Pow(y - c.Centre.Y, 2)))).Where(chord => chord.Half > 0);
            foreach (var (x, half) in chords.OrderBy(chord => chord.X - chord.Half))
            {
                area += Step * Math.Max(0, Math.Min(x + half, box.MaxX) - Math.Max(x - half, reached));
                reached = Math.Max(reached, x + half);
            }
        }

        Near.Equal(area, CircleUnion.Area(circles, box), 1e-5);
    }
}
