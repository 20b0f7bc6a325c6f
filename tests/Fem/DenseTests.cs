using BracketFunctions.Fem;
using BracketFunctions.Fem.Dense;

namespace BracketFunctions.Tests.Fem;

/// <summary>Each kernel against the plain loops that it stands for. All three run on any machine but the widest.</summary>
public unsafe class DenseTests
{
    [Theory]
    [InlineData(1, 1, 1, false)]
    [InlineData(25, 9, 7, false)]
    [InlineData(301, 150, 400, false)]
    [InlineData(301, 301, 30, true)]
    public void Every_tile_gives_the_plain_product(int rows, int columns, int depth, bool lowerOnly)
    {
        Compare(product => MatrixProduct.Subtract<PortableTile>(product, new Workers(3)));
        Compare(product => MatrixProduct.Subtract<Tile256>(product, Workers.One));
        Compare(product => MatrixProduct.Subtract(product, new Workers(2)));

        void Compare(Action<Product> subtract)
        {
            var random = new Random(1);
            double[] Numbers(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Between(-1, 1))];
            var (a, b, d, before) = (Numbers(rows * depth), Numbers(columns * depth), Numbers(depth), Numbers((rows + 1) * columns));
            var c = (double[])before.Clone();
            fixed (double* pa = a, pb = b, pd = d, pc = c)
            {
                subtract(new Product(new Panel(pc, rows + 1), new Panel(pa, rows), new Panel(pd, 0), new Panel(pb, columns), rows, columns, depth, lowerOnly));
            }

            // The row past the last belongs to someone else, and must be untouched.
            for (var j = 0; j < columns; j++)
            {
                for (var i = lowerOnly ? j : 0; i <= rows; i++)
                {
                    var sum = i == rows ? 0 : Enumerable.Range(0, depth).Sum(k => a[i + k * rows] * d[k] * b[j + k * columns]);
                    Near.Equal(before[i + j * (rows + 1)] - sum, c[i + j * (rows + 1)], 0, 1e-12);
                }
            }
        }
    }
}
