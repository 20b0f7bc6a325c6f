using BracketFunctions.Core.Brackets.Loads;
using BracketFunctions.Core.Brackets.Members;
using BracketFunctions.Core.Geometry;
using BracketFunctions.Core.Hardware;
using BracketFunctions.Core.Holes;
using BracketFunctions.Core.Results;
using BracketFunctions.Core.Rules;

namespace BracketFunctions.Core.Brackets;

internal enum BracketUse
{
    SeatExtension,
    Jacking,
    Restrainer,
    Damper,
    ShearKey,
    LateralRestraint,
}

internal enum ForceModel
{
    Contact,
    AnchorGroup,
    Uncoupled,
}

internal enum Side
{
    Left,
    Right,
    Top,
    Bottom,
}

/// <summary>A steel bracket on bonded anchors. mm, kN, kN·m, N/mm² and degrees; the origin is the base plate's bottom left corner.</summary>
internal sealed record BracketDesign : Design
{
    public const string KindName = "bracket";
    public const double SquareSkew = 90;

    public override string Kind => KindName;

    public required BracketUse Use { get; init; }

    /// <summary>The angle between the bridge's axis and the wall's +x.</summary>
    public required double SkewDeg { get; init; }

    public required Concrete Concrete { get; init; }

    public required BasePlate BasePlate { get; init; }

    public required Anchors Anchors { get; init; }

    public required IReadOnlyList<LoadCase> LoadCases { get; init; }

    public required ForceModel ForceModel { get; init; }

    public required Lug? Lug { get; init; }

    public required IReadOnlyList<StandingPlate> Plates { get; init; }

    public required double? DeviceRating { get; init; }

    public required RuleSet Rules { get; init; }

    public Hole Hole => new(Anchors.Thread, BasePlate.HoleOversize, BasePlate.GapFiller);

    public bool UsesShortcut => ForceModel != ForceModel.Contact || Anchors.PulloutSpacing is not null;

    /// <summary>The face of the concrete, as far as its free edges.</summary>
    public Box Wall => new(-EdgeAt(Side.Left), -EdgeAt(Side.Bottom), BasePlate.Width + EdgeAt(Side.Right), BasePlate.Height + EdgeAt(Side.Top));

    public BracketDesign WithoutShortcuts() => this with { ForceModel = ForceModel.Contact, Anchors = Anchors with { PulloutSpacing = null } };

    public bool IncreasesAllowables(LoadCase loadCase) => loadCase.Condition == Condition.Seismic && Use != BracketUse.SeatExtension;

    public IEnumerable<RunId> Runs() => LoadCases.SelectMany(loadCase => loadCase.Runs());

    /// <summary>The plates whose steel some check reads.</summary>
    public IEnumerable<(Text Name, double Thickness, SteelStrength Strength)> CheckedPlates()
    {
        List<(Text Name, double Thickness, PlateSteel Steel)> plates = Lug is null ? [] : [(BracketNames.Lug, Lug.Thickness, Lug.Steel)];
        plates.AddRange(Plates.Count == 0 ? [] : [(BracketNames.BasePlate, BasePlate.Thickness, BasePlate.Steel)]);
        plates.AddRange(Plates.Select(plate => (Text.Plain(plate.Id), plate.Footprint.Thickness, plate.Steel)));
        return plates.Select(plate => (plate.Name, plate.Thickness, plate.Steel.At(plate.Thickness)));
    }

    public override CheckResult Check() => BracketCheck.Run(this);

    private double EdgeAt(Side side) => Concrete.Edges.GetValueOrDefault(side, double.PositiveInfinity);
}

/// <param name="Edges">From a side of the base plate to a free edge. A side left out has none.</param>
internal sealed record Concrete(double Fck, IReadOnlyDictionary<Side, double> Edges);

internal sealed record BasePlate(double Width, double Height, double Thickness, PlateSteel Steel, double HoleOversize, GapFiller GapFiller)
{
    public Box Outline => new(0, 0, Width, Height);
}

/// <param name="Embedment">The design length; each anchor has its own as well.</param>
/// <param name="PulloutSpacing">Replaces the true spacing, to repeat a hand calculation.</param>
internal sealed record Anchors(Bar Bar, ScrewThread Thread, AnchorGrade Grade, double Embedment, IReadOnlyList<Anchor> Positions, double? PulloutSpacing)
{
    /// <summary>Of those that have none of their own.</summary>
    public double? Protrusion { get; init; }

    public bool HaveTilts => Positions.Any(anchor => anchor.Tilt is not null);
}

internal sealed record Anchor(string Id, Point At, double Embedment)
{
    /// <summary>The degrees by which its free end leans towards +x and +y. If any anchor has one, every anchor has a protrusion.</summary>
    public Point? Tilt { get; init; }

    /// <summary>From the wall to its tip, square to the wall.</summary>
    public double? Protrusion { get; init; }
}

/// <param name="Y">The height of its mid-length; if null, that of each case's first load.</param>
internal sealed record Lug(double Length, double Thickness, PlateSteel Steel, double? Y);
