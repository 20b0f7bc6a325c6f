using BracketFunctions.Fem;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;
using BracketFunctions.Studies;

namespace BracketFunctions.Tests.Fem;

public class FiniteStrainTests(ITestOutputHelper output)
{
    private static readonly VonMises Steel = new(200_000, 0.3, Hardening.Linear(235, 1000));

    /// <summary>The necking bar, with its ends held radially: a published peak of 79 kN, within 2 %.</summary>
    [Fact]
    public void A_bar_necks_after_its_published_peak()
    {
        const double Radius = 6.413, Half = 53.334 / 2;
        var mesh = new Mesh(Half);
        new HalfTurn(mesh, 12).AddCylinder(0, 0, 0, Radius, Divisions.Between(0, 1, 2), Divisions.Between(0, Half, 16, growth: 4));
        var hardening = new Hardening([(0, 451), (0.006, 476), (0.019, 525), (0.038, 583), (0.066, 642), (0.147, 710), (0.5, 777), (1, 831)]);
        var model = new Model(mesh, new Part("BAR", new VonMises(200_000, 0.3, hardening))) { Kinematics = Kinematics.FiniteStrain };
        model.HoldPlane(1, 0, Axes.Y);
        model.HoldPlane(2, 0, Axes.Z);
        model.HoldPlane(2, Half, Axes.All, new Vec3(0, 0, 7));

        var (analysis, grip, forces) = (new StaticAnalysis(model, new Stepping(0.02) { FirstIncrement = 0.002 }, Workers.All), mesh.NodesWhere(p => mesh.IsZero(p.Z - Half)), new List<double>());
        while (!analysis.IsFinished)
        {
            analysis.Advance(CancellationToken.None);
            forces.AddRange(analysis.Increments > forces.Count ? [2 * grip.Sum(node => analysis.Structure.InternalForces[3 * node + 2]) / 1000] : []);
        }

        var neck = Radius + analysis.Displacement[3 * mesh.NodeAt(new Vec3(Radius, 0, 0))];
        output.WriteLine($"Peak {forces.Max():0.0} kN, at the end {forces[^1]:0.0} kN on a neck of radius {neck:0.00}");
        Near.Equal(79, forces.Max(), 0.02);

        // Stretched evenly, its radius would be 0.89 of what it was.
        Assert.InRange(neck / Radius, 0.3, 0.7);
    }

    [Theory]
    [InlineData(0.3)]
    [InlineData(Math.PI / 2)]
    [InlineData(Math.PI)]
    public void A_rigid_rotation_leaves_no_stress(double angle)
    {
        var (mesh, brick) = Brick();
        brick.Evaluate(Moved(mesh, p => Turn(p, angle) + new Vec3(3, -2, 1)));
        Assert.All(Enumerable.Range(0, BrickShape.Points).Select(brick.ResultAt), point => Assert.InRange(point.Stress.Norm, 0, 1e-8));
    }

    [Fact]
    public void A_yielded_brick_that_is_turned_keeps_its_stress_and_flows_no_further()
    {
        var (mesh, brick) = Brick();
        static Vec3 Sheared(Vec3 p) => p + new Vec3(0.8 * p.Z, 0, 0);
        brick.Evaluate(Moved(mesh, Sheared));
        var before = brick.ResultAt(0);
        for (var step = 1; step <= 10; step++)
        {
            brick.Commit();
            brick.Evaluate(Moved(mesh, p => Turn(Sheared(p), 0.3 * step)));
        }

        Near.Equal(before.PlasticStrain, brick.ResultAt(0).PlasticStrain);
        Near.Equal(0, (Turn(before.Stress * new Vec3(1, 2, 3), 3) - brick.ResultAt(0).Stress * Turn(new Vec3(1, 2, 3), 3)).Length, 0, 1e-6);
    }

