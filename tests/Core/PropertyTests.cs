using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Formulas;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Tests.Core;

/// <summary>What must hold for any bracket.</summary>
public class PropertyTests
{
    public static TheoryData<int> Seeds => RandomDesigns.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Forces_balance_the_loads(int seed)
    {
        Assert.All(Random(seed).Check().Runs, run => Assert.InRange(run.Residual, 0, 1e-9));

        // Summed again here, about the plate's corner, from the reported forces alone.
        var design = Random(seed) with { ForceModel = ForceModel.AnchorGroup };
        var result = design.Check();
        var centroid = new Point(result.Values[0].Value.Number, result.Values[1].Value.Number);
        foreach (var run in result.Runs)
        {
            var pairs = run.Anchors.Zip(design.Anchors.Positions, (force, anchor) => (force, anchor.At)).ToList();
            Near.Equal(run.Force.Z, pairs.Sum(p => p.force.Tension), floor: 1e-6);
            Near.Equal(run.Moment.X * 1000 + run.Force.Z * centroid.Y, pairs.Sum(p => p.force.Tension * p.At.Y), floor: 1e-4);
            Near.Equal(-run.Moment.Y * 1000 + run.Force.Z * centroid.X, pairs.Sum(p => p.force.Tension * p.At.X), floor: 1e-4);
            Near.Equal(run.Moment.Z * 1000 + centroid.Cross(new Point(run.Force.X, run.Force.Y)), pairs.Sum(p => p.At.Cross(new Point(p.force.ShearX, p.force.ShearY))), floor: 1e-4);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_mirrored_design_has_the_mirrored_result(int seed)
    {
        var design = Random(seed);
        Point Flip(Point point) => point with { X = design.BasePlate.Width - point.X };
        var mirrored = WithLoads(design, load => load with
        {
            At = load.At with { X = design.BasePlate.Width - load.At.X },
            Force = load.Force with { X = -load.Force.X },
            BridgeForce = load.BridgeForce with { Across = -load.BridgeForce.Across },
            Moment = new Vector(load.Moment.X, -load.Moment.Y, -load.Moment.Z),
        }) with
        {
            SkewDeg = 180 - design.SkewDeg,
            Concrete = design.Concrete with { Edges = design.Concrete.Edges.ToDictionary(e => e.Key switch { Side.Left => Side.Right, Side.Right => Side.Left, _ => e.Key }, e => e.Value) },
            Anchors = design.Anchors with { Positions = [.. design.Anchors.Positions.Select(anchor => anchor with { At = Flip(anchor.At) })] },
            Plates = [.. design.Plates.Select(plate => plate with { Footprint = plate.Footprint with { From = Flip(plate.Footprint.From), To = Flip(plate.Footprint.To) } })],
        };

        var (before, after) = (design.Check(), mirrored.Check());
        SameRatios(before, after);
        foreach (var (a, b) in before.Runs.SelectMany(run => run.Anchors).Zip(after.Runs.SelectMany(run => run.Anchors)))
        {
            Near.Equal(a.Tension, b.Tension, floor: 1e-7);
            Near.Equal(-a.ShearX, b.ShearX);
            Near.Equal(a.ShearY, b.ShearY);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Twice_the_load_is_twice_the_demand(int seed)
    {
        var design = Random(seed);
        static Vector Twice(Vector v) => new(2 * v.X, 2 * v.Y, 2 * v.Z);
        var doubled = WithLoads(design, load => load with
        {
            Force = Twice(load.Force),
            Moment = Twice(load.Moment),
            BridgeForce = new BridgeForce(2 * load.BridgeForce.Along, 2 * load.BridgeForce.Across, 2 * load.BridgeForce.Vertical),
            Tie = load.Tie with { Tension = 2 * load.Tie.Tension },
        });
        Assert.All(design.Check().Checks.Zip(doubled.Check().Checks), pair =>
            Near.Equal(pair.First.Demand * (pair.First.Run is null ? 1 : pair.First.Kind.Id.EndsWith(".combined", StringComparison.Ordinal) ? 4 : 2), pair.Second.Demand));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_anchors_plates_and_load_cases_changes_nothing(int seed)
    {
        var design = Random(seed);
        var reordered = design with
        {
            Anchors = design.Anchors with { Positions = [.. design.Anchors.Positions.Reverse()] },
            Plates = [.. design.Plates.Reverse()],
            LoadCases = [.. design.LoadCases.Reverse()],
        };
        SameRatios(design.Check(), reordered.Check());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_shortcut_lowers_the_highest_ratio(int seed)
    {
        var design = Random(seed);
        var exact = design.Check().Checks.Max(row => row.Ratio);
        Assert.All(Enum.GetValues<ForceModel>(), model =>
            Assert.True((design with { ForceModel = model, Anchors = design.Anchors with { PulloutSpacing = 900 } }).Check().Checks.Max(row => row.Ratio) >= exact * (1 - 1e-10)));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Recording_the_working_changes_no_number(int seed)
    {
        var design = Random(seed) with { ForceModel = (ForceModel)(seed % 3) };
        var recorded = new BracketCalculation(design, Working.Record());
        var plain = design.Check().Checks.Where(row => row.Kind != BracketCheck.Recheck).ToList();
        Assert.Equal(plain.Select(row => (row.Item, row.Demand, row.Limit)), design.Runs().SelectMany(id => recorded.Run(id).Checks).Concat(recorded.Details).Select(row => (row.Item, row.Demand, row.Limit)));
        Assert.All(plain, row => Assert.Null(row.Worst.Demand.Expression));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_load_case_has_the_same_rows_alone_as_among_many(int seed)
    {
        var design = (BracketDesign)RandomDesigns.Bracket(seed, loadCases: 40).Accepted().Design;
        Assert.Equal(design.LoadCases.SelectMany(loadCase => RowsOf(design with { LoadCases = [loadCase] })), RowsOf(design));

        static IEnumerable<(RunId?, string?, double, double)> RowsOf(BracketDesign checkedDesign) =>
            checkedDesign.Check().Checks.Where(row => row.Run is not null).Select(row => (row.Run, row.Item, row.Demand, row.Limit));
    }

    private static BracketDesign Random(int seed) => (BracketDesign)RandomDesigns.Bracket(seed, withPlates: seed % 2 == 0).Accepted().Design;

    private static BracketDesign WithLoads(BracketDesign design, Func<Load, Load> change) =>
        design with { LoadCases = [.. design.LoadCases.Select(loadCase => loadCase with { Loads = [.. loadCase.Loads.Select(change)] })] };

    private static void SameRatios(CheckResult expected, CheckResult actual)
    {
        Assert.Equal(expected.Checks.Count, actual.Checks.Count);
        Assert.All(expected.Checks, row => Near.Equal(row.Ratio, actual.Checks.Single(other => other.Kind == row.Kind && other.Run == row.Run).Ratio));
    }
}
