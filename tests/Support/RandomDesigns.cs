using BracketFunctions.Core.Geometry;
using BracketFunctions.Intake;

namespace BracketFunctions.Tests.Support;

/// <summary>Seeded, valid, irregular brackets. Optional parts come and go at random.</summary>
internal static class RandomDesigns
{
    public static TheoryData<int> Seeds(int count) => [.. Enumerable.Range(1, count)];

    public static double Between(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static JsonNode Bracket(int seed, bool withPlates = false, int? anchors = null, int? loadCases = null)
    {
        var random = new Random(seed);
        while (true)
        {
            var design = Draw(random, withPlates, anchors ?? random.Next(3, 16), loadCases ?? random.Next(1, 4));
            if (DesignReader.Read(design.Bytes()) is Accepted)
            {
                return design;
            }
        }
    }

    private static JsonNode Draw(Random random, bool withPlates, int anchors, int loadCases)
    {
        var side = 260 * Math.Sqrt(anchors) + 200;
        var (width, height) = (Math.Round(side * random.Between(0.8, 1.6)), Math.Round(side * random.Between(0.8, 1.3)));
        var plates = Enumerable.Range(0, withPlates ? random.Next(1, 5) : 0).Select(_ => new Slab(Anywhere(), Anywhere(), random.Next(20, 46)))
            .Select(slab => random.Next(3) switch { 0 => slab, 1 => slab with { To = slab.To with { X = slab.From.X } }, _ => slab with { To = slab.To with { Y = slab.From.Y } } })
            .ToList();
        List<Point> points = [];
        while (points.Count < anchors)
        {
            var point = Anywhere();
            points.AddRange(points.TrueForAll(other => other.DistanceTo(point) > 70) && !plates.Exists(slab => slab.DistanceTo(point) < 30) ? [point] : []);
        }

        return JsonSerializer.SerializeToNode(new
        {
            id = "random",
            use = Pick("seatExtension", "jacking", "restrainer", "damper", "shearKey", "lateralRestraint"),
            skewDeg = Math.Round(random.Between(30, 150)),
            concrete = new { fck = Pick(21, 24, 26, 27, 30, 40), edges = new { left = Maybe(0, 300), right = Maybe(0, 300), top = Maybe(0, 100), bottom = Maybe(0, 600) } },
            basePlate = new { width, height, thickness = Pick(22, 32, 45), grade = "SM490Y", holeOversize = Pick(3, 5, 10) },
            anchors = new { bar = "D32", thread = "M30", grade = "SD345", embedment = 480, positions = points.Select(p => new { x = p.X, y = p.Y, embedment = Maybe(150, 700) }) },
            plates = plates.Select(slab => new
            {
                from = new { x = slab.From.X, y = slab.From.Y },
                to = new { x = slab.To.X, y = slab.To.Y },
                thickness = slab.Thickness,
                grade = Pick("SM400", "SM490", "SM570"),
                weld = Pick<object>(new { type = "fullPenetration" }, new { type = "fillet", size = 9 }),
            }),
            lug = Pick<object?>(null, new { length = 600, thickness = 25, grade = "SM490", y = height / 2 }),
            deviceRating = Maybe(300, 900),
            loadCases = Enumerable.Range(1, loadCases).Select(n => new
            {
                id = $"L{n}",
                loads = Enumerable.Range(0, random.Next(1, 3)).Select(_ => new
                {
                    at = new { x = random.Between(-0.2, 1.2) * width, y = random.Between(-0.2, 1.2) * height, z = random.Between(10, 600) },
                    force = new { x = random.Between(-200, 200), y = random.Between(-300, 300), z = random.Between(-400, 400) },
                    bridgeForce = Pick<object?>(null, null, new { along = random.Between(-300, 300), across = random.Between(-100, 100), vertical = 20 }),
                    tie = Pick<object?>(null, null, new { tension = random.Between(0, 300), inclinationDeg = random.Between(-30, 30) }),
                    moment = Pick<object?>(null, new { x = random.Between(-40, 40), y = random.Between(-40, 40), z = random.Between(-40, 40) }),
                    reversible = Pick(true, false),
                }),
            }),
        })!;

        Point Anywhere() => new(Math.Round(random.Between(30, width - 30), 1), Math.Round(random.Between(30, height - 30), 1));

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        double? Maybe(double low, double high) => random.Next(3) == 0 ? Math.Round(random.Between(low, high)) : null;
    }
}
