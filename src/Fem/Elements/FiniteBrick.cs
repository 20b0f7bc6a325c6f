using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using static BracketFunctions.Fem.Elements.BrickShape;

namespace BracketFunctions.Fem.Elements;

/// <summary>
/// A finite-strain brick: F = Fe·Fp, logarithmic elastic strain and the exponential return (Simo 1992), with one pressure for the whole
/// brick so that it does not lock. It has no incompatible modes, which buckle into hourglasses under heavy compression.
/// A brick that is turned inside out gives forces that are not numbers, and the solver then steps back.
/// </summary>
internal sealed class FiniteBrick(Mesh mesh, Brick brick, VonMises material) : Solid(mesh, brick, material)
{
    /// <summary>The share of the bulk modulus that acts at each point. Too little to lock, it keeps one corner from being crushed flat while another swells.</summary>
    private const double PointShare = 0.002;

    /// <summary>Nine components of the displacement's gradient at each point, and the change of the brick's volume.</summary>
    private const int Strains = 9 * Points + 1;

    private static readonly double[] MinusOnes = [.. Enumerable.Repeat(-1.0, Strains)];

    private readonly Memory[] history = new Memory[Points];
    private readonly Trial[] trials = new Trial[Points];
    private readonly double[] stiffness = new double[Outer * Outer];
    private double volume;
    private double swelling = 1;

    public override Span<byte> History => MemoryMarshal.AsBytes(history.AsSpan());

    private double BrickBulk => (1 - PointShare) * Material.Bulk;

    /// <summary>The brick's share of the true mean stress.</summary>
    private double Pressure => BrickBulk * Math.Log(swelling) / swelling;

    public override double PlasticStrainAt(int point) => trials[point].Response.State.Equivalent;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(ReadOnlySpan<double> displacement)
    {
        var swollen = volume = 0;
        for (var point = 0; point < Points; point++)
        {
            Vec3 byX = new(1, 0, 0), byY = new(0, 1, 0), byZ = new(0, 0, 1);
            for (var a = 0; a < Nodes.Length; a++)
            {
                var (move, gradient) = (Vec3.At(displacement, Nodes[a]), Shape.Gradients[point * Shapes + a]);
                (byX, byY, byZ) = (byX + move * gradient.X, byY + move * gradient.Y, byZ + move * gradient.Z);
            }

            trials[point] = Respond(new Matrix3(byX, byY, byZ), history[point]);
            (volume, swollen) = (volume + Shape.Weights[point], swollen + Shape.Weights[point] * trials[point].Deformation.Determinant);
        }

        swelling = swollen / volume;
        var pressure = Pressure;
        Array.Clear(Force);
        for (var point = 0; point < Points; point++)
        {
            ref readonly var trial = ref trials[point];
            var stress = trial.Kirchhoff.Plus(pressure * trial.Deformation.Determinant) * Shape.Weights[point];
            var dual = trial.Deformation.Dual;
            var nominal = new Matrix3(stress * dual.X, stress * dual.Y, stress * dual.Z);
            for (var a = 0; a < Nodes.Length; a++)
            {
                (nominal * Shape.Gradients[point * Shapes + a]).AddTo(Force, a);
            }
        }
    }

    /// <summary>Σ Bᵀ·A·B, with B the displacement's gradient on each point's principal axes, where the moduli A have few terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    [SkipLocalsInit]
    public override unsafe double[] Stiffness(double caution)
    {
        var strains = stackalloc double[Strains * Outer];
        var stresses = stackalloc double[Strains * Outer];
        var b = new Span<Vec3>(strains, Strains * Points);
        var ab = new Span<Vec3>(stresses, Strains * Points);
        var dilatation = b[(9 * Points * Points)..];
        dilatation.Clear();

        // Far from the solution the pressure is mostly the error of a straight step along a curve, and would make the tangent indefinite.
        var settled = history[0].Pressure;
        var pressure = settled + (Pressure - settled) * Math.Max(0, 1 - 100 * caution);
        for (var point = 0; point < Points; point++)
        {
            AddPoint(point, pressure, b.Slice(9 * point * Points, 9 * Points), ab.Slice(9 * point * Points, 9 * Points), dilatation);
        }

        var bulk = BrickBulk * (1 - Math.Log(swelling)) / (swelling * swelling * volume);
        for (var a = 0; a < Points; a++)
        {
            ab[9 * Points * Points + a] = dilatation[a] * bulk;
        }

        Array.Clear(stiffness);
        fixed (double* target = stiffness, signs = MinusOnes)
        {
            MatrixProduct.Subtract(new Product(new(target, Outer), new(strains, Outer), new(signs, 0), new(stresses, Outer), Outer, Outer, Strains, LowerOnly: false), Workers.One);
        }

        return stiffness;
    }

