namespace BracketFunctions.Fem.Sparse;

/// <summary>Reuses the fronts' large temporary arrays. The shared pool rounds sizes up to powers of two and never lets go of them.</summary>
internal sealed class BufferPool
{
    private readonly List<double[]> free = [];

    /// <summary>With anything in it.</summary>
    public double[] Take(int length)
    {
        lock (free)
        {
            var index = free.FindIndex(buffer => buffer.Length >= length);
            if (index >= 0 && free[index].Length <= 4L * length + 4096)
            {
                var buffer = free[index];
                free.RemoveAt(index);
                return buffer;
            }
        }

        return GC.AllocateUninitializedArray<double>(length + length / 8);
    }

    public void Return(double[] buffer)
    {
        lock (free)
        {
            free.Insert(free.FindIndex(other => other.Length >= buffer.Length) is >= 0 and var index ? index : free.Count, buffer);
        }
    }
}
