using System.Runtime.InteropServices;
using BracketFunctions.Fem;
using BracketFunctions.Fem.Dense;
using BracketFunctions.Fem.Materials;
using BracketFunctions.Fem.Meshing;
using BracketFunctions.Fem.Solving;

namespace BracketFunctions.Bench;

/// <summary>The dense kernel against OpenBLAS, and the factorisation against that kernel, on every core.</summary>
internal static unsafe class SolverBenchmark
{
    private const int Size = 2000;

    public static void Run()
    {
        var (ours, blas) = DenseRates();
        var (equations, operations, seconds) = Factorisation();
        var rate = operations / seconds;
        Console.WriteLine("| | GFLOP/s | Ratio |\n|---|---|---|");
        Console.WriteLine($"| OpenBLAS `dgemm`, {Size}³ ({blas.Core}) | {blas.Rate / 1e9:0} | |");
        Console.WriteLine($"| Our kernel, {Size}³ | {ours / 1e9:0} | {ours / blas.Rate:0.00} of OpenBLAS |");
        Console.WriteLine($"| Factorisation, {equations:N0} equations, {operations / 1e9:0} GFLOP in {seconds:0.00} s | {rate / 1e9:0} | {rate / ours:0.00} of our kernel |\n");
    }

    private static (double Ours, (double Rate, string Core) Blas) DenseRates()
    {
        var library = NativeLibrary.Load(OperatingSystem.IsWindows() ? "libopenblas.dll" : "libopenblas.so.0");
        var dgemm = (delegate* unmanaged<int, int, int, int, int, int, double, double*, int, double*, int, double, double*, int, void>)NativeLibrary.GetExport(library, "cblas_dgemm");
        var core = Marshal.PtrToStringAnsi(((delegate* unmanaged<nint>)NativeLibrary.GetExport(library, "openblas_get_corename"))())!;

        var random = new Random(1);
        var numbers = Enumerable.Range(0, 3 * Size * Size + Size).Select(_ => random.NextDouble()).ToArray();
        fixed (double* start = numbers)
        {
            var all = new Panel(start, Size);
            var product = new Product(all, all.From(0, Size), all.From(0, 3 * Size), all.From(0, 2 * Size), Size, Size, Size, LowerOnly: false);
            const int ColumnMajor = 102, AsIs = 111, Transposed = 112;
            const double Operations = 2.0 * Size * Size * Size;

            // In turns, so that both meet the same noise, and with a pause, since each one's idle threads spin for a while.
            var turns = Enumerable.Range(0, 11).Select(_ => (
                Ours: AfterPause(() => MatrixProduct.Subtract(product, Workers.All)),
                Theirs: AfterPause(() => dgemm(ColumnMajor, AsIs, Transposed, Size, Size, Size, -1, product.A.At(0, 0), Size, product.B.At(0, 0), Size, 1, product.C.At(0, 0), Size)))).ToList();
            return (Operations / Timing.Median(turns.Select(turn => turn.Ours)), (Operations / Timing.Median(turns.Select(turn => turn.Theirs)), core));
        }
    }

    private static double AfterPause(Action action)
    {
        Thread.Sleep(150);
        return Timing.Once(action);
    }

    private static (int Equations, double Operations, double Seconds) Factorisation()
    {
        const int Side = 32;
        var mesh = new Mesh(Side);
        mesh.AddBlock(0, 0, Side, Side, Side - 1, (i, j, k) => new Vec3(i, j, k));
        var model = new Model(mesh, new Part("CUBE", new VonMises(200_000, 0.3)));
        model.Hold(mesh.NodesWhere(point => point.Z == 0), Axes.All);
        var factors = new Structure(model, Workers.All).Assemble(0).Factors;
        return (model.Equations, factors.Tree.Root.Work, Timing.Warm(() => factors.Factor(), warmUpSeconds: 0.1, runs: 3));
    }
}