    /// <summary>Closed form: Kirchhoff stress τ = σy + H·εp with ln λ = τ/E + εp, and the force is τ/λ on the first area.</summary>
    [Theory]
    [InlineData(2.0)]
    [InlineData(0.5)]
    public void A_cube_follows_its_true_stress_curve(double stretch)
    {
        var mesh = new Mesh(1);
        mesh.AddBlock(0, 0, 1, 1, 1, (i, j, k) => new Vec3(i, j, k));
        var model = new Model(mesh, new Part("CUBE", Steel)) { Kinematics = Kinematics.FiniteStrain };
        model.HoldPlane(0, 0, Axes.X);
        model.HoldPlane(1, 0, Axes.Y);
        model.HoldPlane(2, 0, Axes.Z);
        model.HoldPlane(2, 1, Axes.Z, new Vec3(0, 0, stretch - 1));
        var forces = model.Solve(0.05).Structure.InternalForces;
        var kirchhoff = Math.Sign(stretch - 1) * (235 + 1000 * Math.Abs(Math.Log(stretch))) / (1 + 1000 / 200_000.0);
        Near.Equal(kirchhoff / stretch, mesh.NodesWhere(p => p.Z == 1).Sum(node => forces[3 * node + 2]), 1e-4);
    }

    /// <summary>Coulomb's law, at every increment as a block is dragged over six faces of another.</summary>
    [Fact]
    public void Friction_holds_over_a_long_slide()
    {
        var mesh = new Mesh(20);
        mesh.AddBlock(0, 0, 14, 3, 1, (i, j, k) => new Vec3(i - 2, 2 * j - 1, k - 1));
        mesh.AddBlock(1, 1, 3, 3, 1, (i, j, k) => new Vec3(1.3 * i, 1.3 * j, k));
        var model = new Model(mesh, new Part("BASE", new VonMises(200_000, 0.3)), new Part("BLOCK", new VonMises(200_000, 0.3))) { Kinematics = Kinematics.FiniteStrain };
        model.Contacts.Add(new ContactPair("SLIDE", mesh.FacesWhere(p => p.Z == 0, 1), mesh.FacesWhere(p => p.Z == 0, 0), new ContactLaw(1e6, 0.3, 1e5), Reach: 0.1));
        model.HoldPlane(2, -1, Axes.All);
        model.HoldPlane(2, 1, Axes.All, new Vec3(6, 0, -0.002));
        var drift = new double[model.Forces.Length];
        mesh.NodesWhere(_ => true, 1).ForEach(node => (drift[3 * node], drift[3 * node + 2]) = (6, -0.002));

        for (var analysis = new StaticAnalysis(model, new Stepping(0.05) { Drift = drift }, Workers.All); !analysis.IsFinished;)
        {
            var done = analysis.Increments;
            analysis.Advance(CancellationToken.None);
            var force = mesh.NodesWhere(p => p.Z == 1).Aggregate(default(Vec3), (sum, node) => sum + Vec3.At(analysis.Structure.InternalForces, node));
            Assert.True(analysis.Increments == done || Math.Abs(force.X / -force.Z - 0.3) < 0.003, $"{force} at {analysis.LoadFactor}");
        }
    }

    private static (Mesh, FiniteBrick) Brick()
    {
        var mesh = new Mesh(1);
        mesh.AddBlock(0, 0, 1, 1, 1, (i, j, k) => new Vec3(i + 0.2 * j * k, j, k * (1 + 0.3 * i)));
        return (mesh, new FiniteBrick(mesh, mesh.Bricks[0], Steel));
    }

    private static double[] Moved(Mesh mesh, Func<Vec3, Vec3> place) => [.. mesh.Nodes.Select(node => place(node) - node).SelectMany(move => new[] { move.X, move.Y, move.Z })];

    /// <summary>Rodrigues' formula, about a skew axis.</summary>
    private static Vec3 Turn(Vec3 point, double angle) => new Vec3(1, 2, -2).Unit is var axis
        ? point * Math.Cos(angle) + axis.Cross(point) * Math.Sin(angle) + axis * (axis.Dot(point) * (1 - Math.Cos(angle)))
        : default;
}
