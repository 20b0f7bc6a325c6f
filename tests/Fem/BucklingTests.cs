using BracketFunctions.Fem;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Tests.Fem;

public class BucklingTests(ITestOutputHelper output)
{
    private static readonly VonMises Elastic = new(200_000, 0.3);

    /// <summary>
    /// A square plate, simply supported, buckles at 4π²E/(12(1 − ν²))·(t/b)². Below that, its stiffness against a sine wave of pressure falls as 1 − σ/σcr,
    /// which gives σcr. A quarter is modelled.
    /// </summary>
    [Fact]
    public void A_plate_buckles_at_the_classical_stress_and_the_error_falls_with_the_mesh()
    {
        const double Side = 1000, Thickness = 10;
        var critical = 4 * Math.PI * Math.PI * 200_000 / (12 * 0.91) * Math.Pow(Thickness / Side, 2);
        var errors = Array.ConvertAll([8, 16], divisions =>
        {
            var mesh = new Mesh(Side);
            mesh.AddBlock(0, 0, divisions, divisions, 2, (i, j, k) => new Vec3(i * Side / 2 / divisions, j * Side / 2 / divisions, (k - 1) * Thickness / 2));
            var (model, centre) = (new Model(mesh, new Part("A", Elastic)) { Kinematics = Kinematics.LargeRotation }, mesh.NodeAt(new Vec3(Side / 2, Side / 2, 0)));
            model.HoldPlane(0, Side / 2, Axes.X);
            model.HoldPlane(1, Side / 2, Axes.Y);
            model.Hold(mesh.NodesWhere(p => mesh.IsZero(p.Z) && (mesh.IsZero(p.X) || mesh.IsZero(p.Y))), Axes.Z);

            // Thin-plate theory lets no edge twist along its own length, as a solid would.
            model.Ties.AddRange(
                from axis in Enumerable.Range(0, 2)
                from node in mesh.NodesWhere(p => mesh.IsZero(p[1 - axis]) && !mesh.IsZero(p.Z) && !mesh.IsZero(p[axis] - Side / 2))
                select new Tie(node, mesh.NodeAt(new Vec3(mesh.Nodes[node].X, mesh.Nodes[node].Y, 0)), axis, 1));
            var pressure = new double[model.Forces.Length];
            foreach (var node in mesh.NodesWhere(p => mesh.IsZero(p.Z)))
            {
                var (x, y) = (mesh.Nodes[node].X / Side, mesh.Nodes[node].Y / Side);
                pressure[3 * node + 2] = double.SinPi(x) * double.SinPi(y) * (x < 0.5 ? 1 : 0.5) * (y < 0.5 ? 1 : 0.5);
            }

            var unloaded = Deflection();
            model.Load(mesh.FacesWhere(p => mesh.IsZero(p.X)), _ => new Vec3(0.9 * critical, 0, 0));
            return 0.9 / (1 - unloaded / Deflection()) - 1;

            double Deflection()
            {
                var (tangent, moved) = (model.Solve().Structure.Assemble(0), new double[pressure.Length]);
                tangent.Factors.Factor();
                tangent.Solve(pressure, moved, 1e-10);
                return moved[3 * centre + 2];
            }
        });
        output.WriteLine($"Errors: {errors[0]:P2}, {errors[1]:P2}");
        Assert.InRange(errors[1], -0.01, 0.01);
        Assert.True(Math.Abs(errors[1]) < Math.Abs(errors[0]));
    }

    /// <summary>The elastica (Bisshopp and Drucker): under PL²/EI = 2, a cantilever's tip drops 0.4935·L and draws in 0.1606·L.</summary>
    [Fact]
    public void A_cantilever_follows_the_elastica()
    {
        var mesh = new Mesh(100);
        mesh.AddBlock(0, 0, 80, 1, 1, (i, j, k) => new Vec3(1.25 * i, j, k));
        var model = new Model(mesh, new Part("A", new VonMises(200_000, 0))) { Kinematics = Kinematics.LargeRotation };
        model.HoldPlane(0, 0, Axes.All);
        model.Load(mesh.FacesWhere(p => mesh.IsZero(p.X - 100)), _ => new Vec3(0, 0, 2 * 200_000 / 12.0 / 1e4));
        var moved = model.Solve(0.05).Displacement;
        var tip = (Vec3.At(moved, mesh.NodeAt(new Vec3(100, 0, 0))) + Vec3.At(moved, mesh.NodeAt(new Vec3(100, 0, 1)))) * 0.5;
        Near.Equal(49.35, tip.Z, 0.005);
        Near.Equal(-16.06, tip.X, 0.005);
    }

    [Fact]
    public void The_tangent_is_the_slope_of_the_force_when_turned_and_yielding()
    {
        var (mesh, random) = (new Mesh(1), new Random(1));
        mesh.AddBlock(0, 0, 1, 1, 1, (i, j, k) => new Vec3(2 * i, j, 0.5 * k));
        var brick = new TurningBrick(mesh, mesh.Bricks[0], new VonMises(200_000, 0.3, Hardening.Linear(300, 2000)));
        var moves = new double[24];
        foreach (var (node, at) in mesh.Nodes.Index())
        {
            (new Vec3(0.6 * at.X - 0.8 * at.Z, at.Y, 0.8 * at.X + 0.6 * at.Z) - at + new Vec3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * 0.01).AddTo(moves, node);
        }

        brick.Evaluate(moves);
        var (force, stiffness) = (brick.Force.ToArray(), brick.Stiffness(0).ToArray());
        for (var column = 0; column < 24; column++)
        {
            var nudged = moves.ToArray();
            nudged[3 * brick.Nodes[column / 3] + column % 3] += 1e-8;
            brick.Evaluate(nudged);
            Assert.All(Enumerable.Range(0, 24), row => Near.Equal((brick.Force[row] - force[row]) / 1e-8, stiffness[24 * row + column], 0, 1e-4 * stiffness.Max()));
        }
    }
}
