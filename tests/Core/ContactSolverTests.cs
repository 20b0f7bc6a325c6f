using BracketFunctions.Core.Brackets.Forces;
using BracketFunctions.Core.Geometry;

namespace BracketFunctions.Tests.Core;

public class ContactSolverTests
{
    private static readonly Box Plate = new(-300, -350, 300, 350);
    private static readonly Point[] Row = [new(-200, 0), new(0, 0), new(200, 0)];

    public static TheoryData<int> Seeds => RandomDesigns.Seeds(20);

    /// <summary>Closed form for a singly reinforced section: k = √(2np + (np)²) − np, and a lever arm of d·(1 − k/3).</summary>
    [Fact]
    public void Pure_bending_gives_the_textbook_neutral_axis()
    {
        const double Spring = 15 * 560.6, Moment = 50e6, Depth = 350;
        var np = 3 * Spring / (600 * Depth);
        var k = Math.Sqrt(2 * np + np * np) - np;
        var solution = new ContactSolver(Plate, Row, Spring).Solve(0, 0, Moment);
        Near.Equal(-Depth + k * Depth, solution.Zone.Max(corner => corner.Y));
        Near.Equal(Moment / (Depth * (1 - k / 3)), solution.Compression);
    }

    [Fact]
    public void A_pull_along_one_row_needs_no_contact()
    {
        var solution = new ContactSolver(Plate, Row, 8000).Solve(300e3, 300e3 * 20, 0);
        Assert.Empty(solution.Zone);

        // By statics: P/3 + P·e·x/Σx².
        Assert.All(Row, anchor => Near.Equal(100e3 + 300e3 * 20 * anchor.X / 80_000, 8000 * solution.Stress.At(anchor)));
    }

    [Fact]
    public void Shear_alone_stresses_nothing() => Assert.Equal(default, new ContactSolver(Plate, Row, 8000).Solve(0, 0, 0).Stress);

    /// <summary>The solution is unique, so a plane that a fibre grid finds in equilibrium is the right one. The grid is good to about 1e-4.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void An_independent_fibre_grid_finds_the_solution_in_equilibrium(int seed)
    {
        var random = new Random(seed);
        Point[] anchors = [.. Enumerable.Range(0, random.Next(2, 9)).Select(_ => new Point(random.Between(-250, 250), random.Between(-300, 300)))];
        var load = new Vector(random.Between(-5e5, 5e5), random.Between(-1e8, 1e8), random.Between(-1e8, 1e8));
        var stress = new ContactSolver(Plate, anchors, 8000).Solve(load.X, load.Y, load.Z).Stress;

        var fibres = from i in Enumerable.Range(0, 600)
                     from j in Enumerable.Range(0, 700)
                     let at = new Point(i - 299.5, j - 349.5)
                     select (At: at, Force: Math.Min(stress.At(at), 0));
        var forces = fibres.Concat(anchors.Select(at => (At: at, Force: 8000 * Math.Max(stress.At(at), 0)))).ToList();
        var size = forces.Sum(f => Math.Abs(f.Force));
        Near.Equal(load.X, forces.Sum(f => f.Force), 0, 1e-4 * size);
        Near.Equal(load.Y, forces.Sum(f => f.Force * f.At.X), 0, 1e-4 * size * 350);
        Near.Equal(load.Z, forces.Sum(f => f.Force * f.At.Y), 0, 1e-4 * size * 350);
    }

    /// <summary>Plates from 50 mm to 20 m, anchors on a line or crowded in a corner, loads on the line, beside it, or far away.</summary>
    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_converges_on_the_most_awkward_layouts(int seed)
    {
        var random = new Random(seed);
        for (var trial = 0; trial < 2000; trial++)
        {
            double Scale(double low, double high) => Math.Exp(random.Between(Math.Log(low), Math.Log(high)));
            var (width, height, area) = (Scale(50, 20_000), Scale(50, 20_000), Scale(115, 1473) * Scale(1, 100));
            var reach = random.Next(3) == 0 ? new Point(Math.Min(width, 90), Math.Min(height, 90)) : new Point(width, height);
            Point Inside() => new(random.Between(7, reach.X - 7), random.Between(7, reach.Y - 7));
            var (a, b, onLine) = (Inside(), Inside(), random.Next(2) == 0);
            b = random.Next(3) == 0 ? b with { Y = a.Y } : b;
            Point[] points = [a, b, .. Enumerable.Range(0, random.Next(6)).Select(_ => onLine ? a + (b - a) * random.NextDouble() : Inside())];
            var centroid = points.Aggregate((sum, p) => sum + p) * (1.0 / points.Length);
            var at = a + (b - a) * random.Between(-0.5, 1.5) - centroid + (b - a).Unit.Normal * (random.Next(4) == 0 ? 0 : Scale(1e-9, 50_000) * (random.Next(2) * 2 - 1));
            var force = Scale(1e-3, 1e9) * (random.Next(4) == 0 ? -1 : 1);

            var springs = Array.ConvertAll(points, p => p - centroid);
            var solution = new ContactSolver(new Box(-centroid.X, -centroid.Y, width - centroid.X, height - centroid.Y), springs, area).Solve(force, force * at.X, force * at.Y);
            var forces = springs.Select(p => (At: p, Force: area * Math.Max(solution.Stress.At(p), 0))).Append((At: solution.Centre, Force: -solution.Compression)).ToList();
            var diagonal = double.Hypot(width, height);
            var tolerance = Equilibrium.Tolerance * Math.Abs(force) * Math.Max(1, at.Length / diagonal);
            Near.Equal(force, forces.Sum(f => f.Force), 0, tolerance);
            Near.Equal(force * at.X, forces.Sum(f => f.Force * f.At.X), 0, tolerance * diagonal);
            Near.Equal(force * at.Y, forces.Sum(f => f.Force * f.At.Y), 0, tolerance * diagonal);
        }
    }
}
