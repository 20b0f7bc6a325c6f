using BracketFunctions.Core;
using BracketFunctions.Core.Analyses;
using BracketFunctions.Core.Analyses.Washers;
using BracketFunctions.Core.Results;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Export;
using BracketFunctions.Fem.Solving;
using static BracketFunctions.Studies.Washers.WasherMesher;

namespace BracketFunctions.Studies.Washers;

/// <summary>Solves the washer model and reads its findings.</summary>
internal sealed class WasherStudy(WasherModel washer, Workers workers) : Study(new StaticAnalysis(washer.Model, SteppingFor(washer), workers))
{
    /// <summary>The load rises in proportion and nothing unloads, so more increments change little.</summary>
    private const double LargestIncrement = 0.5;

    public override Solution Conclude()
    {
        var (input, moved, mesh) = (washer.Input, Analysis.Displacement, Model.Mesh);
        var travel = WasherModel.Sinking(washer.NutTop, moved);
        return new WasherFindings(input, Effort)
        {
            LoadFactor = Analysis.LoadFactor,
            Reaction = 2 * washer.FixedEnds.Sum(node => Analysis.Structure.InternalForces[3 * node + 2]) / 1000,
            NutTravel = travel,
            SeatClosure = travel - WasherModel.Sinking(washer.HoleEdge, moved),
            NutTilt = washer.NutTilt(moved),
            WasherRotation = washer.WasherRotation(moved),
            ShankBending = ShankBending(),
            Washer = Summarise(Washer),
            Bolt = Summarise(Shank, Nut),
            Plate = Summarise(Plate),
            Section = PlotOf(mesh.FacesWhere(p => mesh.IsZero(p.Y)), acrossAxis: 0, upAxis: 2, Mises),
            Underside = PlotOf(mesh.FacesWhere(p => mesh.IsZero(p.Z), Washer), acrossAxis: 0, upAxis: 1, Mises),
        };
    }

    protected override byte[] Deck() => CalculixDeck.Write(
        Model,
        $"BracketFunctions {Engine.Version}: {washer.Input.Thread.Name} washer in a +{washer.Input.HoleOversize} hole, half model, N and mm",
        new Dictionary<string, int[]> { ["NUT_TOP"] = washer.NutTop, ["HOLE_EDGE"] = washer.HoleEdge, ["NUT_CORNERS"] = washer.NutCorners },
        SteppingFor(washer),
        Analysis.LoadFactor);

    // Stopping early must always fail the check, so the limit that stops it is a hair above the one that passes.
    private static Stepping SteppingFor(WasherModel washer) => new(LargestIncrement)
    {
        Limit = moved => Math.Max(washer.NutTilt(moved), washer.WasherRotation(moved)) / (washer.Input.RotationLimit * (1 + 2 * Ratios.Slack)),
    };

    private IEnumerable<PointResult> PointsIn(params int[] parts) => Analysis.Structure.Solids
        .Where((_, brick) => parts.Contains(Model.Mesh.Bricks[brick].Part))
        .SelectMany(solid => Enumerable.Range(0, BrickShape.Points).Select(solid.ResultAt));

    private PartFindings Summarise(params int[] parts)
    {
        var (volume, weighted, peak, strain) = (0.0, 0.0, 0.0, 0.0);
        foreach (var point in PointsIn(parts))
        {
            var mises = point.Stress.Mises;
            (volume, weighted, peak, strain) = (volume + point.Volume, weighted + point.Volume * mises, Math.Max(peak, mises), Math.Max(strain, point.PlasticStrain));
        }

        return new PartFindings(weighted / volume, peak, strain);
    }

    /// <summary>The surface stress of the straight line that best fits the axial stress across the shank, within the plate's thickness.</summary>
    private double ShankBending()
    {
        var (input, moment, inertia) = (washer.Input, 0.0, 0.0);
        foreach (var point in PointsIn(Shank).Where(point => point.At.Z < 0 && point.At.Z > -input.PlateThickness))
        {
            var arm = point.At.X - input.Eccentricity;
            (moment, inertia) = (moment + point.Volume * arm * point.Stress.Zz, inertia + point.Volume * arm * arm);
        }

        return Math.Abs(moment / inertia) * input.Thread.Diameter / 2;
    }
}
