using BracketFunctions.Fem;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Sparse;

namespace BracketFunctions.Tests.Fem;

public class SparseTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(7, 1)]
    [InlineData(6, 3)]
    public void An_indefinite_system_of_separate_bodies_is_solved_alike_on_any_number_of_threads(int side, int bodies)
    {
        var (mesh, random) = (new Mesh(100), new Random(side));
        for (var body = 0; body < bodies; body++)
        {
            mesh.AddBlock(body, 0, side, side + 1, side, (i, j, k) => new Vec3(i + 2 * body, j, k));
        }

        // Random symmetric blocks, on a strong diagonal whose sign differs from node to node.
        var cliques = mesh.Bricks.ConvertAll(brick => brick.Nodes);
        var matrices = cliques.Select(nodes =>
        {
            var seed = Enumerable.Range(0, 576).Select(_ => random.Between(-1, 1)).ToArray();
            return Enumerable.Range(0, 576).Select(n => n / 24 == n % 24 ? (nodes[n / 72] % 3 == 0 ? -60 : 60) : seed[n] + seed[n % 24 * 24 + n / 24]).ToArray();
        }).ToArray();
        var wanted = Enumerable.Range(0, 3 * mesh.Nodes.Count).Select(_ => random.Between(-1, 1)).ToArray();

        var solutions = Array.ConvertAll([1, 2, 5], threads =>
        {
            var (workers, matrix, side, solution) = (new Workers(threads), new BlockMatrix(new Graph(mesh.Nodes.Count, cliques)), new double[wanted.Length], new double[wanted.Length]);
            matrix.Assemble(cliques, matrices, workers);
            matrix.Multiply(wanted, side, workers);
            var factors = new Multifrontal(matrix, mesh.Nodes, new bool[wanted.Length], workers);
            Assert.True(factors.Factor());
            Assert.Contains(factors.Diagonal, pivot => pivot < 0);
            new Substitution(factors, workers).Solve(side, solution);
            return solution;
        });
        Assert.All(wanted.Zip(solutions[0]), pair => Near.Equal(pair.First, pair.Second, 0, 1e-11));
        Assert.All(solutions, solution => Assert.Equal(solutions[0], solution));
    }

    /// <summary>The smallest even separator of a cube of nodes is one of its planes.</summary>
    [Fact]
    public void A_cube_is_cut_by_a_plane()
    {
        var mesh = new Mesh(10);
        mesh.AddBlock(0, 0, 10, 10, 10, (i, j, k) => new Vec3(i + 0.4 * j, j + 0.4 * k, k + 0.4 * i));
        Assert.InRange(NestedDissection.Of(new Graph(mesh.Nodes.Count, mesh.Bricks.ConvertAll(brick => brick.Nodes)), mesh.Nodes).Nodes.Length, 1, 11 * 11);
    }
}
