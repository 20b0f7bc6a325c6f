using BracketFunctions.Core.Brackets;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;

namespace BracketFunctions.Core.Analyses.Bearing;

internal enum BearingMethod
{
    Curves,
    Solid,
}

internal enum BearingPattern
{
    Column,
    Row,
}

/// <summary>Anchors in a line, counted from the top or from the left.</summary>
internal sealed record BearingLayout(BearingPattern Pattern, int Count, double Pitch)
{
    public Point[] Positions() => [.. Enumerable.Range(0, Count).Select(i => Pattern == BearingPattern.Row ? new Point(i * Pitch, 0) : new Point(0, -i * Pitch))];
}

/// <summary>One anchor bearing before the rest (片利き), as the WG report 3-3 studies it. What is null takes its default. mm.</summary>
internal sealed record BearingAnalysis(MeshSize Mesh, BearingMethod Method) : Analysis(Mesh)
{
    public const string TypeName = "unevenBearing";
    public const double DefaultTravel = 20;
    public const double DefaultThickness = 28;

    /// <summary>Assumed, since the source's curves are lost.</summary>
    private static readonly FlowPoint[] DefaultAnchorSteel = [new(0, StudySteel.AnchorYield), new(0.14, 560), new(1, 750), new(3, 950)];
    private static readonly FlowPoint[] DefaultOtherSteel = [new(0, StudySteel.OtherYield), new(0.18, 480), new(1, 680), new(3, 900)];

    public override string Type => TypeName;

    /// <summary>Of an <c>anchorHole</c>. A bracket has its own.</summary>
    public BearingLayout? Layout { get; init; }

    /// <summary>Each anchor's place in its hole. If null, the worst are searched for.</summary>
    public Point[]? Offsets { get; init; }

    public double? Travel { get; init; }

    public double? Friction { get; init; }

    public double? PlateThickness { get; init; }

    public double? ShearZone { get; init; }

    public FlowPoint[]? AnchorSteel { get; init; }

    public FlowPoint[]? OtherSteel { get; init; }

    public double? StrainLimit { get; init; }

    /// <summary>What a filler leaves of the oversize: the WG report's insert is about 1 mm smaller than its hole.</summary>
    public static double Play(double oversize, GapFiller filler) => filler switch { GapFiller.None => oversize, GapFiller.Insert => Math.Min(oversize, 1), _ => 0 };

    public override IReadOnlyList<PlannedStudy> Plan(CheckResult handChecks)
    {
        var (hole, travel) = (HoleOf(handChecks.Design), Travel ?? DefaultTravel);
        if (Method == BearingMethod.Curves)
        {
            // One curve, in the empty hole, serves every filler: they change only the gaps.
            return [new(ShearInput.Single(Mesh, JointOf(handChecks.Design, hole.Oversize), travel), "anchor")];
        }

        var (play, count) = (Play(hole.Oversize, hole.Filler), Layout!.Count);
        var even = new ShearInput(Mesh, JointOf(handChecks.Design, play), travel, Layout.Pitch, new double[count]);
        double[] leads = [.. OffsetsWithin(play)?.Select(offset => offset.Y) ?? Enumerable.Range(0, count).Select(i => i == 0 ? play / 2 : 0 - play / 2)];
        return [new(even, "even"), new(even with { Leads = leads }, "uneven")];
    }

    public override IFindings Conclude(CheckResult handChecks, IReadOnlyList<Solution> solutions)
    {
        var (studies, hole) = (solutions.Cast<ShearSolution>().ToList(), HoleOf(handChecks.Design));
        if (Method == BearingMethod.Solid)
        {
            return new BearingFindings(this, hole, studies, Numbered(), BearingPath.Of(studies[0]), BearingPath.Of(studies[1]));
        }

        var curve = new ShearCurve(studies[0].Steps);
        if (handChecks.Design is not BracketDesign bracket)
        {
            var group = new LoadedGroup(Layout!.Positions(), default, 0);
            var uneven = Bear(group, null, hole.Filler).Worst;
            return new BearingFindings(this, hole, studies, Numbered(), Even(group, null, uneven), uneven);
        }

        var positions = bracket.Anchors.Positions.Select(anchor => anchor.At).ToList();
        var loads = handChecks.Runs.Select(run =>
        {
            var group = new LoadedGroup(positions, new Point(run.Force.X, run.Force.Y), run.Moment.Z);
            return new LoadOutcome(run, group, hole.Filler, Array.ConvertAll(Enum.GetValues<GapFiller>(), filler => Bear(group, group.Load, filler)));
        }).ToList();
        var governing = loads.Aggregate((worst, next) => Ratios.Exceeds(next.Ratio, worst.Ratio) ? next : worst);
        var path = governing.Designed.Worst;
        return new BearingFindings(this, hole, studies, [.. bracket.Anchors.Positions.Select(anchor => anchor.Id)], Even(governing.Group, governing.Group.Load, path), path)
        {
            Loads = loads,
            Governing = governing,
        };

        FillerOutcome Bear(LoadedGroup group, double? load, GapFiller filler)
        {
            var play = Play(hole.Oversize, filler);
            var tracer = new PathTracer(group, curve, play / 2, Travel ?? DefaultTravel, load);
            var (worst, capacity) = OffsetsWithin(play) is { } given && tracer.Trace(given) is var only ? (only, only.Capacity) : OffsetSearch.Run(tracer);
            return capacity > BearingPath.BearingShare * curve.Peak ? new FillerOutcome(filler, play, worst, capacity) : throw new CalculationException(new(
                "片利きの計算：travel の範囲ではプレートが荷重を支えません。travel を大きくしてください。",
                "Uneven bearing: the plate carries nothing within its travel. Give a longer travel."));
        }

        // To the same slip as the uneven one, so that their strains can be compared.
        BearingPath Even(LoadedGroup group, double? load, BearingPath uneven) =>
            new PathTracer(group, curve, Play(hole.Oversize, hole.Filler) / 2, uneven.Final.Slip, load).Trace(new Point[group.Holes.Length]);
    }

    private static Hole HoleOf(Design design) => design is BracketDesign bracket ? bracket.Hole : ((AnchorHoleDesign)design).Hole;

    private string[] Numbered() => [.. Enumerable.Range(1, Layout!.Count).Select(number => $"{number}")];

    /// <summary>The offsets given, each drawn in to the play that is left.</summary>
    private Point[]? OffsetsWithin(double play) =>
        Offsets is null ? null : Array.ConvertAll(Offsets, offset => offset.Length > play / 2 ? offset * (play / 2 / offset.Length) : offset);

    private ShearJoint JointOf(Design design, double oversize)
    {
        var (thread, strength) = (HoleOf(design).Thread, StudySteel.AnchorYieldOf(design) / StudySteel.AnchorYield);
        var thickness = PlateThickness ?? (design as BracketDesign)?.BasePlate.Thickness ?? DefaultThickness;
        return new ShearJoint(
            thread,
            oversize,
            thickness,
            Friction ?? 0.4,
            Math.Min(ShearZone ?? Math.Round(0.15 * ShearJoint.DiameterOf(thread), 1), thickness / 3),
            AnchorSteel ?? Array.ConvertAll(DefaultAnchorSteel, point => point with { Stress = point.Stress * strength }),
            OtherSteel ?? DefaultOtherSteel);
    }
}
