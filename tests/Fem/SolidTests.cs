using BracketFunctions.Fem;
using BracketFunctions.Fem.Elements;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Tests.Fem;

public class SolidTests
{
    /// <summary>Closed form: a uniform strain, elastic or well past yield, gives that strain's stress at every point of a distorted mesh.</summary>
    [Theory]
    [InlineData(1e-4)]
    [InlineData(2e-2)]
    public void It_passes_the_patch_test(double strain)
    {
        var (mesh, random, steel) = (new Mesh(3), new Random(1), new VonMises(200_000, 0.3, Hardening.Linear(235, 2000)));
        Vec3 Jitter() => new Vec3(random.Between(-1, 1), random.Between(-1, 1), random.Between(-1, 1)) * 0.25;
        mesh.AddBlock(0, 0, 3, 3, 3, (i, j, k) => new Vec3(i, j, k) + (i % 3 * (j % 3) * (k % 3) > 0 ? Jitter() : default));
        var (model, uniform) = (Models.Of(mesh, steel), new SymmetricTensor(1, -0.5, 0.2, 0.7, -0.3, 0.4) * strain);
        model.Hold(mesh.NodesWhere(p => p.X % 3 * (p.Y % 3) * (p.Z % 3) == 0), Axes.All, p => uniform * p + new Vec3(-p.Y, p.X, 0) * strain);

        var trial = 2 * steel.Shear * uniform.Mises;
        var mises = Math.Min(trial, 235 + 2000 * (trial - 235) / (3 * steel.Shear + 2000));
        var expected = (uniform.Deviator * (2 * steel.Shear * mises / trial)).Plus(steel.Bulk * uniform.Trace);
        Assert.All(model.Solve().Points(), point => Assert.InRange((point.Stress - expected).Norm, 0, 1e-8 * expected.Norm));
    }

    /// <summary>Beam theory, P·L³/(3·E·I), which shear adds under 0.01 % to. A plain brick this slender gives a fiftieth of it.</summary>
    [Fact]
    public void One_slender_brick_through_the_depth_bends_freely()
    {
        var mesh = new Mesh(100);
        mesh.AddBlock(0, 0, 10, 1, 1, (i, j, k) => new Vec3(10 * i, j, k));
        var model = Models.Of(mesh, new VonMises(200_000, 0));
        model.HoldPlane(0, 0, Axes.All);
        model.Load(mesh.FacesWhere(p => p.X == 100), _ => new Vec3(0, 0, 1));
        Near.Equal(1e6 / (3 * 200_000 / 12.0), model.Solve().Displacement[3 * mesh.NodeAt(new Vec3(100, 0, 0)) + 2], 0.005);
    }

    /// <summary>The expected value is a central difference of the element's own force.</summary>
    [Theory]
    [InlineData(false, 0.01)]
    [InlineData(true, 0.0002)]
    [InlineData(true, 0.2)]
    public void The_tangent_is_consistent(bool finite, double movement)
    {
        var (mesh, random) = (new Mesh(1), new Random(2));
        mesh.AddBlock(0, 0, 1, 1, 1, (i, j, k) => new Vec3(i + 0.2 * j * k, j, k * (1 + 0.3 * i)));
        var steel = new VonMises(200_000, 0.3, Hardening.Linear(235, 2000));
        Solid brick = finite ? new FiniteBrick(mesh, mesh.Bricks[0], steel) : new SolidBrick(mesh, mesh.Bricks[0], steel);
        double[] Random(double size) => [.. Enumerable.Range(0, 24).Select(_ => random.Between(-size, size))];
        var (at, way) = (Random(movement), Random(1e-7));
        double[] ForceAt(double step)
        {
            brick.Evaluate([.. at.Zip(way, (u, du) => u + step * du)]);
            return [.. brick.Force];
        }

        var (ahead, behind, _) = (ForceAt(1), ForceAt(-1), ForceAt(0));
        var tangent = brick.Stiffness(0)!;
        Assert.All(Enumerable.Range(0, 24), row =>
            Near.Equal((ahead[row] - behind[row]) / 2, Enumerable.Range(0, 24).Sum(column => tangent[24 * row + column] * way[3 * brick.Nodes[column / 3] + column % 3]), 1e-4, 1e-7));
    }

