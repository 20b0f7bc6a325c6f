namespace BracketFunctions.Fem;

/// <summary>Runs independent pieces of work on several threads. No piece's arithmetic depends on how many there are.</summary>
internal sealed class Workers(int count)
{
    public static readonly Workers One = new(1);
    public static readonly Workers All = new(Environment.ProcessorCount);

    public int Count { get; } = count;

    /// <summary>Pieces are handed out in order, so the longest should come first.</summary>
    public void For(int pieces, Action<int> piece)
    {
        var next = -1;
        if (Count == 1 || pieces <= 1)
        {
            Work(0);
        }
        else
        {
            Parallel.For(0, Math.Min(Count, pieces), Work);
        }

        void Work(int _)
        {
            for (int taken; (taken = Interlocked.Increment(ref next)) < pieces;)
            {
                piece(taken);
            }
        }
    }

    /// <summary>Many small items, in ranges of a given length.</summary>
    public void ForRanges(int items, int length, Action<int, int> range) =>
        For((items + length - 1) / length, piece => range(piece * length, Math.Min(items, (piece + 1) * length)));
}
