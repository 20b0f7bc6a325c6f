using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;

namespace BracketFunctions.Fem.Elements;

/// <summary>One Gauss point's results. The place and the volume are those before any deformation; the stress is the true one.</summary>
internal readonly record struct PointResult(Vec3 At, double Volume, SymmetricTensor Stress, double PlasticStrain);

/// <summary>A brick of some material.</summary>
internal abstract class Solid : Element
{
    /// <summary>The corners' unknowns.</summary>
    protected const int Outer = 24;

    private readonly Vec3[] corners;

    protected Solid(Mesh mesh, Brick brick, VonMises material)
        : base(brick.Nodes)
    {
        corners = Array.ConvertAll(brick.Nodes, node => mesh.Nodes[node]);
        (Shape, Material) = (new BrickShape(corners), material);
    }

    protected BrickShape Shape { get; }

    protected VonMises Material { get; }

    public abstract double PlasticStrainAt(int point);

    /// <summary>∫ εp dV.</summary>
    public double PlasticVolume() => Enumerable.Range(0, BrickShape.Points).Sum(point => Shape.Weights[point] * PlasticStrainAt(point));

    public PointResult ResultAt(int point)
    {
        Vec3 at = default;
        for (var corner = 0; corner < corners.Length; corner++)
        {
            at += corners[corner] * BrickShape.Shape(corner, BrickShape.Corners[point] * Quad.Gauss);
        }

        return new PointResult(at, Shape.Weights[point], StressAt(point), PlasticStrainAt(point));
    }

    protected abstract SymmetricTensor StressAt(int point);
}
