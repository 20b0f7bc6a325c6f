using BracketFunctions.Fem;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;
using BracketFunctions.Studies;

namespace BracketFunctions.Tests.Fem;

internal static class Models
{
    public static Model Of(Mesh mesh, VonMises material) => new(mesh, new Part("A", material), new Part("B", material));

    public static StaticAnalysis Solve(this Model model, double increment = 1) => new StaticAnalysis(model, new Stepping(increment), Workers.All).Run();

    public static Study Finish(Study study)
    {
        while (!study.IsFinished)
        {
            study.Advance(CancellationToken.None);
        }

        return study;
    }

    /// <summary>Holds the plane on which a coordinate has a value, in the given directions.</summary>
    public static void HoldPlane(this Model model, int axis, double at, Axes axes, Vec3 displacement = default) =>
        model.Hold(model.Mesh.NodesWhere(p => model.Mesh.IsZero(p[axis] - at)), axes, _ => displacement);

    public static int NodeAt(this Mesh mesh, Vec3 point, int? part = null) => mesh.NodesWhere(p => mesh.IsZero((p - point).Length), part).Single();

    public static IEnumerable<PointResult> Points(this StaticAnalysis analysis) =>
        analysis.Structure.Solids.SelectMany(solid => Enumerable.Range(0, BrickShape.Points).Select(solid.ResultAt));

    /// <summary>A quarter of a long tube of radii 100 and 200 under inner pressure.</summary>
    public static Model Tube(int divisions, VonMises material, double pressure)
    {
        var mesh = new Mesh(200);
        mesh.AddBlock(0, 0, divisions, 2 * divisions, 1, (i, j, k) =>
            new Vec3(double.CosPi(j / (4.0 * divisions)), double.SinPi(j / (4.0 * divisions)), 0) * (100 + 100.0 * i / divisions) + new Vec3(0, 0, 10 * k));
        var model = Of(mesh, material);
        model.Hold(mesh.NodesWhere(_ => true), Axes.Z);
        model.HoldPlane(0, 0, Axes.X);
        model.HoldPlane(1, 0, Axes.Y);
        model.Load(mesh.FacesWhere(p => mesh.IsZero(double.Hypot(p.X, p.Y) - 100)), outward => outward * -pressure);
        return model;
    }
}