    public override void Commit()
    {
        for (var point = 0; point < Points; point++)
        {
            var (deformation, stretch, response, _) = trials[point];
            var (flow, dual) = (response.State.Strain, deformation.Dual);

            // Cp⁻¹ = F⁻¹·be·F⁻ᵀ, with be the trial stretch less what has flowed.
            var pulledBack = new Matrix3(dual.TransposeTimes(stretch.Axes.X), dual.TransposeTimes(stretch.Axes.Y), dual.TransposeTimes(stretch.Axes.Z));
            var elastic = new SymmetricTensor(stretch.Values.X * Math.Exp(-2 * flow.Xx), stretch.Values.Y * Math.Exp(-2 * flow.Yy), stretch.Values.Z * Math.Exp(-2 * flow.Zz), 0, 0, 0);
            history[point] = new Memory(response.Softening == 0 ? history[point].Metric : pulledBack.Push(elastic).Plus(-1), response.State.Equivalent, Pressure);
        }
    }

    protected override SymmetricTensor StressAt(int point) => (trials[point].Kirchhoff * (1 / swelling)).Plus(Pressure);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Trial Respond(in Matrix3 deformation, in Memory before)
    {
        var stretch = Principal.Of(deformation.Push(before.Metric.Plus(1)));
        var strain = new SymmetricTensor(Math.Log(stretch.Values.X) / 2, Math.Log(stretch.Values.Y) / 2, Math.Log(stretch.Values.Z) / 2, 0, 0, 0);
        var response = Material.Respond(strain.Deviator, new PlasticState(default, before.Equivalent));
        return new Trial(deformation, stretch, response, deformation.Determinant > 0 ? PointShare * Material.Bulk * strain.Trace : double.NaN);
    }

    /// <param name="b">Receives nine rows of eight nodes: row 3·i + j is the gradient of the movement along axis i, along axis j.</param>
    /// <param name="ab">Receives the same times the moduli and the point's weight.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPoint(int point, double pressure, Span<Vec3> b, Span<Vec3> ab, Span<Vec3> dilatation)
    {
        ref readonly var trial = ref trials[point];
        var (axes, dual, weight) = (trial.Stretch.Axes, trial.Deformation.Dual, Shape.Weights[point]);
        var (deviator, shear, ratio) = (trial.Response.Stress, trial.Response.Shear, trial.Deformation.Determinant);
        ReadOnlySpan<double> stress = [deviator.Xx, deviator.Yy, deviator.Zz];
        ReadOnlySpan<double> squares = [trial.Stretch.Values.X, trial.Stretch.Values.Y, trial.Stretch.Values.Z];
        ReadOnlySpan<Vec3> directions = [axes.X, axes.Y, axes.Z];
        var softening = trial.Response.Softening == 0 ? 0 : trial.Response.Softening / (deviator.Norm * deviator.Norm);
        var (mean, lame) = (trial.Mean + pressure * ratio, PointShare * Material.Bulk - 2 * shear / 3 + pressure * ratio);

        // (τi − τj) / (λi² − λj²), in a form that holds where the two are equal.
        Span<double> slopes = stackalloc double[3];
        for (var i = 0; i < 3; i++)
        {
            var (sum, difference) = (squares[i] + squares[(i + 1) % 3], squares[i] - squares[(i + 1) % 3]);
            slopes[i] = Math.Abs(difference) < 1e-4 * sum ? 2 * shear / sum : (stress[i] - stress[(i + 1) % 3]) / difference;
        }

        for (var a = 0; a < Points; a++)
        {
            var spatial = dual * Shape.Gradients[point * Shapes + a];
            var along = axes.TransposeTimes(spatial);
            ReadOnlySpan<double> gradient = [along.X, along.Y, along.Z];
            var flow = axes * new Vec3(stress[0] * along.X, stress[1] * along.Y, stress[2] * along.Z);
            dilatation[a] += spatial * (weight * ratio);
            for (var i = 0; i < 3; i++)
            {
                var j = (i + 1) % 3;
                var (ii, ij, ji) = (directions[i] * gradient[i], directions[i] * gradient[j], directions[j] * gradient[i]);
                var (direct, crossed) = (slopes[i] * weight, (slopes[i] * squares[i] - stress[i] - mean) * weight);
                (b[4 * i * Points + a], b[(3 * i + j) * Points + a], b[(3 * j + i) * Points + a]) = (ii, ij, ji);
                ab[4 * i * Points + a] = (ii * (2 * shear - stress[i] - mean) + spatial * lame - flow * (softening * stress[i])) * weight;
                ab[(3 * i + j) * Points + a] = ij * (direct * squares[j]) + ji * crossed;
                ab[(3 * j + i) * Points + a] = ji * (direct * squares[i]) + ij * crossed;
            }
        }
    }

    /// <param name="Metric">Cp⁻¹ less the identity.</param>
    private readonly record struct Memory(SymmetricTensor Metric, double Equivalent, double Pressure);

    /// <param name="Stretch">The elastic F·Cp⁻¹·Fᵀ if nothing more flowed.</param>
    /// <param name="Response">On its axes.</param>
    /// <param name="Mean">The point's share of the mean Kirchhoff stress.</param>
    private readonly record struct Trial(Matrix3 Deformation, Principal Stretch, Response Response, double Mean)
    {
        public SymmetricTensor Kirchhoff => Stretch.Axes.Push(Response.Stress).Plus(Mean);
    }
}
