using BracketFunctions.Fem;
using BracketFunctions.Fem.Contact;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Tests.Fem;

public class ContactTests
{
    /// <summary>Closed form: the pressure passes through unchanged. Skewed faces leave only the error of the quadrature.</summary>
    [Theory]
    [InlineData(0.0, 0.0, 1e-7)]
    [InlineData(0.4, 0.0, 1e-7)]
    [InlineData(0.4, 0.15, 1e-4)]
    public void Meshes_that_do_not_match_pass_the_patch_test(double friction, double skew, double tolerance)
    {
        var model = Blocks(friction, skew, length: 1, stress: 1);
        model.HoldPlane(0, 0, Axes.X);
        model.HoldPlane(1, 0, Axes.Y);
        model.HoldPlane(2, -1, Axes.Z);
        model.Load(model.Mesh.FacesWhere(p => p.Z == 1), outward => outward * -100);
        Assert.All(model.Solve().Points(), point => Assert.InRange((point.Stress - new SymmetricTensor(0, 0, -100, 0, 0, 0)).Norm, 0, 100 * tolerance));
    }

    /// <summary>Coulomb's law: once all of it slides, the drag is the friction coefficient times the thrust.</summary>
    [Fact]
    public void A_block_that_is_dragged_slides_at_the_limit_of_friction()
    {
        var analysis = Dragged(length: 1, stress: 1).Solve(0.25);
        var top = analysis.Structure.Model.Mesh.NodesWhere(p => p.Z == 1);
        var force = top.Aggregate(default(Vec3), (sum, node) => sum + Vec3.At(analysis.Structure.InternalForces, node));
        Near.Equal(0.3, double.Hypot(force.X, force.Y) / -force.Z, 2e-3);
        Near.Equal(-force.Z, analysis.Structure.Patches.Sum(patch => patch.Thrust), 1e-4);
    }

    [Fact]
    public void The_same_model_in_other_units_converges_the_same_way()
    {
        var (millimetres, metres) = (Dragged(1, 1).Solve(0.25), Dragged(1e-3, 1e6).Solve(0.25));
        Assert.Equal((millimetres.Increments, millimetres.Iterations), (metres.Increments, metres.Iterations));
        Assert.All(millimetres.Displacement.Zip(metres.Displacement), pair => Near.Equal(pair.First, pair.Second * 1000, 1e-6, 1e-9));
    }

    /// <summary>Hertz, as in Code_Aster's SSNV104: −2,798 at the centre, within 8 %.</summary>
    [Fact]
    public void Two_hemispheres_pressed_together()
    {
        var mesh = new Mesh(100);
        foreach (var (body, divisions, up) in new[] { (0, 12, 1), (1, 10, -1) })
        {
            // An eighth of a cube swelled into an eighth of a sphere, finest at the pole.
            var steps = Divisions.Between(0, 1, divisions, growth: 6);
            mesh.AddBlock(body, body, divisions, divisions, divisions, (i, j, k) =>
            {
                var (x, y, z) = (steps[i], steps[j], 1 - steps[k]);
                static double Swell(double a, double b, double c) => 50 * a * Math.Sqrt(1 - b * b / 2 - c * c / 2 + b * b * c * c / 3);
                return new Vec3(Swell(x, y, z), Swell(y, z, x), up * (50 - Swell(z, x, y)));
            });
        }

        var model = Models.Of(mesh, new VonMises(20_000, 0.3));
        model.HoldPlane(0, 0, Axes.X);
        model.HoldPlane(1, 0, Axes.Y);
        model.HoldPlane(2, 50, Axes.Z, new Vec3(0, 0, -2));
        model.HoldPlane(2, -50, Axes.Z, new Vec3(0, 0, 2));
        bool OnCap(Vec3 p) => Math.Abs(p.Z) < 6 && mesh.IsZero(new Vec3(p.X, p.Y, 50 - Math.Abs(p.Z)).Length - 50);
        model.Contacts.Add(new ContactPair("CAPS", mesh.FacesWhere(OnCap, 0), mesh.FacesWhere(OnCap, 1), new ContactLaw(1e5, 0, 0), Reach: 5));
        var stresses = NodalResults.Extrapolated(model.Solve(0.25).Structure, point => point.Stress.Zz);
        Assert.All([0, 1], part => Near.Equal(-2798, stresses[mesh.NodeAt(default, part)], 0.08));
    }

    /// <param name="length">The unit of length, in the model's numbers; likewise of stress.</param>
    private static Model Blocks(double friction, double skew, double length, double stress)
    {
        var mesh = new Mesh(4 * length);
        foreach (var (body, across, along) in new[] { (0, 3, 4), (1, 5, 3) })
        {
            mesh.AddBlock(body, body, across, along, 2, (i, j, k) =>
            {
                var (x, y) = ((double)i / across, (double)j / along);
                var bulge = skew * (1 - 2 * body) * double.SinPi(x) * double.SinPi(y);
                return new Vec3(4 * x + bulge, 4 * y - bulge, body - 1 + k / 2.0) * length;
            });
        }

        var model = Models.Of(mesh, new VonMises(200_000 * stress, 0.3));
        var law = new ContactLaw(5e6 * stress / length, friction, 5e5 * stress / length);
        model.Contacts.Add(new ContactPair("BLOCKS", mesh.FacesWhere(p => p.Z == 0, 1), mesh.FacesWhere(p => p.Z == 0, 0), law, mesh.Tolerance));
        return model;
    }

    private static Model Dragged(double length, double stress)
    {
        var model = Blocks(0.3, 0.15, length, stress);
        model.HoldPlane(2, -length, Axes.All);
        model.HoldPlane(2, length, Axes.All, new Vec3(0.016, 0.012, -0.001) * length);
        return model;
    }
}