    /// <summary>NAFEMS LE10: −5.38 at the top of the inner edge, within 2 %.</summary>
    [Fact]
    public void The_thick_plate_LE10()
    {
        var (mesh, shares) = (new Mesh(3250), Divisions.Between(0, 1, 24, growth: 10));
        var heights = Divisions.Join(Divisions.Between(-300, 0, 12), Divisions.Between(0, 300, 12, growth: 0.15));
        mesh.AddBlock(0, 0, 24, 24, 24, (i, j, k) =>
            new Vec3((2000 + 1250 * shares[i]) * double.CosPi(shares[j] / 2), (1000 + 1750 * shares[i]) * double.SinPi(shares[j] / 2), heights[k]));
        var model = Models.Of(mesh, new VonMises(210_000, 0.3));
        static bool Outer(Vec3 p) => double.Hypot(p.X / 3250, p.Y / 2750) > 1 - 1e-9;
        model.HoldPlane(0, 0, Axes.X);
        model.HoldPlane(1, 0, Axes.Y);
        model.Hold(mesh.NodesWhere(Outer), Axes.X | Axes.Y);
        model.Hold(mesh.NodesWhere(p => Outer(p) && p.Z == 0), Axes.Z);
        model.Load(mesh.FacesWhere(p => p.Z == 300), outward => outward * -1);
        Near.Equal(-5.38, NodalResults.Extrapolated(model.Solve().Structure, point => point.Stress.Yy)[mesh.NodeAt(new Vec3(2000, 0, 300))], 0.02);
    }

    /// <summary>Cook's membrane in plane strain: the published rise of the corner is 32.27, within 1 %.</summary>
    [Fact]
    public void Cooks_membrane()
    {
        const int N = 48;
        var mesh = new Mesh(60);
        mesh.AddBlock(0, 0, N, N, 1, (i, j, k) => new Vec3(48.0 * i / N, 44.0 * i / N + (44 - 28.0 * i / N) * j / N, k));
        var model = Models.Of(mesh, new VonMises(70, 1.0 / 3));
        model.Hold(mesh.NodesWhere(_ => true), Axes.Z);
        model.HoldPlane(0, 0, Axes.All);
        model.Load(mesh.FacesWhere(p => p.X == 48), _ => new Vec3(0, 6.25, 0));
        Near.Equal(32.27, model.Solve().Displacement[3 * mesh.NodeAt(new Vec3(48, 60, 0)) + 1], 0.01);
    }

    /// <summary>Hill: collapse at (2/√3)·240·ln 2 = 192.09, within 1 %. An element that locks in plastic flow never collapses.</summary>
    [Fact]
    public void The_thick_cylinder_collapses_and_says_where()
    {
        var model = Models.Tube(6, new VonMises(210_000, 0.3, Hardening.Linear(240, 0)), pressure: 250);
        Near.Equal(192.09, 250 * Assert.Throws<ConvergenceException>(() => model.Solve(0.25)).LoadFactor, 0.01);
    }

    /// <summary>Lamé's solution, for a solid as good as incompressible too.</summary>
    [Theory]
    [InlineData(0.3)]
    [InlineData(0.4999)]
    public void The_error_falls_with_the_square_of_the_mesh_size(double poisson)
    {
        var exact = (1 + poisson) / 210_000 * 100 * (100.0 * 100 / (200 * 200 - 100 * 100)) * ((1 - 2 * poisson) * 100 + 200.0 * 200 / 100);
        var errors = Array.ConvertAll([4, 8, 16], divisions =>
        {
            var model = Models.Tube(divisions, new VonMises(210_000, poisson), pressure: 100);
            return Math.Abs(model.Solve().Displacement[3 * model.Mesh.NodeAt(new Vec3(100, 0, 0))] / exact - 1);
        });
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.InRange(Math.Log2(pair.First / pair.Second), 1.8, 2.2));
    }
}
